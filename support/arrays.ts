import { coded } from "./errors.js";

/** `Float16Array`, in a project whose TypeScript library declares it. */
type HalfFloatArray = typeof globalThis extends { Float16Array: { prototype: infer Instance } }
	? Instance
	: never;

/** A flat array of coordinates. */
export type NumberArray =
	Uint8Array | Uint8ClampedArray | HalfFloatArray | Float32Array | Float64Array | number[];

export interface ManyOptions<Output extends NumberArray> {
	/** How many numbers each colour takes in the input. Defaults to 3; an `ImageData` has 4. */
	stride?: number | undefined;
	/** The array to write to, with room for just these colours. It may be the input. */
	output?: Output | undefined;
	/**
	 * How many numbers each colour takes in the output. Defaults to 3. Those past the third are left as they are, except
	 * that a blank `ImageData` gets the input's alpha, or else is made opaque.
	 */
	outputStride?: number | undefined;
}

/** A value's built-in class, such as "Uint8Array". `instanceof` would fail for an array from a worker or a frame. */
export function kindOf(value: unknown): string {
	return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isBytes(array: unknown): boolean {
	return /^Uint8(Clamped)?Array$/.test(kindOf(array));
}

function checkKind(array: unknown, name: string): void {
	if (!isBytes(array) && !/^(Float(16|32|64))?Array$/.test(kindOf(array))) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(
				`${name} must be an array of numbers, of floats or of unsigned bytes, not ${kindOf(array)}`,
			),
		);
	}
}

function checkStride(stride: number, name: string): void {
	if (!Number.isInteger(stride) || stride < 3) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} must be a whole number from 3 up, not ${stride}`),
		);
	}
}

/** The alpha of an opaque pixel, if the array is of a kind that an `ImageData` holds. */
function opaqueAlphaOf(array: unknown): number | undefined {
	return isBytes(array) ? 255 : kindOf(array) === "Float16Array" ? 1 : undefined;
}

/** Gives a blank `ImageData` its alpha. A new one is wholly clear, and would show nothing of what is written to it. */
function fillAlpha(output: NumberArray, input: NumberArray, stride: number): void {
	for (let i = 3; i < output.length; i += 4) {
		if (output[i] !== 0) {
			return;
		}
	}
	const opaque = opaqueAlphaOf(output) ?? 1;
	const inputOpaque = stride === 4 ? opaqueAlphaOf(input) : undefined;
	for (let i = 3; i < output.length; i += 4) {
		const alpha = inputOpaque === undefined ? opaque : (input[i] * opaque) / inputOpaque;
		output[i] = opaque === 255 ? Math.round(alpha) : alpha;
	}
}

/** Checks that the arrays and their strides agree, and makes the output ready. */
export function prepareOutput(
	input: NumberArray,
	options: ManyOptions<NumberArray>,
): { output: NumberArray; stride: number; outputStride: number } {
	if (kindOf(options) !== "Object") {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`options must be an object such as { output }, not ${kindOf(options)}`),
		);
	}
	const { stride = 3, outputStride = 3, output: given, ...rest } = options;
	const [unknown] = Object.keys(rest);
	if (unknown !== undefined) {
		throw coded(
			"HELMLAB_UNKNOWN_OPTION",
			new TypeError(`Unknown option "${unknown}". The options are: stride, output, outputStride`),
		);
	}
	checkKind(input, "The input");
	checkStride(stride, "stride");
	checkStride(outputStride, "outputStride");
	const stray = Array.isArray(input) ? input.findIndex(x => typeof x !== "number" && x !== null) : -1;
	if (stray >= 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`The input must be a flat array of numbers, and item ${stray} is none`),
		);
	}
	if (input.length % stride !== 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`The input's length, ${input.length}, is not a multiple of the stride, ${stride}`),
		);
	}

	const length = (input.length / stride) * outputStride;
	const output = given === undefined ? new Float64Array(length) : given;
	checkKind(output, "output");
	if (output.length !== length) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`output must have a length of ${length}, not ${output.length}`),
		);
	}
	if (opaqueAlphaOf(output) !== undefined && outputStride === 4) {
		fillAlpha(output, input, stride);
	}
	return { output, stride, outputStride };
}
