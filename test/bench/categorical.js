import { execFileSync } from "node:child_process";
import { categorical, chartPalette } from "colorjs-helmlab/design";
import { leastApart, RIVALS } from "../helpers/vision.js";
import { bytesOf, paintedRatio } from "../helpers/wcag.js";
import { MATERIAL } from "./material.js";
import { median, reportTimes } from "./measure.js";

const { ucsOf } = await import(MATERIAL);
const byUCS = (one, two) => Math.hypot(...ucsOf(bytesOf(one)).map((x, i) => x - ucsOf(bytesOf(two))[i]));

console.log(
	"Chart colours: the least CIEDE2000 and CAM16-UCS under any of four visions, and the least contrast",
);
for (const [name, colors, background = "white"] of [
	...Object.entries(RIVALS),
	...[
		["light", "white"],
		["dark", "#0a0a0a"],
	].flatMap(([mode, page]) =>
		[6, 8, 10].map(count => [`chartPalette(${count}) on ${page}`, chartPalette(count)[mode], page]),
	),
	...["white", "#0a0a0a"].flatMap(page =>
		[6, 8, 10, 12].map(count => [
			`categorical(${count}) on ${page}`,
			categorical(count, { background: page }),
			page,
		]),
	),
]) {
	const contrast = Math.min(...colors.map(color => paintedRatio(color, background)));
	const figures = [leastApart(colors), leastApart(colors, byUCS), contrast];
	console.log(`  ${name.padEnd(30)}${figures.map(x => x.toFixed(1).padStart(6)).join("")}`);
}

const FIRST_CALL = `
	const start = performance.now();
	const { categorical } = await import("colorjs-helmlab/design");
	const loaded = performance.now();
	categorical(12);
	console.log(JSON.stringify([performance.now() - loaded, loaded - start]));`;
const runs = Array.from({ length: 11 }, () =>
	JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", FIRST_CALL])),
);
reportTimes(
	"The first categorical(12), over the import",
	...[0, 1].map(i => median(runs.map(run => run[i]))),
);
