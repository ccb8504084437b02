import type Color from "colorjs.io";
import type { Mode } from "../../../color/mode.js";
import type { Omission } from "../../token.js";
import { isOfOtherKind, whyUnfixed } from "../color.js";
import { modeInName, plainMode } from "../modeNames.js";
import { cascade, CYCLE, isCycle, type Computed } from "./cascade.js";
import { rulesOf, type StyleRule } from "./rules.js";
import { isBase, statesOf, type State } from "./states.js";
import { cssColorOf, inScheme, startsAsColor } from "./value.js";

/** A custom property whose value is a colour. */
export interface Property extends Computed {
	color: Color;
}

/** A stylesheet's colours in one of its themes. Names have no leading dashes. */
export interface SheetTheme {
	name: string;
	isVariation: boolean;
	colors: Map<string, Property>;
	/** The properties that are no colour. */
	others: Map<string, Omission>;
}

/** Themes times the properties of each. */
const MAX_WORK = 5_000_000;

function schemeOf({ name, scheme }: State, declared: string | undefined): Mode {
	if (declared === undefined) {
		return modeInName(name) ?? scheme;
	}
	const [light, dark] = [/\blight\b/i, /\bdark\b/i].map(word => word.test(declared));
	return light && dark ? scheme : dark ? "dark" : "light";
}

function omissionOf(name: string, text: string | undefined, fault: string | undefined): Omission {
	if (text === undefined) {
		const reason = `${fault}`;
		const isLoss = isCycle(reason);
		return { path: [name], reason, cause: isLoss ? CYCLE : "a var() has no value", isLoss };
	}
	const unfixed = startsAsColor(text)
		? "not a colour that can be known without a page"
		: /^[a-z]+$/i.test(text) && whyUnfixed(text);
	return {
		path: [name],
		reason: unfixed || "not a colour",
		isLoss: startsAsColor(text) && /\)$|^#\w+$/.test(text),
	};
}

/** A theme that only the user's preference turns on gets its name from that. */
function namesOf(found: { state: State; scheme: Mode }[]): string[] {
	const given = found.map(({ state }) =>
		state.scheme === "dark" && modeInName(state.name) !== "dark" ? `${state.name} dark`.trim() : state.name,
	);
	const hasLight = given.some(name => plainMode(name) === "light");
	const hasDark = given.some(name => plainMode(name) === "dark");
	const uses = new Map<string, number>();
	return found.map(({ scheme }, i) => {
		const baseName = scheme === "dark" || (hasLight && !hasDark) ? "dark" : hasLight ? "default" : "light";
		const name = given[i] || baseName;
		uses.set(name, (uses.get(name) ?? 0) + 1);
		return uses.get(name) === 1 ? name : `${name} ${uses.get(name)}`;
	});
}

function themesOf(rules: StyleRule[]): SheetTheme[] {
	const known = new Map<string, Color | undefined>();
	const distinct = new Map<string, Pick<SheetTheme, "colors" | "others"> & { state: State; scheme: Mode }>();
	let work = 0;

	for (const state of statesOf(rules)) {
		const computed = cascade(state.rules, state.page);
		if ((work += computed.size) > MAX_WORK) {
			throw new RangeError(`The stylesheet's themes hold more than the limit of ${MAX_WORK} values in all`);
		}
		const scheme = schemeOf(state, computed.get("color-scheme")?.text);
		computed.delete("color-scheme");
		const [colors, others] = [new Map<string, Property>(), new Map<string, Omission>()];
		const values: string[] = [];
		for (const [property, value] of computed) {
			const name = property.slice(2).replace(/\\(?![\da-f])/gi, "");
			const text = value.text && inScheme(value.text, scheme).trim();
			if (text && !known.has(text)) {
				known.set(text, cssColorOf(text));
			}
			const color = text ? known.get(text) : undefined;
			if (color && !(/^[a-z]+$/i.test(`${text}`) && isOfOtherKind([name]))) {
				colors.set(name, { ...value, color });
				values.push(`${name}:${text}`);
			} else {
				others.set(name, omissionOf(name, text, value.fault));
			}
		}
		// States with the same colours are one theme, which keeps the first name that a selector gives it.
		const signature = values.sort().join(";");
		const twin = distinct.get(signature);
		if (!twin) {
			distinct.set(signature, { colors, others, state, scheme });
		} else if (
			twin.state.name === "" &&
			twin.state.scheme === "light" &&
			state.scheme === "light" &&
			!isIdle(state, twin.state)
		) {
			twin.state = state;
		}
	}
	const found = [...distinct.values()].filter(({ colors }, _, all) => colors.size > 0 || all.length === 1);
	const names = namesOf(found);
	return found.map(({ colors, others, state }, i) => ({
		name: names[i],
		isVariation: state.isVariation,
		colors,
		others,
	}));
}

/** Whether a state has the base's colours only because it sets none, as a class for density or for a font does. */
function isIdle({ name, rules }: State, base: State): boolean {
	return plainMode(name) !== "light" && !(rules.length === base.rules.length && name !== "");
}

/**
 * The themes of each stylesheet. A file can use what the others define, and their themes apply to it, but what
 * they set on the page as it is never overrides the file's own values.
 */
export function readSheets(sheets: { name: string; text: string }[]): SheetTheme[][] {
	const parsed = sheets.map(({ name, text }) => rulesOf(text, name));
	const beneath = parsed.map(rules =>
		sheets.length > 1 ? rules.filter(rule => isBase(rule) && rule.schemes.includes("light")) : [],
	);
	return parsed.map((own, i) => {
		const under = new Set(beneath.flatMap((rules, j) => (j === i ? [] : rules)));
		const lowered = [...under].map(rule => ({ ...rule, layer: [-1, ...rule.layer] }));
		return themesOf([
			...lowered,
			...(sheets.length > 1 ? parsed.flat().filter(rule => !under.has(rule)) : own),
		]);
	});
}

/** The property that a name in Tailwind's `@theme` only passes on, as `--color-primary: var(--primary)` does. */
export function mirroredBy({ declaration }: Property): string | undefined {
	return declaration.isInTheme
		? /^(?:hsl\()?var\(--([^\s,()]+)\)\)?$/.exec(declaration.value)?.[1]
		: undefined;
}
