import { expect } from "chai";
import Color from "colorjs.io";
import { gradient } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../../helpers/colors.js";
import { hueGap } from "../../../helpers/expect.js";

describe("a gradient with hue", () => {
	const at = hue => new Color("helmgenlch", [0.6, 0.1, hue]);

	for (const [hue, from, to, turn] of [
		["shorter", 350, 50, 60],
		["longer", 350, 50, -300],
		["increasing", 100, 40, 300],
		["decreasing", 100, 40, -60],
		["longer", 20, 20, 360],
	]) {
		it(`turns by ${turn}° from ${from} to ${to} with "${hue}", and keeps its chroma`, () => {
			const colors = gradient([at(from), at(to)], { hue, steps: 21 }).map(color => color.helmgenlch);
			const turns = colors.slice(1).map(({ h }, i) => ((h - colors[i].h + 540) % 360) - 180);
			expect(turns.reduce((sum, one) => sum + one)).to.be.closeTo(turn, 1e-6);
			colors.forEach(({ c }) => expect(c).to.be.closeTo(0.1, 1e-6));
		});
	}

	it("gives a gray the other stop's hue", () => {
		for (const color of gradient(["white", at(140)], { hue: "shorter", steps: 5 }).slice(1)) {
			expect(hueGap(color.helmgenlch.h, 140)).to.be.below(1e-6);
		}
	});

	it("has steps that are even to 5%, and works between placed stops", () => {
		hexColors(12, 49).forEach((color, i, all) => {
			const colors = gradient([color, all.at(i - 1)], { hue: i % 2 ? "longer" : "shorter", steps: 24 });
			const sizes = colors.slice(1).map((one, j) => one.deltaE2000(colors[j]));
			expect(Math.max(...sizes) / Math.min(...sizes), color).to.be.below(1.05);
		});
		const placed = gradient([at(0), at(90), at(180)], {
			hue: "decreasing",
			steps: 5,
			positions: [0, 0.5, 1],
		});
		expect(hex(placed[2])).to.equal(hex(at(90)));
		expect(placed[1].helmgenlch.h).to.be.within(180, 270);
	});

	it("refuses another method", () =>
		expect(() => gradient(["red", "blue"], { hue: "raw" })).to.throw("hue must be one of"));
});
