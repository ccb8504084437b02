// The contrast check: it finds pairs, measures them, and fixes those that fail.

export { check } from "./check.js";
export type { CheckResult, ColorOrigin, Finding, Fix, PairSource } from "./finding.js";
export { changeBetween, LARGE_CHANGE } from "./fix/choose/cost.js";
export type { Change, Fixed, FixOptions } from "./fix/edit.js";
export { fix } from "./fix/fix.js";
export { fixPages, proposePageFixes } from "./fix/page/fixPages.js";
export type { OriginOptions } from "./fix/page/origins.js";
export { finderIn } from "./fix/page/proof.js";
export { sidesOf } from "./fix/place/sites.js";
export { addFixes, addSuggestions } from "./fix/suggest.js";
export { literalOf, type Literal } from "./literals/literal.js";
export { tokenFinder, type TokenMatch } from "./literals/tokenFinder.js";
export { layersIn, paintedColorsOf } from "./measure/contrast.js";
export type { Outcome } from "./measure/entry.js";
export { errorsOf, hasCycle, isComplete, type Measurement } from "./measure/summary.js";
export { readEntries } from "./read/entries.js";
export { keptIn, measure, resultOf, type CheckOptions, type MeasureOptions } from "./run.js";
export { MAX_CONTENT_SIZE, scanContent, type ContentInput } from "./sources/classes/scan.js";
export { fails } from "./sources/page/findings.js";
export { pageLedger, type PageLedger } from "./sources/page/ledger.js";
export {
	DARK_DEVICE,
	isLibrary,
	type PageEvidence,
	type PagePaint,
	type PageReading,
	type PageText,
	type ServedDeclaration,
	type Trial,
} from "./sources/page/reading.js";
export { withEvidence } from "./sources/page/overrule.js";
export { literalColorOf } from "./sources/page/spelling.js";
export { describe, isPainted, keysIn } from "./sources/pair.js";
export { statesOf } from "./sources/rules/rules.js";
