// What is written in place of Helmlab syntax that cannot be compiled, so that the browser still paints.

import type { FunctionNode } from "@csstools/css-parser-algorithms";
import Color, { type Coords, type PlainColorObject } from "colorjs.io";
import {
	convertedTo,
	interpolationSpaceOf,
	isGenSpace,
	keywordOf,
	nameOf,
	partsOf,
	round,
} from "../css/index.js";
import { colorsWith, constantsOf } from "./coordinates.js";
import { intoGamut, fits } from "./writeColor.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";

/** The nearest space that browsers know. */
export function nativeSpaceFor(name: string): string {
	return interpolationSpaceOf(name)?.isPolar ? "oklch" : "oklab";
}

/** The name of the space that a colour function is in. In `color(from red --helmgen l a b)` it comes third. */
export function spaceOfColor(node: FunctionNode): string {
	const words = partsOf(node);
	return nameOf(node) === "color" ? keywordOf(words[keywordOf(words[0]) === "from" ? 2 : 0]) : nameOf(node);
}

/** Whether a relative colour means about the same in Oklab. MetricSpace's numbers are on other scales. */
export function hasNativeEquivalent(node: FunctionNode): boolean {
	const space = interpolationSpaceOf(spaceOfColor(node));
	const first = nameOf(node) === "color" ? 3 : 2;
	const channels = partsOf(node)
		.slice(first, first + 3)
		.map(keywordOf);
	if (!space || channels.length < 3) {
		return false;
	}
	return (
		isGenSpace(space.id) ||
		space.id === "helmlab-broad" ||
		channels.join() === Object.keys(space.coords).join()
	);
}

/**
 * Each constant coordinate of a colour function, on the scale of the native space. The scales differ a little by hue, so
 * where the hue is open this is the median around the circle.
 */
export function nativeConstantsOf(node: FunctionNode): (string | undefined)[] {
	const space = interpolationSpaceOf(spaceOfColor(node));
	if (!space) {
		return [];
	}
	const constants = constantsOf(node, space);
	const native = colorsWith(constants, space).map(
		color => convertedTo(nativeSpaceFor(space.id), color).coords,
	);
	return constants.map((constant, i) => {
		const values = native.map(coords => coords[i] ?? constant ?? 0).sort((one, two) => one - two);
		// A zero is meant as one, as in a gray's `a` and `b`.
		const value = constant === 0 && !(space.isPolar && i === 2) ? 0 : values[values.length >> 1];
		return constant === undefined ? undefined : `${round(value, space.isPolar && i === 2 ? 1 : 3)}`;
	});
}

export function hasMissing({ coords, alpha }: PlainColorObject): boolean {
	return alpha === null || coords.includes(null);
}

/** Stands in for a missing lightness or chroma while the other channels are converted, so that they keep their meaning. */
function withUsualChannels(color: PlainColorObject, gamut: Gamut): PlainColorObject {
	const [l, c, h] = color.coords;
	const { space } = color;
	const most = (i: number): number => Object.values(space.coords)[i].refRange?.[1] ?? 1;
	const chroma = space.isPolar && c === null ? most(1) / 5 : c;
	if (l !== null) {
		return { ...color, coords: [l, chroma, h] };
	}
	// The lightness at which the gamut holds the most of the colour's chroma, and of those the nearest to the middle.
	const tries = [0.5, 0.4, 0.6, 0.3, 0.7, 0.8, 0.9].map((share): PlainColorObject => ({
		...color,
		coords: [share * most(0), chroma, h],
	}));
	const chromas = tries.map(other => convertedTo("oklch", intoGamut(other, gamut)).coords[1] ?? 0);
	return tries.find(other => fits(other, gamut)) ?? tries[chromas.indexOf(Math.max(...chromas))];
}

/** A colour in Oklab or OKLCh, with `none` where it has it, for a mix or a gradient that the browser works out. */
export function writeWithMissing(color: PlainColorObject, gamut: Gamut): string {
	const { space, coords } = convertedTo(
		nativeSpaceFor(color.space.id),
		intoGamut(withUsualChannels(color, gamut), gamut),
	);
	const kept = coords.map((x, i) => (color.coords[i] === null ? null : x)) as Coords;
	const text = new Color(space, kept, color.alpha ?? 1).toString({ inGamut: false });
	return color.alpha === null ? `${text.slice(0, -1)} / none)` : text;
}
