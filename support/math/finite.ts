import { coded } from "../errors.js";
import type { Vector } from "./matrix.js";

function refuse(input: unknown): never {
	throw coded(
		"HELMLAB_NOT_FINITE",
		new RangeError(`Cannot convert [${input}]: a coordinate is not finite or is too large`),
	);
}

/** Returns the result of converting `input`, or throws. Every bad input, NaN or overflow, shows up here. */
export function checkFinite(result: Vector, input: unknown): Vector {
	return result.every(Number.isFinite) ? result : refuse(input);
}

/**
 * Returns the result of a bare conversion, or throws if the conversion overflowed. A NaN or an infinity in the input
 * is passed on as NaN, as every space of Color.js does.
 */
export function checkOverflow(result: Vector, input: Vector): Vector {
	return Number.isFinite(result[0] + result[1] + result[2]) ? result : passOn(input);
}

function passOn(input: Vector): Vector {
	return input.every(Number.isFinite) ? refuse(input) : [NaN, NaN, NaN];
}

/** The value of an option that must be a finite number, and above `floor` if one is given. */
export function numberOption(value: unknown, name: string, floor = -Infinity): number {
	if (typeof value !== "number" || !Number.isFinite(value) || value <= floor) {
		const demand = Number.isFinite(value) ? `above ${floor}` : "a finite number";
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`${name} must be ${demand}`));
	}
	return value;
}
