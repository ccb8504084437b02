// A family of colours as a path from dark to light, and the search for the point on it that has some contrast.

import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../../../spaces/gamut/gamutMap.js";
import type { Gamut } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { hueTurn } from "../../../../support/math/angles.js";
import { oneOf } from "../../../../support/options.js";
import type { Mode } from "../../color/mode.js";
import { fitShade, type Shade } from "../../color/shade.js";
import { toBackground } from "../../contrast/ensureContrast.js";
import { contrastOf, layerOf, type Layer } from "../../contrast/layers.js";
import { marginOf } from "../../contrast/rounding.js";
import { firstPassing } from "../../contrast/search.js";
import { bytesOf, colorOfBytes, wcagLuminance } from "../../contrast/wcag.js";
import { toPlainColor } from "../../input/colors.js";
import { darkProfile } from "./darkProfile.js";
import { through } from "./levels.js";
import { onPage } from "./translucent.js";
import { uiAnchor, uiShades } from "./uiCurve.js";

/** A family's shade at any lightness. */
export type Path = (l: number) => Shade;

/** What a scale is made for. The page is in the gamut's space. */
export interface Setting {
	mode: Mode;
	page: PlainColorObject;
	gamut: Gamut;
}

/** Chroma and hue follow the lightness that the search ends at, so it is run this many times. */
const ROUNDS = 3;

export function modeOf({ mode = "light" }: { mode?: Mode | undefined }): Mode {
	return oneOf(mode, "mode", ["light", "dark"]);
}

export function pageOf(background: ColorTypes | undefined, usual: string, gamut: Gamut): PlainColorObject {
	return gamutMap(toBackground(background === undefined ? usual : background, "background"), gamut);
}

/** The base of a scale that promises contrasts, which no translucent colour could keep. */
export function opaqueBaseOf(color: ColorTypes, name: string, gamut: Gamut): PlainColorObject {
	const base = toPlainColor(color, name);
	if (base.alpha < 1) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(`${name} is translucent (alpha ${base.alpha}), so its scale could promise no contrast`),
		);
	}
	return gamutMap(base, gamut);
}

/** The chroma and hue that the "ui" curve gives a base's family. */
export function uiPath(base: Shade, mode: Mode): Path {
	if (mode === "dark") {
		return darkProfile(base);
	}
	const shades = uiShades(base, uiAnchor(base)).toReversed();
	const [ls, chromas] = [shades.map(({ l }) => l), shades.map(({ c }) => c)];
	const turns = shades.map(({ h }) => hueTurn(base.h, h));
	return l => ({ l, c: through(ls, chromas, l), h: base.h + through(ls, turns, l), alpha: 1 });
}

/** A shade as a colour that suits the page: each of its channels is on the side of the page's that the scale runs to. */
export function colorFor(shade: Shade, { mode, page, gamut }: Setting): PlainColorObject {
	return onPage(fitShade(shade, gamut), page, mode, gamut);
}

/** An sRGB colour as it is painted, so that no notation can round it across a threshold. */
export function snapped(color: PlainColorObject): PlainColorObject {
	return color.space.id === "srgb" ? colorOfBytes(bytesOf(color)) : color;
}

/**
 * The first colour of a path, from the lightness `from` on, that has a ratio on each of some grounds. It is darker than
 * they are in the light mode, and lighter in the dark.
 */
export function firstWithRatio(
	path: Path,
	from: number,
	grounds: PlainColorObject[],
	ratio: number,
	setting: Setting,
): PlainColorObject | undefined {
	const { mode, page, gamut } = setting;
	const end = mode === "dark" ? 1 : 0;
	const shown = ({ color }: Layer): PlainColorObject => onPage(color, page, mode, gamut);
	const margins = grounds.map(layerOf).map(ground => (tried: Layer): number => {
		const layer = layerOf(shown(tried));
		const isLighter = wcagLuminance(bytesOf(layer.color)) > wcagLuminance(bytesOf(ground.color));
		return isLighter === (end === 1)
			? marginOf([ground, layer], ratio)
			: 1 / (ratio * contrastOf([ground, layer]));
	});
	let found: ReturnType<typeof firstPassing>;
	for (let round = 0; round < ROUNDS; round++) {
		found = firstPassing({ shade: { ...path(found?.l ?? from), l: from }, gamut, margins }, end);
	}
	return found && snapped(shown(found.layer));
}
