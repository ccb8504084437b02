// What a browser saw, as plain data.

import type { Omission } from "../../../design/index.js";
import { prefersDark, selectorFor, type Scenario } from "../../../stylesheet/index.js";

/** A declaration as the page has it, which may be a build's copy of one in the source. */
export interface ServedDeclaration {
	/** The URL of its stylesheet. It is empty for a `<style>`, and for a `style` attribute. */
	sheet: string;
	/** The selector of its rule, after those of the rules that it is nested in. A `style` attribute has none. */
	selectors: string[];
	/** The media queries that it stands in. */
	conditions: string[];
	property: string;
	value: string;
}

/** The element that a colour's rule matched, which may be an ancestor of the text. */
export interface Holder {
	selector: string;
	/** Its `class` attribute. */
	classes: string;
	/** The start of its text. */
	words: string;
}

/** One colour of a text or of a background. */
export interface PagePaint {
	/** As the browser computed it. */
	color: string;
	/** The `opacity` that fades it against the lowest fill. */
	opacity: number;
	/**
	 * The declarations that it follows: a token, an alias of that, and the rule, as far as they are known. `share` is the
	 * alpha that is left of an opaque colour written there.
	 */
	from: { declaration: ServedDeclaration; share: number }[];
	/** Every declaration that has a part in it, as in a mix: the rule's first, and then its tokens. */
	inputs: ServedDeclaration[];
	holder?: Holder;
}

/** An element's own text, or that of one of its pseudo-elements. */
export interface PageText {
	selector: string;
	/** An icon is no text, and is neither measured nor counted. It only binds a fix. */
	kind: "text" | "placeholder" | "generated" | "svg" | "icon";
	/** Why it needs no measuring. Its fills are then those of its ancestors. */
	unmeasured?: "hidden" | "exempt" | "excluded";
	/** Whether it is of a kind that releases before the baseline's `pageRevision` did not read. */
	isNewlyRead?: boolean;
	/** Whether it was read in a forced theme, in colours that the site may never show. */
	isUnreal?: boolean;
	isLarge: boolean;
	/** The text and its ground as they are painted, in hex. Missing if they could not be measured. */
	colors?: [string, string];
	ratio?: number;
	/** Why a failure is only a warning, or why there are no colours. */
	doubt?: string;
	text: PagePaint;
	/** From the top down to the first that is opaque. */
	fills: PagePaint[];
	/** The `opacity` that fades the text and its fills together. */
	opacity: number;
	/** Whether the top fill is that of `html` or `body`. */
	isOnPage: boolean;
	/** For text that was measured from pixels: the darkest and the lightest under it. */
	grounds?: string[];
	/** Whether a picture or a gradient lies among its fills. */
	isOnPicture?: boolean;
	/** Whether it lies on a picture or a video, and on no gradient, which a token could change. */
	isOnMedia?: boolean;
}

/** One page in one state. */
export interface PageReading {
	/** The URL or the path, as it was given. */
	page: string;
	/** The width that was asked for, if one was. */
	width: number | undefined;
	/** The device and the theme. The readings of one page and width that have the same differ only by their state. */
	id: string;
	/** The theme's name for a report. */
	name: string;
	/** The selector or the media query of the theme that is on. It is empty for none. */
	theme: string;
	state: "rest" | "hover" | "focus";
	/** How many hovered or focused elements stand inside one another. */
	depth: number;
	/** On hover and on focus, only the texts that the state changes. */
	texts: PageText[];
}

/** How the texts of the pages ended. Each counts once for each width. */
export interface Tally {
	passed: number;
	failed: number;
	unchecked: number;
	/** Disabled, or only for screen readers. */
	exempt: number;
	/** Not shown in any state that was read, as in a closed menu. */
	hidden: number;
	/** Left out by `--exclude` or `--ignore`. */
	excluded: number;
}

export interface PageEvidence {
	readings: PageReading[];
	/** Every declaration of a colour that the pages have. */
	served: ServedDeclaration[];
	/** The text of each stylesheet that the pages load, by its URL, with that of its source map. */
	sheets: Map<string, { text: string; map?: string | undefined }>;
	/** The declarations whose rules match an element, at rest or on hover or focus. */
	matched: Set<ServedDeclaration>;
	/** The `class` attributes that may hold a Tailwind colour. */
	classLists: Set<string>;
	tally: Tally;
	/** What may hold text and could not be read: a page, a frame, a canvas, or data that did not come. Each counts as not checked. */
	unread: Omission[];
	/** What else did not load, and what was assumed. */
	skipped: Omission[];
	/** For each page that could not be read at all, the error. */
	faults: string[];
}

/** An edit as a browser can try it. */
export type Trial =
	/** Serves another text for a stylesheet. */
	| { kind: "file"; url: string; text: string }
	/** Sets a property in the rule of a declaration. The value may end in `!important`. */
	| { kind: "value"; declaration: ServedDeclaration; property: string; value: string }
	/** Adds a rule after that of a declaration, after the outermost rule that this is nested in, or at the end of its stylesheet. */
	| { kind: "rule"; declaration: ServedDeclaration; css: string; after: "rule" | "outermost" | "sheet" }
	/** Puts other classes in the place of one, on the elements that have some holder's classes and words. */
	| { kind: "class"; holders: Holder[]; old: string; names: string[] };

export const DARK_DEVICE = "@media (prefers-color-scheme: dark)";

/** The selector or the media query that turns on a scenario's theme. */
export function themeSelectorOf(scenario: Scenario): string {
	const theme = scenario.kind === "context" ? (scenario.parent as Scenario) : scenario;
	return selectorFor(theme.levels) || (prefersDark(theme) ? DARK_DEVICE : "");
}

/** Whether a stylesheet holds a library, by its licence. Tailwind's output has one too, but is the user's own choice of classes. */
export function isLibrary(css: string): boolean {
	return /\/\*!(?! ?tailwind)[^]{0,400}?(licen[cs]e|copyright)/i.test(css);
}
