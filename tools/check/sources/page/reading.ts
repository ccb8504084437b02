// What a browser saw, as plain data.

import { list } from "../../../css/index.js";
import type { Omission } from "../../../design/index.js";
import { prefersDark, selectorFor, type Scenario } from "../../../stylesheet/index.js";
import { nestedIn } from "../../read/colorReader.js";

/** A declaration as the page has it, which may be a build's copy of one in the source. */
export interface ServedDeclaration {
	/** The selector of its rule, after those of the rules that it is nested in. */
	selectors: string[];
	property: string;
	value: string;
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
}

/** An element with text of its own. */
export interface PageText {
	selector: string;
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
	/** Whether those pixels come from no gradient or translucent colour, which a token could change. */
	isOnPicture?: boolean;
}

/** One page in one state. */
export interface PageReading {
	/** The URL or the path, as it was given. */
	page: string;
	/** What was set on the page. No two readings of one page have the same. */
	id: string;
	/** The theme's name for a report. */
	name: string;
	/** The selector or the media query of the theme that is on. It is empty for none. */
	theme: string;
	state: "rest" | "hover" | "focus";
	/** Two readings that look the same share one list. */
	texts: PageText[];
}

export interface PageEvidence {
	readings: PageReading[];
	/** Every declaration of a colour that the pages have. */
	served: ServedDeclaration[];
	skipped: Omission[];
}

/** A value to try in the browser: in place of a declaration's own, or beside it for one theme. */
export interface Trial {
	declaration: ServedDeclaration;
	value: string;
	theme?: string | undefined;
}

export const DARK_DEVICE = "@media (prefers-color-scheme: dark)";

/** The selector or the media query that turns on a scenario's theme. */
export function themeSelectorOf(scenario: Scenario): string {
	const theme = scenario.kind === "context" ? (scenario.parent as Scenario) : scenario;
	return selectorFor(theme.levels) || (prefersDark(theme) ? DARK_DEVICE : "");
}

/** The preludes, outermost first, of a rule that overrides another in one theme. It has the same specificity, and must follow it. */
export function preludesInTheme(selector: string, theme: string): string[] {
	if (theme === DARK_DEVICE) {
		return [theme, selector];
	}
	const parts = list.comma(selector).filter(part => !part.includes("::"));
	return [
		parts.includes(":root") ? theme : parts.map(part => `${part}:where(${theme}, ${theme} *)`).join(", "),
	];
}

/** Each selector of a nested rule, without the spelling that a minifier changes. */
export function plainSelectorsOf(selectors: string[]): string[] {
	return selectors
		.reduce(
			(outers, inner) => outers.flatMap(outer => list.comma(inner).map(part => nestedIn(outer, part))),
			[""],
		)
		.map(selector =>
			selector
				.replace(/\s*([>+~,()=])\s*/g, "$1")
				.replace(/["'*]|:(?=:)/g, "")
				.replace(/\s+/g, " "),
		);
}
