// A CommonJS package. The build replaces each file named vendor.ts with a bundle of what it exports.

export { default as picomatch } from "picomatch";
