import { expect } from "chai";
import { BUDGETS, gzippedSize, WITHOUT_HOST } from "../helpers/bundle.js";
import { run, tarball, tool } from "../helpers/project.js";

describe("the package", () => {
	it("passes publint", () => {
		expect(tool("publint", ["--strict", tarball()])).to.contain("All good");
	});

	it("passes arethetypeswrong", () => {
		expect(tool("attw", ["--no-color", tarball()])).to.contain("No problems found");
	});

	it("has 200 files or fewer", () => {
		expect(run("tar", ["-tzf", tarball()]).trim().split("\n")).to.have.length.within(50, 200);
	});

	for (const [source, budget] of BUDGETS) {
		it(`adds at most ${budget} B for ${source}`, async () => {
			expect(await gzippedSize(source, WITHOUT_HOST)).to.be.within(1000, budget);
		});
	}
});
