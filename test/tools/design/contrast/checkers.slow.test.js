import { expect } from "chai";
import Color from "colorjs.io";
import { adaptPair, ensureContrast } from "colorjs-helmlab/design";
import { PNG } from "pngjs";
import { useBrowser } from "../../../helpers/browser.js";
import { hex, hexColors } from "../../../helpers/colors.js";
import { seeded } from "../../../helpers/random.js";
import { ratioOfBytes } from "../../../helpers/wcag.js";

const [COUNT, COLUMNS, WIDTH, HEIGHT] = [2400, 40, 30, 20];

/** `[foreground, background]` as CSS: a third translucent, and some adapted, in P3, or written as functions. */
function results() {
	const [random, backgrounds] = [seeded(3), hexColors(COUNT, 2)];
	return hexColors(COUNT, 1).map((text, i) => {
		if (i % 3 === 0) {
			const background = ["#ffffff", "#000000", "#f4f1ea", "#18202c"][i % 4];
			const color = new Color(text);
			color.alpha = 0.65 + 0.35 * random();
			const result = ensureContrast(color, background);
			return [i % 5 === 0 ? result.toString() : hex(result), background];
		}
		if (i % 10 === 1) {
			return Object.values(adaptPair(text, backgrounds[i], { to: "dark" })).map(hex);
		}
		const result = ensureContrast(text, backgrounds[i], { gamut: i % 10 === 2 ? "p3" : "srgb" });
		return [i % 2 ? hex(result) : result.toString(), backgrounds[i]];
	});
}

describe("contrast, in Chromium", function () {
	this.timeout(180000);
	const browser = useBrowser();
	let pairs;

	async function show(cell) {
		await browser.page.setViewportSize({ width: COLUMNS * WIDTH, height: (COUNT / COLUMNS) * HEIGHT });
		await browser.page.setContent(
			`<style>body { margin: 0 } div { float: left; width: ${WIDTH}px; height: ${HEIGHT}px; font-size: 12px }</style>
			${pairs.map(cell).join("")}`,
		);
	}

	before(() => (pairs = results()));

	it(`gives axe-core no violation in ${COUNT} results`, async () => {
		await show(([color, background]) => `<div style="color: ${color}; background: ${background}">Text</div>`);
		const { violations, passes } = await browser.axe({ runOnly: ["color-contrast"], selectors: false });
		expect(violations.flatMap(({ nodes }) => nodes.map(node => node.html))).to.deep.equal([]);
		expect(passes[0].nodes).to.have.length(COUNT);
	});

	it("holds for the pixels on the screen", async () => {
		await show(
			([color, background]) =>
				`<div style="background: ${background}"><div style="width: 10px; background: ${color}"></div></div>`,
		);
		const { data, width } = PNG.sync.read(await browser.page.screenshot());
		const pixel = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
		const failing = pairs.filter((_, i) => {
			const [x, y] = [WIDTH * (i % COLUMNS), HEIGHT * Math.floor(i / COLUMNS) + 5];
			return ratioOfBytes(pixel(x + 5, y), pixel(x + 20, y)) < 4.5;
		});
		expect(failing).to.deep.equal([]);
	});
});
