import { expect } from "chai";
import { installed, project, runScript, tarball } from "../../helpers/project.js";

const PROGRAM = `(async () => {
	const { default: stylelint } = await import("stylelint");
	(await import("node:fs")).writeFileSync("theme.css", ":root { --sea: #36c }");
	const rules = { "helmlab/use-tokens": [true, { tokens: "theme.css" }], "helmlab/no-indistinguishable-colors": true };
	const config = { plugins: ["colorjs-helmlab/stylelint"], rules };
	const code = "a { color: #36c } b { color: #3366cd }";
	const [found, fixed] = [await stylelint.lint({ code, config }), await stylelint.lint({ code, config, fix: true })];
	console.log(found.results[0].warnings.length, fixed.code);
})();`;

describe("the tarball, installed beside other versions of its optional peers", function () {
	this.timeout(300000);
	const beside = (...peers) => project(...peers, installed("colorjs.io"), tarball());

	for (const version of ["16.0.0", "16.13.0", "16.14.0", "16"]) {
		it(`reports and fixes on stylelint ${version}`, () => {
			const output = runScript(beside(`stylelint@${version}`), "main.mjs", PROGRAM);
			expect(output).to.equal("3 a { color: var(--sea) } b { color: #3366cd }\n");
		});
	}

	it("installs beside stylelint 15 and PostCSS 7, and says that its rules need a newer stylelint", () => {
		const folder = beside("stylelint@15", "postcss@7");
		expect(runScript(folder, "spaces.mjs", 'import "colorjs-helmlab"; console.log("ok")')).to.equal("ok\n");
		expect(() => runScript(folder, "main.mjs", PROGRAM)).to.throw(
			"needs stylelint 16 or later, and found 15.",
		);
	});
});
