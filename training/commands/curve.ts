// Prints the fitted numbers of profile.ts in tools/design/generate/scale, or with --dark those of darkProfile.ts.
import { parseArgs } from "node:util";
import { fitCurve } from "../fit/curve/fit.js";
import { DARK_CURVE } from "../fit/curve/radix.js";
import { LIGHT_CURVE } from "../fit/curve/tailwind.js";

const { dark } = parseArgs({ options: { dark: { type: "boolean" } } }).values;
const { numbers, fitted, leftOut } = dark ? fitCurve(DARK_CURVE) : fitCurve(LIGHT_CURVE);
console.log(numbers);
console.log("Fitted:", fitted.toFixed(2));
console.log("Each family left out:", leftOut.toFixed(2));
