// Prints tools/theme/quartets.ts.
import { findQuartets } from "../fit/charts/quartets.js";

const { tones, quartets, missed } = findQuartets();
console.log(`// Printed by \`npm run fit:charts\`.

import type { Tone } from "./series.js";

export const TONES: Tone[] = ${JSON.stringify(tones)};

/** Sets of four tones that every kind of vision tells apart, in both modes. The most widely useful come first. */
export const QUARTETS: number[][] = ${JSON.stringify(quartets)};`);
console.error(
	`${quartets.length} quartets of ${tones.length} tones. First colours short of the aim: ${(100 * missed).toFixed(1)}%`,
);
