import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { rollup } from "rollup";

/** Bundles and minifies `source` as an application in `folder` would. */
export async function bundle(source, { folder = process.cwd(), external = [] } = {}) {
	const input = `${folder}/application.js`;
	const application = {
		resolveId: id => (id === input ? id : null),
		load: id => (id === input ? source : null),
	};
	const build = await rollup({ input, external, plugins: [application, nodeResolve()], onwarn() {} });
	const { output } = await build.generate({ format: "es", plugins: [terser()] });
	return output[0].code;
}

export async function gzippedSize(source, options) {
	return gzipSync(await bundle(source, options), { level: 9 }).length;
}

/** What each way of importing the plugin adds beside Color.js, and the most that it may, in bytes. */
export const BUDGETS = [
	['import "colorjs-helmlab";', 7000],
	['export { HelmGen } from "colorjs-helmlab/fn";', 2500],
];
export const WITHOUT_HOST = { external: ["colorjs.io", "colorjs.io/fn"] };
