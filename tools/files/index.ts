// Finding, reading and writing files, for the command and the linter.

export { allFilesFor, filesFor, fileTest } from "./find.js";
export { importOptions, type Inputs } from "./imports.js";
export { readFile, readStream } from "./read.js";
export { identityOfFile, identityOfStandardInput, linkChain, realPathOf, statOf } from "./stat.js";
export { contentOrEmpty, refuseToWrite, writeAll, type Write } from "./write.js";
