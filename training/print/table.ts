/** A Markdown table that also lines up in a terminal. Numbers get two decimals. */
export function table(rows: (string | number)[][]): string {
	// A user's names can hold bars and control characters.
	const texts = rows.map(row =>
		row.map(cell =>
			typeof cell === "number" ? cell.toFixed(2) : cell.replace(/\p{Cc}/gu, " ").replaceAll("|", "\\|"),
		),
	);
	const widths = texts[0].map((_, i) => Math.max(3, ...texts.map(row => row[i].length)));
	const [head, ...body] = texts.map(row =>
		row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))),
	);
	return [head, widths.map(width => "-".repeat(width)), ...body]
		.map(row => `| ${row.join(" | ")} |`)
		.join("\n");
}

/** An interval, as "1.2 to 3.4". */
export function span(ends: number[]): string {
	return ends.map(x => x.toFixed(1)).join(" to ");
}
