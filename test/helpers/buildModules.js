// Strips the types from the source, into dist/. It takes a moment, and is enough for the quick tests.
import { cpSync, readFileSync } from "node:fs";
import { build } from "esbuild";

const { include } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
const entryPoints = include.map(path => (path.endsWith(".ts") ? path : `${path}/**/*.ts`));
const output = { outdir: "dist", outbase: ".", format: "esm" };
await build({ ...output, entryPoints });
// Node cannot import PostCSS's parser by the paths that a bundler can.
await build({ ...output, entryPoints: ["support/css/vendor.ts"], bundle: true, platform: "browser" });
cpSync("checkpoints", "dist/checkpoints", { recursive: true, filter: path => !path.endsWith(".ts") });
