import { expect } from "chai";
import { pixelWeightsOf } from "../../../../build/tools/design/quantize/shares.js";

describe("pixelWeightsOf", () => {
	for (const [stride, bytes, weights] of [
		[3, [1, 2, 3, 4, 5, 6, 7, 8, 9], [510, 255]],
		[4, [1, 2, 3, 10, 4, 5, 6, 20, 7, 8, 9, 40], [50, 20]],
	]) {
		it(`counts each pixel by its opacity, at a stride of ${stride}`, () => {
			const pixels = { bytes: Uint8Array.from(bytes), stride };
			expect([...pixelWeightsOf(Uint8Array.of(0, 1, 0), pixels, 2)]).to.deep.equal(weights);
		});
	}
});
