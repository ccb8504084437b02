import { expect } from "chai";
import { ESLint } from "eslint";
import { ROOT } from "../helpers/project.js";

describe("the linter", () => {
	const eslint = new ESLint({ cwd: ROOT });

	for (const [filePath, source, isAllowed] of [
		["spaces/gen/a.ts", "../../support/math/matrix.js", true],
		["cli/a.ts", "../design/index.js", true],
		["support/math/a.ts", "colorjs.io", false],
		["support/math/a.ts", "../colorjs/graph.js", false],
		["support/colorjs/a.ts", "../../checkpoints/types.js", false],
		["checkpoints/a.ts", "../spaces/helmgen.js", false],
		["spaces/a.ts", "../deltaE/create.js", false],
		["deltaE/a.ts", "../index.js", false],
		["fn.ts", "./design/index.js", false],
		["design/a.ts", "../postcss/index.js", false],
		["design/a.ts", "../cli/main.js", false],
		["stylelint/a.ts", "../design/index.js", true],
		["stylelint/a.ts", "../cli/run.js", false],
		["design/a.ts", "../stylelint/index.js", false],
		["training/fit/curve/a.ts", "../../../design/index.js", true],
		["training/evaluate/a.ts", "../../tools/index.js", false],
		["design/color/a.ts", "../theme/theme.js", false],
		["design/theme/a.ts", "../contrast/painted.js", true],
		["design/contrast/a.ts", "../check/check.js", false],
		["training/a.ts", "colorjs-helmlab/design", false],
	]) {
		it(`${isAllowed ? "lets" : "does not let"} ${filePath} import ${source}`, async () => {
			const [{ messages }] = await eslint.lintText(`export * from "${source}";`, { filePath });
			expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal(
				isAllowed ? [] : ["layout/import-direction"],
			);
		});
	}
});
