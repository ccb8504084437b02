// Prints the fitted numbers of a curve in tools/design/generate: scale/profile.ts, with --dark scale/darkProfile.ts, and
// with --radix either mode of radix/steps.ts.
import { parseArgs } from "node:util";
import { fitCurve } from "../fit/curve/fit.js";
import { DARK_CURVE } from "../fit/curve/radix.js";
import { radixCurve } from "../fit/curve/radixSteps.js";
import { LIGHT_CURVE } from "../fit/curve/tailwind.js";

const { dark, radix } = parseArgs({
	options: { dark: { type: "boolean" }, radix: { type: "boolean" } },
}).values;
const { numbers, fitted, leftOut } = radix
	? fitCurve(radixCurve(dark ? "dark" : "light"))
	: dark
		? fitCurve(DARK_CURVE)
		: fitCurve(LIGHT_CURVE);
console.log(numbers);
console.log("Fitted:", fitted.toFixed(2));
console.log("Each family left out:", leftOut.toFixed(2));
