import tailwind4 from "@tailwindcss/postcss";
import { expect } from "chai";
import { join } from "node:path";
import postcss from "postcss";
import tailwind3 from "tailwindcss-3";
import { tokenIndexOf } from "../../../build/tools/check/read/tokenIndex.js";
import { readersIn } from "../../../build/tools/check/read/colorReader.js";
import { propertyOn } from "../../../build/tools/stylesheet/scenario.js";
import { useBrowser } from "../../helpers/browser.js";
import { hex } from "../../helpers/colors.js";
import { certainAmong, contextPagesOf, sheetOf, valuesInBrowser } from "../../helpers/scenarios.js";
import { ROOT } from "../../helpers/project.js";
import { NAMES, randomSheet, randomTailwindSheet, UTILITIES } from "../../helpers/randomSheet.js";

const SHEETS = Number(process.env.SHEETS ?? 120);

describe("generated stylesheets, against Chromium", function () {
	this.timeout(600_000);
	const browser = useBrowser();
	beforeEach(() => browser.page.setContent("<!doctype html>"));

	/** Compares each page of a sheet with the browser's, and returns how many values it compared. */
	async function compare(
		sheet,
		compiled,
		{ label, namesOn, oursOn = (scenario, name) => propertyOn(scenario, name)?.text },
	) {
		let compared = 0;
		for (const scenario of [...sheet.scenarios, ...contextPagesOf(sheet).filter(one => !one.isForPaint)]) {
			const names = namesOn(scenario);
			const theirs = names.length > 0 && (await valuesInBrowser(browser, compiled, scenario, names));
			if (theirs) {
				const asHex = values => values.map((value, i) => `${names[i]} ${value ? hex(value) : "#00000000"}`);
				expect(asHex(names.map(name => oursOn(scenario, name))), `${label}, ${scenario.name}`).to.deep.equal(
					asHex(theirs),
				);
				compared += names.length;
			}
		}
		return compared;
	}

	it("have the same computed values on every generated page, or list them", async () => {
		let compared = 0;
		for (let seed = 1; seed <= SHEETS; seed++) {
			const css = randomSheet(seed);
			const sheet = sheetOf(css);
			compared += await compare(sheet, css, {
				label: `seed ${seed}`,
				namesOn: () => certainAmong(NAMES, sheet),
			});
		}
		expect(compared).to.be.above(15 * SHEETS);
	});

	const CLASSES = `dark night card ${UTILITIES.map(name => `bg-${name}`).join(" ")}`;
	for (const [version, compile] of [
		[
			3,
			css =>
				postcss([tailwind3({ content: [{ raw: CLASSES }], corePlugins: { preflight: false } })]).process(
					css,
					{ from: undefined },
				),
		],
		[
			4,
			(css, seed) =>
				postcss([tailwind4()]).process(`${css}\n@source inline("${CLASSES}");`, {
					from: join(ROOT, `test/${seed}.css`),
				}),
		],
	]) {
		it(`have the values that Tailwind ${version} compiles them to, or list them`, async () => {
			let compared = 0;
			for (let seed = 1; seed <= SHEETS / 2; seed++) {
				const css = randomTailwindSheet(seed, version);
				const sheet = sheetOf(css);
				const readerOf = readersIn(tokenIndexOf(sheet, true));
				const utilities =
					version === 4 && certainAmong(NAMES, sheet).length === NAMES.length ? UTILITIES : [];
				compared += await compare(sheet, (await compile(css, seed)).css, {
					label: `seed ${seed}`,
					namesOn: () => [...certainAmong(NAMES, sheet), ...utilities.map(name => `.bg-${name}`)],
					oursOn: (scenario, name) =>
						name[0] === "."
							? readerOf(scenario).token(`color-${name.slice(4)}`)?.property.text
							: propertyOn(scenario, name)?.text,
				});
			}
			expect(compared).to.be.above(10 * SHEETS);
		});
	}
});
