import { rmSync } from "node:fs";
import { posix } from "node:path";
import json from "@rollup/plugin-json";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";

rmSync("dist", { recursive: true, force: true });

/** The exports that are types as well as values. */
const CLASSES = ["TokenExporter"];

/**
 * Writes each CommonJS entry's declarations as a view of the ESM ones. Color.js's own declarations are ESM
 * only, and TypeScript reaches those from CommonJS only through `resolution-mode`.
 */
const commonJSDeclarations = {
	name: "commonjs-declarations",
	generateBundle(_options, bundle) {
		for (const { isEntry, name, exports } of Object.values(bundle)) {
			if (!isEntry) {
				continue;
			}
			const from = `from "./${posix.basename(name)}.js" with { "resolution-mode": "import" };`;
			const lines = [
				`import type * as esm ${from}`,
				`export type * ${from}`,
				...exports.map(id => `export declare const ${id}: typeof esm.${id};`),
				...exports.filter(id => CLASSES.includes(id)).map(id => `export type ${id} = esm.${id};`),
			];
			this.emitFile({ type: "asset", fileName: `${name}.d.cts`, source: lines.join("\n") + "\n" });
		}
	},
};

/**
 * Color.js's global build has the class alone, which holds all that the plugin takes from `colorjs.io/fn`.
 */
const proceduralAPIFromGlobal = {
	name: "procedural-api-from-global",
	resolveId: id => (id === "colorjs.io/fn" ? "\0fn" : null),
	load: id =>
		id === "\0fn"
			? `import Color from "colorjs.io";
				export const { Space: ColorSpace, parse, hooks, deltaEMethods } = Color;
				export const { xyz: XYZ_D65, lch: LCH, srgb: sRGB, p3: P3, rec2020: REC_2020 } = Color.spaces;`
			: null,
};

// One output file a module, so that bundlers can drop whole modules.
const modules = { dir: "dist", preserveModules: true, preserveModulesRoot: "." };

export default [
	{
		input: ["index.ts", "fn.ts", "design/index.ts"],
		external: id => /^[a-z@]/i.test(id) && !id.endsWith(".ts") && !id.includes(":"),
		plugins: [
			json({ namedExports: false, preferConst: true }),
			typescript({ module: "esnext", moduleResolution: "bundler" }),
		],
		output: [
			{ ...modules, format: "es", entryFileNames: "[name].js" },
			{
				...modules,
				format: "cjs",
				entryFileNames: "[name].cjs",
				interop: "auto",
				plugins: [commonJSDeclarations],
			},
		],
	},
	{
		input: "dist/index.js",
		external: ["colorjs.io"],
		plugins: [proceduralAPIFromGlobal, terser()],
		output: {
			file: "dist/helmlab.global.min.js",
			format: "iife",
			name: "ColorHelmlab",
			globals: { "colorjs.io": "Color" },
		},
	},
];
