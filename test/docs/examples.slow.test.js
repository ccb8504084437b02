import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { compile } from "../helpers/postcss.js";
import { ROOT, run } from "../helpers/project.js";

const pages = [
	"README.md",
	...readdirSync(join(ROOT, "docs"))
		.filter(name => name.endsWith(".md"))
		.map(name => `docs/${name}`),
];
const read = path => readFileSync(join(ROOT, path), "utf8");

for (const page of pages) {
	describe(page, () => {
		const text = read(page);

		for (const [language, type] of [
			["js", "module"],
			["cjs", "commonjs"],
		]) {
			// A page's blocks run as one program.
			const blocks = [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
				match => match[1],
			);
			if (blocks.length > 0) {
				it(`has ${language} examples that give what they say`, () => {
					const expected = [];
					const source = blocks.join("\n").replace(/^(.+); \/\/ → (.*)$/gm, (_, code, value) => {
						expected.push(value);
						return `console.log("→", String(${code}));`;
					});
					const lines = run(process.execPath, [`--input-type=${type}`, "--eval", source]).split("\n");
					expect(lines.filter(line => line.startsWith("→ ")).map(line => line.slice(2))).to.deep.equal(
						expected,
					);
				});
			}
		}

		for (const [, css] of text.matchAll(/^```css\n(.*?)^```/gms)) {
			it("has a stylesheet that compiles", () => {
				expect(compile(css).warnings()).to.deep.equal([]);
				expect(compile(css).css).not.to.contain("helm");
			});
		}

		it("links only to files and headings that exist", () => {
			for (const [link, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
				const target = file ? join(dirname(page), file) : page;
				expect(existsSync(join(ROOT, target)), link).to.equal(true);
				if (anchor) {
					const headings = read(target).match(/(?<=^#+ ).*/gm);
					expect(
						headings.map(h =>
							h
								.toLowerCase()
								.replace(/[^\w -]/g, "")
								.replaceAll(" ", "-"),
						),
						link,
					).to.include(anchor);
				}
			}
		});
	});
}

describe("npm start", () => {
	it("runs the command line", () => {
		expect(run("npm", ["start", "--silent", "--", "diff", "black", "white"])).to.contain("0.14905");
	});
});
