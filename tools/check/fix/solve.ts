// Chooses, for each failing pair, the remedy that shows least.

import { addTo, memoized } from "../../common/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Key } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import type { Subject } from "../read/colorReader.js";
import { LARGE_CHANGE, leastCostOf } from "./cost.js";
import type { Edit } from "./place/draft.js";
import { jointRemedies, movableIn, movingAlone, partialRemedies, type Remedy } from "./remedies.js";
import { Workbench } from "./place/preview.js";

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

function costSince(bench: Workbench, mark: number): number {
	return bench.draft.editsSince(mark).reduce((sum, { cost }) => sum + cost, 0);
}

/**
 * Tries a remedy and takes it back. A cheap change to one fill may leave the same text failing on five others, so the
 * neighbours that it leaves are mended too, each in its cheapest simple way, and counted in.
 */
function prospectOf(bench: Workbench, remedy: Remedy, neighbours: Outcome[]): Prospect | undefined {
	const mark = bench.draft.length;
	if (!remedy(bench)) {
		return undefined;
	}
	const edits = bench.draft.editsSince(mark);
	const own = costSince(bench, mark);
	for (const neighbour of neighbours) {
		if (!bench.isMended(neighbour)) {
			apply(bench, bestMoveOfOne(bench, neighbour, [], boundsOf(bench, neighbour)));
		}
	}
	const prospect = {
		edits,
		left: neighbours.filter(one => !bench.isMended(one)).length,
		cost: own + NEIGHBOUR_SHARE * (costSince(bench, mark) - own),
	};
	bench.draft.undoTo(mark);
	return prospect;
}

function best(prospects: (Prospect | undefined)[]): Prospect | undefined {
	return prospects
		.filter(one => one !== undefined)
		.sort((one, two) => one.left - two.left || one.cost - two.cost)[0];
}

/** The colours that could mend a failure alone, each with the least that it would cost. The cheapest comes first. */
function boundsOf(bench: Workbench, failure: Outcome): [Key, number][] {
	const open = movableIn(failure).filter(key => bench.openSitesOf(failure.subject, key).length > 0);
	const bounds = open.map((key): [Key, number] => [key, leastCostOf(bench, failure, key)]);
	return bounds.filter(([, bound]) => bound < Infinity).sort(([, one], [, two]) => one - two);
}

/** The better of moving the text and moving the fill. The second is not tried if it cannot beat the first. */
function bestMoveOfOne(
	bench: Workbench,
	failure: Outcome,
	neighbours: Outcome[],
	bounds: [Key, number][],
): Prospect | undefined {
	let found: Prospect | undefined;
	for (const [key, bound] of bounds) {
		if (!found || found.left > 0 || bound < found.cost) {
			found = best([found, prospectOf(bench, movingAlone(failure, key), neighbours)]);
		}
	}
	return found;
}

function apply(bench: Workbench, prospect: Prospect | undefined): void {
	prospect?.edits.forEach(edit => bench.draft.set(edit));
}

function mendLeastVisibly(bench: Workbench, failure: Outcome, neighbours: Outcome[]): void {
	const bounds = boundsOf(bench, failure);
	const simple = bestMoveOfOne(bench, failure, neighbours, bounds);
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
	apply(bench, best([simple, ...others.map(remedy => prospectOf(bench, remedy, neighbours))]));
}

function mendTextFirst(bench: Workbench, failure: Outcome): void {
	const keys = movableIn(failure);
	for (const remedy of [
		...keys.map(key => movingAlone(failure, key)),
		...jointRemedies(failure),
		...partialRemedies(failure, keys),
	]) {
		if (remedy(bench)) {
			return;
		}
	}
}

/** For each failure, the others on its page that share its text or its fill. */
function neighboursAmong(failures: Outcome[]): (failure: Outcome) => Outcome[] {
	const byKey = memoized<Subject, Map<Key, Outcome[]>>(() => new Map());
	const tokensOf = ({ pair }: Outcome): Key[] => keysIn(pair).slice(0, 2);
	failures.forEach(failure => tokensOf(failure).forEach(key => addTo(byKey(failure.subject), key, failure)));
	return failure => {
		const near = tokensOf(failure).flatMap(
			key => byKey(failure.subject).get(key)?.slice(0, MAX_NEIGHBOURS) ?? [],
		);
		return [...new Set(near)].filter(other => other !== failure);
	};
}

/** Mends as many of some failures as it can. A theme comes before the contexts that inherit from it. */
export function solve(bench: Workbench, failures: Outcome[]): void {
	bench.allowFor(failures);
	const neighboursOf = neighboursAmong(failures);
	let open = failures.filter(({ pair }) => !pair.isUnpainted);
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const mark = bench.draft.length;
		for (const failure of open) {
			if (bench.isExhausted || bench.isMended(failure)) {
				continue;
			}
			if (bench.options.movesTextFirst) {
				mendTextFirst(bench, failure);
			} else {
				mendLeastVisibly(
					bench,
					failure,
					neighboursOf(failure).filter(one => !bench.isMended(one)),
				);
			}
		}
		if (bench.draft.length === mark) {
			return;
		}
		open = open.filter(failure => !bench.isMended(failure));
	}
}
