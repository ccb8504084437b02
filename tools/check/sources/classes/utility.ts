// One Tailwind class name, as far as it bears on contrast.

export interface Utility {
	/** As it is written. */
	name: string;
	sets: "text" | "fill" | "image" | "size" | "weight";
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
const NOT_TEXT_COLOR =
	/^(left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip|(opacity|shadow)-.*)$/;
const IMAGE = /^(gradient|linear|radial|conic)(-|$)|^[[(](image:|url\(|[a-z-]*gradient\()/;
const NOT_FILL =
	/^(none|fixed|local|scroll|auto|cover|contain|no-repeat|(repeat|center|top|bottom|left|right|clip|origin|blend|opacity|size|position)(-.*)?|[[(](length|size|position):.*)$/;
const WEIGHT = /^(thin|extralight|light|normal|medium|semibold|bold|extrabold|black)$/;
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

/** The opacity after a slash: `90`, `[0.9]` or `[90%]`. It is NaN for one that only a page knows. */
function alphaOf(modifier = "100"): number {
	const [, bracketed, percent] = /^\[([\d.]+)(%?)\]$/.exec(modifier) ?? [];
	return bracketed === undefined ? Number(modifier) / 100 : Number(bracketed) / (percent ? 100 : 1);
}

function kindOf(prefix: string, value: string): Utility["sets"] | undefined {
	if (prefix === "font") {
		return WEIGHT.test(value) ? "weight" : undefined;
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
	const sets = prefix && /^([\w-]+|[[(].*[\])]|.*….*)$/.test(value) ? kindOf(prefix, value) : undefined;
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
		alpha: sets === "size" ? 1 : alphaOf(modifier),
		target: prefix === "placeholder" ? prefix : targets.join(":"),
		states: variants.filter(variant => variant !== "dark" && !targets.includes(variant)),
		isDark: variants.includes("dark"),
		isImportant: written.startsWith("!") || written.endsWith("!"),
	};
}

/** The utilities of a class string. Tailwind 3's `bg-opacity-50` goes to the colours of its kind. */
export function utilitiesIn(text: string): Utility[] {
	const fadeOf = (prefix: string): number =>
		alphaOf(new RegExp(String.raw`(?:^| )${prefix}-opacity-(\S+)`).exec(text)?.[1]);
	const fades: Partial<Record<string, number>> = text.includes("-opacity-")
		? { text: fadeOf("text"), fill: fadeOf("bg") }
		: {};
	return text.split(/\s+/).flatMap(name => {
		const utility = parseUtility(name);
		return utility
			? { ...utility, alpha: utility.alpha === 1 ? (fades[utility.sets] ?? 1) : utility.alpha }
			: [];
	});
}
