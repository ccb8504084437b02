import { resolve } from "node:path";
import { expect } from "chai";
import "colorjs-helmlab";
import { rootOf } from "../../../build/tools/browser/serve.js";
import { themeSwitchesIn } from "../../../build/tools/browser/states.js";
import { put, useFolder } from "../../helpers/cli.js";

describe("the theme switches of a page's CSS", () => {
	for (const [css, expected] of [
		[":root{--a:#000} body.dark-theme{--a:#fff} .dark-theme p{color:red}", ["body.dark-theme"]],
		["[data-theme=sepia] p{color:red}", ['[data-theme="sepia"]']],
		[":root{--x:red} .dark\\:a:is(.dark *){--x:blue} .dark\\:b:is(.dark *){color:red}", [".dark"]],
		[":root{--a:#000} .btn-dark{--a:#fff} :root:has(:checked){--a:red}", []],
	]) {
		it(`are ${expected} in ${css}`, () =>
			expect(themeSwitchesIn(css).map(({ selector }) => selector)).to.deep.equal(expected));
	}
});

describe("the root of a page that is a file", () => {
	useFolder();

	for (const [reference, root] of [
		["a.css", "dist/blog"],
		["/assets/a.css", "dist"],
		["../../src/a.css", "."],
		["https://example.com/a.css", "dist/blog"],
	]) {
		it(`is ${root} for ${reference}`, () => {
			put({
				"dist/blog/a.css": "",
				"dist/assets/a.css": "",
				"src/a.css": "",
				"dist/blog/a.html": `<link href="${reference}">`,
			});
			expect(rootOf("dist/blog/a.html")).to.equal(resolve(root));
		});
	}
});
