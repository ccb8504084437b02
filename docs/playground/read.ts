// From the fields' text to colours and a theme, or to what is wrong with each field.

import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { theme, type Gamut, type Theme } from "colorjs-helmlab/design";
import { DEFAULTS, SEEDS, type State } from "./state.js";

export type AnyTheme = Theme<string>;
/** The message of each field that is invalid, by its name. */
export type Problems = Map<string, string>;

/** A coordinate that is far outside its range, as in `oklch(60 0.2 260)`, is a slip. It would only give white or black. */
function slipIn(color: Color): string | undefined {
	const slips = Object.entries(color.space.coords).flatMap(
		([id, { name = id, type, range, refRange }], i) => {
			const [low, high] = range ?? refRange ?? [-Infinity, Infinity];
			const value = color.coords[i] ?? 0;
			const isFar = type !== "angle" && Math.abs(value - (low + high) / 2) > high - low;
			return isFar
				? `Its ${name.toLowerCase()}, ${Number(value.toPrecision(4))}, is far outside ${low} to ${high}.`
				: [];
		},
	);
	return slips[0];
}

/** A field's colour, or why it has none. Hex works without its #. */
export function colorOrProblem(text: string): Color | string {
	const trimmed = text.trim();
	try {
		const color = new Color(/^[\da-f]{3,8}$/i.test(trimmed) ? `#${trimmed}` : trimmed);
		// This refuses a coordinate that is no number.
		gamutMap(color);
		return slipIn(color) ?? color;
	} catch {
		return trimmed === "" ? "Give a colour, such as #2563eb." : `"${trimmed}" is not a colour.`;
	}
}

/** The colour of a field that is known to be valid. */
export function colorIn(text: string): Color {
	return colorOrProblem(text) as Color;
}

export function themeOf(state: State): AnyTheme {
	return theme(colorIn(state.brand), {
		...Object.fromEntries(SEEDS.filter(name => state[name].trim()).map(name => [name, colorIn(state[name])])),
		colors: Object.fromEntries(state.color.map(([name, text]) => [name, colorIn(text)])),
		contrast: state.contrast as "AA" | "AAA",
		adjustBrand: state["adjust-brand"] !== "",
		gamut: state.gamut as Gamut,
	});
}

/** Why a theme refuses the last of some names. */
function problemOfName(names: string[]): string | undefined {
	const name = names[names.length - 1];
	if (names.indexOf(name) < names.length - 1) {
		return `Another colour is called "${name}".`;
	}
	try {
		themeOf({ ...DEFAULTS, color: names.map(one => [one, DEFAULTS.brand]) });
		return undefined;
	} catch (error) {
		return `${(error as Error).message}.`;
	}
}

/** The problems of the fields that a theme is made from. */
export function themeProblemsOf(state: State): Problems {
	const problems: Problems = new Map();
	for (const [field, text] of [
		["brand", state.brand],
		...SEEDS.filter(name => state[name].trim()).map(name => [name, state[name]]),
		...state.color.map(([, color], i) => [`added-${i}`, color]),
	]) {
		const color = colorOrProblem(text);
		if (typeof color === "string" || color.alpha < 1) {
			problems.set(field, typeof color === "string" ? color : "A theme's colours must be opaque.");
		}
	}
	const names: string[] = [];
	state.color.forEach(([name], i) => {
		const problem = problemOfName([...names, name]);
		if (problem) {
			problems.set(`name-${i}`, problem);
		} else {
			names.push(name);
		}
	});
	return problems;
}

export function pairProblemsOf(state: State): Problems {
	const read = (["from", "to"] as const).map(name => [name, colorOrProblem(state[name])]);
	return new Map(read.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
}
