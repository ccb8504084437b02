// Chooses, for each failing pair, the remedy that shows least.

import { addTo, memoized } from "../../common/index.js";
import type { Outcome } from "../measure/entry.js";
import type { ColorReader } from "../read/colorReader.js";
import type { Key } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import { LARGE_CHANGE } from "./choose/cost.js";
import { leastCostOf } from "./place/cover.js";
import type { Edit } from "./place/draft.js";
import { Preview } from "./place/preview.js";
import { jointRemedies, movableIn, movingAlone, partialRemedies, type Remedy } from "./remedies.js";

/** One edit can make room for another, so the failures are gone through again. Each round mends at least one. */
const MAX_ROUNDS = 8;
/** How many of a failure's neighbours are looked ahead to. */
const MAX_NEIGHBOURS = 24;

/** Neighbours are most often one control's other states, which do not show at once. So their changes count for less. */
const NEIGHBOUR_SHARE = 0.5;

/** What a remedy comes to: its edits, and then the failures left and the cost, once its neighbours are mended too. */
interface Prospect {
	edits: Edit[];
	left: number;
	cost: number;
}

function costSince(preview: Preview, savepoint: number): number {
	return preview.draft.editsSince(savepoint).reduce((sum, { cost }) => sum + cost, 0);
}

/**
 * Tries a remedy and takes it back. A cheap change to one fill may leave the same text failing on five others, so the
 * neighbours that it leaves are mended too, each in its cheapest simple way, and counted in.
 */
function prospectOf(preview: Preview, remedy: Remedy, neighbours: Outcome[]): Prospect | undefined {
	const savepoint = preview.draft.length;
	if (!remedy(preview)) {
		return undefined;
	}
	const edits = preview.draft.editsSince(savepoint);
	const own = costSince(preview, savepoint);
	for (const neighbour of neighbours) {
		if (!preview.isMended(neighbour)) {
			apply(preview, bestMoveOfOne(preview, neighbour, [], boundsOf(preview, neighbour)));
		}
	}
	const prospect = {
		edits,
		left: neighbours.filter(one => !preview.isMended(one)).length,
		cost: own + NEIGHBOUR_SHARE * (costSince(preview, savepoint) - own),
	};
	preview.draft.undoTo(savepoint);
	return prospect;
}

function best(prospects: (Prospect | undefined)[]): Prospect | undefined {
	return prospects
		.filter(one => one !== undefined)
		.sort((one, two) => one.left - two.left || one.cost - two.cost)[0];
}

/** The colours that could mend a failure alone, each with the least that it would cost. The cheapest comes first. */
function boundsOf(preview: Preview, failure: Outcome): [Key, number][] {
	const open = movableIn(failure).filter(key => preview.openSitesOf(failure.reader, key).length > 0);
	const bounds = open.map((key): [Key, number] => [key, leastCostOf(preview, failure, key)]);
	return bounds.filter(([, bound]) => bound < Infinity).sort(([, one], [, two]) => one - two);
}

/** The better of moving the text and moving the fill. The second is not tried if it cannot beat the first. */
function bestMoveOfOne(
	preview: Preview,
	failure: Outcome,
	neighbours: Outcome[],
	bounds: [Key, number][],
): Prospect | undefined {
	let found: Prospect | undefined;
	for (const [key, bound] of bounds) {
		if (!found || found.left > 0 || bound < found.cost) {
			found = best([found, prospectOf(preview, movingAlone(failure, key), neighbours)]);
		}
	}
	return found;
}

function apply(preview: Preview, prospect: Prospect | undefined): void {
	prospect?.edits.forEach(edit => preview.draft.set(edit));
}

function mendLeastVisibly(preview: Preview, failure: Outcome, neighbours: Outcome[]): void {
	const bounds = boundsOf(preview, failure);
	const simple = bestMoveOfOne(preview, failure, neighbours, bounds);
	// ΔE grows more slowly than distance, so one small change shows less than any two that share it.
	const isSettled = simple !== undefined && simple.left === 0 && simple.cost < LARGE_CHANGE;
	const keys = bounds
		.filter(([, bound]) => !simple || simple.left > 0 || (neighbours.length > 0 && bound < simple.cost))
		.map(([key]) => key);
	const others = isSettled
		? []
		: [
				...jointRemedies(failure, simple?.left === 0 ? simple.cost : Infinity),
				...partialRemedies(failure, keys),
			];
	const chosen = best([simple, ...others.map(remedy => prospectOf(preview, remedy, neighbours))]);
	if (
		chosen &&
		preview.options.isSafeOnly &&
		(failure.pair.isFillInferred || chosen.edits.some(({ isUnsafe }) => isUnsafe))
	) {
		preview.heldBack.set(failure, chosen.edits);
	} else {
		apply(preview, chosen);
	}
}

function mendTextFirst(preview: Preview, failure: Outcome): void {
	const keys = movableIn(failure);
	for (const remedy of [
		...keys.map(key => movingAlone(failure, key)),
		...jointRemedies(failure),
		...partialRemedies(failure, keys),
	]) {
		if (remedy(preview)) {
			return;
		}
	}
}

/** For each failure, the others in its scenario that share its text or its fill. */
function neighboursAmong(failures: Outcome[]): (failure: Outcome) => Outcome[] {
	const byKey = memoized<ColorReader, Map<Key, Outcome[]>>(() => new Map());
	const tokensOf = ({ pair }: Outcome): Key[] => keysIn(pair).slice(0, 2);
	failures.forEach(failure => tokensOf(failure).forEach(key => addTo(byKey(failure.reader), key, failure)));
	return failure => {
		const near = tokensOf(failure).flatMap(
			key => byKey(failure.reader).get(key)?.slice(0, MAX_NEIGHBOURS) ?? [],
		);
		return [...new Set(near)].filter(other => other !== failure);
	};
}

/** Mends as many of some failures as it can. A theme comes before the contexts that inherit from it. */
export function solve(preview: Preview, failures: Outcome[]): void {
	preview.allowFor(failures);
	const neighboursOf = neighboursAmong(failures);
	let open = failures.filter(({ pair }) => !pair.isUnpainted);
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const savepoint = preview.draft.length;
		for (const failure of open) {
			if (preview.isExhausted || preview.isMended(failure)) {
				continue;
			}
			if (preview.options.movesTextFirst) {
				mendTextFirst(preview, failure);
			} else {
				mendLeastVisibly(
					preview,
					failure,
					neighboursOf(failure).filter(one => !preview.isMended(one)),
				);
			}
		}
		if (preview.draft.length === savepoint) {
			return;
		}
		open = open.filter(failure => !preview.isMended(failure));
	}
}
