import Color, { type ColorTypes } from "colorjs.io";
import { gamutMap } from "../spaces/gamut/gamutMap.js";
import { count, gamutOf, optionsOf, toColor, type Gamut, type GamutOption } from "./input.js";

export interface GradientOptions extends GamutOption {
	/** How many colours to return, ends included: 2 to 1,000. Defaults to 11. */
	steps?: number | undefined;
}

/** The colour at each position from 0 to 1. */
type Path = (position: number) => Color;

const PIECES = 48;

/** CIEDE2000, unless the colour fades faster than it changes. */
function stepSize(one: Color, two: Color): number {
	return Math.max(Color.deltaE2000(one, two), 20 * Math.abs(one.alpha - two.alpha));
}

function segment(from: Color, to: Color, gamut: Gamut): Path {
	const range = Color.range(from, to, { space: "helmgen" });

	// Premultiplying by alpha is the same as mixing further toward the more opaque end. Color.js 0.6 cannot be asked
	// to do it, as it divides by an alpha of 0.
	return t => {
		const alpha = from.alpha + t * (to.alpha - from.alpha);
		const color = range(alpha > 0 ? (t * to.alpha) / alpha : from.alpha > 0 ? 0 : 1);
		color.alpha = alpha;
		return gamutMap(color, gamut);
	};
}

function part(path: Path, from: number, to: number): Path {
	return t => path(from + t * (to - from));
}

/** Where a short path jumps, if it does: a jump stays whole however often the path around it is halved. */
function findJump(path: Path): [number, number] | undefined {
	let [low, high] = [0, 1];
	while (high - low > 1e-6) {
		const middle = (low + high) / 2;
		const [before, after] = stepSizes([low, middle, high].map(path));
		if (Math.max(before, after) < Math.max(0.65 * (before + after), 0.05)) {
			return undefined;
		}
		[low, high] = before > after ? [low, middle] : [middle, high];
	}
	return [low, high];
}

/** A path in short pieces. Gamut mapping jumps at the fold near blue; a straight piece in RGB bridges that. */
function piecesOf(path: Path, gamut: Gamut): Path[] {
	return Array.from({ length: PIECES }, (_, i) => part(path, i / PIECES, (i + 1) / PIECES)).flatMap(piece => {
		const jump = findJump(piece);
		if (!jump) {
			return piece;
		}
		const [from, to] = jump.map(piece);
		const bridge = Color.range(from, to, { space: gamut });
		return [
			part(piece, 0, jump[0]),
			(t: number): Color => gamutMap(bridge(t), gamut),
			part(piece, jump[1], 1),
		];
	});
}

function runningTotals(sizes: number[]): number[] {
	let total = 0;
	return [0, ...sizes.map(size => (total += size))];
}

function stepSizes(colors: Color[]): number[] {
	return colors.slice(1).map((color, i) => stepSize(colors[i], color));
}

/** The value at `x` of the polyline through `(xs[i], ys[i])`, where `xs` never falls. */
function lookUp(xs: number[], ys: number[], x: number): number {
	let [low, high] = [0, xs.length - 1];
	while (high - low > 1) {
		const middle = (low + high) >> 1;
		[low, high] = xs[middle] < x ? [middle, high] : [low, middle];
	}
	const width = xs[high] - xs[low];
	return width > 0 ? ys[low] + ((x - xs[low]) / width) * (ys[high] - ys[low]) : ys[low];
}

/** The pieces joined end to end, from 0 to 1 at a steady pace. */
function byLength(pieces: Path[]): Path {
	// The small addition paces a path that goes nowhere.
	const lengths = runningTotals(pieces.map(piece => stepSize(piece(0), piece(1)) + 1e-9));
	const positions = lengths.map((_, i) => i);

	return share => {
		const position = lookUp(lengths, positions, share * lengths[pieces.length]);
		const i = Math.min(Math.floor(position), pieces.length - 1);
		return pieces[i](Math.min(position - i, 1));
	};
}

/**
 * CIEDE2000 does not add up along a path, so steps of equal length still differ by a few percent from end to end.
 * Each round measures the steps as they are and shares the path out again.
 */
function evenSteps(path: Path, steps: number, rounds: number): Color[] {
	const even = Array.from({ length: steps }, (_, i) => i / (steps - 1));
	let shares = even;
	let best = { colors: [] as Color[], spread: Infinity };

	for (let round = 0; round < rounds && best.spread > 1e-3; round++) {
		const colors = shares.map(path);
		const sizes = stepSizes(colors);
		const totals = runningTotals(sizes);
		const total = totals[steps - 1];
		const spread = total > 0 ? ((Math.max(...sizes) - Math.min(...sizes)) * (steps - 1)) / total : 0;
		if (spread < best.spread) {
			best = { colors, spread };
		}
		const measured = shares;
		shares = even.map(share => (share < 1 ? lookUp(totals, measured, share * total) : 1));
	}
	return best.colors;
}

/** Colours along straight GenSpace lines through two or more stops, evenly spaced by CIEDE2000. */
export function gradient(colors: readonly ColorTypes[], options: GradientOptions = {}): Color[] {
	if (!Array.isArray(colors)) {
		throw new TypeError("colors must be an array of two or more colours");
	}
	count(colors.length, "The number of colors", 2);
	const { steps = 11 } = optionsOf(options, ["steps", "gamut"]);
	count(steps, "steps", 2);
	const gamut = gamutOf(options);
	const stops = Array.from(colors, (color, i) => toColor(color, `colors[${i}]`));

	const path = byLength(stops.slice(1).flatMap((stop, i) => piecesOf(segment(stops[i], stop, gamut), gamut)));
	// Across a transparent stop the colour jumps unseen, and measuring that step would mislead.
	const jumps = stops.slice(1, -1).some(stop => stop.alpha === 0);
	const inner = evenSteps(path, steps, jumps ? 1 : 12).slice(1, -1);
	return [gamutMap(stops[0], gamut), ...inner, gamutMap(stops[stops.length - 1], gamut)];
}
