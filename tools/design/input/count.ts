import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";

/** The most steps or stops that a ramp or a gradient takes. */
const MAX_COUNT = 1000;

export function count(value: number, name: string, min: number, max = MAX_COUNT): number {
	if (!Number.isInteger(value) || value < min || value > max) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} must be a whole number from ${min} to ${max}, not ${show(value)}`),
		);
	}
	return value;
}
