import Color from "colorjs.io";
import { createMatcher } from "colorjs-helmlab/design";
import { cube } from "../helpers/random.js";
import { perCall, reportSpeedUp } from "./measure.js";

const [palette, queries] = [256, 50].map(count => cube(count, count).map(rgb => new Color("srgb", rgb)));

for (const method of ["helmlabBroad", "helmlab", "2000"]) {
	const loop = color => Math.min(...palette.map(entry => color.deltaE(entry, method)));
	const times = perCall(
		[
			[loop, queries],
			[createMatcher(palette, { method }), queries],
		],
		30,
	);
	reportSpeedUp(`matcher over a loop, 256 entries, ${method}`, times, 20);
}
