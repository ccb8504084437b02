import { join } from "node:path";
import { expect } from "chai";
import { cli, put, textOf, useFolder } from "../helpers/cli.js";
import { ROOT } from "../helpers/project.js";

const pathOf = name => join(ROOT, "node_modules", name);
const resultOf = (...args) => JSON.parse(cli(["check", ...args, "--json"]).stdout);
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === "error");

describe("check, on published stylesheets", () => {
	useFolder();

	// Each of these is text that the library really paints under 4.5:1. Any other error would be a false alarm.
	for (const [name, tokens] of Object.entries({
		"bootstrap/dist/css/bootstrap.css": [
			"bs-tertiary-color",
			"bs-tertiary-color",
			"bs-list-group-action-hover-color",
		],
		"@picocss/pico/css/pico.css": ["pico-color"],
		"bulma/css/bulma.css": ["bulma-button-static-color", "bulma-button-static-color"],
		"daisyui/daisyui.css": ["color-secondary-content", "color-primary-content", "color-secondary-content"],
	})) {
		it(`raises no false alarm for ${name}`, () => {
			const result = resultOf(pathOf(name));
			expect(errorsOf(result).map(({ foreground }) => foreground)).to.have.members(tokens);
			expect(result.checked).to.be.above(30);
		});
	}

	it("takes daisyUI's themes to no error, by changing only text colours", () => {
		put({ "themes.css": textOf(pathOf("daisyui/themes.css")) });
		const before = resultOf("themes.css");
		const after = resultOf("themes.css", "--fix");
		expect(errorsOf(before).length).to.be.above(30);
		expect(errorsOf(resultOf("themes.css"))).to.deep.equal([]);
		expect(after.findings).to.have.length(before.findings.length - errorsOf(before).length);
		const withoutText = css => css.replace(/-content:[^;}]*/g, "");
		expect(withoutText(textOf("themes.css"))).to.equal(withoutText(textOf(pathOf("daisyui/themes.css"))));
	});
});
