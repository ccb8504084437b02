// One Tailwind class name, as far as it bears on contrast.

export interface Utility {
	/** As it is written. */
	name: string;
	/** A class that is `"unknown"` may change the colours in any way. */
	sets: "text" | "fill" | "image" | "size" | "weight" | "unknown";
	/** A colour's role, as `primary` in `text-primary/90`, or a size or a weight. */
	value: string;
	alpha: number;
	/** The variants that pick another element, such as `placeholder` or `[&_svg]`, joined by colons. */
	target: string;
	/** The variants that pick a state or a device, other than `dark`. */
	states: string[];
	isDark: boolean;
	isImportant: boolean;
}

const FONT_SIZE = /^(xs|sm|base|lg|\d?xl|\[(length:)?[\d.]+[a-z]+\]|\[(clamp|calc|length:).*|\(length:.*)$/;
const NOT_TEXT_COLOR = /^(left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip)$/;
const IMAGE = /^(gradient|linear|radial|conic)(-|$)|^[[(](image:|url\(|[a-z-]*gradient\()/;
const NOT_FILL =
	/^(none|fixed|local|scroll|auto|cover|contain|no-repeat|(repeat|center|top|bottom|left|right|origin|size|position)(-.*)?|[[(](length|size|position):.*)$/;
const WEIGHT = /^(thin|extralight|light|normal|medium|semibold|bold|extrabold|black)$/;
/** Tailwind's families of utilities that are known to leave the colours of a text and its fill alone. */
const HARMLESS = new RegExp(
	`^!?-?(${[
		"[mp][xytrblse]?|[wh]|size|min|max|aspect|inset(?!-shadow)|top|right|bottom|left|start|end|z|gap|space|container|@container|columns|box",
		"block|inline|flex|grid|table|contents|hidden|flow|static|fixed|absolute|relative|sticky|isolate|float|clear|visible|invisible|sr|not-sr",
		"basis|grow|shrink|order|col|row|auto|justify|items|content|self|place|object|overflow|overscroll|scroll|snap|resize|caption|field-sizing",
		"font|leading|tracking|line|list|align|whitespace|break|wrap|hyphens|indent|truncate|(upper|lower)case|capitalize|normal|italic|not-italic",
		"underline|overline|no-underline|decoration|antialiased|tabular-nums|border|rounded|divide|outline|ring|shadow(?!-inner)|fill|stroke|from|via|to",
		"cursor|pointer|select|touch|appearance|caret|accent|transition|duration|ease|delay|transform|translate|rotate|scale|skew|origin|will-change",
		"group|peer|opacity-100",
	].join("|")})([-/!]|$)`,
);
/** These start like a colour, and do something else to one. */
const EFFECT = /^(opacity|shadow|clip|blend)(-|$)/;
const OTHER_ELEMENT =
	/^(\*\*?|placeholder|file|before|after|selection|marker|backdrop|first-(letter|line)|details-content|prose-.*|\[.*&[^\]]*[_>+~].*|\[&.*[\])][_>+~].*|\[&::.*)$/;

/** Splits at a character, where that stands outside all brackets. */
function splitOutside(text: string, separator: string): string[] {
	const parts = [""];
	let depth = 0;
	for (const character of text) {
		depth += Number("[(".includes(character)) - Number("])".includes(character));
		if (character === separator && depth === 0) {
			parts.push("");
		} else {
			parts[parts.length - 1] += character;
		}
	}
	return parts;
}

/** The opacity after a slash: `90`, `[0.9]` or `[90%]`. It is NaN for any other. */
function alphaOf(modifier = "100"): number {
	const [, bracketed, percent] = /^\[([\d.]+)(%?)\]$/.exec(modifier) ?? [];
	const alpha = bracketed === undefined ? Number(modifier) / 100 : Number(bracketed) / (percent ? 100 : 1);
	return alpha >= 0 && alpha <= 1 ? alpha : NaN;
}

function kindOf(prefix: string, value: string): Utility["sets"] | undefined {
	if (prefix === "font") {
		return WEIGHT.test(value) ? "weight" : undefined;
	}
	if (EFFECT.test(value) && !NOT_TEXT_COLOR.test(value)) {
		return "unknown";
	}
	if (prefix === "bg") {
		return IMAGE.test(value) ? "image" : NOT_FILL.test(value) ? undefined : "fill";
	}
	return FONT_SIZE.test(value) ? "size" : NOT_TEXT_COLOR.test(value) ? undefined : "text";
}

export function parseUtility(name: string): Utility | undefined {
	const variants = splitOutside(name, ":");
	const written = variants.pop() as string;
	const [, prefix, rest] = /^!?(text|bg|font|placeholder)-(.+?)!?$/.exec(written) ?? [];
	const [value, modifier] = splitOutside(rest ?? "", "/");
	const sets =
		prefix && /^([\w-]+|[[(].*[\])])$/.test(value)
			? kindOf(prefix, value)
			: HARMLESS.test(written)
				? undefined
				: "unknown";
	if (!sets) {
		return undefined;
	}
	// What follows a variant such as `*` describes that other element.
	const first = variants.findIndex(variant => OTHER_ELEMENT.test(variant));
	const targets =
		first < 0 ? [] : variants.slice(first).filter(one => OTHER_ELEMENT.test(one) || /^(data-|\[)/.test(one));
	return {
		name,
		sets,
		value,
		alpha: sets === "size" || sets === "unknown" ? 1 : alphaOf(modifier),
		target: prefix === "placeholder" ? prefix : targets.join(":"),
		states: variants.filter(variant => variant !== "dark" && !targets.includes(variant)),
		isDark: variants.includes("dark"),
		isImportant: written.startsWith("!") || written.endsWith("!"),
	};
}

export function utilitiesIn(text: string): Utility[] {
	return (text.match(/\S+/g) ?? []).flatMap(name => parseUtility(name) ?? []);
}

export function setsColor({ sets }: Utility): boolean {
	return sets === "text" || sets === "fill";
}
