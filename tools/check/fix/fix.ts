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
import { coded } from "../../../support/errors.js";
import { colorOf } from "../../design/index.js";
import { colorOfText } from "../../stylesheet/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Finding } from "../finding.js";
import { describe } from "../sources/pair.js";
import type { TokenPattern } from "../sources/given/patterns.js";
import { selectorOf, type PageToken } from "../read/colorReader.js";
import { errorsOf, type Survey } from "../measure/summary.js";
import { adviceFor, spellingOf } from "./advice.js";
import { changeBetween, LARGE_CHANGE } from "./cost.js";
import type { Edit } from "./place/draft.js";
import { partingEdits } from "./place/split.js";
import type { Site } from "./place/sites.js";
import { solve } from "./solve.js";
import { addFixes } from "./suggest.js";
import { Workbench } from "./place/preview.js";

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
	/** The check of the stylesheets as they will be. */
	survey: Survey;
}

/** A round ends with nothing left that it could mend, so a second one is seldom needed. */
const MAX_ROUNDS = 5;

function anchorOf({ site }: Edit): Declaration {
	return site.declaration ?? (site.rule.declarations.at(-1) as Declaration);
}

function textOfFile(file: string, { accounts }: Survey): string {
	const sheets = accounts.flatMap(({ catalog }) =>
		catalog.origins ? [] : [...catalog.sheet.stylesheet.sheets],
	);
	return (sheets.find(sheet => sheet.file === file) as ParsedSheet).text;
}

/** The splices for some edits of one block. */
function splicesOf(edits: Edit[], css: string): Splice[] {
	const { wouldFollow, preludes } = edits[0].site.rule;
	const nameOf = ({ subject, site }: Edit): string =>
		site.property === subject.catalog.propertyOf(site.key) ? spellingOf(subject, site.key) : site.property;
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

function changeOf(edit: Edit, bench: Workbench): Change {
	const { site, value, subject } = edit;
	const { file, line } = anchorOf(edit);
	const [before, after] = [subject.token, bench.tokensOf(subject)].map(
		tokenAt => tokenAt(site.key) as PageToken,
	);
	return {
		file,
		line: site.declaration ? line : lineOf(site.rule.block),
		token: subject.nameOf(site.key),
		theme: subject.name,
		...(!site.declaration && { addedTo: selectorOf(site.rule) }),
		old: (site.declaration ?? before.property.declaration).value,
		new: value,
		colors: [colorOf(before.color), colorOf(after.color)],
		deltaE: changeBetween(before.color, after.color),
	};
}

/** A twin that parts a token. It changes no colour. */
function additionOf(edit: Edit): Change {
	const { site, value, subject } = edit;
	const color = colorOf(colorOfText(value) ?? (subject.token(site.key) as PageToken).color);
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

/** Throws unless the stylesheets, read anew, have fewer errors and no error that they did not have. */
function confirm(before: Survey, after: Survey): void {
	const nameOf = ({ subject, pair }: Outcome): string =>
		`${subject.catalog.entry} ${pair.use} ${describe(pair, subject)}`;
	const known = new Set(before.failures.map(nameOf));
	const added = errorsOf(after).find(failure => !known.has(nameOf(failure)));
	if (added || errorsOf(after).length >= errorsOf(before).length) {
		const fault = added
			? `${describe(added.pair, added.subject)} would fail`
			: "they would not mend the errors";
		throw coded(
			"HELMLAB_CANNOT_WRITE",
			new Error(`No file was changed. The fixes were read back, and ${fault}`),
		);
	}
}

export interface FixOptions {
	/** Checks the files again, with new text for some. */
	surveyWith(texts: Map<string, string>): Survey;
	/** Whether a stylesheet may be changed. */
	canEdit(file: string): boolean;
	keep: TokenPattern[];
}

function solvedOn(survey: Survey, { canEdit, keep }: FixOptions): Workbench {
	const generated = new Set(
		survey.accounts.flatMap(({ catalog }) => (catalog.origins ? catalog.sheet.rules : [])),
	);
	const isOpen = ({ rule }: Site): boolean => !generated.has(rule) && canEdit(rule.declarations[0].file);
	const bench = new Workbench(survey, { isOpen, keep, movesTextFirst: false });
	solve(bench, errorsOf(survey));
	return bench;
}

/** Writes some edits into the stylesheets' text, and checks that anew. */
function withEdits(
	{ texts: earlier, changes, survey }: Fixed,
	edits: Edit[],
	added: Change[],
	options: FixOptions,
): Fixed {
	const texts = new Map(earlier);
	for (const [file, own] of groupBy(edits, edit => anchorOf(edit).file)) {
		const css = textOfFile(file, survey);
		const blocks = [...groupBy(own, ({ site }) => site.rule.block).values()];
		texts.set(
			file,
			spliced(
				css,
				blocks.flatMap(block => splicesOf(block, css)),
			),
		);
	}
	return { texts, changes: [...changes, ...added], survey: options.surveyWith(texts) };
}

/** Applies a workbench's draft, and solves again until nothing more can be mended. The errors that are left are told why. */
function fixedFrom(start: Fixed, first: Workbench, options: FixOptions): Fixed {
	let [fixed, bench] = [start, first];
	for (let round = 0; round < MAX_ROUNDS && bench.draft.edits.length > 0; round++) {
		const { edits } = bench.draft;
		fixed = withEdits(
			fixed,
			edits,
			edits.map(edit => changeOf(edit, bench)),
			options,
		);
		confirm(bench.survey, fixed.survey);
		bench = solvedOn(fixed.survey, options);
	}
	// An error in a file that is not edited still gets its fix, to be made by hand.
	addFixes(fixed.survey, options.keep);
	for (const failure of errorsOf(fixed.survey).filter(({ finding }) => finding)) {
		(failure.finding as Finding).advice = adviceFor(bench, failure);
	}
	return fixed;
}

/** Works out the edits that end a survey's errors. A token is parted only if that leaves fewer errors, or fewer large changes. */
export function fix(survey: Survey, options: FixOptions): Fixed {
	const start: Fixed = { texts: new Map(), changes: [], survey };
	const bench = solvedOn(survey, options);
	const parting = survey.settings.classStrings ? partingEdits(bench) : [];
	const whole = fixedFrom(start, bench, options);
	if (parting.length === 0) {
		return whole;
	}
	const twinned = withEdits(start, parting, parting.map(additionOf), options);
	const parted = fixedFrom(twinned, solvedOn(twinned.survey, options), options);
	const [errors, large] = [
		({ survey: result }: Fixed): number => errorsOf(result).length,
		({ changes }: Fixed): number => changes.filter(({ deltaE }) => deltaE > LARGE_CHANGE).length,
	].map(count => count(parted) - count(whole));
	return (errors || large) < 0 ? parted : whole;
}
