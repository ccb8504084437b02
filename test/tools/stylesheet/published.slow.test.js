import tailwind4 from "@tailwindcss/postcss";
import { expect } from "chai";
import Color from "colorjs.io";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import tailwind3 from "tailwindcss-3";
import { changesOn } from "../../../build/tools/stylesheet/scenario.js";
import { useBrowser } from "../../helpers/browser.js";
import { certainAmong, contextPagesOf, sheetOf, valuesInBrowser } from "../../helpers/scenarios.js";
import { ROOT } from "../../helpers/project.js";

const PUBLISHED = ["bootstrap/dist/css/bootstrap.css", "@picocss/pico/css/pico.css", "daisyui/themes.css"];
const PATHS = process.env.STYLESHEETS?.split(",") ?? PUBLISHED.map(name => join(ROOT, "node_modules", name));

/** A stylesheet as a browser gets it. What needs the rest of its project is left out. */
async function compiled(css, { stylesheet: { tailwind } }) {
	if (!tailwind) {
		return css;
	}
	const root = postcss.parse(css);
	root.walkAtRules(/^(apply|plugin|config|source|import)$/, rule => {
		rule.remove();
	});
	const source = tailwind === 4 ? `@import "tailwindcss" source(none); ${root}` : `${root}`;
	const plugin = tailwind === 4 ? tailwind4() : tailwind3({ content: [{ raw: css }] });
	return (await postcss([plugin]).process(source, { from: join(ROOT, "test/published.css") })).css;
}

/** The colours of some values, worked out in the scheme of the page's innermost element. A mix with nothing gives them unrounded. */
function colorsInPage(values) {
	const { document } = globalThis;
	document.querySelector(":root > slot")?.remove();
	const innermost = [document.body, ...document.body.querySelectorAll("*")].at(-1);
	const probe = document.documentElement.appendChild(document.createElement("slot"));
	probe.style.colorScheme = globalThis.getComputedStyle(innermost).colorScheme;
	return values.map(value => {
		probe.style.color = "";
		probe.style.color = `color-mix(in srgb, ${/^[\d.]/.test(value) ? `hsl(${value})` : value}, red 0%)`;
		return probe.style.color && globalThis.getComputedStyle(probe).color;
	});
}

/** Whether two colours agree to half an 8-bit step, once each is multiplied by its opacity. */
function agree(one, two) {
	const [first, second] = [one, two].map(color => {
		const { coords, alpha } = new Color(color).to("srgb");
		return [...coords.map(x => x * alpha), alpha];
	});
	return first.every((x, i) => Math.abs(x - second[i]) < 0.002);
}

describe("published stylesheets, against Chromium", function () {
	this.timeout(600_000);
	const browser = useBrowser();
	beforeEach(() => browser.page.setContent("<!doctype html>"));

	for (const path of PATHS) {
		it(`have the same colours on every page of ${path.replace(/.*node_modules./, "")}`, async () => {
			const css = readFileSync(path, "utf8");
			const sheet = sheetOf(css, {}, { isForChecking: false });
			const [built, certain] = [
				await compiled(css, sheet),
				new Set(certainAmong([...sheet.cascade.names], sheet)),
			];
			let compared = 0;
			for (const scenario of [...sheet.scenarios, ...contextPagesOf(sheet)]) {
				// Tailwind leaves out the names of `@theme` that no class uses.
				const ours = [...changesOn(scenario)].filter(
					([name, value]) => certain.has(name) && value?.color && !value.rule.theme,
				);
				const texts =
					ours.length > 0 &&
					(await valuesInBrowser(
						browser,
						built,
						scenario,
						ours.map(([name]) => name),
					));
				const theirs = texts ? await browser.page.evaluate(colorsInPage, texts) : [];
				const faults = theirs.flatMap((color, i) => {
					const [name, value] = ours[i];
					return color && agree(color, value.color) ? [] : `${name}: ${value.text}, not ${texts[i]}`;
				});
				expect(faults, scenario.name).to.deep.equal([]);
				compared += theirs.length;
			}
			expect(compared).to.be.above(10);
		});
	}
});
