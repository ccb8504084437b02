// The contrast check: it finds pairs, measures them, and fixes those that fail.

export type { Outcome } from "./account.js";
export { check, type CheckOptions, type CheckResult, type ContentInput } from "./check.js";
export { MAX_CONTENT_SIZE, scanContent } from "./content/scan.js";
export type { Finding, Fix, PairSource } from "./finding.js";
export { LARGE_CHANGE } from "./fix/cost.js";
export { fix, type Change, type Fixed } from "./fix/fix.js";
export { addFixes, addSuggestions } from "./fix/suggest.js";
export { literalOf, type Literal } from "./literal.js";
export { describe, isPainted, keysIn } from "./pairs/pair.js";
export type { TokenPattern } from "./pairs/patterns.js";
export { catalogsIn } from "./read.js";
export { keptIn, resultOf, survey, type SurveyOptions } from "./run.js";
export { errorsOf, hasCycle, isComplete, type Survey } from "./survey.js";
export { tokenFinder, type TokenMatch } from "./tokenFinder.js";
