import type { ColorConstructor } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { readColor } from "./hosts.js";

type Format = ColorSpace["formats"][string];

/**
 * Lets Color.js parse a space's id as a function, as in `helmgen(0.6 0.1 0)`, and print that form on request. The
 * default format stays `color(--helmgen …)`.
 */
export function addFunctionForm({ id, formats }: ColorSpace): void {
	// A colour prints in the format that it was parsed from, unless that format says that it cannot.
	formats[id] ??= { type: "function", name: id, canSerialize: () => false } as Format;

	// Color.js's parser takes no hyphen in a function's name, and hands such text to the custom formats.
	if (id.includes("-")) {
		formats.hyphenated ??= {
			type: "custom",
			name: "hyphenated",
			test: (text: string): boolean => text.toLowerCase().startsWith(`${id}(`),
			parse(text: string): ColorConstructor {
				const { coords, alpha } = readColor(`color(--${id} ${text.slice(id.length + 1)}`);
				return { spaceId: id, coords, alpha };
			},
		};
	}
}

/**
 * Color.js's `parse-start` hook. A colour that was parsed with commas is printed with them, even as `color(--helmgen, …)`,
 * which cannot be parsed. So our function forms lose their commas before they are parsed.
 */
export function dropCommas(env: { str: string }): void {
	if (/^helm[a-z-]+\(/i.test(env.str)) {
		env.str = env.str.replace(/^([^,]*),([^,]*),([^,]*),/, "$1 $2 $3 /").replaceAll(",", " ");
	}
}
