import { mkdtempSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { blocksOf, PAGES, readersProject, resultsOf, save, shownBy } from "../helpers/manual.js";
import { compile } from "../helpers/postcss.js";
import { run } from "../helpers/project.js";

/** `…` on a line of its own stands for any lines. */
function expectShown(printed, shown, command) {
	const [start, ...rest] = shown.split(/^…\n/m);
	expect((rest.length > 0 ? printed.slice(0, start.length) : printed).trim(), command).to.equal(start.trim());
	rest.forEach(part => expect(printed, command).to.contain(part));
}

describe("the manual, followed from the packed tarball", function () {
	this.timeout(300000);
	let project;
	before(() => (project = readersProject()));
	const newFolder = () => realpathSync(mkdtempSync(join(project, "page-")));

	for (const page of PAGES) {
		const blocks = blocksOf(page);
		const untitled = language =>
			blocks.filter(block => block.language === language && !block.title).map(({ code }) => code);

		for (const [language, type] of [
			["js", "module"],
			["cjs", "commonjs"],
		].filter(([other]) => untitled(other).length > 0)) {
			it(`${page} has ${language} examples that give what they say`, () => {
				// The API reference's examples each stand alone.
				for (const program of page.includes("/api/") ? untitled(language) : [untitled(language).join("\n")]) {
					const { shown, given } = resultsOf(program, type, project);
					expect(given).to.deep.equal(shown);
				}
			});
		}

		if (untitled("console").length > 0) {
			it(`${page} has commands that print what it shows`, () => {
				const folder = newFolder();
				for (const block of blocks) {
					if (block.title) {
						save(block, folder);
					}
					for (const step of block.language === "console" ? block.code.split(/^\$ /m).slice(1) : []) {
						const [command] = step.split("\n");
						expectShown(shownBy(command, folder), step.slice(command.length + 1), command);
					}
				}
			});
		}

		for (const css of untitled("css")) {
			it(`${page} has a stylesheet that compiles`, () => {
				expect(compile(css).warnings()).to.deep.equal([]);
				expect(compile(css).css).not.to.contain("helm");
			});
		}
	}
});

describe("npm start", () => {
	it("runs the command line", () => {
		expect(run("npm", ["start", "--silent", "--", "diff", "black", "white"])).to.contain("0.14905");
	});
});
