import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import postcss from "postcss";
import { useBrowser } from "../../../helpers/browser.js";
import { cli, printedBy, put, textOf, useFolder } from "../../../helpers/cli.js";
import { ROOT } from "../../../helpers/project.js";
import { paintedRatio } from "../../../helpers/wcag.js";

describe("check's results, in Chromium", () => {
	const browser = useBrowser();
	useFolder();

	const colorsOf = selector =>
		browser.page.$$eval(selector, elements =>
			elements.map(one => globalThis.getComputedStyle(one)).map(one => [one.color, one.backgroundColor]),
		);

	it("has a report that shows each pair before and after its fix, and names as text", async () => {
		const name = "<img src=x onerror=alert(1)>";
		const css = `:root { --btn-text: #fff; --btn-bg: #777 } [data-theme="${name}"] { --btn-bg: #fde047 }`;
		put({ "a.css": css });
		expect(cli("check a.css --report out.html").status).to.equal(1);
		expect(textOf("a.css")).to.equal(css);

		const requests = [];
		browser.page.on("request", request => requests.push(request.url()));
		await browser.page.setContent(textOf("out.html"));
		const [gray, mendedGray, yellow, mendedYellow] = await colorsOf(".sample");
		expect([gray, mendedGray, yellow]).to.deep.equal(
			["119, 119, 119", "118, 118, 118", "253, 224, 71"].map(fill => ["rgb(255, 255, 255)", `rgb(${fill})`]),
		);
		expect(mendedYellow[1]).to.equal(yellow[1]);
		expect(paintedRatio(...mendedYellow)).to.be.within(4.5, 4.6);
		expect(await browser.page.locator("h2").allTextContents()).to.deep.equal([
			"light",
			name,
			"The edits that --fix would make, by their lines before any edit",
		]);
		expect([await browser.page.locator("img, script").count(), requests]).to.deep.equal([0, []]);

		const { violations } = await browser.axe();
		expect(violations.map(({ id, nodes }) => [id, nodes.length])).to.deep.equal([["color-contrast", 2]]);
	});

	it("has a parted token that passes as a fill and as text, once Tailwind has compiled it", async () => {
		const html = '<p class="bg-go text-white">Fill</p><p class="bg-background text-go">Text</p>';
		put({
			"a.html": html,
			"a.css": `@import "tailwindcss" source(none);
@source inline("bg-go text-white bg-background text-go");
@theme inline { --color-background: var(--background); --color-go: var(--go) }
:root { --background: #fff; --go: #1d4ed8 }
.dark { --background: #111 }`,
		});
		printedBy("check a.css --fix --content a.html");
		const { css } = await postcss(tailwind()).process(textOf("a.css"), { from: join(ROOT, "parted.css") });
		for (const mode of ["light", "dark"]) {
			await browser.page.setContent(`<html class="${mode}"><style>${css}</style>${html}`);
			const [label, text] = await colorsOf("p");
			expect(label).to.deep.equal(["rgb(255, 255, 255)", "rgb(29, 78, 216)"]);
			expect(paintedRatio(...text), mode).to.be.at.least(4.5);
		}
	});
});
