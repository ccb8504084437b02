import Color from "colorjs.io";
import { ColorSpace, sRGB, to } from "colorjs.io/fn";
import { createConverter } from "colorjs-helmlab";
import { cube } from "../helpers/random.js";
import { culoriRun } from "./culori.js";
import { medianTimes, perCall, report, reportSpeedUp, sink } from "./measure.js";

const IDS = { helmgen: 2, "helmlab-metric": 1 };

const pixels = Uint8ClampedArray.from(cube(250_000).flatMap(rgb => [...rgb.map(x => 255 * x), 255]));
const output = new Float64Array((pixels.length / 4) * 3);
const withCulori = culoriRun(pixels, output);

console.log("8-bit sRGB pixels: speed-up of many() over culori's Oklab");
for (const [id, target] of Object.entries(IDS)) {
	const { many } = createConverter("srgb", id);
	const times = medianTimes([withCulori, () => many(pixels, { stride: 4, output })], 21);
	reportSpeedUp(
		`  ${id}`,
		times.map(ms => (1e6 * ms) / (pixels.length / 4)),
		target,
	);
}

console.log("One colour from sRGB: speed-up over Color.js 0.7.1's own space, by the same route");
// With fewer in a round, only some rounds pay for a garbage collection, and the median jumps between the two kinds.
const rgbs = cube(25_000);
ColorSpace.register(sRGB);
for (const id of Object.keys(IDS)) {
	const [ours, theirs] = [ColorSpace.get(id), await builtIn(id)];
	const [classBefore, classAfter, fnBefore, fnAfter, converted] = perCall(
		[
			rgb => new Color("srgb", rgb).to(theirs),
			rgb => new Color("srgb", rgb).to(ours),
			coords => to({ space: sRGB, coords, alpha: 1 }, theirs),
			coords => to({ space: sRGB, coords, alpha: 1 }, ours),
			createConverter("srgb", id),
		].map(run => [run, rgbs]),
		15,
	);
	reportSpeedUp(`  ${id}, color.to()`, [classBefore, classAfter], 0);
	reportSpeedUp(`  ${id}, to() of colorjs.io/fn`, [fnBefore, fnAfter], 0);
	reportSpeedUp(`  ${id}, createConverter over the class`, [classBefore, converted], 0);
	reportSpeedUp(`  ${id}, createConverter over fn`, [fnBefore, converted], 0);
}

async function builtIn(id) {
	return (await import(`colorjs.io/src/spaces/${id === "helmgen" ? id : "helmlab"}.js`)).default;
}

// Garbage that dies young is not counted: what matters is that the heap does not grow with the picture.
const large = new Uint8ClampedArray(16_000_000).fill(99);
const room = new Float32Array(12_000_000).fill(0);
const before = process.memoryUsage().rss;
sink[0] = createConverter("srgb", "helmgen").many(large, { stride: 4, output: room });
report(
	"Memory gained over 4 million pixels, to output",
	Math.max(process.memoryUsage().rss - before, 0) / room.byteLength,
	{},
	"",
);
