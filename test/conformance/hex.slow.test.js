import { expect } from "chai";
import { createConverter } from "colorjs-helmlab";

describe("all 16,777,216 hex colours", function () {
	this.timeout(600000);

	for (const id of ["helmgen", "helmgenlch", "helmlab-metric", "helmlab-metric-neutral"]) {
		it(`come back from ${id}`, () => {
			const [there, back] = [createConverter("srgb", id), createConverter(id, "srgb")];
			const bytes = Uint8Array.from({ length: 3 * 65536 }, (_, i) => (i % 3 === 1 ? (i / 3) >> 8 : i / 3));
			const coords = new Float64Array(bytes.length);
			let wrong = 0;
			for (let red = 0; red < 256; red++) {
				for (let i = 0; i < bytes.length; i += 3) {
					bytes[i] = red;
				}
				// Floats, since an 8-bit output would hide an error by clipping.
				back.many(there.many(bytes, { output: coords }), { output: coords });
				for (let i = 0; i < bytes.length; i++) {
					wrong += Math.round(255 * coords[i]) === bytes[i] ? 0 : 1;
				}
			}
			expect(wrong).to.equal(0);
		});
	}
});
