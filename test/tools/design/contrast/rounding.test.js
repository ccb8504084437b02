import { expect } from "chai";
import Color from "colorjs.io";
import "colorjs-helmlab";
import fc from "fast-check";
import { layerOf } from "../../../../build/tools/design/contrast/layers.js";
import { leastContrastOf } from "../../../../build/tools/design/contrast/rounding.js";
import { paintedRatio } from "../../../helpers/wcag.js";

const share = fc.integer({ min: 0, max: 100 }).map(percent => percent / 100);
const coords = fc.tuple(share, share, share);

describe("the least contrast of a translucent wide colour", () => {
	it("is no more than on a wide display, nor than on an sRGB one", () => {
		let widestGap = 0;
		for (const [ink, alpha, gray] of fc.sample(fc.tuple(coords, share, share), { seed: 1, numRuns: 300 })) {
			const [text, page] = [new Color("p3", ink, 0.1 + 0.8 * alpha), new Color("srgb", [gray, gray, gray])];
			// A gray has the same coordinates in both spaces.
			const onWide = new Color(
				"p3",
				ink.map(x => text.alpha * x + (1 - text.alpha) * gray),
			).contrastWCAG21(page);
			const lower = Math.min(onWide, paintedRatio(text, page));
			const least = leastContrastOf([layerOf(page), layerOf(text)]);
			expect(least, `${text} on ${page}`).to.be.at.most(lower + 1e-9);
			widestGap = Math.max(widestGap, text.inGamut("srgb") ? lower / least : 0);
		}
		// Rounding alone moves no ratio by 5%.
		expect(widestGap).to.be.within(1, 1.05);
	});
});
