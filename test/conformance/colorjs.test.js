// The specification's author measured Color.js 0.7.1 as passing every binding row, so it stands in for the rows that
// are not at hand. These are the inputs of the vector sets conv-1 and grey-1.
import Color from "colorjs.io";
import "colorjs-helmlab";
import { expectWorst, hueGap, maxDifference } from "../helpers/expect.js";
import { cube } from "../helpers/random.js";
import { Stock } from "../helpers/stock.js";

const EIGHTHS = Array.from({ length: 9 }, (_, k) => k / 8);
const GRID = EIGHTHS.flatMap(r => EIGHTHS.flatMap(g => EIGHTHS.map(b => [r, g, b])));
const GRIDS = ["srgb", "p3", "rec2020"].flatMap(gamut =>
	GRID.map(rgb => new Stock(gamut, rgb).to("xyz-d65").coords),
);

function graysUpTo(brightest) {
	return Array.from({ length: 1001 }, (_, k) => 16 * (k / 1000) ** 2)
		.filter(Y => Y <= brightest)
		.map(Y => Stock.WHITES.D65.map(x => x * Y));
}

function forwardError(id, xyz) {
	const [ours, theirs] = [Color, Stock].map(Class => new Class("xyz-d65", xyz).to(id).coords);
	if (id !== "helmgenlch") {
		return maxDifference(ours, theirs);
	}
	const chord = (theirs[1] * hueGap(ours[2] ?? 0, theirs[2] ?? 0) * Math.PI) / 180;
	return Math.max(maxDifference(ours, theirs.slice(0, 2)), chord);
}

describe("stock Color.js 0.7.1, on the specification's grids and grays", () => {
	for (const [id, brightest] of [
		["helmgen", 10],
		["helmgenlch", 10],
		["helmlab-metric", 1],
	]) {
		const inputs = [...GRIDS, ...graysUpTo(brightest)];

		it(`agrees on ${id} to 1e-10`, () => {
			expectWorst(inputs, xyz => forwardError(id, xyz), 1e-10);
		});

		it(`agrees on the inverse of ${id} to 1e-8`, () => {
			expectWorst(
				inputs.map(xyz => new Stock("xyz-d65", xyz).to(id).coords),
				coords => maxDifference(...[Color, Stock].map(Class => new Class(id, coords).to("xyz-d65").coords)),
				1e-8,
			);
		});
	}

	it("agrees on the strict ΔE to 1e-10, for close and for independent Rec.2020 pairs", () => {
		const [ones, others] = [cube(1000, 1), cube(1000, 2)];
		const pairs = ones.flatMap((rgb, i) => [
			[rgb, others[i]],
			[rgb, rgb.map((x, k) => 0.99 * x + 0.01 * others[i][k])],
		]);
		expectWorst(
			pairs.map(pair => pair.map(rgb => new Stock("rec2020", rgb).to("helmlab-metric").coords)),
			pair => {
				const [ours, theirs] = [Color, Stock].map(Class =>
					Class.deltaE(...pair.map(lab => new Class("helmlab-metric", lab)), {
						method: "helmlab",
						strict: true,
					}),
				);
				return Math.abs(ours - theirs);
			},
			1e-10,
		);
	});
});
