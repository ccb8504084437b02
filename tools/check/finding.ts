import type { Skipped } from "../design/index.js";

/** Why a pair is believed to be painted. */
export interface PairSource {
	/** A rule of the stylesheet, a class string, shadcn/ui's components, the tokens' names, the `pairs` option, or a page that the command read. */
	kind: "rule" | "class" | "shadcn" | "name" | "pair" | "page";
	/** The rule's selector, the class names, the styles of shadcn/ui, or the caller's pattern. */
	text?: string;
	/** Where the rule or the class string stands. */
	file?: string;
	line?: number;
	/** The first page that shows it: its URL, or its path if it is a file. */
	url?: string;
	/** The first element that shows it there. */
	selector?: string;
	/** How many elements show it, on all the pages. */
	count?: number;
	/** Those elements. One that shows the pair only on hover or focus has that `state`. With `--width`, each has the first at which it does. */
	elements?: { url: string; selector: string; state?: "hover" | "focus"; width?: number }[];
	/** The widths of `--width` at which the pages show it. */
	widths?: number[];
}

/** The least visible change that mends a pair, which is what `check --fix` makes. The fixes of one check hold together. */
export interface Fix {
	/** As hex, the new colour of the text, if that changes. */
	foreground?: string;
	/** As hex, the new colour of the fill, if that changes. */
	background?: string;
	/** The largest change of a colour, by `"helmlabBroad"`. */
	deltaE: number;
	/** The two colours as they are then painted, as hex. */
	colors: [foreground: string, background: string];
	/** The selector of the block that is to get a new declaration, if the theme only inherits the token that changes. */
	addTo?: string;
	/** The place of the declaration that changes, or of the block of `addTo`. */
	file?: string;
	line?: number;
}

/** Where a colour of a page is set. */
export interface ColorOrigin {
	/**
	 * A stylesheet that was named, a package's, a Tailwind class, Sass or Less, a `style` attribute or a script, a `<style>` of the page,
	 * a stylesheet that was not named, one of several places, or the browser's own styles.
	 */
	kind:
		| "stylesheet"
		| "package"
		| "class"
		| "preprocessor"
		| "attribute"
		| "style-element"
		| "unnamed"
		| "ambiguous"
		| "browser";
	/** The token, the class, or the rule's selector and property. */
	name: string;
	/** For a `style` attribute, `file` is the selector of its element. */
	places: { file: string; line?: number }[];
}

/**
 * Why a page's finding has no fix: its origin is not edited, its token is kept, other text shares its colour, the edit did harm or changed
 * nothing, a theme's value has no place, no colour passes, the build is older than the source, or the finding is not certain.
 */
export type FixObstacle =
	| "origin"
	| "kept"
	| "shared"
	| "harm"
	| "no-effect"
	| "no-place"
	| "out-of-reach"
	| "outdated"
	| "uncertain";

/** Two colours of one theme that do not stand far enough apart. */
export interface Finding {
	/** `"vision"` is for chart or status colours that a colour-blind reader cannot tell apart. */
	kind: "contrast" | "vision";
	/** Failing text, and any pair of the caller's, is an error. A graphic, such as a border or an icon, and a pair that the app may not paint, is a warning. */
	severity: "error" | "warning";
	/** `"light"`, `"dark"`, the value of the class or attribute that turns the theme on, or a context such as `".btn in dark"`. */
	theme: string;
	/** The token in front, or for `"vision"` the later of the two. */
	foreground: string;
	/** The token behind it, or for `"vision"` the other. */
	background: string;
	/** The pair in words, with any opacity that it is painted at. */
	message: string;
	source: PairSource;
	/** WCAG 2's ratio. */
	ratio?: number;
	/** The ratio that the pair needs. */
	required?: number;
	/** Missing if nothing mends it. */
	fix?: Fix;
	/** Another way to mend it, which moves the text if any text will do: as hex, a colour for `foreground` that passes. All the suggestions of a check hold together. */
	suggestion?: string;
	/** The same for `background`, where a change to the foreground is not enough. */
	backgroundSuggestion?: string;
	/** The selector of the block that is to get a new declaration, if the theme only inherits the token that is to change. */
	addTo?: string;
	/** For an error that no fix mends: why, and the way out. */
	advice?: string;
	/** For a page's finding that no fix mends. */
	reason?: FixObstacle;
	/** For a page's finding: where its two colours are set. */
	origin?: { foreground: ColorOrigin; background: ColorOrigin };
	/** The two colours as they are painted, as hex. */
	colors: [foreground: string, background: string];
	/** The file that sets the foreground, or that holds the block of `addTo`, if the files were given with their names. */
	file?: string;
	line?: number;
}

/** Tokens that look like text and are in no pair. */
export interface Unpaired {
	tokens: string[];
	/** Values for the `pairs` option that would check them, if a background could be found. */
	pairs: string[];
}

export interface CheckResult {
	/** How many pairs were checked, over all the themes. */
	checked: number;
	findings: Finding[];
	/** Each token of a pair that could not be checked, each import that could not be followed, and why. */
	skipped: Skipped[];
	/** How many pairs could not be checked. Missing if there are none. */
	unchecked?: number;
	/** Missing if every token that looks like text is in a pair. */
	unpaired?: Unpaired;
}
