// What can be known at build time of the coordinates of a colour function that has a `var()` somewhere in it.

import type { ComponentValue, FunctionNode } from "@csstools/css-parser-algorithms";
import type { Coords, PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import {
	attempt,
	evaluateColor,
	isMath,
	nameOf,
	originOf,
	parseValue,
	partsOf,
	Problem,
} from "../css/index.js";

/** A coordinate that is not known is taken to be a mid lightness, or a moderate chroma: these shares of its range. */
const USUAL = { lightness: 0.6, chroma: 0.25 };
const HUES = Array.from({ length: 72 }, (_, i) => 5 * i);

/** A colour function's words after its origin and space: those of the coordinates, and then `/` and those of the alpha. */
export function wordsOf(node: FunctionNode): [coordinates: ComponentValue[], alpha: ComponentValue[]] {
	const words = partsOf(node).slice((originOf(node) ? 2 : 0) + Number(nameOf(node) === "color"));
	const slash = words.findIndex(word => `${word}` === "/");
	return slash < 0 ? [words, []] : [words.slice(0, slash), words.slice(slash)];
}

/** Works out a colour that has `text` for one component, of which the alpha is the fourth. */
function colorWith(text: string, i: number, { id }: ColorSpace, origin = ""): PlainColorObject | Problem {
	const [x, y, z, alpha] = ["0", "0", "0", "1"].with(i, text);
	return attempt(undefined, () =>
		evaluateColor(parseValue(`${id}(${origin}${x} ${y} ${z} / ${alpha})`, [])[0]),
	);
}

/** The value of each coordinate that is a constant. A `var()` may stand for several, and then none can be placed. */
export function constantsOf(node: FunctionNode, space: ColorSpace): (number | undefined)[] {
	const [words] = wordsOf(node);
	return [0, 1, 2].map(i => {
		const color = words.length === 3 && colorWith(`${words[i]}`, i, space);
		return color && !(color instanceof Problem) ? (color.coords[i] ?? undefined) : undefined;
	});
}

/** Colours with these constants, all around the hue circle if the hue is open, and otherwise usual. */
export function colorsWith([l, x, y]: (number | undefined)[], space: ColorSpace): PlainColorObject[] {
	const [mostL, mostX] = Object.values(space.coords).map(({ refRange }) => refRange?.[1] ?? 1);
	const chroma = USUAL.chroma * mostX;
	return HUES.map(hue => {
		const angle = (hue * Math.PI) / 180;
		const open = space.isPolar ? [chroma, hue] : [chroma * Math.cos(angle), chroma * Math.sin(angle)];
		return { space, coords: [l ?? USUAL.lightness * mostL, x ?? open[0], y ?? open[1]] as Coords, alpha: 1 };
	});
}

/** A calculation with each unit taken off, as a relative colour wants it: `calc(h + 30)` for `calc(h + 30deg)`. */
function withoutUnits(word: ComponentValue, i: number, space: ColorSpace): string {
	return `${word}`.replace(/(?<![\w-])[\d.]+(%|deg|g?rad|turn)/gi, quantity => {
		const color = colorWith(quantity, i, space);
		return color instanceof Problem
			? quantity
			: `${Number([...color.coords, color.alpha][i]?.toPrecision(4))}`;
	});
}

/**
 * Finds a calculation that adds a unit to a channel keyword, as `calc(l - 10%)` does. The keywords are plain numbers,
 * so a browser refuses the whole colour.
 */
export function unitMismatchIn(node: FunctionNode, space: ColorSpace): Problem | undefined {
	const [coordinates, [, ...alpha]] = wordsOf(node);
	function works(text: string, i: number): boolean {
		// A variable may hold a number, a percentage or an angle.
		return ["1", "1%", "1deg"].some(value => {
			const filled = text.replace(/var\([^()]*\)/gi, value);
			return !(colorWith(filled, i, space, "from red ") instanceof Problem);
		});
	}
	const words = originOf(node) && coordinates.length === 3 ? [...coordinates, ...alpha] : [];
	const isMismatch = (word: ComponentValue, i: number): boolean =>
		i < 4 && isMath(word) && !works(`${word}`, i) && works(withoutUnits(word, i, space), i);
	const at = words.findIndex(isMismatch);
	return at < 0
		? undefined
		: new Problem(
				`A channel keyword is a plain number, so no browser paints ${words[at]}. Write ${withoutUnits(words[at], at, space)}`,
				words[at].tokens(),
			);
}
