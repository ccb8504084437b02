// The ways to mend a failing pair.

import { colorOf, colorOfBytes } from "../../design/index.js";
import { isDarkColor } from "../../stylesheet/index.js";
import { inNotationOf } from "../../tokens/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Key } from "../read/keys.js";
import { isOnTint, keysIn, type ColorPair } from "../sources/pair.js";
import type { ResolvedColor } from "../read/colorReader.js";
import { coverOf, leastCostOf } from "./cost.js";
import { makeMove } from "./place/move.js";
import { isUnspoilt, impactsOf, type PairTest } from "./place/impact.js";
import { Preview } from "./place/preview.js";

/** It returns whether it worked, and leaves the draft as it was if not. */
export type Remedy = (preview: Preview) => boolean;

function moving({ reader }: Outcome, key: Key, isTarget: PairTest): Remedy {
	return preview => makeMove(preview, { reader, key, isTarget });
}

/**
 * The text colours that stand on a fill and can be changed, each with the gray to hold it at while the fill moves. That is
 * `byte` for a label. Text on a mere tint of the fill lies mostly on something else, and so stays on its own side.
 */
function labelsOn(preview: Preview, { reader, pair }: Outcome, fill: Key, byte: number): Map<Key, number> {
	const over = preview.pairsWith(reader, fill).filter(other => {
		const [front, ground] = keysIn(other);
		return (
			ground === fill &&
			front !== fill &&
			other.use === "text" &&
			other.severity === pair.severity &&
			preview.openSitesOf(reader, front).length > 0
		);
	});
	const sideOf = ({ backdrop }: ColorPair): number =>
		isDarkColor((reader.token(backdrop) as ResolvedColor).color) ? 255 : 0;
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
	const { reader } = failure;
	return preview => {
		const { draft } = preview;
		const savepoint = draft.length;
		const labels = labelsOn(preview, failure, fill, byte);
		if (labels.size === 0 || ["surface", "page"].includes(coverOf(preview, reader, fill))) {
			return false;
		}
		for (const [key, gray] of labels) {
			const [site] = preview.openSitesOf(reader, key);
			const extreme = colorOf(colorOfBytes([gray, gray, gray]));
			preview.paint(site, reader, inNotationOf(reader.token(site.key)?.property.text ?? "", extreme));
		}
		const stage = draft.length;
		if (preview.isMended(failure) || leastCostOf(preview, failure, fill) < costToBeat) {
			makeMove(preview, { reader, key: fill, isTarget });
		}
		const fillEdits = draft.undoTo(stage);
		draft.undoTo(savepoint);
		if (fillEdits.length === 0) {
			return false;
		}

		// The stakes date from before both edits, since the fill alone may spoil what the labels then mend.
		const impacts = fillEdits.flatMap(edit => impactsOf(preview, edit.site, edit.reader));
		fillEdits.forEach(edit => draft.set(edit));
		for (const impact of impacts) {
			const isOwed = (pair: ColorPair): boolean =>
				(impact.reader === reader && isTarget(pair)) ||
				impact.pairs.some(one => one.pair === pair && one.ratio >= one.required);
			const owed = impact.pairs
				.map(({ pair }) => pair)
				.filter(isOwed)
				.map(keysIn)
				.map(String);
			labels.forEach((_, key) =>
				makeMove(preview, { reader: impact.reader, key, isTarget: pair => owed.includes(`${keysIn(pair)}`) }),
			);
		}
		const works = preview.isMended(failure) && impacts.every(impact => isUnspoilt(preview, impact));
		draft.undoTo(works ? draft.length : savepoint);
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
	const { reader, pair } = failure;
	const [front, ground] = keysIn(pair);
	const isLightText = !isDarkColor((reader.token(front) as ResolvedColor).color);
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
