import { expect } from "chai";
import { ESLint } from "eslint";
import { ROOT } from "../helpers/project.js";

describe("the linter", () => {
	const eslint = new ESLint({ cwd: ROOT });

	for (const [filePath, source, isAllowed] of [
		["spaces/gen/a.ts", "../../support/math/matrix.js", true],
		["support/math/a.ts", "colorjs.io", false],
		["support/math/a.ts", "../colorjs/graph.js", false],
		["support/colorjs/a.ts", "../../checkpoints/types.js", false],
		["checkpoints/a.ts", "../spaces/helmgen.js", false],
		["spaces/a.ts", "../deltaE/create.js", false],
		["deltaE/a.ts", "../index.js", false],
		["fn.ts", "./tools/design/index.js", false],
		["spaces/a.ts", "../tools/common/index.js", false],
		["tools/cli/a.ts", "../design/index.js", true],
		["tools/cli/a.ts", "../design/color/hex.js", false],
		["tools/cli/a.ts", "../../support/errors.js", true],
		["tools/design/a.ts", "../postcss/index.js", false],
		["tools/design/a.ts", "../theme/index.js", false],
		["tools/design/color/a.ts", "../input/show.js", true],
		["tools/stylelint/a.ts", "../check/index.js", true],
		["tools/stylelint/a.ts", "../cli/index.js", false],
		["tools/theme/a.ts", "../index.js", false],
		["training/fit/curve/a.ts", "../../../tools/design/index.js", true],
		["training/fit/curve/a.ts", "../../../tools/design/color/shade.js", false],
		["training/a.ts", "colorjs-helmlab/design", false],
	]) {
		it(`${isAllowed ? "lets" : "does not let"} ${filePath} import ${source}`, async () => {
			const [{ messages }] = await eslint.lintText(`export * from "${source}";`, { filePath });
			expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal(
				isAllowed ? [] : ["layout/import-direction"],
			);
		});
	}

	it("refuses a cycle of imports, even of types", async () => {
		const source = 'export type { DeltaEMethod } from "./deltaEHelmlab.js";';
		const [{ messages }] = await eslint.lintText(source, { filePath: "deltaE/method.ts" });
		expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal(["layout/no-cycles"]);
	});
});
