import Color from "colorjs.io";
import { ColorSpace, deltaEMethods } from "colorjs.io/fn";
import { install } from "./register.js";

// Except in 0.7 under ESM, the two APIs are separate copies of Color.js.
install({ Space: ColorSpace, deltaEMethods });
install(Color);

export * from "./fn.js";
