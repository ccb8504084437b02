import { readdirSync, readFileSync, rmSync } from "node:fs";
import { posix } from "node:path";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { buildSync, transformSync } from "esbuild";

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
			// A lone default export is `module.exports` itself.
			const source = exports.includes("default")
				? [lines[0], "declare const main: typeof esm.default;", "export = main;"]
				: lines;
			this.emitFile({ type: "asset", fileName: `${name}.d.cts`, source: source.join("\n") + "\n" });
		}
	},
};

/** The command is run as ESM and never required. */
const withoutCommand = {
	name: "without-command",
	generateBundle(_options, bundle) {
		Object.keys(bundle)
			.filter(file => /^cli\/.*\.cjs$/.test(file))
			.forEach(file => delete bundle[file]);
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

/** These ES modules are built in, so that no user installs anything for them. */
const VENDORED = [
	"@csstools/css-calc",
	"@csstools/css-parser-algorithms",
	"@csstools/css-tokenizer",
	"@csstools/media-query-list-parser",
	"json5",
	"resolve.exports",
];

const bundledPackages = new Set(VENDORED);

/** Replaces each `vendor.ts` with a bundle of the CommonJS packages that it exports from, and writes every licence. */
const vendorBundles = {
	name: "vendor-bundles",
	transform(_code, id) {
		if (!/[\\/]vendor\.ts$/.test(id)) {
			return null;
		}
		const { outputFiles, metafile } = buildSync({
			entryPoints: [id],
			bundle: true,
			format: "esm",
			// The toolkit runs in browsers too, and this leaves out PostCSS's source maps and terminal colours.
			platform: "browser",
			define: { global: "globalThis" },
			minifySyntax: true,
			metafile: true,
			write: false,
		});
		for (const path of Object.keys(metafile.inputs).filter(input => input.startsWith("node_modules/"))) {
			bundledPackages.add(/^node_modules\/((?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+)/.exec(path)[1]);
		}
		return { code: outputFiles[0].text, map: null };
	},
	generateBundle() {
		for (const name of bundledPackages) {
			const licence = readdirSync(`node_modules/${name}`).find(file => /^licen[cs]e/i.test(file));
			const source = readFileSync(`node_modules/${name}/${licence}`);
			this.emitFile({ type: "asset", fileName: `vendor/${posix.basename(name)}.LICENSE.md`, source });
		}
	},
};

const fileNames =
	extension =>
	({ name }) => {
		const vendored = VENDORED.find(id => name.includes(`node_modules/${id}/`));
		return `${vendored ? `vendor/${posix.basename(vendored)}` : name}.${extension}`;
	};

// One output file a module, so that bundlers can drop whole modules.
const modules = { dir: "dist", preserveModules: true, preserveModulesRoot: "." };

export default [
	{
		input: ["index.ts", "fn.ts", "design/index.ts", "postcss/index.ts", "stylelint/index.ts", "cli/main.ts"],
		external: ["colorjs.io", "colorjs.io/fn", "stylelint", /^node:/],
		plugins: [
			nodeResolve({ resolveOnly: VENDORED }),
			json({ namedExports: false, preferConst: true }),
			typescript({ module: "esnext", moduleResolution: "bundler" }),
			vendorBundles,
		],
		output: [
			{ ...modules, format: "es", entryFileNames: fileNames("js") },
			{
				...modules,
				format: "cjs",
				entryFileNames: fileNames("cjs"),
				interop: "auto",
				plugins: [withoutCommand, commonJSDeclarations],
			},
		],
	},
	// The command is one minified file, since finding and reading its modules took longer than all its work.
	{
		input: "dist/cli/main.js",
		external: ["colorjs.io", "colorjs.io/fn", /^node:/],
		plugins: [{ name: "minify", renderChunk: code => transformSync(code, { minify: true }).code }],
		output: { file: "dist/cli/main.js", format: "es" },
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
