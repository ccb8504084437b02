// Strips the types from the source, into build/, where tests can import any module. It takes a moment.
// With --quick, dist/ gets entry points that lead there, in place of the real build.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { build } from "esbuild";

rmSync("build", { recursive: true, force: true });
const output = { outdir: "build", outbase: ".", format: "esm" };
await build({
	...output,
	entryPoints: [
		"*.ts",
		...["support", "checkpoints", "spaces", "deltaE", "tools"].map(folder => `${folder}/**/*.ts`),
	],
});
// Node cannot import PostCSS's parser by the paths that a bundler can.
await build({ ...output, entryPoints: ["tools/css/vendor.ts"], bundle: true, platform: "browser" });
cpSync("checkpoints", "build/checkpoints", { recursive: true, filter: path => !path.endsWith(".ts") });

/** Writes a module that only passes on another's exports. */
function forward(file, target, hasDefault = false) {
	const from = JSON.stringify(posix.relative(dirname(file), target));
	mkdirSync(dirname(file), { recursive: true });
	writeFileSync(file, `export * from ${from};${hasDefault ? ` export { default } from ${from};` : ""}`);
}

if (process.argv.includes("--quick")) {
	forward("dist/index.js", "build/index.js");
	forward("dist/fn.js", "build/fn.js");
	forward("dist/design/index.js", "build/tools/index.js");
	forward("dist/cli/main.js", "build/tools/cli/main.js");
	["postcss", "stylelint"].forEach(name =>
		forward(`dist/${name}/index.js`, `build/tools/${name}/index.js`, true),
	);
} else {
	// Color.js is to have the published spaces, whichever test imports the plugin first.
	forward("build/index.js", "dist/index.js");
}
