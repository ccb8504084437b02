import { sep } from "node:path";
import { expect } from "chai";
import { filesFor } from "../../../build/tools/files/find.js";
import { put, useFolder } from "../../helpers/cli.js";

describe("the files that a path stands for", () => {
	useFolder();
	const NAMES =
		"t/b.json t/a-b.json t/a/z.json t/built.css t/A.vue t/package.json t/node_modules/x.json s/a.css vue/A.vue vue/a.json";
	beforeEach(() => put(Object.fromEntries(NAMES.split(" ").map(name => [name, ""]))));

	for (const [path, expected] of [
		["t", "t/a/z.json t/a-b.json t/b.json"],
		["t/*", "t/a-b.json t/b.json"],
		["t/*.{css,json}", "t/a-b.json t/b.json t/built.css"],
		["t/*.vue", "t/A.vue"],
		["s/*", "s/a.css"],
		["vue", "vue/a.json"],
		["t/b.json", undefined],
		["gone.json", undefined],
	]) {
		it(`are ${expected ?? "no list"} for ${path}`, () =>
			expect(filesFor(path)?.join(" ").replaceAll(sep, "/")).to.equal(expected));
	}

	it("are never none", () => {
		expect(() => filesFor("s")).to.throw("Cannot read s: the folder holds no token files");
		expect(() => filesFor("s/*.json")).to.throw("Cannot read s/*.json: no such file");
	});
});
