import { readdirSync, readFileSync, rmSync } from "node:fs";
import { builtinModules } from "node:module";
import { basename, dirname, posix, relative, resolve, sep } from "node:path";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { buildSync, transformSync } from "esbuild";
import { dts } from "rollup-plugin-dts";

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
			platform: basename(dirname(id)) === "files" ? "node" : "browser",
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

/** The entry points, by their paths in `dist/`. */
const ENTRIES = {
	index: "index.ts",
	fn: "fn.ts",
	"design/index": "tools/index.ts",
	"postcss/index": "tools/postcss/index.ts",
	"stylelint/index": "tools/stylelint/index.ts",
};
const COMMAND = { "cli/main": "tools/cli/main.ts" };

const entryPaths = Object.values(ENTRIES).map(path => resolve(path));

/** The plugin is one chunk, and so is each room of `tools/` that several entry points may share. */
function chunkOf(id) {
	const [folder, room] = relative(".", id).split(sep);
	if (folder === "node_modules" || basename(id) === "vendor.ts") {
		return folder === "node_modules" ? `vendor-${room.replace("@", "")}` : `vendor-${room}`;
	}
	if (entryPaths.includes(id) || ["browser", "cli", "postcss", "stylelint"].includes(room)) {
		return undefined;
	}
	return folder === "tools" ? room : "plugin";
}

/**
 * Lets a user's bundler drop what it does not use of a chunk. No constant of ours has a side effect, but a bundler
 * cannot tell that of a call or a property access, unless it stands in a call that is marked as pure.
 */
const pureConstants = {
	name: "pure-constants",
	transform(code, id) {
		if (!id.endsWith(".ts") || basename(id) === "vendor.ts") {
			return null;
		}
		const values = this.parse(code)
			.body.flatMap(statement => (statement.declaration ?? statement).declarations ?? [])
			.map(({ init }) => init)
			.filter(init => init && !["Literal", "Identifier", "ArrowFunctionExpression"].includes(init.type));
		const marked = values.reduceRight(
			(text, { start, end }) =>
				`${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`,
			code,
		);
		return { code: marked, map: null };
	},
};

const external = ["colorjs.io", "colorjs.io/fn", "stylelint", /^node:/, ...builtinModules];

export default [
	{
		input: { ...ENTRIES, ...COMMAND },
		external,
		treeshake: { moduleSideEffects: id => entryPaths.includes(id) },
		plugins: [
			nodeResolve({ resolveOnly: VENDORED }),
			json({ namedExports: false, preferConst: true }),
			typescript({ module: "esnext", moduleResolution: "bundler", declaration: false }),
			vendorBundles,
			pureConstants,
		],
		output: {
			dir: "dist",
			chunkFileNames: "chunks/[name].js",
			manualChunks: chunkOf,
			hoistTransitiveImports: false,
			minifyInternalExports: false,
		},
	},
	// No bundler drops parts of CommonJS, so its chunks hold only what the entry points share.
	{
		input: Object.fromEntries(Object.keys(ENTRIES).map(name => [name, `dist/${name}.js`])),
		external,
		output: {
			dir: "dist",
			format: "cjs",
			entryFileNames: "[name].cjs",
			chunkFileNames: "chunks/[name].cjs",
			interop: "auto",
			plugins: [commonJSDeclarations],
		},
	},
	{
		// The declarations that extend Color.js's augment their own module, so that keeps a file of its own.
		input: { ...ENTRIES, "chunks/declarations": "support/colorjs/declarations.ts" },
		external: [...external, "postcss", /^@csstools/],
		plugins: [dts()],
		onwarn: (warning, warn) =>
			warning.message.includes('declare module "./declarations.js"') || warn(warning),
		output: { dir: "dist", chunkFileNames: "chunks/[name].d.ts" },
	},
	// The command is one minified file, since finding and reading its modules took longer than all its work.
	{
		input: "dist/cli/main.js",
		external,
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
