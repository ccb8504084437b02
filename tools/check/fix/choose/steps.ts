// Colours that are meant to differ, and must still do so after a fix: the steps of a scale, and a rest colour beside its hover.

import type { PlainColorObject } from "colorjs.io";
import { groupBy } from "../../../common/index.js";
import { shadeOf } from "../../../design/index.js";
import { clipped } from "../../read/clipped.js";

type Two = [PlainColorObject, PlainColorObject];

/** The share of their difference in lightness that two colours keep. It is over half, so that half is left by any measure. */
const KEPT_SHARE = 0.6;
/** Two colours this close in lightness have no order to keep. */
const SAME_LIGHTNESS = 0.005;

function lightnessOf(color: PlainColorObject): number {
	return shadeOf(clipped(color).color).l;
}

/** How well two changed colours keep their order and their distance: 1 or more is well enough. */
export function marginApart(before: Two, after: Two): number {
	const [was, is] = [before, after].map(([one, two]) => lightnessOf(two) - lightnessOf(one));
	const hasOrder = Math.abs(was) >= SAME_LIGHTNESS && before.every(({ alpha }) => alpha === 1);
	return hasOrder ? Math.exp(Math.sign(was) * is - KEPT_SHARE * Math.abs(was)) : 1;
}

/** Each two neighbouring steps among some names. A scale is numbered, as `gray-400` is, and runs one way in lightness. */
export function stepsAmong(
	names: string[],
	colorOf: (name: string) => PlainColorObject | undefined,
): [string, string][] {
	const numberOf = (name: string): number => Number(/\d+$/.exec(name)?.[0]);
	const numbered = names.filter(name => /\d$/.test(name) && colorOf(name));
	return [...groupBy(numbered, name => name.replace(/\d+$/, "")).values()].flatMap(family => {
		const ordered = family.sort((one, two) => numberOf(one) - numberOf(two));
		const lightness = ordered.map(name => lightnessOf(colorOf(name) as PlainColorObject));
		const directions = new Set(lightness.slice(1).map((l, i) => Math.sign(l - lightness[i])));
		return directions.has(1) && directions.has(-1)
			? []
			: ordered.slice(1).map((name, i): [string, string] => [ordered[i], name]);
	});
}
