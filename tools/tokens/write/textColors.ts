/**
 * One colour cannot be both a fill under a label and text on the page. Tailwind 4 looks in `--text-color-*` and
 * `--border-color-*` before `--color-*`, so these lines give `text-primary` a theme's `primary-text`.
 *
 * @param prefix What each name's custom property starts with.
 */
export function textColorLines(names: string[], prefix: string): string[] {
	const all = new Set(names);
	// Only a name with `-foreground`, `-soft` and `-text` is one of a theme's. In other systems `primary-text` is the
	// label on `primary`.
	return names
		.filter(name => ["foreground", "soft", "text"].every(part => all.has(`${name}-${part}`)))
		.flatMap(name =>
			(name === "destructive" ? ["text", "border"] : ["text"]).map(
				use => `--${use}-color-${name}: var(${prefix}${name}-text);`,
			),
		);
}
