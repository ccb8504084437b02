import { tsImport } from "tsx/esm/api";

/** A module that no entry point exports, by its path from the root. */
export const source = path => tsImport(`../../${path}.ts`, import.meta.url);
