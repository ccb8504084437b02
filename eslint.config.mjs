import { existsSync, readFileSync } from "node:fs";
import { dirname, posix, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript";
import ts from "typescript-eslint";

/** The plugin's folders. Each may import only those before it. "." stands for the entry points at the top. */
const PLUGIN = ["support", "checkpoints", "spaces", "deltaE", "."];
/** The rooms of tools/. Each may import the plugin, and the index of a room before it. */
const ROOMS = ["common", "css", "design", "stylesheet", "tokens", "theme", "check", "files", "browser"];

const fromRoot = path => relative(import.meta.dirname, path).replaceAll(sep, "/");
const folderOf = path => (path.includes("/") ? path.split("/")[0] : ".");
const roomOf = path => (path.startsWith("tools/") ? path.split("/")[1] : folderOf(path));

/** The entry points under tools/, and training/, come after every room. */
function rankOf(path) {
	const rank = [...PLUGIN, ...ROOMS].indexOf(roomOf(path));
	return rank < 0 ? Infinity : rank;
}

function mayImport(own, source) {
	const target = source.startsWith(".") ? posix.join(posix.dirname(own), source) : undefined;
	if (own.startsWith("support/math/")) {
		return target?.startsWith("support/math/") || target === "support/errors.js";
	}
	if (target === undefined) {
		return !source.startsWith("colorjs-helmlab");
	}
	const isThroughIndex = folderOf(target) !== "tools" || target === `tools/${roomOf(target)}/index.js`;
	return roomOf(own) === roomOf(target) || (rankOf(target) < rankOf(own) && isThroughIndex);
}

/** The source files that one imports, types too. */
function importsOf(path, text = existsSync(path) ? readFileSync(path, "utf8") : "") {
	return typescript
		.preProcessFile(text)
		.importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
		.map(({ fileName }) => resolve(dirname(path), fileName.replace(/js$/, "ts")))
		.filter(other => other !== path);
}

const noCycles = {
	create: ({ filename, sourceCode, report }) => ({
		Program(node) {
			// A cycle between two rooms would break the direction of imports, so only this file's room is searched.
			const isInRoom = path => roomOf(fromRoot(path)) === roomOf(fromRoot(filename));
			const reached = new Set(importsOf(filename, sourceCode.text).filter(isInRoom));
			reached.forEach(path => importsOf(path).forEach(next => isInRoom(next) && reached.add(next)));
			if (reached.has(filename)) {
				report({ node, message: "This file's imports lead back to it." });
			}
		},
	}),
};

const importDirection = {
	create(context) {
		const check = ({ source }) => {
			if (typeof source?.value === "string" && !mayImport(fromRoot(context.filename), source.value)) {
				context.report({
					node: source,
					message: "Imports point one way, and enter a room by its index: see docs/development.md.",
				});
			}
		};
		return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration": check };
	},
};

export default defineConfig(
	{ ignores: ["**/dist", "build"] },
	js.configs.recommended,
	{ rules: { eqeqeq: "error", "prefer-const": "error", curly: "error" } },
	{
		files: ["**/*.ts"],
		extends: [ts.configs.strict],
		rules: {
			"@typescript-eslint/explicit-function-return-type": "error",
			"@typescript-eslint/explicit-module-boundary-types": "error",
		},
	},
	{
		files: ["**/*.ts"],
		ignores: ["test/**", "docs/**"],
		plugins: { layout: { rules: { "import-direction": importDirection, "no-cycles": noCycles } } },
		rules: { "layout/import-direction": "error", "layout/no-cycles": "error" },
	},
	{
		files: ["**/*.ts"],
		ignores: ["test/**", "docs/**", "training/**"],
		rules: {
			"no-restricted-syntax": [
				"error",
				{
					selector: ':not(CallExpression[callee.name="coded"]) > NewExpression[callee.name=/Error$/]',
					message: "Every error has a code: wrap it in coded().",
				},
				{
					selector: ":not(ForStatement) > SequenceExpression",
					message: "Use statements in place of the comma operator.",
				},
				{ selector: 'UnaryExpression[operator="void"]', message: "Use a block in place of void." },
			],
		},
	},
	{ files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
	{
		files: ["docs/playground/**", "test/tools/browser/inPage/**"],
		languageOptions: { globals: globals.browser },
	},
	{ files: ["test/**"], languageOptions: { globals: globals.mocha } },
);
