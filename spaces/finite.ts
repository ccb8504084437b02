import type { Vector } from "../checkpoints/types.js";

/** Passes on the result of converting `input`. Every bad input, NaN or overflow, shows up here. */
export function checkFinite(result: Vector, input: unknown): Vector {
	return (result[0] + result[1] + result[2]) * 0 === 0 ? result : refuse(input);
}

function refuse(input: unknown): never {
	throw new RangeError(`Cannot convert [${input}]: a coordinate is not finite or is too large`);
}
