import type { Coords } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { prepareOutput, isBytes, type ManyOptions, type NumberArray } from "../../support/arrays.js";
import { coded } from "../../support/errors.js";
import type { Vector } from "../../support/math/matrix.js";
import { convertBytes, convertEach, follow } from "../../support/colorjs/batch.js";
import { hasCoords, stepsBetween, type Step } from "../../support/colorjs/graph.js";
import { findSpace } from "../../support/colorjs/hosts.js";
import { tabulatedStepOf } from "../gen/tabulated.js";

/** The ids of the spaces that have no hue. */
type RectangularId =
	| `${"srgb" | "p3" | "rec2020" | "a98rgb" | "prophoto"}${"" | "-linear"}`
	| `xyz-${"d50" | "d65"}`
	| `helmlab-${"metric" | "metric-neutral" | "broad"}`
	| "helmlab"
	| "helmgen"
	| "lab"
	| "lab-d65"
	| "oklab"
	| "luv";
/** The ids of the spaces whose third coordinate is a hue, which is `null` for a gray. */
type PolarId = "helmgenlch" | "helmlch" | "lch" | "oklch" | "lchuv";

/** What a conversion to a space returns. A space that is not known by its id may have a `null` anywhere. */
type CoordsIn<To> = To extends RectangularId
	? [number, number, number]
	: To extends PolarId
		? [number, number, number | null]
		: Coords;

/** The same, for an input that may hold a `null`: a conversion from a space to itself passes it on. */
type CoordsBetween<From, To> =
	From extends Exclude<RectangularId | PolarId | "hsl" | "hwb", To> ? CoordsIn<To> : Coords;

/** Converts coordinates from one space to another. */
export interface Converter<FromNumbers = Coords, FromAny = Coords> {
	/** Gives what `color.to()` would give as `coords`, as a new array. Of numbers, only a gray's hue comes out as `null`. */
	(coords: ArrayLike<number>): FromNumbers;
	(coords: Readonly<Coords> | ArrayLike<number>): FromAny;
	/**
	 * Converts a flat array of colours, and returns `output`, or else a new `Float64Array`. An 8-bit array holds 0 to 255
	 * of an RGB space, and as an output it is clipped and rounded. The hue of a gray is written as 0. A large 8-bit input
	 * takes up to 2 MB during the call, to remember the colours that it repeats.
	 */
	many<Output extends NumberArray = Float64Array>(
		input: NumberArray | readonly number[],
		options?: ManyOptions<Output>,
	): Output;
}

function spaceOf(space: string | ColorSpace, name: string): ColorSpace {
	if (typeof space !== "string" && !space?.coords) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`${name} must be a space's id or a ColorSpace, not ${space}`),
		);
	}
	return findSpace(space);
}

/**
 * A lookup table of a conversion step for the 256 byte values. There is one only if the step treats each channel alike
 * and on its own, as a transfer curve does.
 */
function tableOf(step: Step | undefined): Float64Array | undefined {
	const table =
		step && Float64Array.from({ length: 256 }, (_, byte) => step([byte / 255, byte / 255, byte / 255])[0]);
	const probe = [200, 3, 90];
	return table && step?.(probe.map(byte => byte / 255) as Vector).every((x, i) => x === table[probe[i]])
		? table
		: undefined;
}

/** From about this many colours on, GenSpace's tables save more time than they take to fill. */
const LARGE_BATCH = 100_000;

const SHARES = Float64Array.from({ length: 256 }, (_, byte) => byte / 255);

/**
 * Returns a quick function that converts between two spaces. It finds the way through Color.js's graph once, and
 * makes no `Color`. Like `color.to()`, it maps no gamut.
 *
 * @example
 * ```js
 * import { createConverter } from "colorjs-helmlab";
 *
 * const convert = createConverter("srgb", "helmgen");
 * convert([1, 0, 0])[0].toFixed(5); // → 0.56321
 * convert.many(Uint8ClampedArray.of(255, 0, 0, 255), { stride: 4 }).length; // → 3
 * ```
 */
export function createConverter<From extends string | ColorSpace, To extends string | ColorSpace>(
	from: From,
	to: To,
): Converter<CoordsIn<To>, CoordsBetween<From, To>> {
	const [source, target] = [spaceOf(from, "from"), spaceOf(to, "to")];
	const steps = stepsBetween(source, target);
	let decoded: Float64Array | undefined;

	function convert(coords: ArrayLike<number | null>): Coords {
		const [x, y, z] = [coords?.[0], coords?.[1], coords?.[2]];
		if (coords?.length !== 3 || !isCoordinate(x) || !isCoordinate(y) || !isCoordinate(z)) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new TypeError("Expected three coordinates, each a number or null. For more colours, use many()"),
			);
		}
		return steps.length === 0 ? [x, y, z] : follow(steps, [x ?? 0, y ?? 0, z ?? 0]);
	}

	function many(input: NumberArray, options: ManyOptions<NumberArray> = {}): NumberArray {
		const { output, stride, outputStride } = prepareOutput(input, options);
		for (const [array, space] of [
			[input, source],
			[output, target],
		] as const) {
			if (isBytes(array) && !hasCoords(space, "r,g,b")) {
				throw coded(
					"HELMLAB_INVALID_ARGUMENT",
					new TypeError(`An 8-bit array can hold only an RGB space, not ${space.id}`),
				);
			}
		}
		const layout = { input, stride, output, outputStride };
		const count = input.length / stride;
		const route = count < LARGE_BATCH ? steps : stepsBetween(source, target, tabulatedStepOf);
		if (!isBytes(input)) {
			convertEach(layout, route, 0, count);
			return output;
		}
		// Looking a byte up in place of decoding it takes a third off the time.
		const table = (decoded ??= tableOf(steps[0]) ?? SHARES);
		convertBytes(layout, table === SHARES ? route : route.slice(1), table);
		return output;
	}

	return Object.assign(convert, { many }) as Converter<CoordsIn<To>, CoordsBetween<From, To>>;
}

function isCoordinate(x: unknown): boolean {
	return typeof x === "number" || x === null;
}
