// Where a colour can be given another value.

import { closureOf } from "../../../common/index.js";
import { callIn, effectiveOf, type Declaration, type StyleRule } from "../../../css/index.js";
import type { Mode } from "../../../design/index.js";
import { colorOfText, ownRulesOn, propertyOn, schemeOf, type Scenario } from "../../../stylesheet/index.js";
import type { ColorReader } from "../../read/colorReader.js";
import { kindOfKey, type Key } from "../../read/keys.js";

/** A block that declares a property, or that can be given a declaration of it. */
export interface Site {
	/** The token, or the paint, that changes. */
	key: Key;
	rule: StyleRule;
	property: string;
	declaration: Declaration | undefined;
	/** The side of a `light-dark()` that is to change. */
	side?: Mode | undefined;
}

/** How many of a scenario's blocks are tried as the place for a new declaration. */
const MAX_BLOCKS = 4;

/** The blocks that only this scenario has, first a combined scenario's spare one, then the entry's own, then the largest. */
function ownBlocksOf({ scenario, tokenIndex }: ColorReader): StyleRule[] {
	const isInEntry = ({ declarations }: StyleRule): number =>
		Number(declarations[0].file === tokenIndex.sheet.file);
	const isSpare = ({ wouldFollow }: StyleRule): number => Number(wouldFollow !== undefined);
	return ownRulesOn(scenario).sort(
		(one, two) =>
			isSpare(two) - isSpare(one) ||
			isInEntry(two) - isInEntry(one) ||
			two.declarations.length - one.declarations.length,
	);
}

/** A value is changed where it stands if it is the scenario's own. One that the scenario inherits is set anew in the scenario's blocks. */
export function ownSitesOf(reader: ColorReader, key: Key): Site[] {
	const { scenario, tokenIndex } = reader;
	const token = reader.token(key);
	// A value in a class name is not the stylesheet's to change, and `white` must stay white.
	if (!token || kindOfKey(key) === "value" || key === "color-white" || key === "color-black") {
		return [];
	}
	const { rule, declaration, inputs, text = "" } = token.property;
	const hasSides = /^light-dark\(/i.test(declaration.value);
	const inPlace: Site = { key, rule, property: declaration.name, declaration };
	const bySide = { ...inPlace, side: schemeOf(scenario) };
	if (tokenIndex.statedOf(key)) {
		const isLiteral = inputs.every(input => input.text === undefined) && colorOfText(text) !== undefined;
		return isLiteral ? [hasSides ? bySide : inPlace] : [];
	}
	const own = ownBlocksOf(reader);
	// A block that comes earlier wins only if its selector is heavier.
	const isLater = (other: StyleRule): number => Number(other.declarations[0].order > declaration.order);
	const takesIt = ({ theme, isInline }: StyleRule): boolean =>
		!theme || (rule.theme === "default" && theme === "own" && !isInline);
	const blocks = own
		.filter(other => other !== rule && takesIt(other))
		.sort((one, two) => isLater(two) - isLater(one))
		.slice(0, MAX_BLOCKS)
		.map(other => ({
			...inPlace,
			rule: other,
			declaration: effectiveOf(other.declarations.filter(({ name }) => name === declaration.name)),
		}));
	// A theme with no block of its own is the dark side of a stylesheet that uses `light-dark()`.
	if (hasSides || (own.length === 0 && scenario.kind !== "context" && !scenario.isPaintOnly)) {
		return [bySide, ...blocks];
	}
	// A shade of Tailwind's own palette is overridden, in a block of the stylesheet's.
	return own.includes(rule) && rule.theme !== "default" ? [inPlace, ...blocks] : blocks;
}

/** The token that a key takes its colour from, if it takes it from just one. */
export function sourceOf(reader: ColorReader, key: Key): Key | undefined {
	const inputs = reader.token(key)?.property.inputs ?? [];
	const keys = inputs.flatMap(({ declaration }) => reader.tokenIndex.keyOf(declaration.name) ?? []);
	return keys.find(input => input !== key && reader.token(input));
}

/** The sites for a key, the best first: the scenario's own, then its theme's, and then those of the token that it refers to. */
export function sitesOf(reader: ColorReader, key: Key): Site[] {
	const theme =
		(reader.scenario.kind === "context" || reader.scenario.isPaintOnly) && !reader.changes(key)
			? reader.parent
			: undefined;
	const keys = [...closureOf([key], one => [sourceOf(reader, one) ?? []].flat())].slice(0, MAX_BLOCKS);
	const own = keys.filter(one => one === key || reader.token(one)?.property.rule.theme !== "default");
	return own.flatMap(one => [...ownSitesOf(reader, one), ...(theme ? ownSitesOf(theme, one) : [])]);
}

/** A value's text in the light and in the dark. */
export function sidesOf(value: string): string[] {
	const call = /^light-dark\(/i.test(value) ? callIn(value) : undefined;
	return call?.args ?? [value, value];
}

/** A value with another text on one side. With no side, it is that text. */
export function withSide(value: string, side: Mode | undefined, change: (text: string) => string): string {
	if (!side) {
		return change(value);
	}
	const sides = sidesOf(value).map((text, i) => (i === (side === "light" ? 0 : 1) ? change(text) : text));
	return `light-dark(${sides.join(", ")})`;
}

/** A value with another colour. Where the colour is a `var()`'s fallback, only that changes, so that the override still works. */
export function withColor(value: string, color: string, scenario: Scenario): string {
	const [name, ...fallback] = (/^var\(/i.test(value) && callIn(value)?.args) || [];
	const usesFallback = fallback.length > 0 && propertyOn(scenario, name)?.text === undefined;
	return usesFallback ? `var(${name}, ${withColor(fallback.join(", "), color, scenario)})` : color;
}
