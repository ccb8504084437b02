// Draws a picture of each space, and of the seam, for docs/reference/spaces.md.
import Color from "colorjs.io";
import { createConverter } from "colorjs-helmlab";
import { PNG } from "pngjs";
import { centred, MARGIN, save, text, WIDTH } from "./svg.js";

const [SIZE, TOP, GROUND] = [176, 32, 243 / 255];
/** Each pixel is the mean of this many samples each way, which smooths the edges. */
const SAMPLES = 3;
const SMALL = 'font-size="11" fill="#555"';

/** A square picture as a data URL. `rgbAt` takes a place in the unit square, upward and to the right. */
function raster(rgbAt, size, samples) {
	const image = new PNG({ width: size, height: size });
	for (let at = 0; at < size * size; at++) {
		const sum = [0, 0, 0];
		for (let i = 0; i < samples ** 2; i++) {
			const x = (at % size) + ((i % samples) + 0.5) / samples;
			const y = Math.floor(at / size) + (Math.floor(i / samples) + 0.5) / samples;
			rgbAt(x / size, 1 - y / size).forEach((channel, k) => (sum[k] += 255 * channel));
		}
		image.data.set([...sum.map(total => Math.round(total / samples ** 2)), 255], 4 * at);
	}
	return `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`;
}

/** Panels side by side. Each axis is its name, its least value and its greatest. */
function draw(name, panels, [across, left, right], [upward, bottom, top]) {
	const parts = panels.map(([title, url], i) => {
		const x = MARGIN + 36 + (i * WIDTH) / panels.length;
		const [end, middle] = [`text-anchor="end" ${SMALL}`, TOP + SIZE / 2];
		return [
			centred(x + SIZE / 2, TOP - 10, title),
			`<image x="${x}" y="${TOP}" width="${SIZE}" height="${SIZE}" href="${url}"/>`,
			text(x, TOP + SIZE + 14, left, SMALL),
			centred(x + SIZE / 2, TOP + SIZE + 14, across, SMALL),
			text(x + SIZE, TOP + SIZE + 14, right, end),
			text(x - 4, TOP + 9, top, end),
			centred(x - 8, middle, upward, `transform="rotate(-90 ${x - 8} ${middle})" ${SMALL}`),
			text(x - 4, TOP + SIZE, bottom, end),
		];
	});
	save(`${name}.svg`, TOP + SIZE + 28, parts);
}

/** The colours of sRGB in one cut through a space. */
function cut(id, coordsAt) {
	const toSRGB = createConverter(id, "srgb");
	const inside = rgb => (rgb.every(channel => channel >= 0 && channel <= 1) ? rgb : [GROUND, GROUND, GROUND]);
	return raster((x, y) => inside(toSRGB(coordsAt(x, y))), SIZE, SAMPLES);
}

for (const [id, reach] of Object.entries({
	helmgen: 0.5,
	"helmlab-broad": 0.45,
	"helmlab-metric": 1.2,
	helmlab: 1.2,
})) {
	const panels = ["#333", "#666", "#999", "#ccc"].map(gray => {
		const [L] = new Color(gray).to(id).coords;
		return [
			`Lightness ${L.toFixed(2)}, as ${gray}`,
			cut(id, (x, y) => [L, reach * (2 * x - 1), reach * (2 * y - 1)]),
		];
	});
	draw(id, panels, ["a", -reach, reach], ["b", -reach, reach]);
}

for (const [id, lightness, chroma, hues] of [
	["helmgenlch", 1, 0.4, [30, 105, 145, 260]],
	["helmlch", 1.4, 1, [0, 90, 180, 270]],
]) {
	const panels = hues.map(hue => [`Hue ${hue}°`, cut(id, (x, y) => [lightness * y, chroma * x, hue])]);
	draw(id, panels, ["chroma", 0, chroma], ["lightness", 0, lightness]);
}

/** The seam of helmlab-metric: some grayish blues, and then each method's difference between neighbours. */
const STEPS = 112;
const blueAt = (x, y, more = 0) =>
	new Color("srgb", [
		(0x70 + Math.floor(x * STEPS) + more) / 255,
		(0x90 + Math.floor(y * STEPS)) / 255,
		0xf6 / 255,
	]);
const differences = ["helmlab", "helmlabBroad"].map(method => {
	const full = Color.deltaE("black", "white", method);
	const grayAt = (x, y) => Array(3).fill(1 - blueAt(x, y).deltaE(blueAt(x, y, 1), method) / full);
	return [`One red step, by "${method}"`, raster(grayAt, STEPS, 1)];
});
draw(
	"seam",
	[["Colours with a blue of f6", raster((x, y) => blueAt(x, y).coords, STEPS, 1)], ...differences],
	["red", "70", "df"],
	["green", "90", "ff"],
);
