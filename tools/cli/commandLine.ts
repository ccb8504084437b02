/** A word as a shell needs it, and with nothing in it that would end a comment. */
function quoted(word: string): string {
	const text = word.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
	return /^[\p{L}\p{N}_.,=%+-]+$/u.test(text)
		? text
		: `'${text.replaceAll("'", "'\\''").replace(/\*\/|\/\*|<\//g, pair => `${pair[0]}''${pair[1]}`)}'`;
}

/** A value without the `#` of a hex colour, so that it needs no quotes. */
function bare(value: string): string {
	return value.replace(/(^|=)#(?=[\da-f]+$)/i, "$1");
}

/** The line that runs a command with these options. */
export function commandLine(
	args: string[],
	options: Record<string, string | string[] | boolean | undefined>,
): string {
	const flags = Object.entries(options).flatMap(([name, value = false]) =>
		typeof value === "boolean"
			? value
				? `--${name}`
				: []
			: [value].flat().flatMap(one => [`--${name}`, bare(one)]),
	);
	return ["npx", "colorjs-helmlab", ...args.map(bare), ...flags].map(quoted).join(" ");
}
