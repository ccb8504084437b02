// A stylesheet's themes and contexts, and the colours that they compute to.

export { contextsOf, type Context } from "./contexts.js";
export { isRootTag, rootMarksKey, selectorFor, showExample, themeNameOf } from "./qualifiers.js";
export { isDarkColor, modeOf, schemeOf } from "./modes.js";
export {
	appliesOn,
	changesOn,
	ownRulesOn,
	prefersDark,
	propertiesOn,
	propertyOn,
	rulesOn,
	subjectLevelOf,
	type Page,
} from "./scenario.js";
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
export { pageWith, readSheets, type Sheet } from "./sheet.js";
export { gapsOf, untriedIn, unusedIn } from "./unread.js";
