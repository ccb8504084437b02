// A stylesheet's themes and contexts, and the colours that they compute to.

export { contextsOf, type Context } from "./contexts.js";
export { isDarkColor, modeOf, schemeOf } from "./modes.js";
export { fillsAt, paintingOn } from "./painted.js";
export {
	colorOfText,
	colorTextOf,
	mirroredBy,
	omissionOf,
	propertyOf,
	readProperty,
	type Property,
} from "./property.js";
export {
	isRootTag,
	isThemeQualifier,
	qualifiersOf,
	rootQualifiersKey,
	selectorFor,
	showExample,
	themeNameOf,
} from "./qualifiers.js";
export {
	appliesOn,
	changesOn,
	innermostLevelOf,
	ownRulesOn,
	prefersDark,
	propertiesOn,
	propertyOn,
	rulesOn,
	type Scenario,
} from "./scenario.js";
export { readSheets, scenarioWith, type Sheet, type SheetOptions } from "./sheet.js";
export { gapsOf, untriedIn, unusedIn } from "./unread.js";
