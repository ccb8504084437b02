// Color.js's own hex format, called directly. `parse` and `serialize` search every space for it first, which
// takes them most of their time.

import type { Coords, PlainColorObject } from "colorjs.io";
import { sRGB } from "colorjs.io/fn";

interface HexFormat {
	test(text: string): boolean;
	parse(text: string): { coords: Coords; alpha?: number };
	serialize(coords: Coords, alpha: number, options: { collapse: boolean }): string;
}

const HEX = sRGB.formats.hex as unknown as HexFormat;

export function parseHex(text: string): (PlainColorObject & { alpha: number }) | undefined {
	if (!HEX.test(text)) {
		return undefined;
	}
	const { coords, alpha = 1 } = HEX.parse(text);
	return { space: sRGB, coords, alpha };
}

/** sRGB coordinates from 0 to 1 as `#rrggbb`, or as `#rrggbbaa` if alpha is under 1. */
export function serializeHex(coords: Coords, alpha: number): string {
	return HEX.serialize(coords, alpha, { collapse: false });
}
