// These packages hold CommonJS. The build replaces each file named vendor.ts with a bundle of what it exports.

export { globSync } from "tinyglobby";
