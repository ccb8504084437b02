// Prints the fitted numbers of tools/design/generate/scale/profile.ts.
import { fitCurve } from "../fit/curve/fit.js";

const { numbers, fitted, leftOut } = fitCurve();
console.log(numbers);
console.log("Fitted:", fitted.toFixed(2));
console.log("Each family left out:", leftOut.toFixed(2));
