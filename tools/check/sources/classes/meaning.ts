// What a class means in one stylesheet: which colour it stands for, or which size.

import { memoized, memoizedWeakly } from "../../../common/index.js";
import { isLargeFont } from "../../../design/index.js";
import { propertyOn } from "../../../stylesheet/index.js";
import { kebabCase } from "../../../tokens/index.js";
import { ColorReader } from "../../read/colorReader.js";
import { valueKey, WHITE, type Key } from "../../read/keys.js";
import type { TokenIndex } from "../../read/tokenIndex.js";
import { keysOfClass, tokenOfClass, type PairLayer } from "../pair.js";
import type { ClassString } from "./scan.js";
import type { Showing } from "./states.js";
import { utilitiesIn, type Utility } from "./utility.js";

const BUILT_IN = new Map([
	["white", WHITE],
	["black", valueKey("black", "#000")],
]);
/** A shade of Tailwind's own palette, such as `red-500`. */
const SHADE = /^[a-z]+-\d+$/;
export const NO_COLOR = /^(transparent|inherit|current)$/;

/** The CSS for a colour that may be no token of the stylesheet: `[#123]`, `(--ink)`, or a name that is not known. */
function cssOfValue(value: string): string {
	const [, bracket, inside] = /^([[(])(?:color:)?(.*).$/.exec(value) ?? [];
	const text = bracket === undefined ? `var(--color-${value})` : inside.replaceAll("_", " ");
	return text.startsWith("--") && !text.includes("(") ? `var(${text})` : text;
}

/** For each entry, the one key of each such value. */
export const valueKeysIn = memoizedWeakly(({ keyOf }: TokenIndex) =>
	memoized((value: string): Key => {
		const css = cssOfValue(value);
		const [, variable = ""] = /^var\((--[^\s,()]+)\)$/.exec(css) ?? [];
		return BUILT_IN.get(value) ?? keyOf(variable) ?? valueKey(value.replaceAll("=", ""), css);
	}),
);

/** The colour of a utility in one scenario. */
export function colorOfUtility({ sets, value, alpha }: Utility, reader: ColorReader): PairLayer {
	const [use, role] = [sets === "text" ? "text" : "background", kebabCase([value])];
	const key = tokenOfClass(reader, use, role);
	// Tailwind 4 makes a class only of a name in `@theme`.
	const isClass =
		reader.tokenIndex.sheet.stylesheet.tailwind !== 4 ||
		keysOfClass(use, role)
			.slice(0, 2)
			.some(one => reader.has(one));
	const isToken = key !== undefined && isClass && /^[\w-]+$/.test(value);
	return { name: isToken ? key : valueKeysIn(reader.tokenIndex)(value), alpha };
}

/** Whether a utility's value is plainly a colour. `text-body` may be a size in a configuration that is not read. */
function isKnownColor({ sets, value }: Utility, keys: ReadonlySet<Key>): boolean {
	const hasToken = keysOfClass(sets === "text" ? sets : "background", value).some(key => keys.has(key));
	return /^[[(]/.test(value) || SHADE.test(value) || BUILT_IN.has(value) || hasToken;
}

/** A string's utilities. A `text-` class is a size if the stylesheet says so, and yields to a known colour in any case. */
export function utilitiesOf({ text, form }: ClassString, keys: ReadonlySet<Key>): Utility[] {
	const all = utilitiesIn(text);
	const hasKnownText = all.some(
		one => one.sets === "text" && one.states.length === 0 && isKnownColor(one, keys),
	);
	const kindOf = (one: Utility): Utility["sets"] => {
		const isOdd = one.sets === "text" && !isKnownColor(one, keys) && !NO_COLOR.test(one.value);
		const yields = hasKnownText && one.states.length === 0 && !one.isDark && !one.target;
		return isOdd && keys.has(`text-${one.value}`) ? "size" : isOdd && yields ? "unknown" : one.sets;
	};
	return all
		.map(one => ({ ...one, sets: kindOf(one) }))
		.filter(one => form !== "loose" || isKnownColor(one, keys) || one.name.endsWith("-"));
}

/** Whether a size class makes large text: by its token, or else by Tailwind's defaults. It is `undefined` if that is not known. */
export function isLargeText([size, weight = ""]: Showing["font"], plain: ColorReader): boolean | undefined {
	const written =
		propertyOn(plain.scenario, `--text-${size}`)?.text ?? size?.replace(/^\[(length:)?|\]$/g, "") ?? "base";
	const [, number, unit] = /^([\d.]+)(px|rem)$/.exec(written) ?? [];
	const byDefault = /^(xs|sm|base|lg)$/.test(written)
		? 16
		: written === "xl"
			? 20
			: /^\dxl$/.test(written)
				? 24
				: undefined;
	const pixels = number ? Number(number) * (unit === "rem" ? 16 : 1) : byDefault;
	const isLarge =
		pixels === undefined ? undefined : isLargeFont(pixels, /^(bold|extrabold|black)$/.test(weight));
	// A stylesheet that makes `text-2xl` small may do so on one device alone.
	return isLarge === false && /^\dxl$/.test(size ?? "") ? undefined : isLarge;
}
