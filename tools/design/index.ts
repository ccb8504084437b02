// Colour work on plain colours: contrast, palettes, matching and pictures.

export { toHex } from "./color/hex.js";
export { isUsualName, modeInName, plainMode, stemOf, type Mode } from "./color/mode.js";
export { colorOf, fitShade, shadeOf, type Shade } from "./color/shade.js";
export { simulateVision } from "./color/simulateVision.js";
export {
	ciede2000,
	differencesOf,
	differenceUpTo,
	looksOf,
	simulate,
	type Deficiency,
	type Looks,
} from "./color/vision.js";
export { ensureContrast, ratioOf, toBackground, type ContrastOptions } from "./contrast/ensureContrast.js";
export { contrastOf, flattened, layerOf, paintedOn, withAlpha, type Layer } from "./contrast/layers.js";
export { PAINTED, STYLES, type Components, type PaintedPair, type ShadcnStyle } from "./contrast/painted.js";
export {
	layersOf,
	pairsOf,
	parseNamedColor,
	requiredRatio,
	showGround,
	showNamedColor,
	type NamedColor,
	type Pair,
	type PairRow,
} from "./contrast/pairs.js";
export { marginOf, type Reserve } from "./contrast/rounding.js";
export { firstPassing, passingBothWays, type Search, type Tolerance } from "./contrast/search.js";
export { bytesOf, colorOfBytes, isLargeFont, showRatio, wcagLuminance, wcagRatio } from "./contrast/wcag.js";
export { categorical, type CategoricalOptions } from "./generate/categorical/categorical.js";
export { chartPalette, type ChartPaletteOptions } from "./generate/chart/chartPalette.js";
export { searchChart, shownOn } from "./generate/chart/search.js";
export { gradient, type GradientOptions } from "./generate/gradient/gradient.js";
export { adaptColor, adaptPair, type AdaptOptions } from "./generate/modes.js";
export {
	harmony,
	hueRing,
	lightnessRamp,
	type Harmony,
	type HueRingOptions,
	type RampOptions,
} from "./generate/ramps.js";
export {
	RADIX_PAGES,
	radixScale,
	radixSteps,
	type RadixScale,
	type RadixScaleOptions,
} from "./generate/radix/radixScale.js";
export { familyOf, RADIX_FITTED, stepsOf, type RadixNumbers } from "./generate/radix/steps.js";
export { DARK_PAGE, darkScale } from "./generate/scale/dark.js";
export { DARK_FITTED } from "./generate/scale/darkProfile.js";
export { LEVELS, type Level, type Scale } from "./generate/scale/levels.js";
export { FITTED, MIDDLE, profile, vividness } from "./generate/scale/profile.js";
export { scale, toScale, uiScale, type ScaleOptions } from "./generate/scale/scale.js";
export { uiShades, usualLightness } from "./generate/scale/uiCurve.js";
export { toColor, toPlainColor } from "./input/colors.js";
export { isContextKeyword, isGroup, MAX_DEPTH } from "./input/groups.js";
export {
	identityOf,
	toSkipped,
	type Omission,
	type SkipKind,
	type Skipped,
	type Why,
} from "./input/skipped.js";
export { messageOf, textOf, worded, wordedError, type OptionNames, type Wording } from "./input/wording.js";
export { codePoint, isOfOtherKind, wordsOf } from "./input/words.js";
export { LookAlikes, type Alike } from "./matcher/LookAlikes.js";
export { NearestLook } from "./matcher/NearestLook.js";
export { createMatcher, type Match, type MatcherOptions } from "./matcher/createMatcher.js";
export { lookOf, type Look } from "./matcher/look.js";
export { quantize, type Quantized, type QuantizeOptions } from "./quantize/quantize.js";
