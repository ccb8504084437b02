import type { PlainColorObject } from "colorjs.io";
import { deltaE2000, Lab, type ColorSpace } from "colorjs.io/fn";
import v1 from "../../../../checkpoints/broad-v1.json" with { type: "json" };
import { broadSquare } from "../../../../deltaE/broadDistance.js";
import { fitLinear } from "../../../../spaces/gamut/gamutMap.js";
import { encode, type RGBGamut } from "../../../../spaces/gamut/rgbGamut.js";
import { HelmGen } from "../../../../spaces/helmgen.js";
import { HelmGenLCh } from "../../../../spaces/helmgenlch.js";
import { HelmlabBroad } from "../../../../spaces/helmlab-broad.js";
import { convert } from "../../../../support/colorjs/graph.js";
import { lerp, type Vector } from "../../../../support/math/matrix.js";
import { interpolate, type Method } from "../../../css/index.js";

/** A way to measure steps, in units near CIEDE2000's. */
export interface Pace {
	space: ColorSpace;
	distance(one: PlainColorObject, two: PlainColorObject): number;
}

export const PACES = {
	"2000": { space: Lab, distance: (one, two): number => deltaE2000(one, two) },
	// The broad difference without its power law. That leaves even steps even, and makes distances add up along a path.
	helmlabBroad: {
		space: HelmlabBroad,
		distance: (one, two): number =>
			36 * Math.sqrt(broadSquare(v1.distance, one.coords as Vector, two.coords as Vector, true)),
	},
} satisfies Record<string, Pace>;

/** A colour on a path: in the pace's space, and in the gamut's linear light. */
export interface Point extends PlainColorObject {
	alpha: number;
	linear: Vector;
}

/** The point at each position from 0 to 1. */
export type Path = (position: number) => Point;

/** A short stretch of a path. */
export interface Piece {
	path: Path;
	length: number;
}

const PIECES = 16;
/** A path round the hue circle is longer, and turns at each corner of the gamut. */
const POLAR_PIECES = 96;

/** The size of a step from transparent to opaque, in a pace's units. */
const FULL_FADE = 20;

/** The size of a step between two points: their distance by the pace's ΔE or, if it is larger, their change of alpha. */
export function stepSize(pace: Pace, one: Point, two: Point): number {
	return Math.max(pace.distance(one, two), FULL_FADE * Math.abs(one.alpha - two.alpha));
}

function part(path: Path, from: number, to: number): Path {
	return t => path(from + t * (to - from));
}

/**
 * Finds a discontinuity in a short path, if it has one. Its size stays the same however often the stretch around it is
 * halved.
 */
function findJump(path: Path, pace: Pace, start: Point, end: Point): [number, number] | undefined {
	let [low, high] = [
		{ t: 0, point: start },
		{ t: 1, point: end },
	];
	while (high.t - low.t > 1e-6) {
		const t = (low.t + high.t) / 2;
		const middle = { t, point: path(t) };
		const [before, after] = [
			stepSize(pace, low.point, middle.point),
			stepSize(pace, middle.point, high.point),
		];
		if (Math.max(before, after) < Math.max(0.65 * (before + after), 0.05)) {
			return undefined;
		}
		[low, high] = before > after ? [low, middle] : [middle, high];
	}
	return [low.t, high.t];
}

/**
 * Whether a point is near sRGB's fold, where gamut mapping jumps: around a hue of 265°, on the face of the cube where
 * red is 0.
 */
export function isNearFold({ linear: [red, green, blue] }: Pick<Point, "linear">): boolean {
	return red < 0.1 * blue && green < 0.2 * blue;
}

/** How a gradient is drawn and measured. */
export interface Drawing {
	gamut: RGBGamut;
	pace: Pace;
	/** The way round the hue circle, for a path through `helmgenlch`. */
	hue: Method["hue"] | undefined;
}

/** The `helmgen` coordinates and the alpha at each position from one stop to the next, as CSS interpolates them. */
function lineBetween(
	from: PlainColorObject,
	to: PlainColorObject,
	hue: Drawing["hue"],
): (t: number) => [Vector, number] {
	const space = hue ? HelmGenLCh : HelmGen;
	// Only a stop that is written in the space can have a missing coordinate, but for a gray's hue.
	const [start, end] = [from, to].map(stop => ({
		space,
		coords: stop.space.id === space.id ? stop.coords : convert(stop.space, space, stop.coords),
		alpha: stop.alpha ?? 0,
	}));
	const at = interpolate(start, end, { space, hue: hue ?? "shorter" });
	return t => {
		const { coords, alpha } = at(t);
		return [convert(space, HelmGen, coords), alpha as number];
	};
}

/** The GenSpace line between two stops, gamut-mapped, in short pieces. */
export function piecesBetween(
	from: PlainColorObject,
	to: PlainColorObject,
	{ gamut, pace, hue }: Drawing,
): Piece[] {
	const pointOf = (linear: Vector, alpha: number): Point => ({
		space: pace.space,
		coords: convert(gamut.linear, pace.space, linear),
		alpha,
		linear,
	});
	const line = lineBetween(from, to, hue);
	const path: Path = t => {
		const [lab, alpha] = line(t);
		return pointOf(fitLinear(lab, gamut), alpha);
	};

	/** Gamut mapping jumps at the fold near blue; a straight piece in RGB bridges that. */
	function bridged(piece: Path, [low, high]: [number, number]): Piece[] {
		const [before, after] = [piece(low), piece(high)];
		const [one, two] = [encode(gamut, before.linear), encode(gamut, after.linear)];
		const bridge: Path = t => pointOf(convert(gamut.space, gamut.linear, lerp(one, two, t)), before.alpha);
		return [part(piece, 0, low), bridge, part(piece, high, 1)].map(way => ({
			path: way,
			length: stepSize(pace, way(0), way(1)),
		}));
	}

	/**
	 * Cuts a path into pieces. A jump shows only in a piece that is not much longer than it, so the pieces near the fold
	 * are cut finer.
	 */
	function cut(whole: Path, count: number, isFine: boolean): Piece[] {
		const points = Array.from({ length: count + 1 }, (_, i) => whole(i / count));
		return points.slice(1).flatMap((point, i) => {
			const piece = part(whole, i / count, (i + 1) / count);
			if (!isFine && (isNearFold(points[i]) || isNearFold(point))) {
				return cut(piece, 3, true);
			}
			const jump = isFine ? findJump(piece, pace, points[i], point) : undefined;
			return jump ? bridged(piece, jump) : { path: piece, length: stepSize(pace, points[i], point) };
		});
	}

	return cut(path, hue ? POLAR_PIECES : PIECES, false);
}
