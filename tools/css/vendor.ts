// The CommonJS parsers. The build replaces each file named vendor.ts with a bundle of what it exports.

export { default as Input } from "postcss/lib/input";
export { default as CSSParser } from "postcss/lib/parser";
export { default as SCSSParser } from "postcss-scss/lib/scss-parser";
export { default as list } from "postcss/lib/list";
export { default as selectorParser } from "postcss-selector-parser";
export { selectorSpecificity } from "@csstools/selector-specificity";
