import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { findChromium } from "../helpers/browser.js";
import { installed, project, ROOT, runScript, tarball } from "../helpers/project.js";

const PROGRAM = `(async () => {
	const { default: stylelint } = await import("stylelint");
	(await import("node:fs")).writeFileSync("theme.css", ":root { --sea: #36c }");
	const rules = { "helmlab/use-tokens": [true, { tokens: "theme.css" }], "helmlab/no-indistinguishable-colors": true };
	const config = { plugins: ["colorjs-helmlab/stylelint"], rules };
	const code = "a { color: #36c } b { color: #3366cd }";
	const [found, fixed] = [await stylelint.lint({ code, config }), await stylelint.lint({ code, config, fix: true })];
	console.log(found.results[0].warnings.length, fixed.code);
})();`;

describe("the tarball, installed beside other versions of its peers", function () {
	this.timeout(300000);
	const beside = (...peers) => project(...peers, installed("colorjs.io"), tarball());

	for (const version of ["16.0.0", "16.13.0", "16.14.0", "16"]) {
		it(`reports and fixes on stylelint ${version}`, () => {
			const output = runScript(beside(`stylelint@${version}`), "main.mjs", PROGRAM);
			expect(output).to.equal("3 a { color: var(--sea) } b { color: #3366cd }\n");
		});
	}

	describe("at the lowest version of each", () => {
		const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json")));
		const lowest = name => `${name}@${/[\d.]+/.exec(peerDependencies[name])[0]}`;
		let folder;

		before(() => {
			// PostCSS's range is open so that it blocks no install. The manual names 8.4.
			folder = project(
				...["colorjs.io", "axe-core", "playwright-core"].map(lowest),
				"postcss@8.4.0",
				tarball(),
			);
		});

		it("converts, and compiles a stylesheet", () => {
			const fixture = name => join(ROOT, "test/tools/postcss/fixtures", name);
			const source = `import Color from "colorjs.io"; import postcss from "postcss"; import helmlab from "colorjs-helmlab/postcss"; import { readFileSync } from "node:fs";
				console.log(new Color("red").helmgen.l.toFixed(5));
				process.stdout.write(postcss([helmlab()]).process(readFileSync(${JSON.stringify(fixture("input.css"))}), { from: undefined }).css);`;
			expect(runScript(folder, "main.mjs", source)).to.equal(
				`0.56321\n${readFileSync(fixture("input.expect.css"))}`,
			);
		});

		it("reads and mends a page", function () {
			if (!findChromium()) {
				this.skip();
			}
			writeFileSync(join(folder, "a.css"), "p { color: #aaa } a { color: #00e } a:hover { color: #bbb }");
			writeFileSync(
				join(folder, "a.html"),
				'<!doctype html><link rel="stylesheet" href="a.css"><p>Text <a href="#">Link</a>',
			);
			const check = (...flags) =>
				spawnSync(
					process.execPath,
					["node_modules/colorjs-helmlab/dist/cli/main.js", "check", "a.css", "--page", "a.html", ...flags],
					{ cwd: folder, encoding: "utf8" },
				);
			const [found, fixed] = [check(), check("--fix")];
			expect([found.status, fixed.status], found.stderr + fixed.stderr).to.deep.equal([1, 0]);
			expect(readFileSync(join(folder, "a.css"), "utf8").match(/#767676/g)).to.have.length(2);
		});
	});

	it("installs beside stylelint 15 and PostCSS 7, and says that its rules need a newer stylelint", () => {
		const folder = beside("stylelint@15", "postcss@7");
		expect(runScript(folder, "spaces.mjs", 'import "colorjs-helmlab"; console.log("ok")')).to.equal("ok\n");
		expect(() => runScript(folder, "main.mjs", PROGRAM)).to.throw(
			"needs stylelint 16 or later, and found 15.",
		);
	});
});
