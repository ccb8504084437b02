// Which declarations bear on the contrast of text.

import type { Declaration } from "postcss";

const PAINT = /^(color|background(-color|-image)?|font(-size|-weight)?)$/i;

/** The families of properties that are known to leave the colours of a text and its fill alone. */
const HARMLESS = new RegExp(
	`^(-[a-z]+-|[*_])?(${[
		"margin|padding|border|outline|inset|top|right|bottom|left|(min-|max-)?(width|height|(inline|block)-size)|aspect-ratio",
		"display|visibility|position|float|clear|z-index|overflow|overscroll|scroll|scrollbar|resize|contain|container|isolation|zoom",
		"flex|grid|order|gap|row-gap|columns?|align|justify|place|box-(sizing|align|pack|flex|orient|direction|ordinal)|object|table-layout|caption-side",
		"font|line|letter-spacing|word|white-space|hyphens|tab-size|vertical-align|direction|writing-mode|unicode-bidi|osx-font-smoothing",
		"text-(align|decoration|transform|overflow|indent|wrap|underline|rendering|size-adjust)|list-style|content|quotes|counter|break|page-break",
		"cursor|pointer-events|user-select|touch|tap-highlight-color|appearance|caret|accent-color|fill|stroke|color-scheme|print-color-adjust",
		"transition|transform|translate|rotate|scale|perspective|backface-visibility|will-change|background-(repeat|position|size|attachment|origin)",
	].join("|")})(-|$)`,
	"i",
);

/** The name under which the cascade knows all other declarations, such as `opacity` or `filter`. */
export const UNMODELLED = "unmodelled";

const LONGHANDS = new Map([
	["background", ["background-color", "background-image"]],
	["font", ["font-size", "font-weight"]],
]);

function isHarmless({ prop, value }: Declaration): boolean {
	const isOff =
		/^(none|normal|initial|unset|inherit)$/i.test(value) ||
		(/^opacity$/i.test(prop) && /^(1|100%)$/.test(value));
	const isOuterShadow = /box-shadow$/i.test(prop) && !/inset/i.test(value);
	// Sass's and Less's variables are parsed as declarations.
	return HARMLESS.test(prop) || isOff || isOuterShadow || !/^[*_]?-?[a-z]/i.test(prop);
}

/** Whether a declaration sets the colour, the fill or the size of text, or may change how those show. */
export function isPaint(declaration: Declaration): boolean {
	return PAINT.test(declaration.prop) || !isHarmless(declaration);
}

/** The names under which the cascade knows a declaration that paints. */
export function longhandsOf(property: string): string[] {
	return LONGHANDS.get(property) ?? [PAINT.test(property) ? property : UNMODELLED];
}
