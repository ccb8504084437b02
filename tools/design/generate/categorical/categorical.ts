import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { hueTurn } from "../../../../support/math/angles.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { optionsOf } from "../../../../support/options.js";
import { colorOf } from "../../color/shade.js";
import { toBackground } from "../../contrast/ensureContrast.js";
import { flattened, layerOf } from "../../contrast/layers.js";
import { bytesOf, colorOfBytes, linearOfBytes } from "../../contrast/wcag.js";
import { includedColorsOf } from "../../input/colors.js";
import { count as checkCount } from "../../input/count.js";
import { indexOfLeast } from "../scale/levels.js";
import { searchSeries } from "./search.js";
import { leastScoreOf, seriesOf, type Series } from "./series.js";

export interface CategoricalOptions {
	/** The opaque colour that the chart lies on. Defaults to white. */
	background?: ColorTypes | undefined;
	/** Colours of your own. They come first, unchanged, and count toward `count`. */
	include?: readonly ColorTypes[] | undefined;
}

const [LEAST, MOST] = [2, 12];
/** A set with none of the user's colours begins nearest this hue, a blue. */
const FIRST_HUE = 258;

/** Each next colour is the furthest from the two before it, since neighbours touch in a stack or a pie. */
function ordered(colors: Vector[], given: Series[]): Vector[] {
	const left = colors.map(bytes => ({ bytes, series: seriesOf(linearOfBytes(bytes)) }));
	const placed = [...given];
	const costOf = (series: Series): number =>
		placed.length === 0
			? Math.abs(hueTurn(FIRST_HUE, series.tone.h))
			: -Math.min(...placed.slice(-2).map(other => leastScoreOf(series, other)));
	return colors.map(() => {
		const [{ bytes, series }] = left.splice(indexOfLeast(left.map(one => costOf(one.series))), 1);
		placed.push(series);
		return bytes;
	});
}

/**
 * From 2 to 12 colours for a chart's series. They reach 3:1 on the background, and stay apart with normal, protan, deutan and
 * tritan vision. The same arguments always give the same colours.
 *
 * @example
 * ```js
 * import { categorical } from "colorjs-helmlab/design";
 *
 * const colors = categorical(6, { include: ["#2563eb"] });
 * colors[0].toString({ format: "hex" }); // → #2563eb
 * ```
 */
export function categorical(count: number, options: CategoricalOptions = {}): Color[] {
	const { background = "#fff", include } = optionsOf(options, ["background", "include"]);
	checkCount(count, "count", LEAST, MOST);
	const page = toBackground(background, "background");
	const included = includedColorsOf(include, count);
	const given = included.map(color => seriesOf(linearOfBytes(flattened([layerOf(page), layerOf(color)]))));
	const found = ordered(searchSeries(count - given.length, given, bytesOf(page)), given);
	return [...included, ...found.map(bytes => colorOf(colorOfBytes(bytes)))];
}
