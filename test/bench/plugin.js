import { convert, OKLab, XYZ } from "@texel/color";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { Stock } from "../helpers/stock.js";
import { cube } from "../helpers/random.js";
import { perCall, report, reportSpeedUp } from "./measure.js";

const rgbs = cube(4000);
const xyzs = rgbs.map(rgb => Stock.spaces.srgb.to("xyz-d65", rgb));
const oklabs = xyzs.map(xyz => convert(xyz, XYZ, OKLab));
const floors = {
	fromBase: [xyz => convert(xyz, XYZ, OKLab), xyzs],
	toBase: [lab => convert(lab, OKLab, XYZ), oklabs],
};

console.log("Speed-up over Color.js 0.7.1's built-ins");
const TARGETS = { "helmlab-metric": { fromBase: 4.5, toBase: 4.5 }, helmgen: { fromBase: 3, toBase: 3 } };
for (const [id, targets] of Object.entries(TARGETS)) {
	const [theirs, ours] = [Stock.spaces[id], Color.spaces[id]];
	const inputs = { fromBase: xyzs, toBase: xyzs.map(xyz => theirs.fromBase(xyz)) };
	for (const way of ["fromBase", "toBase"]) {
		const times = perCall([
			...[theirs, ours].map(space => [space[way].bind(space), inputs[way]]),
			floors[way],
		]);
		reportSpeedUp(`${id} ${way}`, times, targets[way]);
		report(
			"  time over @texel/color's Oklab",
			times[1] / times[2],
			{},
			`the floor is ${times[2].toFixed(0)} ns`,
		);
	}
}

function deltaECase(Class, method) {
	const pairs = rgbs.map((rgb, i) => [new Class("srgb", rgb), new Class("srgb", rgbs.at(i - 1))]);
	return [([one, two]) => one.deltaE(two, method), pairs];
}
const [theirs, ours, ciede2000, broad] = perCall(
	[
		deltaECase(Stock, "helmlab"),
		deltaECase(Color, "helmlab"),
		deltaECase(Color, "2000"),
		deltaECase(Color, "helmlabBroad"),
	],
	30,
);
reportSpeedUp('color.deltaE(other, "helmlab")', [theirs, ours], 1.7);
reportSpeedUp('  over "2000"', [ciede2000, ours], 1);
report('"helmlabBroad", time over "2000"', broad / ciede2000, { atMost: 0.6 }, `${broad.toFixed(0)} ns`);

// toGamut changes its colour, so both sides make a new one for each call.
const outside = cube(1000).filter(rgb => !new Stock("rec2020", rgb).inGamut("srgb"));
const mapping = perCall(
	[
		[rgb => new Stock("rec2020", rgb).toGamut({ space: "srgb", method: "helmgenlch.c" }), outside],
		[rgb => gamutMap(new Color("rec2020", rgb)), outside],
	],
	20,
);
reportSpeedUp('gamutMap over toGamut("helmgenlch.c")', mapping, 5);
