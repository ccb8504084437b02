// `check --page --fix`: chooses colours for what the pages show, and proves them there before anything is written.

import { closureOf, memoized } from "../../../common/index.js";
import type { Outcome } from "../../measure/entry.js";
import { withPages, type Measurement } from "../../measure/summary.js";
import { shortSelectorOf } from "../../read/colorReader.js";
import { fails, pageResultOf, type PageResult } from "../../sources/page/findings.js";
import type { PageEvidence, PageText, ServedDeclaration, Trial } from "../../sources/page/reading.js";
import { keysIn } from "../../sources/pair.js";
import { chooseColors } from "../choose/chooseColors.js";
import { newErrorsIn, type Fixed, type FixOptions } from "../fix.js";
import { addFixes } from "../suggest.js";
import { addPageFixes } from "./advice.js";
import { problemOf } from "./pairs.js";
import { placementsOf, trialsOf, writePlacements } from "./place.js";
import { slotsOf, type SourceSlot } from "./slots.js";

export interface PageFixOptions extends FixOptions {
	/** Reads every page again, with some values in place of the served ones. */
	readWith(trials: Trial[]): Promise<PageEvidence>;
}

/** How many times the pages are read with a new choice of colours. If the last still harms a text, nothing is changed. */
const MAX_TRIES = 6;
/** Pixels are not the same twice, so a ratio from them has fallen only if it fell by more than this. */
const PIXEL_NOISE = 0.02;

/** Each text that fails after a change, and passed before it or failed less. It is given as it was, and as it is. */
export function harmedTexts(before: PageEvidence, after: PageEvidence, textRatio: number): PageText[][] {
	const earlier = new Map(
		before.readings.map(({ page, id, state, depth, texts }) => [`${page} ${id} ${state} ${depth}`, texts]),
	);
	const bySelector = memoized(
		(texts: PageText[] | undefined) => new Map(texts?.map(text => [text.selector, text])),
	);
	return after.readings.flatMap(({ page, id, state, depth, texts }) =>
		texts.flatMap(text => {
			const old = bySelector(earlier.get(`${page} ${id} ${state} ${depth}`)).get(text.selector);
			const hasFallen =
				old?.ratio !== undefined &&
				(text.ratio ?? Infinity) < old.ratio * (1 - (text.grounds ? PIXEL_NOISE : 0));
			return hasFallen && fails(text, textRatio) ? [[old, text]] : [];
		}),
	);
}

/** The changed slots that may have harmed a text: those that it follows, or else the tokens that its colours may be mixed from. */
function culpritsOf(
	[old, now]: PageText[],
	changed: SourceSlot[],
	served: ServedDeclaration[],
): SourceSlot[] {
	const followed = [old.text, ...old.fills].flatMap(({ from }) => from.map(({ declaration }) => declaration));
	const namesIn = ({ value }: ServedDeclaration): string[] => value.match(/--[\w-]+/g) ?? [];
	const mixed = closureOf(followed.flatMap(namesIn), name =>
		served.filter(({ property }) => property === name).flatMap(namesIn),
	);
	const hasSameColors = [old, now]
		.map(({ text, fills }) => [text, ...fills].map(({ color }) => color).join())
		.every((colors, _, [first]) => colors === first);
	const suspects = [
		changed.filter(slot => slot.served.some(one => followed.includes(one) || mixed.has(one.property))),
		// A token can also reach it through a gradient or a `style` attribute. Text on a video may change by itself.
		changed.filter(({ isToken }) => isToken && !(hasSameColors && old.isOnPicture)),
	];
	return suspects.find(slots => slots.length > 0) ?? [];
}

/** Gives the findings of the pages their fixes, without trying those. */
export function proposePageFixes(
	measurement: Measurement,
	options: Pick<FixOptions, "canEdit" | "keep">,
): void {
	const pages = measurement.pages as PageResult;
	const problem = problemOf(measurement, pages, slotsOf(measurement, pages.evidence.served, options));
	addPageFixes(measurement, problem, chooseColors(problem.pairs, problem.couples));
}

/** The changed slots that a new error of the source takes a colour from. */
function culpritsInSource({ reader, pair }: Outcome, changed: SourceSlot[]): SourceSlot[] {
	const names = keysIn(pair)
		.flatMap(key => reader.sourcesOf(key))
		.map(key => reader.nameOf(key));
	return changed.filter(({ sources }) =>
		sources.some(
			({ rule, declaration: { name, node } }) =>
				names.includes(name.slice(2)) || names.includes(`${shortSelectorOf(rule)} ${node.prop}`),
		),
	);
}

/** Works out the edits that mend the pages. A slot whose change harms any text is closed, and the colours are chosen again. */
export async function fixPages(measurement: Measurement, options: PageFixOptions): Promise<Fixed> {
	const { settings } = measurement;
	const pages = measurement.pages as PageResult;
	let slots = slotsOf(measurement, pages.evidence.served, options);
	for (let tries = 0; tries < MAX_TRIES && pages.evidence.faults.length === 0; tries++) {
		const problem = problemOf(measurement, pages, slots);
		const placements = placementsOf(chooseColors(problem.pairs, problem.couples), problem);
		if (placements.length === 0) {
			break;
		}
		const changed = [...new Set(placements.map(({ slot }) => slot))];
		const written = writePlacements(placements, measurement);
		const source = options.measureWith(written.texts);
		const evidence = await options.readWith(trialsOf(placements));
		const culprits = [
			...harmedTexts(pages.evidence, evidence, settings.textRatio).flatMap(texts =>
				culpritsOf(texts, changed, pages.evidence.served),
			),
			...newErrorsIn(measurement, source).flatMap(error => culpritsInSource(error, changed)),
		];
		if (culprits.length === 0) {
			return withAdvice(
				{ ...written, heldBack: 0, measurement: withPages(source, pageResultOf(evidence, settings)) },
				slots,
				options,
			);
		}
		slots = new Map([...slots].filter(([, slot]) => !culprits.includes(slot)));
	}
	return withAdvice(
		{
			texts: new Map(),
			changes: [],
			heldBack: 0,
			measurement: withPages(options.measureWith(new Map()), pageResultOf(pages.evidence, settings)),
		},
		slots,
		options,
	);
}

/** Gives advice for each error that a fix has left. */
function withAdvice(fixed: Fixed, slots: Map<ServedDeclaration, SourceSlot>, { keep }: FixOptions): Fixed {
	const { measurement } = fixed;
	addFixes(measurement, keep);
	addPageFixes(measurement, problemOf(measurement, measurement.pages as PageResult, slots), new Map());
	measurement.findings
		.filter(({ severity }) => severity === "error")
		.forEach(finding => {
			finding.advice ??=
				"No page could show that its fix is safe. Add a page that has it, or run --fix with no page";
		});
	return fixed;
}
