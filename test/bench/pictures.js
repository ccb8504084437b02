import { readFileSync } from "node:fs";
import { createConverter } from "colorjs-helmlab";
import { quantize } from "colorjs-helmlab/design";
import { converter, differenceCiede2000 } from "culori";
import { buildPaletteSync, utils } from "image-q";
import { PNG } from "pngjs";
import { cropped, photograph, PHOTOGRAPH_NAMES } from "../helpers/pictures.js";
import { seeded } from "../helpers/random.js";
import { culoriRun } from "./culori.js";
import { MATERIAL } from "./material.js";
import { medianTimes, report, reportSpeedUp, reportTimes } from "./measure.js";

const { celebi, ucsOf } = await import(MATERIAL);
const random = seeded(1);
const photographs = Object.fromEntries(PHOTOGRAPH_NAMES.map(name => [name, photograph(name)]));
const screenshot = PNG.sync.read(readFileSync(new URL("../../docs/images/theme.png", import.meta.url)));
const noise = { data: Uint8ClampedArray.from({ length: 4e6 }, () => 256 * random()) };

function benchMany(name, { data }, target) {
	const output = new Float64Array((data.length / 4) * 3);
	const { many } = createConverter("srgb", "helmgen");
	const times = medianTimes([culoriRun(data, output), () => many(data, { stride: 4, output })], 7);
	reportSpeedUp(
		`  ${name}`,
		times.map(ms => (4e6 * ms) / data.length),
		target,
	);
}

console.log("Pictures to helmgen: speed-up of many() over culori's Oklab");
Object.entries(photographs).forEach(([name, picture]) => benchMany(name, picture, 3));
benchMany("a screenshot", screenshot, 10);
benchMany("random noise", noise, 2);

/** Each starts from the same bytes, and gives a palette of 8-bit colours. Ours also gives every pixel's index. */
const QUANTIZERS = {
	ours: (picture, count) =>
		quantize(picture, { count }).palette.map(({ color }) => color.coords.map(x => Math.round(255 * x))),
	celebi: ({ data }, count) => celebi(data, count),
	wu: ({ data, width, height }, colors) =>
		buildPaletteSync([utils.PointContainer.fromUint8Array(data, width, height)], {
			colors,
			paletteQuantization: "wuquant",
		})
			.getPointContainer()
			.getPointArray()
			.map(({ r, g, b }) => [r, g, b]),
};

const [toLab, ciede2000] = [converter("lab65"), differenceCiede2000()];
/** Each judge's coordinates for 8-bit sRGB, and its difference. */
const JUDGES = {
	CIEDE2000: [([r, g, b]) => toLab({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 }), ciede2000],
	"CAM16-UCS": [ucsOf, (one, two) => Math.hypot(...one.map((x, i) => x - two[i]))],
};
const SAMPLES = 20_000;

/** For each judge and each palette: the mean difference from a pixel to its nearest entry by that judge. */
function errorsOf({ data }, palettes) {
	const sample = Array.from({ length: SAMPLES }, () => 4 * Math.floor((random() * data.length) / 4)).map(
		i => [...data.subarray(i, i + 3)],
	);
	return Object.values(JUDGES).map(([place, difference]) => {
		const pixels = sample.map(place);
		return palettes.map(palette => {
			const entries = palette.map(place);
			return (
				pixels.reduce((sum, pixel) => sum + Math.min(...entries.map(entry => difference(pixel, entry))), 0) /
				SAMPLES
			);
		});
	});
}

for (const count of [8, 64]) {
	console.log(`quantize at ${count} colours: speed-up over the quicker rival, and error over each`);
	const ratios = Object.entries(photographs).map(([name, picture]) => {
		const palettes = [];
		const runs = Object.values(QUANTIZERS).map((run, i) => () => (palettes[i] = run(picture, count)));
		const [ours, ...rivals] = medianTimes(runs, 3);
		report(
			`  ${name}`,
			Math.min(...rivals) / ours,
			{ atLeast: 2.8 },
			`${ours.toFixed(0)} ms against Celebi's ${rivals[0].toFixed(0)} and Wu's ${rivals[1].toFixed(0)}`,
		);
		return errorsOf(picture, palettes).map(([own, ...others]) => others.map(other => own / other));
	});
	Object.keys(JUDGES).forEach((judge, j) =>
		["Celebi", "Wu"].forEach((rival, r) => {
			const each = ratios.map(ofPicture => ofPicture[j][r]);
			const mean = each.reduce((sum, ratio) => sum + ratio) / each.length;
			report(
				`  mean ${judge}, over ${rival}'s`,
				mean,
				j === 0 ? { atMost: 0.96 } : {},
				each.map(ratio => ratio.toFixed(3)).join(" "),
			);
			report("    the worst picture", Math.max(...each), j === 0 ? { atMost: 1 } : {}, "");
		}),
	);
}

const [whole, tenth] = [photographs.home, cropped(photographs.home, 506, 379)];
reportTimes(
	"quantize on ten times the pixels",
	...medianTimes(
		[whole, tenth].map(picture => () => quantize(picture, { count: 64 })),
		9,
	),
	11,
);
