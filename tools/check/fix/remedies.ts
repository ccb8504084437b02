// The ways to mend a failing pair.

import { colorOf, colorOfBytes } from "../../design/index.js";
import { isDarkColor } from "../../stylesheet/index.js";
import { inNotationOf } from "../../tokens/index.js";
import type { Outcome } from "../measure/entry.js";
import type { ResolvedColor } from "../read/colorReader.js";
import { idOfKeys, type Key } from "../read/keys.js";
import { isOnTint, keysIn, type ColorPair } from "../sources/pair.js";
import { coverOf, leastCostOf } from "./place/cover.js";
import type { Edit } from "./place/draft.js";
import { impactsOf, isUnspoilt, type Impact, type PairTest } from "./place/impact.js";
import { makeMove, type Move } from "./place/move.js";
import { Preview } from "./place/preview.js";

/** A remedy returns whether it worked, and leaves the draft as it was if not. */
export type Remedy = (preview: Preview) => boolean;

/**
 * The editable text colours on a fill, each with the gray to hold it at while the fill moves: `byte` for a label on the
 * solid fill. Text on a tint of it, as in `bg-red/10`, is held at white on a dark backdrop and at black on a light one.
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

/** The edits that a fill would need if its labels were pure white or black. The draft is left as it was. */
function editsOfFill(
	preview: Preview,
	failure: Outcome,
	move: Move,
	labels: Map<Key, number>,
	costToBeat: number,
): Edit[] {
	const { draft } = preview;
	const { reader, key: fill } = move;
	const start = draft.length;
	for (const [label, gray] of labels) {
		const [site] = preview.openSitesOf(reader, label);
		const extreme = colorOf(colorOfBytes([gray, gray, gray]));
		preview.paint(site, reader, inNotationOf(reader.token(site.key)?.property.text ?? "", extreme));
	}
	const afterLabels = draft.length;
	if (preview.isMended(failure) || leastCostOf(preview, failure, fill) < costToBeat) {
		makeMove(preview, move);
	}
	return draft.undoTo(start).slice(afterLabels - start);
}

/** Moves each label as little as its fill now needs: for the fill's own targets, and for the pairs that passed before. */
function moveLabels(preview: Preview, labels: Key[], { reader, pairs }: Impact, fillMove: Move): void {
	const owed = pairs
		.filter(
			({ pair, ratio, required }) =>
				ratio >= required || (reader === fillMove.reader && fillMove.isTarget(pair)),
		)
		.map(({ pair }) => idOfKeys(keysIn(pair)));
	labels.forEach(key =>
		makeMove(preview, { reader, key, isTarget: pair => owed.includes(idOfKeys(keysIn(pair))) }),
	);
}

/** Moves a fill as little as any label could need, and then its labels. This also solves a token that is both text and a fill. */
function movingWithLabels(failure: Outcome, move: Move, byte: 0 | 255, costToBeat: number): Remedy {
	return preview => {
		const labels = labelsOn(preview, failure, move.key, byte);
		const isMovable =
			labels.size > 0 && !["surface", "page"].includes(coverOf(preview, move.reader, move.key));
		const edits = isMovable ? editsOfFill(preview, failure, move, labels, costToBeat) : [];
		// The impacts are taken before any edit, since the fill alone may spoil what the labels then mend.
		const impacts = edits.flatMap(edit => impactsOf(preview, edit.site, edit.reader));
		return preview.draft.attempt(() => {
			edits.forEach(edit => preview.draft.set(edit));
			impacts.forEach(impact => moveLabels(preview, [...labels.keys()], impact, move));
			return (
				edits.length > 0 && preview.isMended(failure) && impacts.every(impact => isUnspoilt(preview, impact))
			);
		});
	};
}

/** The colours that may move. A fill that is only guessed is never changed. */
export function movableIn({ pair }: Outcome): Key[] {
	const [front, ground] = keysIn(pair);
	return pair.isGuess ? [front] : [...new Set([front, ground])];
}

/** Moves one colour, for all the pairs of the same severity that it fails in. */
export function movingAlone({ reader, pair }: Outcome, key: Key): Remedy {
	return preview => makeMove(preview, { reader, key, isTarget: other => other.severity === pair.severity });
}

/** Moves a fill together with its labels: on their own side, and then on the other. The fill may be this pair's text. */
export function jointRemedies(failure: Outcome, costToBeat = Infinity): Remedy[] {
	const { reader, pair } = failure;
	const [front, ground] = keysIn(pair);
	const isLightText = !isDarkColor((reader.token(front) as ResolvedColor).color);
	return (pair.isGuess ? [] : [...new Set([ground, front])]).flatMap(fill =>
		(isLightText ? ([255, 0] as const) : ([0, 255] as const)).map(byte =>
			movingWithLabels(
				failure,
				{ reader, key: fill, isTarget: other => other.severity === pair.severity },
				byte,
				costToBeat,
			),
		),
	);
}

/** Moves the text or the fill for the pairs of these two tokens, and then for this pair alone. Others are left to fail. */
export function partialRemedies({ reader, pair }: Outcome, keys: Key[]): Remedy[] {
	const [front, ground] = keysIn(pair);
	const hasSameTokens: PairTest = other =>
		other.severity === pair.severity && other.front.name === front && keysIn(other)[1] === ground;
	const isSamePair: PairTest = other =>
		hasSameTokens(other) && other.front.alpha === pair.front.alpha && other.fill?.alpha === pair.fill?.alpha;
	return [hasSameTokens, isSamePair].flatMap(isTarget =>
		keys.map(key => preview => makeMove(preview, { reader, key, isTarget })),
	);
}
