// CSS's syntax and cascade, on maintained parsers. It knows nothing of tokens or themes.

export { budgetOf, type Budget } from "./budget.js";
export { callIn } from "./call.js";
export { Cascade, effectiveOf, onlyNamesItself, schemeKeyOf, type StyledScene } from "./cascade/cascade.js";
export { Computer, SCHEME_PROPERTY, type Computed } from "./cascade/compute.js";
export { namesIn, templateOf, templateOfDeclaration } from "./cascade/references.js";
export { carryInto, HUE_METHODS, interpolate, type Interpolation, type Method } from "./color/interpolate.js";
export { clampAsCSS } from "./color/limits.js";
export { readMethod, spaceNameOf } from "./color/method.js";
export { ingredientsOf, sharesOf } from "./color/mix.js";
export { evaluateColor, originOf, splitAlpha } from "./color/read.js";
export {
	convertedTo,
	coordsInId,
	interpolationSpaceOf,
	isGenSpace,
	OUR_IDS,
	OUR_NAMES,
} from "./color/spaces.js";
export {
	cssColorOf,
	inScheme,
	isBareChannels,
	isBareHSL,
	isDeferred,
	mayBeColor,
	normalizeValue,
} from "./color/value.js";
export { visitColorSpans, type ColorSpan } from "./colorsIn.js";
export { COLOR_SCHEME, environmentFor, testsIn, type Environment } from "./condition/condition.js";
export { insertAfter, replaceValue, ruleAfter, spliced, type Splice } from "./edit.js";
export { isMath, quantityOf, round } from "./quantity.js";
export { chainWith, counterexamplesOf, exampleKey, examplesOf, type Example } from "./selector/examples.js";
export { matcherFor, type Chain } from "./selector/match.js";
export { attribute, type Feature, type Selector } from "./selector/parse.js";
export { editsBetween, type DeclarationEdit } from "./sheet/difference.js";
export { isURL, type FileAccess } from "./sheet/importPaths.js";
export { createImporter } from "./sheet/imports.js";
export { compareLayers } from "./sheet/layers.js";
export { UNMODELLED } from "./sheet/paint.js";
export { isPreprocessed, lineOf, parseSheet, SheetError, type ParsedSheet } from "./sheet/parse.js";
export { flatten } from "./sheet/rules.js";
export { TOP, underSelector } from "./sheet/scope.js";
export {
	statedIn,
	type Declaration,
	type Stated,
	type StyleRule,
	type Stylesheet,
} from "./sheet/stylesheet.js";
export {
	argumentsOf,
	attempt,
	defer,
	fail,
	findRunTime,
	keywordOf,
	MAY_BE_OURS,
	nameOf,
	parseValue,
	partsOf,
	Problem,
} from "./syntax.js";
export { SYSTEM_COLOR } from "./systemColors.js";
export { list } from "./vendor.js";
export { sourceValue, writtenValue } from "./writtenValue.js";
