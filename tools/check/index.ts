// The contrast check: it finds pairs, measures them, and fixes those that fail.

export { check } from "./check.js";
export type { CheckResult, Finding, Fix, PairSource } from "./finding.js";
export { changeBetween, LARGE_CHANGE } from "./fix/choose/cost.js";
export { fix, type Change, type Fixed, type FixOptions } from "./fix/fix.js";
export { fixPages, proposePageFixes } from "./fix/page/fixPages.js";
export { literalColorOf, writtenLike } from "./fix/page/slots.js";
export { sidesOf } from "./fix/place/sites.js";
export { addFixes, addSuggestions } from "./fix/suggest.js";
export { literalOf, type Literal } from "./literals/literal.js";
export { tokenFinder, type TokenMatch } from "./literals/tokenFinder.js";
export { layersIn, paintedColorsOf } from "./measure/contrast.js";
export type { Outcome } from "./measure/entry.js";
export { errorsOf, hasCycle, isComplete, withPages, type Measurement } from "./measure/summary.js";
export { readEntries } from "./read/entries.js";
export { keptIn, measure, resultOf, type CheckOptions, type MeasureOptions } from "./run.js";
export { MAX_CONTENT_SIZE, scanContent, type ContentInput } from "./sources/classes/scan.js";
export { fails, pageResultOf } from "./sources/page/findings.js";
export { pageLedger, type PageLedger } from "./sources/page/ledger.js";
export {
	DARK_DEVICE,
	preludesInTheme,
	type PageEvidence,
	type PagePaint,
	type PageReading,
	type PageText,
	type ServedDeclaration,
	type Trial,
} from "./sources/page/reading.js";
export { describe, isPainted, keysIn } from "./sources/pair.js";
export { statesOf } from "./sources/rules/rules.js";
