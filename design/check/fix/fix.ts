// `check --fix`: turns the solved values into new text for the stylesheets, and reads that back.

import type Color from "colorjs.io";
import { groupBy } from "../../../support/collections.js";
import { insertAfter, replaceValue, spliced, type Splice } from "../../../support/css/edit.js";
import type { Declaration, StyleRule } from "../../../support/css/sheet/rules.js";
import { coded } from "../../../support/errors.js";
import { colorOf } from "../../color/shade.js";
import type { Finding } from "../finding.js";
import { describe } from "../pairs/finder.js";
import type { Failure, Survey } from "../survey.js";
import type { ThemeToken } from "../themes/theme.js";
import { adviceFor } from "./advice.js";
import type { Edit } from "./draft.js";
import { Mender } from "./mender.js";
import { addSuggestions, errorsOf, selectorOf } from "./suggest.js";
import { solve } from "./solve.js";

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
	return site.declaration ?? ((site.rule as StyleRule).declarations.at(-1) as Declaration);
}

function splicesOf(edit: Edit, css: string): Splice[] {
	const { site, value } = edit;
	const { node, value: before } = anchorOf(edit);
	const name = edit.theme.token(edit.key)?.css.replace(/^(hsl\()?var\(|\)+$/g, "") ?? site.property;
	return site.declaration ? replaceValue(css, node, before, value) : [insertAfter(css, node, name, value)];
}

function changeOf(edit: Edit, mender: Mender): Change {
	const { site, key, value, theme } = edit;
	const { file, line } = anchorOf(edit);
	const [before, after] = [theme.token(key), theme.under(mender.draft.overrides)(key)];
	return {
		file,
		line: site.declaration ? line : (site.rule?.block.source?.start?.line ?? line),
		token: site.property.slice(2),
		theme: theme.name,
		...(!site.declaration && { addedTo: selectorOf(site) }),
		old: site.declaration?.value ?? before?.value ?? "",
		new: value,
		colors: [before, after].map(token => colorOf((token as ThemeToken).color)) as [Color, Color],
	};
}

/** Throws unless the stylesheets, read anew, have fewer errors and no failure that they did not have. */
function confirm(before: Survey, after: Survey): void {
	const nameOf = ({ subject: { theme, finder }, pair }: Failure): string =>
		`${finder.set.entry} ${pair.use} ${describe(pair, theme)}`;
	const known = new Set(before.failures.map(nameOf));
	const added = after.failures.find(failure => !known.has(nameOf(failure)));
	if (added || after.unchecked > before.unchecked || errorsOf(after).length >= errorsOf(before).length) {
		const fault = added
			? `${describe(added.pair, added.subject.theme)} would fail`
			: "they would not mend the errors";
		throw coded(
			"HELMLAB_CANNOT_WRITE",
			new Error(`No file was changed. The fixes were read back, and ${fault}`),
		);
	}
}

/**
 * Works out the edits that end a survey's errors.
 *
 * @param surveyWith Checks the files again, with new text for some.
 * @param canEdit Whether a stylesheet may be changed.
 */
export function fix(
	first: Survey,
	surveyWith: (texts: Map<string, string>) => Survey,
	canEdit: (file: string) => boolean,
): Fixed {
	const fixed: Fixed = { texts: new Map(), changes: [], survey: first };
	for (let round = 0; ; round++) {
		const { survey } = fixed;
		const mender = new Mender(survey, ({ rule }) => rule !== undefined && canEdit(rule.declarations[0].file));
		solve(round < MAX_ROUNDS ? errorsOf(survey) : [], mender, survey);
		const { edits } = mender.draft;
		if (edits.length === 0) {
			explainErrors(survey, mender);
			return fixed;
		}
		for (const [file, own] of groupBy(edits, edit => anchorOf(edit).file)) {
			const css = anchorOf(own[0]).node.source?.input.css ?? "";
			fixed.texts.set(
				file,
				spliced(
					css,
					own.flatMap(edit => splicesOf(edit, css)),
				),
			);
		}
		fixed.changes.push(...edits.map(edit => changeOf(edit, mender)));
		fixed.survey = surveyWith(fixed.texts);
		confirm(survey, fixed.survey);
	}
}

/** An error that is left may have a suggestion, if it lies in a file that is not edited. It is told why it was left. */
function explainErrors(survey: Survey, mender: Mender): void {
	addSuggestions(survey);
	for (const failure of errorsOf(survey).filter(({ finding }) => finding)) {
		(failure.finding as Finding).advice = adviceFor(failure, mender);
	}
}
