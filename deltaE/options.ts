import { coded } from "../support/errors.js";

/** The value of a ΔE method's boolean option, which defaults to `false`. */
export function flagOf<Name extends string>(
	options: Partial<Record<Name, boolean | undefined>> | undefined,
	name: Name,
): boolean {
	const value = options?.[name] ?? false;
	if (typeof value !== "boolean") {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`${name} must be true or false, not ${JSON.stringify(value)}`),
		);
	}
	return value;
}
