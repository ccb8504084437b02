// Turns the colours of a slot into edits of stylesheets. Each edit and its trial are made from one statement.

import type { Container } from "postcss";
import { isComponentPath } from "../../../common/index.js";
import {
	callIn,
	insertAfter,
	lineOf,
	list,
	replaceValue,
	ruleAfter,
	type Splice,
	type ParsedSheet,
} from "../../../css/index.js";
import type { Layer } from "../../../design/index.js";
import { isSamePaint } from "../../read/clipped.js";
import {
	DARK_DEVICE,
	type PageEvidence,
	type ServedDeclaration,
	type Trial,
} from "../../sources/page/reading.js";
import {
	colorPartOf,
	literalColorOf,
	plainConditionsOf,
	plainSelectorsOf,
} from "../../sources/page/spelling.js";
import { isModulePath, type SourceDeclaration, type Ties } from "../../sources/page/ties.js";
import type { TextEdit } from "../edit.js";
import { sidesOf } from "../place/sites.js";
import { changeOf, writtenLike, type Placement, type Use } from "./placement.js";
import type { DeclarationSlot, OverrideSlot, NewTokenSlot } from "./slots.js";

type Parts = Omit<Placement, "slot">;

/** A value to write: for every theme, or with `theme`, for that one alone. */
interface Statement {
	use: Use;
	value: string;
	theme?: string;
}

export interface SheetContext {
	ties: Ties;
	evidence: PageEvidence;
	/** Whether some colour of the pages has a token as an input. If not, a `var()` of it gives its fallback. */
	isDefined(name: string): boolean;
}

const joined = (all: Parts[]): Parts => ({
	edits: all.flatMap(({ edits }) => edits),
	trials: all.flatMap(({ trials }) => trials),
	changes: all.flatMap(({ changes }) => changes),
});

const isRoot = (selector: string): boolean => list.comma(selector).some(part => /^(:root|html)$/.test(part));

/** The preludes, outermost first, of a rule that overrides another in one theme. It has the same specificity, and must follow it. */
export function preludesInTheme(selector: string, theme: string, isToken = true): string[] {
	if (theme === DARK_DEVICE) {
		return [theme, list.comma(selector).join(", ")];
	}
	const inTheme = (part: string): string =>
		part.replace(/(?=::|:(?:before|after)\b|$)/, () => `:where(${theme}, ${theme} *)`);
	return [isToken && isRoot(selector) ? theme : list.comma(selector).map(inTheme).join(", ")];
}

/** A value with another colour. Of a `light-dark()` only one side changes, and of a `var()` that has no token, only the fallback. */
function withColor(value: string, { from, to }: Use & { to: Layer }, context: SheetContext): string {
	const { name, args: [first, ...rest] = [] } = (/^(var|light-dark)\(/i.test(value) && callIn(value)) || {};
	if (name === "var" && rest.length > 0 && !context.isDefined(first)) {
		return `var(${first}, ${withColor(rest.join(", "), { from, to, theme: "" }, context)})`;
	}
	const side =
		name === "light-dark" ? sidesOf(value).findIndex(text => isSamePaint(literalColorOf(text), from)) : -1;
	return side < 0
		? writtenLike(value, to)
		: `light-dark(${sidesOf(value)
				.map((text, i) => (i === side ? writtenLike(text, to) : text))
				.join(", ")})`;
}

/**
 * The first theme's value is for all. Any other theme that needs another, be it the old one, gets a statement of its own.
 * The two sides of a `light-dark()` need none.
 */
function statementsOf(old: string, uses: Use[], context: SheetContext): Statement[] {
	const valueOf = (value: string, use: Use): string =>
		use.to ? withColor(value, { ...use, to: use.to }, context) : value;
	if (/^light-dark\(/i.test(old) && sidesOf(old).every(literalColorOf)) {
		const changed = uses.filter(({ to }) => to);
		const bySide = changed.filter(
			(use, i) => changed.findIndex(({ from }) => isSamePaint(from, use.from)) === i,
		);
		return [{ use: changed[0], value: bySide.reduce(valueOf, old) }];
	}
	const [first, ...others] = uses.map(use => ({ use, value: valueOf(old, use) }));
	return [
		...(first.value === old ? [] : [first]),
		...others.filter(({ value }) => value !== first.value).map(one => ({ ...one, theme: one.use.theme })),
	];
}

const colorTextOf = ({ value, property }: SourceDeclaration | ServedDeclaration): string =>
	colorPartOf(value, property) as string;

function tokenNameOf({ selectors, property, node }: SourceDeclaration): string {
	return property.startsWith("--")
		? property.slice(2)
		: `${selectors.map(one => list.comma(one)[0]).join(" ")} ${node.prop}`;
}

function replaced(source: SourceDeclaration, { use, value }: Statement, { ties }: SheetContext): Parts {
	const {
		sheet: { file, text },
		node,
	} = source;
	const old = colorTextOf(source);
	const trialOf = (declaration: ServedDeclaration): Trial => {
		const isWhole = colorTextOf(declaration) === declaration.value;
		const whole = declaration.value.replace(colorTextOf(declaration), () => value);
		return {
			kind: "value",
			declaration,
			property: isWhole ? declaration.property : "background",
			value: whole,
		};
	};
	return {
		edits: replaceValue(
			text,
			node,
			source.value.replace(old, () => value),
		).map(splice => ({ file, ...splice })),
		trials: ties.servedOf(source).map(trialOf),
		changes: [
			changeOf(use, undefined, { file, line: lineOf(node), token: tokenNameOf(source), old, new: value }),
		],
	};
}

const withPriority = (value: string, { node }: SourceDeclaration): string =>
	value + (node.important ? " !important" : "");

/** Adds a token to the block of another declaration. */
function addedBeside(
	neighbour: SourceDeclaration,
	name: string,
	{ use, value, theme }: Statement,
	like: SourceDeclaration,
	{ ties }: SheetContext,
): Parts {
	const {
		sheet: { file, text },
		node,
		selectors,
	} = neighbour;
	const whole = withPriority(value, like);
	const addedTo = neighbour.theme ? "@theme" : (selectors.at(-1) as string);
	return {
		edits: [{ file, ...insertAfter(text, node, name, whole) }],
		trials: ties
			.servedOf(neighbour)
			.map(declaration => ({ kind: "value", declaration, property: name, value: whole })),
		changes: [
			changeOf(use, theme, {
				file,
				line: lineOf(node),
				token: name.slice(2),
				addedTo,
				old: colorTextOf(like),
				new: value,
			}),
		],
	};
}

function ruleText(preludes: string[], name: string, value: string): string {
	return preludes.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, `${name}: ${value};`);
}

/** A rule of one or two preludes after a source's block, laid out as that block is. */
function nestedRuleAfter(
	{ sheet, node }: SourceDeclaration,
	[outer, inner]: string[],
	name: string,
	value: string,
): Splice {
	const splice = ruleAfter(sheet.text, node.parent as Container, outer, [[name, value]]);
	const [, lineEnd, indent] = /(\r?\n)([ \t]*)[^\r\n]*;/.exec(splice.text) ?? [];
	const line = `${name}: ${value};`;
	const step = indent?.slice(/^[\r\n]*([ \t]*)/.exec(splice.text)?.[1].length);
	const nested = lineEnd ? [`${inner} {`, step + line, "}"].join(lineEnd + indent) : `${inner} { ${line} }`;
	return inner ? { ...splice, text: splice.text.replace(line, () => nested) } : splice;
}

/** Gives one theme its own value: in that theme's block if the file has one, or else in a new rule after the source's. */
function overriddenIn(
	source: SourceDeclaration,
	name: string,
	statement: Statement & { theme: string },
	context: SheetContext,
): Parts | undefined {
	const { sheet, node, selectors } = source;
	const { theme, value, use } = statement;
	const isToken = name.startsWith("--");
	const isThemes = (other: SourceDeclaration): boolean =>
		theme === DARK_DEVICE
			? `@media${plainConditionsOf(other.conditions)}` === theme.replaceAll(" ", "") &&
				isRoot(other.selectors[0])
			: other.conditions.length === 0 &&
				`${plainSelectorsOf(other.selectors)}` === `${plainSelectorsOf([theme])}`;
	const neighbour = context.ties.sources.findLast(
		other =>
			isToken &&
			isRoot(selectors[0]) &&
			other.sheet === sheet &&
			other.property.startsWith("--") &&
			isThemes(other) &&
			context.ties.servedOf(other).length > 0,
	);
	if (neighbour) {
		return addedBeside(neighbour, name, statement, source, context);
	}
	// What a component's compiler makes of a theme's selector is not known, so it could not be proved.
	if (isComponentPath(sheet.file) && theme !== DARK_DEVICE) {
		return undefined;
	}
	const spelt = isModulePath(sheet.file) && theme !== DARK_DEVICE ? `:global(${theme})` : theme;
	const preludes = preludesInTheme(selectors.at(-1) as string, spelt, isToken);
	const whole = withPriority(value, source);
	const splice = nestedRuleAfter(source, preludes, name, whole);
	return {
		edits: [{ file: sheet.file, ...splice }],
		trials: context.ties.servedOf(source).map(declaration => ({
			kind: "rule",
			declaration,
			css: ruleText(preludesInTheme(declaration.selectors.at(-1) as string, theme, isToken), name, whole),
			after: source.theme ? "sheet" : "rule",
		})),
		changes: [
			changeOf(use, theme, {
				file: sheet.file,
				line: lineOf(node),
				token: isToken ? name.slice(2) : tokenNameOf(source),
				addedTo: preludes.join(" "),
				old: colorTextOf(source),
				new: value,
			}),
		],
	};
}

/** Returns nothing if one of the parts could not be made. */
function placed(slot: Placement["slot"], parts: (Parts | undefined)[]): Placement | undefined {
	return parts.includes(undefined) ? undefined : { slot, ...joined(parts as Parts[]) };
}

export function placeDeclaration(
	slot: DeclarationSlot,
	uses: Use[],
	context: SheetContext,
): Placement | undefined {
	const parts = slot.sources.flatMap(source =>
		statementsOf(colorTextOf(source), uses, context).map(({ theme, ...statement }) =>
			theme === undefined
				? replaced(source, statement, context)
				: overriddenIn(source, source.property, { ...statement, theme }, context),
		),
	);
	return placed(slot, parts);
}

/** Declares the new token beside each declaration of the old one, so that a theme which needs no other colour follows that. */
export function placeNewToken(slot: NewTokenSlot, uses: Use[], context: SheetContext): Placement | undefined {
	const { token, name, rules } = slot;
	const { ties, evidence } = context;
	const alias = `var(${token})`;
	const sourceIn = ({ theme }: Use): SourceDeclaration | undefined =>
		evidence.readings
			.filter(reading => reading.theme === theme)
			.flatMap(({ texts }) => texts.flatMap(({ text, fills }) => [text, ...fills]))
			.flatMap(({ inputs: [rule, input] }) => (slot.served.includes(rule) ? ties.sourcesOf(input) : []))[0];
	const declared = ties.sources.filter(one => one.property === token && ties.servedOf(one).length > 0);
	const parts = declared.flatMap(source => {
		const [first, ...others] = uses
			.filter(use => sourceIn(use) === source)
			.map(use => ({ use, value: use.to ? writtenLike(source.value, use.to) : alias }));
		const own = first ?? { use: { ...uses[0], to: undefined }, value: alias };
		return [
			addedBeside(source, name, own, source, context),
			...others
				.filter(({ value }) => value !== own.value)
				.map(one => overriddenIn(source, name, { ...one, theme: one.use.theme }, context)),
		];
	});
	const use = uses.find(({ to }) => to) as Use;
	const usages = rules.flatMap(({ sources }) =>
		sources.map(source => replaced(source, { use, value: `var(${name})` }, context)),
	);
	return placed(slot, [...parts, ...usages]);
}

/** A rule at the end of a stylesheet, with the file's own indentation and line ends. */
function appended({ file, text }: ParsedSheet, preludes: string[], line: string): TextEdit {
	const indent = /^[ \t]+(?=\S)(?!\*)/m.exec(text)?.[0] ?? "\t";
	const lines = preludes.reduceRight(
		(inner, prelude) => [`${prelude} {`, ...inner.map(one => indent + one), "}"],
		[line],
	);
	const added = (text.endsWith("\n") ? ["", ...lines, ""] : ["", "", ...lines]).join(
		text.includes("\r\n") ? "\r\n" : "\n",
	);
	return { file, start: text.length, end: text.length, text: added };
}

export function placeOverride(slot: OverrideSlot, uses: Use[], context: SheetContext): Placement | undefined {
	const {
		served: [served],
		home,
	} = slot;
	const { ties, evidence } = context;
	const [source] = ties.sourcesOf(served);
	const selector = source?.theme ? ":root" : served.selectors.join(" ");
	// The trial goes to the end of the served stylesheet that the user's is a part of.
	const anchor =
		evidence.served.findLast(one => ties.sourcesOf(one).some(({ sheet }) => sheet === home)) ?? served;
	const parts = statementsOf(source?.value ?? served.value, uses, context).map(
		({ use, value, theme }): Parts => {
			const preludes = [
				...served.conditions.map(query => `@media ${query}`),
				...(theme === undefined ? [selector] : preludesInTheme(selector, theme)),
			];
			const whole = source ? withPriority(value, source) : value;
			const isTheme = source?.theme && theme === undefined;
			const written = isTheme ? ["@theme"] : preludes;
			const details = {
				file: home.file,
				line: home.text.trimEnd().split("\n").length,
				token: served.property.slice(2),
			};
			return {
				edits: [appended(home, written, `${served.property}: ${whole};`)],
				trials: [
					isTheme
						? { kind: "value", declaration: served, property: served.property, value }
						: {
								kind: "rule",
								declaration: anchor,
								css: ruleText(preludes, served.property, whole),
								after: "sheet",
							},
				],
				changes: [
					changeOf(use, theme, { ...details, addedTo: written.join(" "), old: served.value, new: value }),
				],
			};
		},
	);
	return placed(slot, parts);
}

/** Makes one rule of those that follow one another at one place with the same preludes. */
export function withRulesMerged(edits: TextEdit[]): TextEdit[] {
	const merged: TextEdit[] = [];
	const partsOf = ({ start, end, text }: TextEdit): string[] =>
		(start === end && /^([^]*\{)([^{}]*;)([\s}]*)$/.exec(text)?.slice(1)) || [];
	for (const edit of edits) {
		const [head, body] = partsOf(edit);
		const twin = merged.findIndex(
			other => head && other.file === edit.file && other.start === edit.start && partsOf(other)[0] === head,
		);
		if (twin < 0) {
			merged.push(edit);
		} else {
			const [, earlier, tail] = partsOf(merged[twin]);
			merged[twin] = { ...edit, text: head + earlier + body + tail };
		}
	}
	return merged;
}
