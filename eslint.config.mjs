import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

export default defineConfig(
	{ ignores: ["dist"] },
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
	{ files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
	{ files: ["test/**"], languageOptions: { globals: globals.mocha } },
);
