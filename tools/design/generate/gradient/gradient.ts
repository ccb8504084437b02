import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import { encode, gamutOf, rgbGamut, type GamutOption } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { inRange, oneOf, optionsOf } from "../../../../support/options.js";
import { groupBy } from "../../../common/index.js";
import { colorOf } from "../../color/shade.js";
import { toPlainColor } from "../../input/colors.js";
import { count } from "../../input/count.js";
import {
	PACES,
	piecesBetween,
	stepSize,
	type Drawing,
	type Pace,
	type Path,
	type Piece,
	type Point,
} from "./path.js";

export interface GradientOptions extends GamutOption {
	/** How many colours to return, ends included: 2 to 1,000. Defaults to 11. */
	steps?: number | undefined;
	/** The ΔE by which the steps are even: `"2000"`, the default, or `"helmlabBroad"` for colours that touch. */
	pace?: keyof typeof PACES | undefined;
	/**
	 * Where each stop stands, from 0 to 1 and never falling. The steps are then even between two stops. By default they
	 * are even over the whole gradient.
	 */
	positions?: readonly number[] | undefined;
	/** Runs round the hue circle, through `helmgenlch`, by one of CSS's four methods. By default the path is straight. */
	hue?: "shorter" | "longer" | "increasing" | "decreasing" | undefined;
}

const HUES = ["shorter", "longer", "increasing", "decreasing"] as const;

/** The steps count as even once the largest and the smallest differ by this share of their mean. */
const EVEN = 2e-3;
/** A step this near to a stop is on it. */
const SAME_PLACE = 1e-9;

function runningTotals(sizes: number[]): number[] {
	let total = 0;
	return [0, ...sizes.map(size => (total += size))];
}

/** The value at `x` of the polyline through `(xs[i], ys[i])`, where `xs` never falls. */
function alongPolyline(xs: number[], ys: number[], x: number): number {
	let [low, high] = [0, xs.length - 1];
	while (high - low > 1) {
		const middle = (low + high) >> 1;
		if (xs[middle] < x) {
			low = middle;
		} else {
			high = middle;
		}
	}
	const width = xs[high] - xs[low];
	return width > 0 ? ys[low] + ((x - xs[low]) / width) * (ys[high] - ys[low]) : ys[low];
}

/** The pieces joined end to end, from 0 to 1 at a steady pace. */
function byLength(pieces: Piece[]): Path {
	// The epsilon keeps the total above 0 when all the stops are one colour.
	const lengths = runningTotals(pieces.map(piece => piece.length + 1e-9));
	const positions = lengths.map((_, i) => i);

	return share => {
		const position = alongPolyline(lengths, positions, share * lengths[pieces.length]);
		const i = Math.min(Math.floor(position), pieces.length - 1);
		return pieces[i].path(Math.min(position - i, 1));
	};
}

/**
 * CIEDE2000 does not add up along a path, so steps of equal length still differ by a few percent from end to end.
 * Each round measures the steps as they are and shares the path out again.
 *
 * @param wanted How much of the whole distance lies before each colour. It rises from 0 to 1.
 */
function spacedAlong(path: Path, pace: Pace, wanted: number[], rounds: number): Point[] {
	let shares = wanted;
	let best = { colors: [] as Point[], spread: Infinity };

	for (let round = 0; round < rounds && best.spread > EVEN; round++) {
		const colors = shares.map(path);
		const sizes = colors.slice(1).map((color, i) => stepSize(pace, colors[i], color));
		const totals = runningTotals(sizes);
		const total = totals[sizes.length];
		const speeds = sizes.map((size, i) => size / (wanted[i + 1] - wanted[i]));
		const spread = total > 0 ? (Math.max(...speeds) - Math.min(...speeds)) / total : 0;
		if (spread < best.spread) {
			best = { colors, spread };
		}
		const measured = shares;
		shares = wanted.map(share => (share < 1 ? alongPolyline(totals, measured, share * total) : 1));
	}
	return best.colors;
}

/** The colours at `shares` of the way through some stops. The shares rise, and lie strictly between 0 and 1. */
function colorsBetween(stops: PlainColorObject[], shares: number[], drawing: Drawing): PlainColorObject[] {
	const { gamut: target, pace } = drawing;
	const path = byLength(stops.slice(1).flatMap((stop, i) => piecesBetween(stops[i], stop, drawing)));
	// A step across a fully transparent stop is not measured: the colour jumps there, but nobody can see it.
	const jumps = stops.slice(1, -1).some(stop => stop.alpha === 0);
	return spacedAlong(path, pace, [0, ...shares, 1], jumps ? 1 : 16)
		.slice(1, -1)
		.map(({ linear, alpha }) => ({ space: target.space, coords: encode(target, linear), alpha }));
}

function checkPositions(positions: readonly number[], stops: number): void {
	if (!Array.isArray(positions) || positions.length !== stops) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`positions must be an array of ${stops} numbers, one for each colour`),
		);
	}
	for (const [i, position] of positions.entries()) {
		if (inRange(position, `positions[${i}]`, 0, 1) < positions[i - 1]) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new RangeError(`positions must not fall, but ${position} comes after ${positions[i - 1]}`),
			);
		}
	}
}

/**
 * The colour at each of `places`, for stops at `positions`. As in CSS, the first and the last stop hold out to the
 * ends, and where two stops share a position, the later one starts there.
 */
function placedColors(
	stops: PlainColorObject[],
	positions: readonly number[],
	places: number[],
	drawing: Drawing,
): PlainColorObject[] {
	const stopBefore = (place: number): number => positions.findLastIndex(at => at <= place + SAME_PLACE);
	return [...groupBy(places, stopBefore)].flatMap(([i, group]) => {
		const stop = gamutMap(stops[Math.max(i, 0)], drawing.gamut.space);
		const shares = (i < 0 || i === stops.length - 1 ? [] : group)
			.filter(place => place > positions[i] + SAME_PLACE)
			.map(place => (place - positions[i]) / (positions[i + 1] - positions[i]));
		const between = shares.length > 0 ? colorsBetween(stops.slice(i, i + 2), shares, drawing) : [];
		return [...group.slice(shares.length).map(() => stop), ...between];
	});
}

/**
 * Colours along GenSpace lines through two or more stops, evenly spaced.
 *
 * @example
 * ```js
 * import { gradient } from "colorjs-helmlab/design";
 *
 * gradient(["blue", "white"], { steps: 5 }).length; // → 5
 * ```
 */
export function gradient(colors: readonly ColorTypes[], options: GradientOptions = {}): Color[] {
	if (!Array.isArray(colors)) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError("colors must be an array of two or more colours"));
	}
	count(colors.length, "The number of colors", 2);
	const {
		steps = 11,
		pace: paceName = "2000",
		positions,
		hue,
	} = optionsOf(options, ["steps", "pace", "positions", "hue", "gamut"]);
	const pace = PACES[oneOf(paceName, "pace", ["2000", "helmlabBroad"] as const)];
	count(steps, "steps", 2);
	const gamut = gamutOf(options);
	const drawing = { gamut: rgbGamut(gamut), pace, hue: hue === undefined ? hue : oneOf(hue, "hue", HUES) };
	const stops = Array.from(colors, (color, i) => toPlainColor(color, `colors[${i}]`));

	const places = Array.from({ length: steps }, (_, i) => i / (steps - 1));
	if (positions !== undefined) {
		checkPositions(positions, stops.length);
		return placedColors(stops, positions, places, drawing).map(colorOf);
	}
	const inner = colorsBetween(stops, places.slice(1, -1), drawing);
	return [gamutMap(stops[0], gamut), ...inner, gamutMap(stops[stops.length - 1], gamut)].map(colorOf);
}
