// Strips the types from the source, into dist/. It takes a moment, and is enough for the quick tests.
import { cpSync, readFileSync } from "node:fs";
import { build } from "esbuild";

const { include } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
const entryPoints = include.map(path => (path.endsWith(".ts") ? path : `${path}/**/*.ts`));
await build({ entryPoints, outdir: "dist", outbase: ".", format: "esm" });
cpSync("checkpoints", "dist/checkpoints", { recursive: true, filter: path => !path.endsWith(".ts") });
