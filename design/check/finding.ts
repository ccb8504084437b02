/** Two colours of one theme that do not stand far enough apart. */
export interface Finding {
	/** `"vision"` is for chart or status colours that a colour-blind reader cannot tell apart. */
	kind: "contrast" | "vision";
	/** Failing text is an error, and all else a warning. */
	severity: "error" | "warning";
	/** `"light"`, `"dark"`, or the value of the class or attribute that turns the theme on. */
	theme: string;
	/** The token in front, or for `"vision"` the later of the two. */
	foreground: string;
	/** The token behind it, or for `"vision"` the other. */
	background: string;
	/** The pair in words, with any opacity that it is painted at. */
	message: string;
	/** WCAG 2's ratio. */
	ratio?: number;
	/** The ratio that the pair needs. */
	required?: number;
	/** As hex, the nearest colour for `foreground` that passes all of its pairs in this theme. */
	suggestion?: string;
	/** The same for `background`, where no foreground can pass. */
	backgroundSuggestion?: string;
	/** The two colours as they are painted, as hex. */
	colors: [foreground: string, background: string];
	/** The file that sets the foreground, if the files were given with their names. */
	file?: string;
	line?: number;
}

/** What one part of the check found in one theme. */
export interface Outcome {
	checked: number;
	findings: Finding[];
}
