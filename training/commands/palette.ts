// Prints the series of tools/design/generate/chart/usual.ts, or with --seed another set to judge by eye.
import { parseArgs } from "node:util";
import { findUsualSeries } from "../fit/charts/usualSeries.js";

/** Of the first 40 seeds, this one's set was chosen by eye, among those that keep `chartPalette`'s differences. */
const SEED = "30";

const { seed } = parseArgs({ options: { seed: { type: "string", default: SEED } } }).values;
console.log(JSON.stringify(findUsualSeries(Number(seed))));
