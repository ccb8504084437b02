import { expect } from "chai";
import { BUDGETS, gzippedSize, WITHOUT_HOST } from "../helpers/bundle.js";
import { tarball, tool } from "../helpers/project.js";

describe("the package", () => {
	it("passes publint", () => {
		expect(tool("publint", ["--strict", tarball()])).to.contain("All good");
	});

	it("passes arethetypeswrong", () => {
		expect(tool("attw", ["--no-color", tarball()])).to.contain("No problems found");
	});

	for (const [source, budget] of BUDGETS) {
		it(`adds at most ${budget} B for ${source}`, async () => {
			expect(await gzippedSize(source, WITHOUT_HOST)).to.be.within(1000, budget);
		});
	}
});
