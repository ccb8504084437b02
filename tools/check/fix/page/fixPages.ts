// `check --page --fix`: chooses colours for what the pages show, and proves their edits there before anything is written.

import { memoized } from "../../../common/index.js";
import type { Measurement } from "../../measure/summary.js";
import type { PageResult } from "../../sources/page/findings.js";
import { withEvidence } from "../../sources/page/overrule.js";
import type { PageEvidence, Trial } from "../../sources/page/reading.js";
import type { Choices } from "../choose/problem.js";
import { newErrorsIn, unfixed, withEdits, type Fixed, type FixOptions } from "../edit.js";
import { addFixes } from "../suggest.js";
import { addPageFixes, type Closure, type Situation } from "./advice.js";
import { originsOf, type OriginOptions } from "./origins.js";
import { problemOf } from "./pairs.js";
import { placeClass } from "./placeInClasses.js";
import { placeDeclaration, placeOverride, placeNewToken, withRulesMerged } from "./placeInSheets.js";
import { usesOf, type Placement } from "./placement.js";
import { planFor } from "./plan.js";
import { compared, isHarmed, isIdle, slotsBehind, slotsBehindError } from "./proof.js";
import { slotsOf, type PageSlot } from "./slots.js";

export interface PageFixOptions extends FixOptions, OriginOptions {
	/** Reads every page again, with some lists of trials, each made after those before it. */
	readWith(trials: Trial[][]): Promise<PageEvidence>;
}

type Options = FixOptions & OriginOptions;
/** The slots whose edits were dropped, by their ids. */
type Closed = Map<string, Closure>;

/** How many times the pages are read with edits. What has not been proved by then is left. */
const MAX_PROOFS = 12;

function situationOf({ measurement, texts }: Fixed, closed: Closed, options: Options): Situation {
	const templates = new Map(
		[...(options.templates ?? [])].map(([file, text]) => [file, texts.get(file) ?? text]),
	);
	const origins = originsOf(measurement, { ...options, templates });
	const slots = slotsOf(measurement, origins, { ...options, isClosed: id => closed.has(id) });
	const everySlot = memoized(() => slotsOf(measurement, origins, { ...options, isClosed: () => false }));
	return {
		measurement,
		origins,
		slots,
		problem: problemOf(measurement, slots),
		hasContent: measurement.settings.classStrings.length > 0,
		closureOf: paint =>
			everySlot(0)
				.of(paint)
				.flatMap(({ slot }) => closed.get((slot as PageSlot).id) ?? [])
				.at(-1),
	};
}

function placementOf(
	slot: PageSlot,
	choices: Choices,
	{ measurement, origins: { ties }, problem }: Situation,
	isDefined: (name: string) => boolean,
): Placement | undefined {
	const uses = usesOf(slot, choices, problem);
	const context = { ties, evidence: (measurement.pages as PageResult).evidence, isDefined };
	switch (slot.kind) {
		case "declaration":
			return placeDeclaration(slot, uses, context);
		case "new-token":
			return placeNewToken(slot, uses, context);
		case "override":
			return placeOverride(slot, uses, context);
		case "class":
			return placeClass(slot, uses, choices, problem.pairs, measurement);
	}
}

/** Chooses colours, and makes their edits. A slot whose colours cannot be written is closed, and the colours are chosen again. */
function proposalFor(
	fixed: Fixed,
	closed: Closed,
	options: Options,
): { situation: Situation; choices: Choices; placements: Placement[] } {
	const situation = situationOf(fixed, closed, options);
	const choices = planFor(situation.problem);
	const slots = [...choices.keys()] as PageSlot[];
	const defined = new Set(
		[...situation.problem.pairOfText.keys()]
			.flatMap(({ text, fills }) => [text, ...fills])
			.flatMap(({ inputs }) => inputs.map(({ property }) => property)),
	);
	const placements = slots.map(slot => placementOf(slot, choices, situation, name => defined.has(name)));
	// A rule that is to use a new token cannot be given a colour of its own too.
	const isCrowded = (slot: PageSlot): boolean =>
		slot.kind === "new-token" && slot.rules.some(rule => choices.has(rule));
	const unplaced = slots.filter((slot, i) => !placements[i] || isCrowded(slot));
	unplaced.forEach(({ id }) => closed.set(id, { reason: "no-place" }));
	return unplaced.length > 0
		? proposalFor(fixed, closed, options)
		: { situation, choices, placements: (placements as Placement[]).filter(({ edits }) => edits.length > 0) };
}

/** Gives the findings of the pages their origins and their fixes, without trying those. */
export function proposePageFixes(measurement: Measurement, options: Options): void {
	const { situation, choices } = proposalFor(unfixed(measurement), new Map(), options);
	addPageFixes(situation, choices);
	addFixes(measurement, options.keep);
}

/** Where a page loads an edited file itself, its new text is served in its place. A build gets the same edits in its rules. */
function trialsOf(
	placements: Placement[],
	{ texts }: Fixed,
	{ origins: { ties }, measurement }: Situation,
): Trial[] {
	const files = [...(measurement.pages as PageResult).evidence.sheets.keys()].flatMap(
		(url): (Trial & { url: string })[] => {
			const text = texts.get(ties.fileAt(url) ?? "");
			return text === undefined ? [] : [{ kind: "file", url, text }];
		},
	);
	const isServedWhole = ({ edits }: Placement, trial: Trial): boolean =>
		"declaration" in trial &&
		files.some(
			({ url }) =>
				url === trial.declaration.sheet ||
				(trial.kind === "rule" && trial.after === "sheet" && ties.fileAt(url) === edits[0].file),
		);
	return [
		...files,
		...placements.flatMap(placement =>
			placement.trials.filter(trial => placement.slot.kind === "class" || !isServedWhole(placement, trial)),
		),
	];
}

interface Verdict {
	/** Whether the edits did harm that no slot could be blamed for. */
	isUnexplained: boolean;
	closures: [PageSlot, Closure][];
}

/** What is wrong with some edits, by the pages and by the source. */
function verdictOn(before: Measurement, after: Measurement, changed: PageSlot[]): Verdict {
	const [old, now] = [before, after].map(({ pages }) => (pages as PageResult).evidence);
	const texts = compared(old, now);
	const harms = [
		...texts
			.filter(one => isHarmed(one, before.settings.textRatio))
			.map(one => ({ victim: one.after.selector, slots: slotsBehind(one.before ?? one.after, changed) })),
		...newErrorsIn(before, after).map(error => ({
			victim: error.finding?.message,
			slots: slotsBehindError(error, changed),
		})),
		...now.faults.map(() => ({ victim: undefined, slots: [] })),
	];
	const blamed = harms.flatMap(({ victim, slots }) =>
		(changed.length === 1 ? changed : slots).map((slot): [PageSlot, Closure] => [
			slot,
			{ reason: "harm", victim },
		]),
	);
	const idle = now.faults.length > 0 ? [] : changed.filter(slot => isIdle(slot, texts));
	return {
		isUnexplained: harms.length > 0 && blamed.length === 0,
		closures: [...blamed, ...idle.map((slot): [PageSlot, Closure] => [slot, { reason: "no-effect" }])],
	};
}

/**
 * Makes edits in rounds, until a new look at the pages finds nothing more to mend, so that a second run changes nothing.
 * A round is kept only if it does no harm at all. If none of its slots can be blamed, half of them are tried by themselves.
 */
export async function fixPages(measurement: Measurement, options: PageFixOptions): Promise<Fixed> {
	const closed: Closed = new Map();
	const rounds: Trial[][] = [];
	let fixed = unfixed(measurement);
	let proposal = proposalFor(fixed, closed, options);
	let most = (measurement.pages as PageResult).evidence.faults.length > 0 ? 0 : Infinity;
	for (let count = 0; count < MAX_PROOFS && most > 0 && proposal.placements.length > 0; count++) {
		const placements = proposal.placements.slice(0, most);
		const edits = withRulesMerged(placements.flatMap(one => one.edits));
		const written = withEdits(
			fixed,
			edits,
			placements.flatMap(({ changes }) => changes),
			options,
		);
		const trials = trialsOf(placements, written, proposal.situation);
		const after = withEvidence(written.measurement, await options.readWith([...rounds, trials]));
		const { isUnexplained, closures } = verdictOn(
			fixed.measurement,
			after,
			placements.map(({ slot }) => slot),
		);
		closures.forEach(([{ id }, closure]) => closed.set(id, closure));
		most = isUnexplained ? Math.ceil(placements.length / 2) : Infinity;
		if (!isUnexplained && closures.length === 0) {
			rounds.push(trials);
			fixed = { ...written, measurement: after };
		}
		proposal = proposalFor(fixed, closed, options);
	}
	// The first findings keep their proposals, for the report.
	const last =
		fixed.changes.length > 0
			? fixed
			: unfixed(withEvidence(options.measureWith(new Map()), (measurement.pages as PageResult).evidence));
	addPageFixes(last === fixed ? proposal.situation : situationOf(last, closed, options), new Map());
	addFixes(last.measurement, options.keep);
	for (const finding of last.measurement.findings.filter(({ severity }) => severity === "error")) {
		finding.advice ??=
			"No page shows this pair, and no edit of it could be proved there. Add a page that has it, or run --fix with no page";
	}
	return last;
}
