import type { Coords } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { prepareOutput, isBytes, type ManyOptions, type NumberArray } from "../arrays.js";
import { coded } from "../errors.js";
import type { Vector } from "../math/matrix.js";
import { convertBytes, convertEach, follow } from "./batch.js";
import { hasCoords, stepsBetween, type Step } from "./graph.js";
import { findSpace } from "./hosts.js";

/** Converts coordinates from one space to another. */
export interface Converter {
	/** Gives what `color.to()` would give as `coords`, as a new array. */
	(coords: Readonly<Coords> | ArrayLike<number>): Coords;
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
export function createConverter(from: string | ColorSpace, to: string | ColorSpace): Converter {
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
		if (!isBytes(input)) {
			convertEach(layout, steps, 0, input.length / stride);
			return output;
		}
		// Looking a byte up in place of decoding it takes a third off the time.
		const table = (decoded ??= tableOf(steps[0]) ?? SHARES);
		convertBytes(layout, table === SHARES ? steps : steps.slice(1), table);
		return output;
	}

	return Object.assign(convert, { many }) as Converter;
}

function isCoordinate(x: unknown): boolean {
	return typeof x === "number" || x === null;
}
