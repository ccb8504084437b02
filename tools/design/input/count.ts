import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";

/** The most steps or stops that any function takes. */
const MAX_COUNT = 1000;

export function count(value: number, name: string, min: number): number {
	if (!Number.isInteger(value) || value < min || value > MAX_COUNT) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} must be a whole number from ${min} to ${MAX_COUNT}, not ${show(value)}`),
		);
	}
	return value;
}
