// The contrast check: it finds pairs, measures them, and fixes those that fail.

export { check } from "./check.js";
export type { CheckResult, Finding, Fix, PairSource } from "./finding.js";
export { LARGE_CHANGE } from "./fix/choose/cost.js";
export { fix, type Change, type Fixed } from "./fix/fix.js";
export { addFixes, addSuggestions } from "./fix/suggest.js";
export { literalOf, type Literal } from "./literals/literal.js";
export { tokenFinder, type TokenMatch } from "./literals/tokenFinder.js";
export type { Outcome } from "./measure/entry.js";
export { errorsOf, hasCycle, isComplete, type Measurement } from "./measure/summary.js";
export { readEntries } from "./read/entries.js";
export { keptIn, measure, resultOf, type CheckOptions, type MeasureOptions } from "./run.js";
export { MAX_CONTENT_SIZE, scanContent, type ContentInput } from "./sources/classes/scan.js";
export type { TokenPattern } from "./sources/given/patterns.js";
export { describe, isPainted, keysIn } from "./sources/pair.js";
