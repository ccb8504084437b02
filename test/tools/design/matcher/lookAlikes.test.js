import { expect } from "chai";
import "colorjs-helmlab";
import { scoreOf, scoreOfDistance } from "../../../../build/tools/design/matcher/look.js";
import { LookAlikes } from "../../../../build/tools/design/matcher/LookAlikes.js";
import { seeded } from "../../../helpers/random.js";

describe("the grid of colours that look alike", () => {
	// The colours crowd along a thin line, so that many lie at the edge of a search.
	for (const lightness of [0.3, 1, 3]) {
		it(`finds what trying every colour finds, at any opacity, around a lightness of ${lightness}`, () => {
			const random = seeded(1);
			const near = () => ({ point: [lightness + 0.2 * random(), 0, 0], alpha: 0.2 + 0.8 * random() });
			// A grid with few cells is searched whole.
			const far = () => ({ point: [9 + 3 * random(), 3 * random(), 3 * random()], alpha: 1 });
			const looks = [...Array.from({ length: 500 }, near), ...Array.from({ length: 5000 }, far)];
			const grid = new LookAlikes(5);
			looks.forEach(look => grid.add(look));
			const limit = scoreOfDistance(5);
			for (const look of looks.slice(0, 50)) {
				const found = grid.all(look).map(({ item }) => item);
				expect(found).to.have.members(looks.filter(other => scoreOf(look, other) < limit));
			}
		});
	}
});
