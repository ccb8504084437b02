import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ROOT, scratchFolder, tool } from "../helpers/project.js";

const filesIn = folder =>
	Object.fromEntries(readdirSync(folder).map(name => [name, readFileSync(join(folder, name), "utf8")]));

describe("the API reference", () => {
	it("is what TypeDoc makes of the source today. If not, run npm run docs", () => {
		const fresh = scratchFolder();
		tool("typedoc", ["--out", fresh]);
		expect(filesIn(join(ROOT, "docs/reference/api"))).to.deep.equal(filesIn(fresh));
	});
});
