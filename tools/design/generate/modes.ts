import type Color from "colorjs.io";
import type { ColorTypes } from "colorjs.io";
import { gamutOf, type GamutOption } from "../../../spaces/gamut/rgbGamut.js";
import { oneOf, optionsOf } from "../../../support/options.js";
import type { Mode } from "../color/mode.js";
import { colorOf, fitColor, shadeOf } from "../color/shade.js";
import {
	ensureContrast,
	ratioOf,
	searchContrast,
	toBackground,
	type ContrastOptions,
} from "../contrast/ensureContrast.js";
import { toColor } from "../input/colors.js";

export interface AdaptOptions extends GamutOption {
	/** The mode to adapt to. The colours are taken to come from the other one. */
	to: Mode;
}

/** The lightness that black and white get. The inversion is soft: it stops short of the glare of pure black and white. */
const ENDS = {
	dark: { black: 0.94, white: 0.09 },
	light: { black: 0.99, white: 0.09 },
};

/**
 * The colour for the other mode: its lightness softly inverted, its hue kept, and as much of its chroma as fits.
 *
 * @example
 * ```js
 * import { adaptColor } from "colorjs-helmlab/design";
 *
 * adaptColor("white", { to: "dark" }).helmgen.l.toFixed(2); // → 0.09
 * ```
 */
export function adaptColor(color: ColorTypes, options: AdaptOptions): Color {
	const { black, white } =
		ENDS[oneOf<Mode>(optionsOf(options ?? {}, ["to", "gamut"]).to, "to", ["dark", "light"])];
	const shade = shadeOf(toColor(color, "color"));
	const l = Math.min(Math.max(shade.l, 0), 1);
	return fitColor({ ...shade, l: black + l * (white - black) }, gamutOf(options));
}

/**
 * Adapts both colours, then moves the foreground to meet the ratio, and the background too if that is not enough.
 *
 * @example
 * ```js
 * import { adaptPair } from "colorjs-helmlab/design";
 *
 * const { foreground, background } = adaptPair("navy", "white", { to: "dark" });
 * foreground.contrastWCAG21(background) >= 4.5; // → true
 * ```
 */
export function adaptPair(
	foreground: ColorTypes,
	background: ColorTypes,
	options: AdaptOptions & ContrastOptions,
): { foreground: Color; background: Color } {
	const { to } = optionsOf(options ?? {}, ["to", "ratio", "gamut"]);
	const over = adaptColor(toColor(foreground, "foreground"), { to, gamut: options?.gamut });
	const [ratio, gamut] = [ratioOf(options), gamutOf(options)];
	let under = adaptColor(toBackground(background, "background"), { to, gamut });

	const found = searchContrast(over, [under], ratio, gamut);
	if (typeof found !== "number") {
		return { foreground: colorOf(found), background: under };
	}

	// A mid-tone background can put the ratio out of any foreground's reach. It is then darkened for the dark mode, or
	// lightened for the light.
	under = ensureContrast(under, to === "dark" ? "white" : "black", { ratio, gamut });
	return { foreground: ensureContrast(over, under, { ratio, gamut }), background: under };
}
