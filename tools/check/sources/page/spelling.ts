// Compares a selector, a media query or a value of the source with what a build has made of it.

import type { PlainColorObject } from "colorjs.io";
import { list } from "../../../css/index.js";
import { colorOfText } from "../../../stylesheet/index.js";
import { clipped } from "../../read/clipped.js";
import { nestedIn } from "../../read/colorReader.js";

/** Three 8-bit channels, as in `--bs-primary-rgb: 13, 110, 253`. */
export const BARE_RGB = /^\d{1,3}(, ?| )\d{1,3}\1\d{1,3}$/;

/** What Vue, Svelte and Astro add to a selector to keep it to one component. */
const SCOPE =
	/(?::where\()?(\[data-(?:v|astro-cid)-\w+\]|\.(?:svelte|astro)-[a-z\d]{5,})(?:(?<=:where\([^()]*)\))?/g;
const CLASS = /\.((?:\\.|[\w-])+)/g;

/** The colour that a value holds by itself, with no `var()`. */
export function literalColorOf(value: string): PlainColorObject | undefined {
	return colorOfText(BARE_RGB.test(value) ? `rgb(${value})` : value);
}

/** The part of a value that is its colour: all of it, or one word of a `background` shorthand. */
export function colorPartOf(value: string, property: string): string | undefined {
	const words = property === "background-color" ? list.space(value) : [value];
	return words.length === 1 ? value : words.findLast(word => colorOfText(word) ?? word.startsWith("var("));
}

export function isSameValue(one: string, two: string): boolean {
	const [first, second] = [one, two].map(literalColorOf).map(color => color && clipped(color));
	if (first && second) {
		return (
			Math.abs(first.alpha - second.alpha) < 0.01 &&
			first.bytes.every((byte, i) => Math.abs(byte - second.bytes[i]) <= 1)
		);
	}
	const [names, others] = [one, two].map(value => value.match(/--[\w-]+|^light-dark/g)?.join());
	return one === two || (names !== undefined && names === others);
}

/** Each selector of a nested rule, without a component's scope, and without the spelling that a minifier changes. */
export function plainSelectorsOf(selectors: string[]): string[] {
	return selectors
		.reduce(
			(outers, inner) => outers.flatMap(outer => list.comma(inner).map(part => nestedIn(outer, part))),
			[""],
		)
		.map(selector =>
			selector
				.replace(SCOPE, "")
				.replace(/:(?:global|local|deep)\(((?:[^()]|\([^()]*\))*)\)|:global\b/g, "$1")
				.replace(/\s*([>+~,(=])\s*|\s+(?=\))/g, "$1")
				.replace(/["'*]|:(?=:)/g, "")
				.replace(/\s+/g, " ")
				.trim(),
		);
}

/** The same text for `(max-width: 600px)` and `(width<=600px)`. Tailwind's own test for a mouse is dropped. */
export function plainConditionsOf(conditions: string[]): string {
	return conditions
		.map(condition =>
			condition
				.toLowerCase()
				.replace(/(min|max)-([\w-]+)\s*:/g, (_, end, name) => `${name}${end === "min" ? ">=" : "<="}`)
				.replace(/\bonly\b|\s+|(?<!\d)0(?=\.)/g, ""),
		)
		.join("and");
}

/** A selector without the names of its classes, which a CSS module's build changes. */
export function shapeOf(selector: string): string {
	return selector.replace(CLASS, ".");
}

/** The mark by which a component's selectors are kept to itself, if some selectors have one. */
export function scopeOf(selectors: string[]): string | undefined {
	return [...selectors.join().matchAll(SCOPE)][0]?.[1];
}

/**
 * What a CSS module's build has put around the names of a selector's classes, as `_*_1x2y3` for `._note_1x2y3_7`, or `Note_*__a1b2c`.
 * It is empty if they are unchanged, and there is none if the served selector is not made from the source's.
 */
export function hashOf(source: string, served: string): string | undefined {
	const [names, built] = [source, served].map(selector =>
		[...selector.matchAll(CLASS)].map(([, name]) => name),
	);
	const hashes = names.map((name, i) => {
		const pattern = new RegExp(`^(.*_)?${name.replace(/[^\w-]/g, "\\$&")}((?:_|--).*)?$`);
		const [whole, before = "", after = ""] = pattern.exec(built[i] ?? "") ?? [];
		return whole && (whole === name ? "" : `${before}*${after.replace(/(?<=\w)_\d+$/, "")}`);
	});
	return hashes.includes(undefined) ? undefined : (hashes.find(Boolean) ?? "");
}
