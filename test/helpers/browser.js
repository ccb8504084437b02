import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";

/** Chromium's flag for looking up no other host. */
export const THIS_MACHINE_ONLY =
	"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

export function findChromium() {
	const names = ["chromium", "chromium-browser", "google-chrome"];
	const paths = process.env.PATH.split(delimiter).flatMap(folder => names.map(name => join(folder, name)));
	return process.env.CHROMIUM || paths.find(existsSync);
}

/** Skips the enclosing suite if there is no Chromium. */
export function requireChromium() {
	before(function () {
		if (!findChromium()) {
			console.log(`\n  Skipping "${this.test.parent.title}": put chromium on PATH, or its path in CHROMIUM.`);
			this.skip();
		}
	});
}

/** Gives the enclosing suite a page, or skips the suite. */
export function useBrowser() {
	let browser, page, session;

	requireChromium();
	before(async () => {
		const args = ["--disable-gpu", "--disable-quic", THIS_MACHINE_ONLY];
		browser = await chromium.launch({ executablePath: findChromium(), args });
		page = await browser.newPage({ viewport: { width: 400, height: 400 } });
		session = await page.context().newCDPSession(page);
	});
	after(() => browser?.close());

	async function show(css, gamut) {
		await session.send("Emulation.setEmulatedMedia", { features: [{ name: "color-gamut", value: gamut }] });
		await page.setContent(
			`<!doctype html><style>body { margin: 0 } p { margin: 0; height: 400px } ${css}</style><p></p>`,
		);
	}

	return {
		get page() {
			return page;
		},

		/** Runs axe-core on the page as it stands. */
		async axe(options = {}) {
			await page.evaluate(axe.source);
			return page.evaluate(settings => globalThis.axe.run(settings), options);
		},

		/** A computed style of the page's one paragraph, on a display of the given gamut. */
		async computed(css, property, gamut = "srgb") {
			await show(css, gamut);
			return page.$eval("p", (p, name) => globalThis.getComputedStyle(p).getPropertyValue(name), property);
		},

		/** Draws a 400 px square, and returns a function from a pixel to its sRGB channels, from 0 to 1. */
		async draw(css, gamut = "srgb") {
			await show(css, gamut);
			const { data, width } = PNG.sync.read(await page.screenshot());
			return (x, y) => [0, 1, 2].map(i => data[4 * (y * width + x) + i] / 255);
		},
	};
}
