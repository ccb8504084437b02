import { expect } from "chai";
import { useBrowser } from "../../helpers/browser.js";
import { bundle } from "../../helpers/bundle.js";
import { expectClose } from "../../helpers/expect.js";

describe("many(), on a Float16Array in Chromium", () => {
	const browser = useBrowser();

	it("reads and writes one, and gives a blank one its alpha", async function () {
		if (!(await browser.page.evaluate("'Float16Array' in globalThis"))) {
			console.log("\n  Skipping: this Chromium has no Float16Array.");
			this.skip();
		}
		const source = `import { createConverter } from "colorjs-helmlab";
			const [red, rgba] = [Float16Array.of(1, 0, 0, 0.5), { stride: 4, outputStride: 4 }];
			globalThis.results = [
				createConverter("srgb", "helmgen").many(red, { stride: 4 }),
				createConverter("srgb", "srgb").many(red, { ...rgba, output: new Uint8ClampedArray(4) }),
				createConverter("srgb", "srgb").many(Uint8Array.of(255, 0, 0, 255), { ...rgba, output: new Float16Array(4) }),
			].map(array => [...array]);`;
		await browser.page.addScriptTag({ content: `{${await bundle(source)}}` });
		const [gen, bytes, halves] = await browser.page.evaluate("results");
		expectClose(gen, [0.56321, 0.29471, 0.18551], 1e-5);
		expect([bytes, halves]).to.deep.equal([
			[255, 0, 0, 128],
			[1, 0, 0, 1],
		]);
	});
});
