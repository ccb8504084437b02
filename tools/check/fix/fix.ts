// `check --fix`: turns the solved values into new text for the stylesheets, and reads that back.

import { groupBy } from "../../common/index.js";
import {
	insertAfter,
	lineOf,
	replaceValue,
	ruleAfter,
	type Declaration,
	type Splice,
} from "../../css/index.js";
import { colorOf } from "../../design/index.js";
import { colorOfText } from "../../stylesheet/index.js";
import type { Finding } from "../finding.js";
import { errorsOf, type Measurement } from "../measure/summary.js";
import { selectorOf, type ResolvedColor } from "../read/colorReader.js";
import { idOfKeys } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import { adviceFor, spellingOf } from "./advice.js";
import { changeBetween, LARGE_CHANGE } from "./choose/cost.js";
import {
	newErrorsIn,
	textOfFile,
	unfixed,
	withEdits,
	type Change,
	type Fixed,
	type FixOptions,
	type TextEdit,
} from "./edit.js";
import type { Edit } from "./place/draft.js";
import { Preview } from "./place/preview.js";
import type { Site } from "./place/sites.js";
import { splittingEdits } from "./place/split.js";
import { solve } from "./solve.js";
import { addFixes } from "./suggest.js";

interface SourceFixOptions extends FixOptions {
	/** The names of the colours that are not to change, since a change to them was read back and made a new error. */
	closed?: string[];
}

/** A round ends with nothing left that it could mend, so a second one is seldom needed. */
const MAX_ROUNDS = 5;

function anchorOf({ site }: Edit): Declaration {
	return site.declaration ?? (site.rule.declarations.at(-1) as Declaration);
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

function solvedOn(
	measurement: Measurement,
	{ canEdit, keep, isUnsafe, closed = [] }: SourceFixOptions,
): Preview {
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

function textEditsOf(edits: Edit[], measurement: Measurement): TextEdit[] {
	return [...groupBy(edits, ({ site }) => site.rule.block).values()].flatMap(block => {
		const { file } = anchorOf(block[0]);
		return splicesOf(block, textOfFile(file, measurement)).map(splice => ({ file, ...splice }));
	});
}

/** Applies a preview's draft, and solves again until nothing more can be mended. Each error that is left gets advice. */
function fixedFrom(start: Fixed, first: Preview, options: FixOptions): Fixed {
	let [fixed, preview] = [start, first];
	for (let round = 0; round < MAX_ROUNDS && preview.draft.edits.length > 0; round++) {
		const { edits } = preview.draft;
		fixed = withEdits(
			fixed,
			textEditsOf(edits, fixed.measurement),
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
	const start = unfixed(measurement);
	const preview = solvedOn(measurement, options);
	const splitting = measurement.settings.hasComponents ? splittingEdits(preview) : [];
	const whole = fixedFrom(start, preview, options);
	if (splitting.length === 0) {
		return whole;
	}
	const withTextTokens = withEdits(
		start,
		textEditsOf(splitting, measurement),
		splitting.map(additionOf),
		options,
	);
	const split = fixedFrom(withTextTokens, solvedOn(withTextTokens.measurement, options), options);
	const [errors, large] = [
		({ measurement: result }: Fixed): number => errorsOf(result).length,
		({ changes }: Fixed): number => changes.filter(({ deltaE }) => deltaE > LARGE_CHANGE).length,
	].map(count => count(split) - count(whole));
	return (errors || large) < 0 ? split : whole;
}

/** Fixes a measurement's errors. If the result, read anew, has a new error, it is tried again without that pair's colours. */
export function fix(measurement: Measurement, options: SourceFixOptions): Fixed {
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
