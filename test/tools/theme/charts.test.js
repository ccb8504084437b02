import { expect } from "chai";
import Color from "colorjs.io";
import { theme } from "colorjs-helmlab/design";
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { looksOf } from "../../../build/tools/design/color/vision.js";
import { QUARTETS, TONES } from "../../../build/tools/theme/quartets.js";
import { seriesOf } from "../../../build/tools/theme/series.js";
import { gamutOf } from "../../../build/spaces/gamut/rgbGamut.js";
import { hexColors } from "../../helpers/colors.js";
import { hueGap } from "../../helpers/expect.js";
import { simulated } from "../../helpers/painted.js";

const FILTERS = [filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit];
const pairsIn = items => items.flatMap((one, i) => items.slice(0, i).map(two => [one, two]));

describe("chart colours", () => {
	it("are judged by the simulations that culori has too", () => {
		for (const color of hexColors(20, 3).map(text => new Color(text))) {
			const [, ...looks] = looksOf(color);
			looks.forEach((look, i) => expect(simulated(color, FILTERS[i]).deltaE76(look)).to.be.below(0.01));
		}
	});

	it("come from a table of one family", () => {
		for (const [l, c, h] of TONES) {
			expect(l).to.be.oneOf([0.46, 0.518, 0.577, 0.635]);
			expect(c).to.be.oneOf([0.12, 0.175]);
			expect(h % 15).to.equal(0);
		}
	});

	it("are apart in every set of four that the table has, also those that few brands reach", () => {
		const series = TONES.map(tone => seriesOf(tone, gamutOf({})).colors);
		const views = color => [color, ...FILTERS.map(filter => simulated(color, filter))];
		const seen = series.map(({ light, dark }) => [light, dark].flatMap(color => views(new Color(color))));
		for (const [one, two] of QUARTETS.flatMap(pairsIn)) {
			expect(hueGap(TONES[one][2], TONES[two][2])).to.be.at.least(35);
			seen[one].forEach((color, i) => expect(color.deltaE2000(seen[two][i])).to.be.at.least(i % 4 ? 10 : 12));
		}
	});

	it("start with a gray for a gray brand", () => {
		for (const brand of ["black", "#767676", "#78716c"]) {
			expect(theme(brand).light["chart-1"].oklch.c, brand).to.be.below(0.045);
		}
	});
});
