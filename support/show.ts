/** A value as an error message quotes it. */
export function show(value: unknown): string {
	return typeof value === "string"
		? JSON.stringify(value)
		: typeof value === "object" && value
			? "an object"
			: String(value);
}
