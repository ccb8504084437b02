import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import type { Vector } from "../../../../support/math/matrix.js";
import { optionsOf } from "../../../../support/options.js";
import { colorOf } from "../../color/shade.js";
import { toBackground } from "../../contrast/ensureContrast.js";
import { flattened, layerOf } from "../../contrast/layers.js";
import { bytesOf, colorOfBytes } from "../../contrast/wcag.js";
import { includedColorsOf, toPlainColor } from "../../input/colors.js";
import { count as checkCount } from "../../input/count.js";
import { DARK_PAGE } from "../scale/dark.js";
import { indexOfLeast } from "../scale/levels.js";
import { searchChart, shownOn, showsOn } from "./search.js";
import {
	LEAST_DIFFERENCES,
	leastDifferenceOf,
	nightToneOf,
	swatchOf,
	type Series,
	type Swatch,
} from "./series.js";
import { USUAL_SERIES } from "./usual.js";

export interface ChartPaletteOptions {
	/** Colours of your own. They come first, unchanged in the light, and count toward `count`. */
	include?: readonly ColorTypes[] | undefined;
	/** The opaque colour that the chart lies on in the light mode. Defaults to white. */
	background?: ColorTypes | undefined;
	/** The same in the dark mode. Defaults to `#0a0a0a`. */
	darkBackground?: ColorTypes | undefined;
}

/** The search starts from the usual series, so it can be short. Released results depend on these, down to the seed. */
const SEARCH = { seed: 1, steps: 8000 };
/** A usual series keeps its place if it has this share of that place's difference from the user's. The search adds the rest. */
const CLEAR_ENOUGH = 0.8;
/** More than any CIEDE2000. */
const FAR = 200;

function usualSeries(): Series[] {
	return USUAL_SERIES.map(hexes => hexes.map(hex => swatchOf(bytesOf(toPlainColor(hex, "color")))) as Series);
}

/** The user's series, and then the usual ones, less the one that is most like each of the user's. One that is still close comes later. */
function startFor(given: Swatch[], pages: Vector[]): Series[] {
	const own = given.map((light): Series => [light, shownOn(pages[1], nightToneOf(light))]);
	const usual = usualSeries().map(
		series =>
			series.map((swatch, mode) =>
				showsOn(pages[mode], swatch) ? swatch : shownOn(pages[mode], swatch.tone),
			) as Series,
	);
	for (const series of own) {
		usual.splice(indexOfLeast(usual.map(other => leastDifferenceOf(series, other, FAR))), 1);
	}
	const placed = [...own];
	while (usual.length > 0) {
		const least = CLEAR_ENOUGH * LEAST_DIFFERENCES[placed.length];
		const next = usual.findIndex(series => own.every(one => leastDifferenceOf(series, one, least) >= least));
		placed.push(...usual.splice(Math.max(next, 0), 1));
	}
	return placed;
}

/**
 * From 1 to 12 colours for a chart's series, in a light and a dark mode. A series keeps its hue in both, and a smaller count
 * gives the first colours of a larger one. Each has 3:1 on its page, and they stay apart with normal, protan, deutan and
 * tritan vision.
 *
 * @example
 * ```js
 * import { chartPalette } from "colorjs-helmlab/design";
 *
 * const { light, dark } = chartPalette(6, { include: ["#2563eb"] });
 * light[0].toString({ format: "hex" }); // → #2563eb
 * dark.length; // → 6
 * ```
 */
export function chartPalette(
	count: number,
	options: ChartPaletteOptions = {},
): { light: Color[]; dark: Color[] } {
	const {
		include,
		background = "#fff",
		darkBackground = DARK_PAGE,
	} = optionsOf(options, ["include", "background", "darkBackground"]);
	checkCount(count, "count", 1, USUAL_SERIES.length);
	const page = toBackground(background, "background");
	const pages = [page, toBackground(darkBackground, "darkBackground")].map(bytesOf);
	const included = includedColorsOf(include, count);
	const given = included.map(color => swatchOf(flattened([layerOf(page), layerOf(color)])));

	const usual = usualSeries();
	const isUsual = given.length === 0 && usual.flat().every((swatch, i) => showsOn(pages[i % 2], swatch));
	// All twelve are found whatever the count, so that the first ones do not depend on it.
	const series = isUsual
		? usual
		: searchChart(startFor(given, pages), { ...SEARCH, pages, included: given.length });
	const [light, dark] = [0, 1].map(mode =>
		series.slice(0, count).map(one => colorOf(colorOfBytes(one[mode].bytes))),
	);
	return { light: [...included, ...light.slice(included.length)], dark };
}
