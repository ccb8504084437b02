import Color from "colorjs.io";
import { toHex } from "../../design/index.js";
import { asciiWords, named } from "../names.js";
import type { Token } from "../token.js";

/** The text of two resource files. */
export interface AndroidResources {
	/** For `res/values/colors.xml`. */
	day: string;
	/** For `res/values-night/colors.xml`. It holds only the colours that have a dark value. */
	night: string;
}

/** Names that a resource cannot have, since it becomes a field of the Java class `R`. */
const JAVA_KEYWORDS =
	`abstract assert boolean break byte case catch char class const continue default do double else
	enum extends false final finally float for goto if implements import instanceof int interface long native new null
	package private protected public return short static strictfp super switch synchronized this throw throws transient
	true try void volatile while`.split(/\s+/);

function resourceName(path: string[]): string {
	const name = asciiWords(path).join("_");
	return /^\d/.test(name) || JAVA_KEYWORDS.includes(name) ? `color_${name}` : name;
}

function resource(name: string, color: Color): string {
	const hex = toHex(color).toUpperCase();
	const [hue, chroma, tone] = new Color(hex).to("hct").coords.map(x => (x ?? 0).toFixed(1));
	const argb = `#${hex.slice(7) || "FF"}${hex.slice(1, 7)}`;
	return `    <color name="${name}">${argb}</color> <!-- HCT: hue ${hue}, chroma ${chroma}, tone ${tone} -->`;
}

function file(lines: string[]): string {
	return ['<?xml version="1.0" encoding="utf-8"?>', "<resources>", ...lines, "</resources>", ""].join("\n");
}

export function writeAndroid(tokens: Token[]): AndroidResources {
	const resources = named(tokens, "Android", resourceName);
	return {
		day: file(resources.map(([name, { light }]) => resource(name, light))),
		night: file(resources.flatMap(([name, { dark }]) => (dark ? resource(name, dark) : []))),
	};
}
