import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { installed, project, ROOT, run, tarball } from "../../helpers/project.js";

describe("postcss-cli, with the packed tarball", () => {
	it("finds the plugin by name in a config file", function () {
		this.timeout(300000);
		const folder = project(tarball(), ...["colorjs.io", "postcss", "postcss-cli"].map(installed));
		const fixtures = join(ROOT, "test/tools/postcss/fixtures");
		writeFileSync(
			join(folder, "postcss.config.mjs"),
			'export default { plugins: { "colorjs-helmlab/postcss": {} } };',
		);
		run(
			"npx",
			["--no", "--", "postcss", join(fixtures, "input.css"), "--config", folder, "--output", "output.css"],
			folder,
		);
		expect(readFileSync(join(folder, "output.css"), "utf8")).to.equal(
			readFileSync(join(fixtures, "input.expect.css"), "utf8"),
		);
	});
});
