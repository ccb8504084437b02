// Finding, reading and writing files, for the command and the linter.

export { allFilesFor, filesFor } from "./find.js";
export { realPathOf, statOf } from "./stat.js";
export { linkChain, writeAtomically } from "./write.js";
