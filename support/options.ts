import { coded } from "./errors.js";
import { show } from "./show.js";

export function oneOf<T>(value: T, name: string, choices: readonly T[]): T {
	if (!choices.includes(value)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} must be one of ${choices.map(show).join(", ")}, not ${show(value)}`),
		);
	}
	return value;
}

export function inRange(value: number, name: string, min: number, max: number): number {
	if (typeof value !== "number" || !(value >= min && value <= max)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} must be a number from ${min} to ${max}, not ${show(value)}`),
		);
	}
	return value;
}

/** Catches a misspelt option, and a value passed in place of the options, as in `gradient(colors, 5)`. */
export function optionsOf<T extends object>(options: T, keys: readonly (keyof T & string)[]): T {
	if (typeof options !== "object" || !options || Array.isArray(options)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`options must be an object, not ${Array.isArray(options) ? "an array" : show(options)}`),
		);
	}
	const unknown = Object.keys(options).find(key => !(keys as readonly string[]).includes(key));
	if (unknown !== undefined) {
		const valid = keys.length > 0 ? `The options are: ${keys.join(", ")}` : "This function has none";
		throw coded("HELMLAB_UNKNOWN_OPTION", new TypeError(`Unknown option ${show(unknown)}. ${valid}`));
	}
	return options;
}
