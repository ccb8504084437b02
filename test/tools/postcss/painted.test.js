import { expect } from "chai";
import Color from "colorjs.io";
import { useBrowser } from "../../helpers/browser.js";
import { compile } from "../../helpers/postcss.js";

describe("a live colour, in Chromium,", () => {
	const browser = useBrowser();
	const painted = async (value, brand) => {
		const { css } = compile(`p { --brand: ${brand}; color: ${value} }`, { unresolved: "live" });
		return new Color(await browser.computed(css, "color"));
	};

	for (const brand of ["#2563eb", "#7c6ff0", "#facc15", "#dc2626", "#808080"]) {
		it(`is the constant one for ${brand}`, async () => {
			for (const [value, most] of [
				["helmgenlch(from # 0.7 calc(c / 3) h)", 0.3],
				["helmgenlch(from # 0.35 calc(c / 4) calc(h + 90))", 0.3],
				["color-mix(in helmgen, # 40%, white)", 0.3],
				["helmgenlch(from # 0.95 c h)", 0.7],
			]) {
				const [live, constant] = [
					await painted(value.replace("#", "var(--brand)"), brand),
					await painted(value.replace("#", brand), brand),
				];
				expect(live.deltaE2000(constant), value).to.be.below(most);
			}
		});
	}
});
