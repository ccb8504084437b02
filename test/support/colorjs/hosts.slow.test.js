import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { expect } from "chai";
import { bundle } from "../../helpers/bundle.js";
import { installed, project, ROOT, runScript, tarball, tool } from "../../helpers/project.js";
import scenarios from "../../package/fixtures/scenarios.cjs";

const fixtures = join(ROOT, "test/package/fixtures");

for (const host of ["colorjs.io-0.6", "colorjs.io"].map(installed)) {
	describe(`the tarball, installed beside ${host}`, () => {
		let folder;

		before(function () {
			this.timeout(300000);
			folder = project(tarball(), host, installed("postcss"));
			cpSync(fixtures, folder, { recursive: true });
		});

		for (const name of Object.keys(scenarios)) {
			const call = `scenarios[${JSON.stringify(name)}]`;
			it(`ESM: ${name}`, () => {
				const source = `import scenarios from "./scenarios.cjs"; await ${call}(id => import(id)); console.log("done");`;
				expect(runScript(folder, "main.mjs", source)).to.equal("done\n");
			});
			it(`CommonJS: ${name}`, () => {
				const source = `const scenarios = require("./scenarios.cjs"); ${call}(require).then(() => console.log("done"));`;
				expect(runScript(folder, "main.cjs", source)).to.equal("done\n");
			});
		}

		it("works in a minified bundle, where Color.js's classes have lost their names", async () => {
			const source = `import Color from "colorjs.io";
				import { gamutMap } from "colorjs-helmlab";
				console.log(new Color("color(--helmlch 0.777881 0 none)").to("srgb").toString({ format: "hex" }));
				console.log(new Color("white").to("helmgenlch").toString(), new Color("red").helmlab.a.toFixed(6));
				console.log(new Color("#3b82f6").deltaE("#4c8af7", "helmlab").toFixed(5));
				console.log(gamutMap(new Color("helmgen", [2, 0, 0])).toString({ format: "hex" }));`;
			const output = runScript(folder, "bundle.mjs", await bundle(source, { folder }));
			expect(output).to.equal("#808080\ncolor(--helmgenlch 1 0 none) 0.743986\n0.02275\n#fff\n");
		});

		it("makes the same theme and gradient in a minified bundle as outside one", async () => {
			const source = `import { gradient, theme } from "colorjs-helmlab/design";
				const { tokens, checks } = theme("#dc2626", { accent: "gold" });
				console.log(tokens.css(), JSON.stringify(checks), gradient(["blue", "white"]).join());`;
			const output = runScript(folder, "bundle.mjs", await bundle(source, { folder }));
			expect(output)
				.to.contain("--color-primary: #dc2626;")
				.and.equal(runScript(folder, "main.mjs", source));
		});

		for (const build of ["color.global.js", "color.global.min.js"]) {
			it(`the browser script works beside ${build}`, () => {
				const page = createContext({ structuredClone });
				for (const file of [`colorjs.io/dist/${build}`, "colorjs-helmlab/dist/helmlab.global.min.js"]) {
					runInContext(readFileSync(join(folder, "node_modules", file), "utf8"), page);
				}
				expect(runInContext('new Color("#3b82f6").deltaE("#4c8af7", "helmlab")', page)).to.be.closeTo(
					0.02275,
					5e-6,
				);
				expect(runInContext('new Color("red").helmlab.a', page)).to.be.closeTo(0.743986, 1e-6);
				expect(runInContext('ColorHelmlab.gamutMap("color(--helmgen 2 0 0)").coords.join()', page)).to.equal(
					"1,1,1",
				);
			});
		}

		function expectTypesToCheck(name, where) {
			for (const [module, extension] of [
				["nodenext", "mts"],
				["nodenext", "cts"],
				["preserve", "ts"],
			]) {
				cpSync(join(fixtures, name), join(where, `checked.${extension}`));
				const flags = ["--strict", "--noEmit", "--module", module];
				expect(tool("tsc", [...flags, `checked.${extension}`], where)).to.equal("");
			}
		}

		it("type-checks under strict, as ESM, as CommonJS and for a bundler, without the optional peers", () => {
			expectTypesToCheck("types.ts", project(tarball(), host));
		});

		it("type-checks the PostCSS plugin likewise", () => {
			expectTypesToCheck("postcss-types.ts", folder);
		});

		it("registers the plugin for a bare import of /design in a bundle", async () => {
			const source = `import Color from "colorjs.io";
				import "colorjs-helmlab/design";
				console.log(new Color("red").helmlab.a.toFixed(6));`;
			expect(runScript(folder, "bundle.mjs", await bundle(source, { folder }))).to.equal("0.743986\n");
		});
	});
}

describe("a copy of Color.js other than the plugin's own", () => {
	it("parses the strings of its own deltaE calls", () => {
		const require = createRequire(import.meta.url);
		const { ColorSpace, deltaEMethods, deltaE, sRGB } = require("colorjs.io-0.6/fn");
		ColorSpace.register(sRGB);
		require("colorjs-helmlab/fn").register({ ColorSpace, deltaEMethods });
		expect(deltaE("red", "color(--helmgen 0.56321 0.29471 0.18551)", "helmlab")).to.be.below(1e-3);
	});
});
