// Draws a picture of each space for docs/reference/spaces.md.
import { writeFileSync } from "node:fs";
import Color from "colorjs.io";
import { createConverter } from "colorjs-helmlab";
import { PNG } from "pngjs";

const [SIZE, GAP, GROUND] = [200, 12, 243];
/** Each pixel is the mean of this many samples each way, which smooths the edges. */
const SAMPLES = 3;

/** A panel is a function from a place in the unit square, upward and to the right, to coordinates. */
function planes(id, reach) {
	return ["#333", "#666", "#999", "#ccc"].map(gray => {
		const [L] = new Color(gray).to(id).coords;
		return (x, y) => [L, reach * (2 * x - 1), reach * (2 * y - 1)];
	});
}

const leaves = (lightness, chroma, hues) => hues.map(hue => (x, y) => [lightness * y, chroma * x, hue]);

const PANELS = {
	helmgen: planes("helmgen", 0.6),
	helmgenlch: leaves(1, 0.65, [30, 105, 145, 260]),
	"helmlab-broad": planes("helmlab-broad", 0.5),
	"helmlab-metric": planes("helmlab-metric", 1.5),
	helmlab: planes("helmlab", 1.5),
	helmlch: leaves(1.6, 1.5, [0, 90, 180, 270]),
};

function pixelOf(toSRGB, panel, column, row) {
	const sum = [0, 0, 0];
	for (let i = 0; i < SAMPLES ** 2; i++) {
		const [x, y] = [
			column + ((i % SAMPLES) + 0.5) / SAMPLES,
			row + (Math.floor(i / SAMPLES) + 0.5) / SAMPLES,
		];
		const rgb = toSRGB(panel(x / SIZE, 1 - y / SIZE));
		const isInside = rgb.every(channel => channel >= 0 && channel <= 1);
		rgb.forEach((channel, k) => (sum[k] += isInside ? 255 * channel : GROUND));
	}
	return [...sum.map(total => Math.round(total / SAMPLES ** 2)), 255];
}

for (const [id, panels] of Object.entries(PANELS)) {
	const image = new PNG({ width: panels.length * (SIZE + GAP) - GAP, height: SIZE });
	const toSRGB = createConverter(id, "srgb");
	panels.forEach((panel, i) => {
		for (let at = 0; at < SIZE * SIZE; at++) {
			const [column, row] = [at % SIZE, Math.floor(at / SIZE)];
			image.data.set(
				pixelOf(toSRGB, panel, column, row),
				4 * (row * image.width + i * (SIZE + GAP) + column),
			);
		}
	});
	writeFileSync(new URL(`${id}.png`, import.meta.url), PNG.sync.write(image));
}

/** The seam of helmlab-metric: some grayish blues, and then each method's difference between neighbours. */
function drawSeam() {
	const [steps, zoom] = [112, 2];
	const side = steps * zoom;
	const blueAt = (x, y) => new Color("srgb", [(0x70 + x) / 255, (0xff - y) / 255, 0xf6 / 255]);
	const differences = ["helmlab", "helmlabBroad"].map(method => (x, y) => {
		const share = blueAt(x, y).deltaE(blueAt(x + 1, y), method) / Color.deltaE("black", "white", method);
		return Array(3).fill(1 - share);
	});
	const image = new PNG({ width: 3 * (side + GAP) - GAP, height: side });
	[(x, y) => blueAt(x, y).coords, ...differences].forEach((panel, i) => {
		for (let at = 0; at < side * side; at++) {
			const [column, row] = [at % side, Math.floor(at / side)];
			const rgb = panel(Math.floor(column / zoom), Math.floor(row / zoom)).map(x => Math.round(255 * x));
			image.data.set([...rgb, 255], 4 * (row * image.width + i * (side + GAP) + column));
		}
	});
	writeFileSync(new URL("seam.png", import.meta.url), PNG.sync.write(image));
}

drawSeam();
