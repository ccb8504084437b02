import { sRGB, type ColorSpace } from "colorjs.io/fn";
import { PNG } from "pngjs";
import { convert } from "../../support/colorjs/graph.js";
import { sampleCoords, sample } from "../color/samples.js";
import { element, line, svg, text } from "./svg.js";

const [GAP, SIZE, TITLE] = [16, 200, 26];

/** The sRGB colours at one lightness, for a and b within `±reach`. */
function slice(space: ColorSpace, L: number, reach: number): string {
	const image = new PNG({ width: SIZE, height: SIZE });
	for (let i = 0; i < SIZE * SIZE; i++) {
		const [a, b] = [i % SIZE, SIZE - 1 - Math.floor(i / SIZE)].map(x => reach * ((2 * x + 1) / SIZE - 1));
		const rgb = convert(space, sRGB, [L, a, b]);
		if (rgb.every(x => x >= 0 && x <= 1)) {
			image.data.set([...rgb.map(x => Math.round(255 * x)), 255], 4 * i);
		}
	}
	return `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`;
}

/** A row for each space, cut at the lightness of four grays. */
export function slicesPlot(rows: [name: string, space: ColorSpace, reach: number][]): string {
	const grays = [0.2, 0.4, 0.6, 0.8];
	const parts = rows.flatMap(([name, space, reach], row) =>
		grays.flatMap((gray, column) => {
			const [x, y] = [GAP + column * (SIZE + GAP), TITLE + row * (SIZE + TITLE + 6)];
			const [L] = sampleCoords(space, sample(sRGB, [gray, gray, gray]));
			return [
				text(x, y - 7, `${name}, L ${L.toFixed(2)}, ±${reach}`, "start"),
				element("rect", { x, y, width: SIZE, height: SIZE, fill: "#f3f4f6" }),
				element("image", { x, y, width: SIZE, height: SIZE, href: slice(space, L, reach) }),
				line(x + SIZE / 2, y, x + SIZE / 2, y + SIZE, "#0003"),
				line(x, y + SIZE / 2, x + SIZE, y + SIZE / 2, "#0003"),
			];
		}),
	);
	return svg(GAP + grays.length * (SIZE + GAP), rows.length * (SIZE + TITLE + 6) + 10, parts);
}
