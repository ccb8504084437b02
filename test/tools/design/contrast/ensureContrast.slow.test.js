import { expect } from "chai";
import { ensureContrast } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../../helpers/colors.js";
import { lowerRatio } from "../../../helpers/wcag.js";

describe("ensureContrast", () => {
	it("meets the ratio as hex for 10,000 pairs, or else neither black nor white can", () => {
		const backgrounds = hexColors(10000, 2);
		hexColors(10000, 1).forEach((foreground, i) => {
			const [background, ratio] = [backgrounds[i], [3, 4.5, 7][i % 3]];
			const label = `${foreground} on ${background}`;
			if (Math.max(lowerRatio("black", background), lowerRatio("white", background)) < ratio) {
				expect(() => ensureContrast(foreground, background, { ratio }), label).to.throw("best possible");
				return;
			}
			const result = hex(ensureContrast(foreground, background, { ratio }));
			expect(lowerRatio(result, background), label).to.be.at.least(ratio);
			if (lowerRatio(foreground, background) >= ratio) {
				expect(result, label).to.equal(foreground);
			}
		});
	});
});
