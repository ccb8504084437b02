import type Color from "colorjs.io";
import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutOf, type Gamut, type GamutOption } from "../../../../spaces/gamut/rgbGamut.js";
import { coded } from "../../../../support/errors.js";
import { oneOf, optionsOf } from "../../../../support/options.js";
import { toHex } from "../../color/hex.js";
import { colorOf, fitShade, shadeOf, type Shade } from "../../color/shade.js";
import { ciede2000 } from "../../color/vision.js";
import { layerOf, type Layer } from "../../contrast/layers.js";
import { marginOf } from "../../contrast/rounding.js";
import { firstPassing } from "../../contrast/search.js";
import { bytesOf, ratioOfBytes, showRatio, wcagRatio } from "../../contrast/wcag.js";
import { toPlainColor } from "../../input/colors.js";
import {
	colorFor,
	firstWithRatio,
	modeOf,
	opaqueBaseOf,
	pageOf,
	snapped,
	uiPath,
	type Setting,
} from "../scale/path.js";
import { mostTransparent } from "../scale/translucent.js";
import { familyOf, RADIX_FITTED, stepsOf, type RadixNumbers } from "./steps.js";

export interface RadixScaleOptions extends GamutOption {
	/** `"dark"` makes the scale for a dark page. Defaults to `"light"`. */
	mode?: "light" | "dark" | undefined;
	/** The page. Defaults to Radix's: white, or `#111` in the dark. */
	background?: ColorTypes | undefined;
	/** Gives steps 1 to 12 as the most transparent colours that show as the solid ones on `background`. */
	translucent?: boolean | undefined;
}

/** Radix's twelve steps, and the colour of text on steps 9 and 10. */
export type RadixScale = Record<1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | "contrast", Color>;

export const RADIX_PAGES = { light: "#fff", dark: "#111" };

/** A colour can hardly be seen on a page if it is under both of these. A yellow on white has little contrast, but shows well. */
const FAINT = { ratio: 1.5, ciede2000: { light: 20, dark: 30 } };
/** The ratio that such a colour is moved to. */
const SOLID_RATIO = 3;
/** The CIEDE2000 from the solid to its hover. Radix's own are 3 to 4 apart. */
const HOVER = 3.5;
/** Each text, with its ratio and the last of the fills that it has the ratio on. */
const TEXTS = [
	{ ratio: 4.5, lastFill: 4 },
	{ ratio: 7, lastFill: 5 },
];
/** The ratio between the two texts, so that step 12 is always the stronger. */
const TEXT_GAP = 1.2;
/** The lightness that a dark label starts from. */
const DARK_LABEL = 0.12;

function noRoom({ mode, page }: Setting): never {
	const extreme = mode === "dark" ? 255 : 0;
	const most = showRatio(ratioOfBytes(bytesOf(page), [extreme, extreme, extreme]));
	throw coded(
		"HELMLAB_CONTRAST_UNREACHABLE",
		new RangeError(
			`A ${mode} scale on ${toHex(page)} can have at most ${most}, which leaves no room for text of 7:1 on step 5. ` +
				`Give a ${mode}er background, or the other mode`,
		),
	);
}

/** Step 9: the brand, unless it can hardly be seen on the page. */
function solidOf(brand: PlainColorObject, setting: Setting): PlainColorObject {
	const { page, mode } = setting;
	if (wcagRatio(brand, page) >= FAINT.ratio || ciede2000(brand, page) >= FAINT.ciede2000[mode]) {
		return brand;
	}
	const shade = shadeOf(brand);
	return firstWithRatio(uiPath(shade, mode), shade.l, [page], SOLID_RATIO, setting) ?? noRoom(setting);
}

function readsOn(fill: PlainColorObject): (label: Layer) => number {
	return label => marginOf([layerOf(fill), label], 4.5);
}

/** White if it has 4.5:1 on the solid, and otherwise a near-black of the solid's hue. */
function labelOf(solid: PlainColorObject, gamut: Gamut): PlainColorObject {
	const { c, h } = shadeOf(solid);
	const white = fitShade({ l: 1, c: 0, h, alpha: 1 }, gamut);
	const shade: Shade = { l: DARK_LABEL, c: c / 5, h, alpha: 1 };
	const dark =
		readsOn(solid)(layerOf(white)) < 1 && firstPassing({ shade, gamut, margins: [readsOn(solid)] }, 0);
	return dark ? snapped(dark.layer.color) : white;
}

/** Step 10. It moves away from the page, as Radix's does, unless the label would then fail or there is no room. */
function hoverOf(
	solid: PlainColorObject,
	label: PlainColorObject,
	{ mode, gamut }: Setting,
): PlainColorObject {
	const differs = ({ color }: Layer): number => Math.max(ciede2000(snapped(color), solid) / HOVER, 1e-3);
	const hovers = (mode === "dark" ? ([1, 0] as const) : ([0, 1] as const))
		.map(end => firstPassing({ shade: shadeOf(solid), gamut, margins: [differs] }, end))
		.flatMap(step => (step ? snapped(step.layer.color) : []));
	return hovers.find(hover => readsOn(hover)(layerOf(label)) >= 1) ?? solid;
}

/** Steps 1 to 12, and then the label. */
export function radixSteps(
	brand: PlainColorObject,
	setting: Setting,
	numbers?: RadixNumbers,
): PlainColorObject[] {
	const { mode, page, gamut } = setting;
	const solid = solidOf(brand, setting);
	const steps = stepsOf(familyOf(shadeOf(solid), mode), numbers ?? RADIX_FITTED[mode]);
	// On a light page, `colorFor` darkens the fills with the page. On a dark one, they keep their distance above it.
	const lift = mode === "dark" ? shadeOf(page).l - shadeOf(toPlainColor(RADIX_PAGES.dark, "page")).l : 0;
	const fills = steps
		.slice(0, 8)
		.map(({ l, path }) => snapped(colorFor({ ...path(l), l: l + lift * (1 - l) }, setting)));

	const [low, high] = TEXTS.map(
		({ ratio, lastFill }, i) =>
			firstWithRatio(steps[8 + i].path, steps[8 + i].l, fills.slice(0, lastFill), ratio, setting) ??
			noRoom(setting),
	);
	const strong = firstWithRatio(steps[9].path, shadeOf(high).l, [low], TEXT_GAP, setting);
	const label = labelOf(solid, gamut);
	const last = wcagRatio(high, page) >= TEXT_GAP * wcagRatio(low, page) ? high : (strong ?? high);
	return [...fills, solid, hoverOf(solid, label, setting), low, last, label];
}

/**
 * Twelve steps with the jobs of Radix Colors: pages (1, 2), a control's rest, hover and pressed fills (3 to 5), borders
 * (6 to 8), the solid and its hover (9, 10), and two texts (11, 12). `contrast` has 4.5:1 on 9 and 10, step 11 has
 * 4.5:1 on 1 to 4, and step 12 has 7:1 on 1 to 5.
 *
 * @param color Becomes step 9 in either mode, unless it can hardly be seen on the page.
 *
 * @example
 * ```js
 * import { radixScale } from "colorjs-helmlab/design";
 *
 * radixScale("#2563eb", { mode: "dark" })[9].toString({ format: "hex" }); // → #2563eb
 * ```
 */
export function radixScale(color: ColorTypes, options: RadixScaleOptions = {}): RadixScale {
	const { background, translucent = false } = optionsOf(options, [
		"mode",
		"background",
		"translucent",
		"gamut",
	]);
	const [mode, gamut] = [modeOf(options), gamutOf(options)];
	oneOf(translucent, "translucent", [true, false]);
	const page = pageOf(background, RADIX_PAGES[mode], gamut);
	const colors = radixSteps(opaqueBaseOf(color, "color", gamut), { mode, page, gamut });
	return Object.fromEntries(
		colors.map((step, i) =>
			i < 12
				? [i + 1, colorOf(translucent ? mostTransparent(step, page) : step)]
				: ["contrast", colorOf(step)],
		),
	) as RadixScale;
}
