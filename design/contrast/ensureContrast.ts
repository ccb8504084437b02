import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { bisect } from "../../support/math/bisect.js";
import { clamp } from "../../support/math/clamp.js";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { count, gamutOf, optionsOf, type GamutOption } from "../input/options.js";
import { show } from "../input/show.js";
import { toColor } from "../input/colors.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { colorOf, fitShade, shadeOf } from "../color/shade.js";
import { measureAgainst, showRatio, type Measure } from "./wcag.js";

export interface ContrastOptions extends GamutOption {
	/** The WCAG 2 ratio, from 1 to 21, or `"AA"` (4.5, the default) or `"AAA"` (7). */
	ratio?: number | "AA" | "AAA" | undefined;
}

/** How far past the threshold a moved L goes, so that writing the colour with five digits does not undo the move. */
const MARGIN = 1e-4;

export function ratioOf({ ratio = "AA" }: ContrastOptions): number {
	const value = ratio === "AA" ? 4.5 : ratio === "AAA" ? 7 : ratio;
	if (typeof value !== "number" || !(value >= 1 && value <= 21)) {
		throw new RangeError(`ratio must be "AA", "AAA" or a number from 1 to 21, not ${show(ratio)}`);
	}
	return value;
}

export function toBackground(input: ColorTypes, name: string): Color {
	const color = toColor(input, name);
	if (color.alpha < 1) {
		throw new RangeError(
			`${name} is translucent (alpha ${color.alpha}), so its contrast depends on what lies behind it`,
		);
	}
	return color;
}

/**
 * The first L from `start` toward `end` that passes every test. Each test fails over one stretch of L, so the walk
 * skips to the far side of whichever stretch it is in.
 */
function firstPassing(start: number, end: number, tests: ((l: number) => boolean)[]): number | undefined {
	let l = start;
	// Rounding frays the edges of a stretch, so one can be met more than once.
	for (let skips = 0; skips <= 4 * tests.length; skips++) {
		const failing = tests.find(passes => !passes(l));
		if (!failing) {
			const safer = l + Math.sign(end - l) * Math.min(MARGIN, Math.abs(end - l));
			return tests.every(passes => passes(safer)) ? safer : l;
		}
		if (!failing(end)) {
			return undefined;
		}
		const from = l;
		const at = (t: number): number => from * (1 - t) + end * t;
		l = at(bisect(0, 1, t => !failing(at(t)), 1e-5));
	}
	return undefined;
}

/** The foreground closest in L that passes, or else the best ratio that any L gives. */
export function searchContrast(
	foreground: PlainColorObject,
	backgrounds: PlainColorObject[],
	ratio: number,
	gamut: Gamut,
): PlainColorObject | number {
	const measures = backgrounds.map(background => {
		const mapped = gamutMap(background, gamut);
		return background.space.id === gamut && `${background.coords}` === `${mapped.coords}`
			? measureAgainst(background)
			: measureAgainst(background, mapped);
	});
	const lowest: Measure = color => Math.min(...measures.map(measure => measure(color)));

	const unchanged = gamutMap(foreground, gamut);
	if (lowest(unchanged) >= ratio) {
		return unchanged;
	}

	const shade = shadeOf(foreground);
	const start = clamp(shade.l, 0, 1);
	const at = (l: number): PlainColorObject => fitShade({ ...shade, l }, gamut);
	const tests = measures.map(
		measure =>
			(l: number): boolean =>
				measure(at(l)) >= ratio,
	);
	let passing = [0, 1].flatMap(end => firstPassing(start, end, tests) ?? []);

	if (passing.length === 0) {
		// With one background the best is black or white. With more it may lie between them, in a window so narrow
		// that the walk steps over it.
		const intervals = backgrounds.length === 1 ? 1 : 1024;
		const ratios = Array.from({ length: intervals + 1 }, (_, i) => lowest(at(i / intervals)));
		passing = ratios.flatMap((found, i) => (found >= ratio ? i / intervals : []));
		if (passing.length === 0) {
			return Math.max(...ratios);
		}
	}
	return at(passing.reduce((best, l) => (Math.abs(l - start) < Math.abs(best - start) ? l : best)));
}

/**
 * The foreground with the smallest change of lightness that meets a WCAG 2 ratio on every background. The ratio also
 * holds for the 8-bit values that a browser paints.
 *
 * @throws {RangeError} If no lightness meets it. The message gives the best ratio possible.
 *
 * @example
 * ```js
 * import { ensureContrast } from "colorjs-helmlab/design";
 *
 * ensureContrast("#aaa", "white").toString({ format: "hex" }); // → #767676
 * ```
 */
export function ensureContrast(
	foreground: ColorTypes,
	background: ColorTypes | readonly ColorTypes[],
	options: ContrastOptions = {},
): Color {
	const ratio = ratioOf(optionsOf(options, ["ratio", "gamut"]));
	const backgrounds = Array.isArray(background)
		? Array.from(background, (color, i) => toBackground(color, `background[${i}]`))
		: [toBackground(background as ColorTypes, "background")];
	count(backgrounds.length, "The number of backgrounds", 1);

	const result = searchContrast(toColor(foreground, "foreground"), backgrounds, ratio, gamutOf(options));
	if (typeof result === "number") {
		throw new RangeError(
			`No lightness of the foreground reaches a contrast of ${ratio}:1. The best possible is ${showRatio(result)}`,
		);
	}
	return colorOf(result);
}
