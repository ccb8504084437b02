import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The folders that each may import beside itself. "." stands for the entry points at the top. */
const PLUGIN = ["support", "checkpoints", "spaces", "deltaE"];
const MAY_IMPORT = {
	support: [],
	checkpoints: ["support"],
	spaces: ["support", "checkpoints"],
	deltaE: ["support", "checkpoints", "spaces"],
	".": PLUGIN,
	design: [...PLUGIN, "."],
	postcss: [...PLUGIN, "."],
	training: [...PLUGIN, "."],
	stylelint: [...PLUGIN, ".", "design"],
	cli: [...PLUGIN, ".", "design"],
};

/** The rooms of design/. Each may import only those before it. */
const DESIGN = [
	"input",
	"color",
	"contrast",
	"generate",
	"matcher",
	"quantize",
	"stylesheet",
	"tokens",
	"theme",
	"check",
];
const roomOf = path => (path?.startsWith("design/") ? DESIGN.indexOf(path.split("/")[1]) : -1);

const folderOf = path => (path.includes("/") ? path.split("/")[0] : ".");
const fromRoot = path => relative(import.meta.dirname, path).replaceAll(sep, "/");

function mayImport(file, source) {
	const target = source.startsWith(".") ? fromRoot(resolve(dirname(file), source)) : undefined;
	const own = fromRoot(file);
	if (own.startsWith("support/math/")) {
		return target?.startsWith("support/math/") || target === "support/errors.js";
	}
	if (roomOf(own) >= 0 && roomOf(target) > roomOf(own)) {
		return false;
	}
	// These two fit the design toolkit's own constants.
	if (/^training\/fit\/(curve|charts)\//.test(own) && target?.startsWith("design/")) {
		return true;
	}
	if (target === undefined) {
		return !source.startsWith("colorjs-helmlab");
	}
	return [folderOf(own), ...(MAY_IMPORT[folderOf(own)] ?? [])].includes(folderOf(target));
}

const importDirection = {
	create(context) {
		const check = ({ source }) => {
			if (typeof source?.value === "string" && !mayImport(context.filename, source.value)) {
				context.report({ node: source, message: "Imports point one way: see docs/development.md." });
			}
		};
		return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration": check };
	},
};

export default defineConfig(
	{ ignores: ["**/dist"] },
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
		plugins: { layout: { rules: { "import-direction": importDirection } } },
		rules: { "layout/import-direction": "error" },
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
	{ files: ["docs/playground/**"], languageOptions: { globals: globals.browser } },
	{ files: ["test/**"], languageOptions: { globals: globals.mocha } },
);
