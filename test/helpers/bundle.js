import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Bundles and minifies `source` as an application in `folder` would. */
export async function bundle(source, { folder = process.cwd(), external = [] } = {}) {
	const stdin = { contents: source, resolveDir: folder };
	const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "silent" };
	return (await build({ stdin, external, ...options })).outputFiles[0].text;
}

export async function gzippedSize(source, options) {
	return gzipSync(await bundle(source, options), { level: 9 }).length;
}

/** What each way of importing the plugin adds beside Color.js, and the most that it may, in bytes. */
export const BUDGETS = [
	['import "colorjs-helmlab";', 11_000],
	['export { HelmGen } from "colorjs-helmlab/fn";', 3000],
	['export { gradient } from "colorjs-helmlab/design";', 13_500],
	['export { theme } from "colorjs-helmlab/design";', 40_000],
];
export const WITHOUT_HOST = { external: ["colorjs.io", "colorjs.io/fn"] };
