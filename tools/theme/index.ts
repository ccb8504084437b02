// From a brand colour to a theme's roles.

export { inTermsOfRoles, type ThemeCheck } from "./checks.js";
export { SEEDS, type ThemeOptions } from "./options.js";
export type { Role } from "./roles.js";
export { areApart, FAMILY, seriesOf, type Series, type Tone } from "./series.js";
export { theme, type Theme } from "./theme.js";
