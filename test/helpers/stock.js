/** A separate copy of Color.js 0.7.1 that the plugin never touches. Its built-in Helmlab is the oracle. */
export { default as Stock } from "colorjs.io/dist/color.js";
