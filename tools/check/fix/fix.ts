// `check --fix`: turns the solved values into new text for the stylesheets, and reads that back.

import type Color from "colorjs.io";
import { groupBy } from "../../common/index.js";
import {
	insertAfter,
	lineOf,
	replaceValue,
	ruleAfter,
	spliced,
	type Declaration,
	type ParsedSheet,
	type Splice,
} from "../../css/index.js";
import { colorOf } from "../../design/index.js";
import { colorOfText } from "../../stylesheet/index.js";
import type { Finding } from "../finding.js";
import type { Outcome } from "../measure/entry.js";
import { errorsOf, type Measurement } from "../measure/summary.js";
import { selectorOf, type ResolvedColor } from "../read/colorReader.js";
import { idOfKeys } from "../read/keys.js";
import type { TokenPattern } from "../sources/given/patterns.js";
import { describe, keysIn } from "../sources/pair.js";
import { adviceFor, spellingOf } from "./advice.js";
import { changeBetween, LARGE_CHANGE } from "./choose/cost.js";
import type { Edit } from "./place/draft.js";
import { Preview } from "./place/preview.js";
import type { Site } from "./place/sites.js";
import { splittingEdits } from "./place/split.js";
import { solve } from "./solve.js";
import { addFixes } from "./suggest.js";

/** One declaration that was changed or added. */
export interface Change {
	file: string;
	/** The line of the declaration, or of the block that it was added to, before the change. */
	line: number;
	token: string;
	theme: string;
	/** The selector of the block, if the declaration is new. */
	addedTo?: string;
	/** For a new declaration, the value that was inherited. */
	old: string;
	new: string;
	colors: [old: Color, new: Color];
	/** How far the colour moved, by `"helmlabBroad"`. */
	deltaE: number;
}

export interface Fixed {
	/** The new text of each stylesheet that changes. */
	texts: Map<string, string>;
	changes: Change[];
	/** How many changes only `isUnsafe` would make. */
	heldBack: number;
	/** The check of the stylesheets as they will be. */
	measurement: Measurement;
}

/** A round ends with nothing left that it could mend, so a second one is seldom needed. */
const MAX_ROUNDS = 5;

function anchorOf({ site }: Edit): Declaration {
	return site.declaration ?? (site.rule.declarations.at(-1) as Declaration);
}

export function textOfFile(file: string, { entries }: Measurement): string {
	const sheets = entries.flatMap(({ tokenIndex }) =>
		tokenIndex.origins ? [] : [...tokenIndex.sheet.stylesheet.sheets],
	);
	return (sheets.find(sheet => sheet.file === file) as ParsedSheet).text;
}

/** The splices for some edits of one block. */
function splicesOf(edits: Edit[], css: string): Splice[] {
	const { wouldFollow, preludes } = edits[0].site.rule;
	const nameOf = ({ reader, site }: Edit): string =>
		site.property === reader.tokenIndex.propertyOf(site.key) ? spellingOf(reader, site.key) : site.property;
	if (wouldFollow) {
		return [
			ruleAfter(
				css,
				wouldFollow,
				preludes[0],
				edits.map(edit => [nameOf(edit), edit.value]),
			),
		];
	}
	return edits.flatMap(edit => {
		const { node } = anchorOf(edit);
		return edit.site.declaration
			? replaceValue(css, node, edit.value)
			: insertAfter(css, node, nameOf(edit), edit.value);
	});
}

function changeOf(edit: Edit, preview: Preview): Change {
	const { site, value, reader } = edit;
	const { file, line } = anchorOf(edit);
	const [before, after] = [reader.token, preview.tokensOf(reader)].map(
		tokenAt => tokenAt(site.key) as ResolvedColor,
	);
	return {
		file,
		line: site.declaration ? line : lineOf(site.rule.block),
		token: reader.nameOf(site.key),
		theme: reader.name,
		...(!site.declaration && { addedTo: selectorOf(site.rule) }),
		old: (site.declaration ?? before.property.declaration).value,
		new: value,
		colors: [colorOf(before.color), colorOf(after.color)],
		deltaE: changeBetween(before.color, after.color),
	};
}

/** The new text token of a split. It changes no colour. */
function additionOf(edit: Edit): Change {
	const { site, value, reader } = edit;
	const color = colorOf(colorOfText(value) ?? (reader.token(site.key) as ResolvedColor).color);
	const place = { file: anchorOf(edit).file, line: lineOf(site.rule.block), addedTo: selectorOf(site.rule) };
	return {
		...place,
		token: site.property.slice(2),
		theme: "for text",
		old: value,
		new: value,
		colors: [color, color],
		deltaE: 0,
	};
}

/** The errors that the stylesheets, read anew, have and did not have. */
export function newErrorsIn(before: Measurement, after: Measurement): Outcome[] {
	const nameOf = ({ reader, pair }: Outcome): string =>
		`${reader.tokenIndex.entry} ${pair.use} ${describe(pair, reader)}`;
	const known = new Set(before.failures.map(nameOf));
	return errorsOf(after).filter(failure => !known.has(nameOf(failure)));
}

export interface FixOptions {
	/** Checks the files again, with new text for some. */
	measureWith(texts: Map<string, string>): Measurement;
	/** Whether a stylesheet may be changed. */
	canEdit(file: string): boolean;
	keep: TokenPattern[];
	/** Whether to make the changes that may spoil something which was not measured. */
	isUnsafe?: boolean | undefined;
	/** The names of the colours that are not to change, since a change to them was read back and made a new error. */
	closed?: string[];
}

function solvedOn(measurement: Measurement, { canEdit, keep, isUnsafe, closed = [] }: FixOptions): Preview {
	const generated = new Set(
		measurement.entries.flatMap(({ tokenIndex }) => (tokenIndex.origins ? tokenIndex.sheet.rules : [])),
	);
	const isOpen = ({ rule, key }: Site): boolean =>
		!closed.includes(idOfKeys([key])) && !generated.has(rule) && canEdit(rule.declarations[0].file);
	const preview = new Preview(measurement, { isOpen, keep, movesTextFirst: false, isSafeOnly: !isUnsafe });
	solve(preview, errorsOf(measurement));
	solve(
		preview,
		measurement.failures.filter(({ pair }) => pair.isFillInferred && !pair.mayBeExempt),
	);
	return preview;
}

/** Writes some edits into the stylesheets' text, and checks that anew. */
function withEdits(
	{ texts: earlier, changes, measurement }: Fixed,
	edits: Edit[],
	added: Change[],
	options: FixOptions,
): Fixed {
	const texts = new Map(earlier);
	for (const [file, own] of groupBy(edits, edit => anchorOf(edit).file)) {
		const css = textOfFile(file, measurement);
		const blocks = [...groupBy(own, ({ site }) => site.rule.block).values()];
		texts.set(
			file,
			spliced(
				css,
				blocks.flatMap(block => splicesOf(block, css)),
			),
		);
	}
	return { texts, heldBack: 0, changes: [...changes, ...added], measurement: options.measureWith(texts) };
}

/** Applies a preview's draft, and solves again until nothing more can be mended. Each error that is left gets advice. */
function fixedFrom(start: Fixed, first: Preview, options: FixOptions): Fixed {
	let [fixed, preview] = [start, first];
	for (let round = 0; round < MAX_ROUNDS && preview.draft.edits.length > 0; round++) {
		const { edits } = preview.draft;
		fixed = withEdits(
			fixed,
			edits,
			edits.map(edit => changeOf(edit, preview)),
			options,
		);
		preview = solvedOn(fixed.measurement, options);
	}
	// An error in a file that is not edited still gets its fix, to be made by hand.
	addFixes(fixed.measurement, options.keep);
	for (const failure of errorsOf(fixed.measurement).filter(({ finding }) => finding)) {
		(failure.finding as Finding).advice = adviceFor(preview, failure);
	}
	const held = [...preview.heldBack].flatMap(([failure, edits]) => (preview.isMended(failure) ? [] : edits));
	return {
		...fixed,
		heldBack: new Set(held.map(({ site }) => site.declaration?.node ?? site.property)).size,
	};
}

/** Works out the edits that end a measurement's errors. A token is split only if that leaves fewer errors, or fewer large changes. */
function bestFix(measurement: Measurement, options: FixOptions): Fixed {
	const start: Fixed = { texts: new Map(), changes: [], heldBack: 0, measurement };
	const preview = solvedOn(measurement, options);
	const splitting = measurement.settings.hasComponents ? splittingEdits(preview) : [];
	const whole = fixedFrom(start, preview, options);
	if (splitting.length === 0) {
		return whole;
	}
	const withTextTokens = withEdits(start, splitting, splitting.map(additionOf), options);
	const split = fixedFrom(withTextTokens, solvedOn(withTextTokens.measurement, options), options);
	const [errors, large] = [
		({ measurement: result }: Fixed): number => errorsOf(result).length,
		({ changes }: Fixed): number => changes.filter(({ deltaE }) => deltaE > LARGE_CHANGE).length,
	].map(count => count(split) - count(whole));
	return (errors || large) < 0 ? split : whole;
}

/** Fixes a measurement's errors. If the result, read anew, has a new error, it is tried again without that pair's colours. */
export function fix(measurement: Measurement, options: FixOptions): Fixed {
	const fixed = bestFix(measurement, options);
	const [added] = newErrorsIn(measurement, fixed.measurement);
	const mends =
		fixed.changes.length === 0 ||
		options.isUnsafe ||
		errorsOf(fixed.measurement).length < errorsOf(measurement).length;
	if (!added && mends) {
		return fixed;
	}
	const { closed = [] } = options;
	const culprits = (added ? keysIn(added.pair) : [])
		.flatMap(key => added.reader.sourcesOf(key))
		.map(key => idOfKeys([key]))
		.filter(id => !closed.includes(id));
	// With no colour to blame, nothing is changed.
	return fix(
		measurement,
		culprits.length > 0
			? { ...options, closed: [...closed, ...culprits] }
			: { ...options, canEdit: () => false },
	);
}
