import { join } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import { cli, put, textOf, useFolder } from "../../helpers/cli.js";
import { ROOT } from "../../helpers/project.js";
import { paintedRatio } from "../../helpers/wcag.js";

const pathOf = name => join(ROOT, "node_modules", name);
const resultOf = (...args) => JSON.parse(cli(["check", ...args, "--json"]).stdout);
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === "error");

describe("check, on published stylesheets", () => {
	useFolder();

	// Each of these is text that the library really paints under its ratio. Any other error would be a false alarm.
	for (const [name, texts] of Object.entries({
		"bootstrap/dist/css/bootstrap.css": [/^bs-tertiary-color$/, /^bs-list-group-action-hover-color$/],
		"@picocss/pico/css/pico.css": [/^pico-color$/],
		"bulma/css/bulma.css": [
			/^(bulma-button-static-color|\.button color)$/,
			/^bulma-input-placeholder-color$/,
			// These have an `is-text` variant that is too faint in the dark.
			/^(bulma-table-color|\.(notification|tag|hero\.is-text|panel-heading) color)$/,
		],
		"daisyui/daisyui.css": [/^color-(primary|secondary|error)-content$/],
	})) {
		it(`raises no false alarm for ${name}`, function () {
			this.timeout(180_000);
			const result = resultOf(pathOf(name));
			const fronts = errorsOf(result).map(({ foreground }) => foreground);
			expect(fronts.filter(front => !texts.some(text => text.test(front)))).to.deep.equal([]);
			expect(texts.filter(text => !fronts.some(front => text.test(front)))).to.deep.equal([]);
			expect(result.checked).to.be.above(30);
		});
	}

	it("takes daisyUI's themes to no error, and 95% of the labels that nearly passed keep their side", () => {
		put({ "themes.css": textOf(pathOf("daisyui/themes.css")) });
		const errors = errorsOf(resultOf("themes.css"));
		expect(errors.length).to.be.above(30);
		const { changes } = resultOf("themes.css", "--fix");
		expect(errorsOf(resultOf("themes.css"))).to.deep.equal([]);

		const isLighter = ([text, fill]) => new Color(text).luminance > new Color(fill).luminance;
		const near = errors.filter(({ ratio }) => ratio >= 3.5);
		const kept = near.filter(({ theme, foreground, background, colors }) => {
			const newValueOf = name => changes.find(one => one.theme === theme && one.token === name)?.new;
			const after = [foreground, background].map((name, i) => newValueOf(name) ?? colors[i]);
			return paintedRatio(...after) >= 4.5 && isLighter(after) === isLighter(colors);
		});
		expect(kept.length / near.length).to.be.at.least(0.95);
	});
});
