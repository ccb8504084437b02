// The ways to mend a failing pair.

import { colorOf, colorOfBytes } from "../../design/index.js";
import { isDarkColor } from "../../stylesheet/index.js";
import { inNotationOf } from "../../tokens/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Key } from "../read/keys.js";
import { isOnTint, keysIn, type TokenPair } from "../sources/pair.js";
import type { PageToken } from "../read/colorReader.js";
import { coverOf, leastCostOf } from "./cost.js";
import { makeMove } from "./place/move.js";
import { isUnspoilt, stakesAt, type PairTest } from "./place/impact.js";
import { Workbench } from "./place/preview.js";

/** It returns whether it worked, and leaves the draft as it was if not. */
export type Remedy = (bench: Workbench) => boolean;

function moving({ subject }: Outcome, key: Key, isTarget: PairTest): Remedy {
	return bench => makeMove(bench, { subject, key, isTarget });
}

/**
 * The text colours that stand on a fill and can be changed, each with the gray to hold it at while the fill moves. That is
 * `byte` for a label. Text on a mere tint of the fill lies mostly on something else, and so stays on its own side.
 */
function labelsOn(bench: Workbench, { subject, pair }: Outcome, fill: Key, byte: number): Map<Key, number> {
	const over = bench.pairsWith(subject, fill).filter(other => {
		const [front, ground] = keysIn(other);
		return (
			ground === fill &&
			front !== fill &&
			other.use === "text" &&
			other.severity === pair.severity &&
			bench.openSitesOf(subject, front).length > 0
		);
	});
	const sideOf = ({ backdrop }: TokenPair): number =>
		isDarkColor((subject.token(backdrop) as PageToken).color) ? 255 : 0;
	return new Map([
		...over.filter(isOnTint).map(other => [other.front.name, sideOf(other)] as const),
		...over.filter(other => !isOnTint(other)).map(other => [other.front.name, byte] as const),
	]);
}

/**
 * Moves a fill as little as it needs with its labels at white or at black, and then each label as little as that fill
 * needs. This also solves a token that is text in some pairs and a fill in others.
 */
function movingWithLabels(
	failure: Outcome,
	fill: Key,
	isTarget: PairTest,
	byte: 0 | 255,
	costToBeat: number,
): Remedy {
	const { subject } = failure;
	return bench => {
		const { draft } = bench;
		const mark = draft.length;
		const labels = labelsOn(bench, failure, fill, byte);
		if (labels.size === 0 || ["surface", "page"].includes(coverOf(bench, subject, fill))) {
			return false;
		}
		for (const [key, gray] of labels) {
			const [site] = bench.openSitesOf(subject, key);
			const extreme = colorOf(colorOfBytes([gray, gray, gray]));
			bench.paint(site, subject, inNotationOf(subject.token(site.key)?.property.text ?? "", extreme));
		}
		const stage = draft.length;
		if (bench.isMended(failure) || leastCostOf(bench, failure, fill) < costToBeat) {
			makeMove(bench, { subject, key: fill, isTarget });
		}
		const fillEdits = draft.undoTo(stage);
		draft.undoTo(mark);
		if (fillEdits.length === 0) {
			return false;
		}

		// The stakes date from before both edits, since the fill alone may spoil what the labels then mend.
		const stakes = fillEdits.flatMap(edit => stakesAt(bench, edit.site, edit.subject));
		fillEdits.forEach(edit => draft.set(edit));
		for (const stake of stakes) {
			const isOwed = (pair: TokenPair): boolean =>
				(stake.subject === subject && isTarget(pair)) ||
				stake.pairs.some(one => one.pair === pair && one.ratio >= one.required);
			const owed = stake.pairs
				.map(({ pair }) => pair)
				.filter(isOwed)
				.map(keysIn)
				.map(String);
			labels.forEach((_, key) =>
				makeMove(bench, { subject: stake.subject, key, isTarget: pair => owed.includes(`${keysIn(pair)}`) }),
			);
		}
		const works = bench.isMended(failure) && stakes.every(stake => isUnspoilt(bench, stake));
		draft.undoTo(works ? draft.length : mark);
		return works;
	};
}

/** The colours that may move. A fill that is only guessed is never changed. */
export function movableIn({ pair }: Outcome): Key[] {
	const [front, ground] = keysIn(pair);
	return pair.isGuess ? [front] : [...new Set([front, ground])];
}

/** Moves one colour, for all the pairs of this gravity that it fails in. */
export function movingAlone(failure: Outcome, key: Key): Remedy {
	return moving(failure, key, other => other.severity === failure.pair.severity);
}

/** Moves a fill together with its labels: on their own side, and then on the other. The fill may be this pair's text. */
export function jointRemedies(failure: Outcome, costToBeat = Infinity): Remedy[] {
	const { subject, pair } = failure;
	const [front, ground] = keysIn(pair);
	const isLightText = !isDarkColor((subject.token(front) as PageToken).color);
	return (pair.isGuess ? [] : [...new Set([ground, front])]).flatMap(fill =>
		(isLightText ? ([255, 0] as const) : ([0, 255] as const)).map(byte =>
			movingWithLabels(failure, fill, other => other.severity === pair.severity, byte, costToBeat),
		),
	);
}

/** Moves the text or the fill for the pairs of these two tokens, and then for this pair alone. Others are left to fail. */
export function partialRemedies(failure: Outcome, keys: Key[]): Remedy[] {
	const { pair } = failure;
	const [front, ground] = keysIn(pair);
	const hasSameTokens: PairTest = other =>
		other.severity === pair.severity && other.front.name === front && keysIn(other)[1] === ground;
	const isSamePair: PairTest = other =>
		hasSameTokens(other) && other.front.alpha === pair.front.alpha && other.fill?.alpha === pair.fill?.alpha;
	return [hasSameTokens, isSamePair].flatMap(isTarget => keys.map(key => moving(failure, key, isTarget)));
}
