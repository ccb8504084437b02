import type Color from "colorjs.io";
import { createConverter } from "colorjs-helmlab";
import { byId, element } from "./dom.js";

/** How far a and b run in each picture. */
const REACH: Record<string, number> = {
	helmgen: 0.55,
	"helmlab-broad": 0.52,
	"helmlab-metric": 1.2,
	helmlab: 1.2,
};
const SIZE = 288;
/** The gray of what Display P3 has and sRGB lacks. */
const P3_GRAY = 212;

/** For each pixel, the share of it that lies inside an RGB cube, judged by how fast its distance from a face changes. */
function coverage(linear: Float64Array): Float64Array {
	const depths = new Float64Array(SIZE * SIZE).map((_, i) => {
		const [r, g, b] = [linear[3 * i], linear[3 * i + 1], linear[3 * i + 2]];
		return Math.min(r, g, b, 1 - r, 1 - g, 1 - b);
	});
	return depths.map((depth, i) => {
		const neighbours = [i - 1, i + 1, i - SIZE, i + SIZE].map(at => depths[at] ?? depth);
		if (neighbours.every(other => other >= 0 === depth >= 0)) {
			return Number(depth >= 0);
		}
		const slope = Math.hypot(neighbours[1] - neighbours[0], neighbours[3] - neighbours[2]) / 2;
		return Math.min(Math.max(0.5 + depth / slope, 0), 1);
	});
}

function imageOf(id: string, L: number): ImageData {
	const plane = new Float64Array(3 * SIZE * SIZE);
	const axis = (at: number): number => REACH[id] * ((2 * at + 1) / SIZE - 1);
	for (let i = 0; i < SIZE * SIZE; i++) {
		plane.set([L, axis(i % SIZE), -axis(Math.floor(i / SIZE))], 3 * i);
	}
	const xyz = createConverter(id, "xyz-d65").many(plane);
	const [inSRGB, inP3] = ["srgb-linear", "p3-linear"].map(gamut =>
		coverage(createConverter("xyz-d65", gamut).many(xyz)),
	);
	const image = new ImageData(SIZE, SIZE);
	const { data } = image;
	createConverter("xyz-d65", "srgb").many(xyz, { output: data, outputStride: 4 });
	inSRGB.forEach((share, i) => {
		for (let at = 4 * i; at < 4 * i + 3; at++) {
			data[at] = share * data[at] + (1 - share) * P3_GRAY;
		}
		data[4 * i + 3] = 255 * inP3[i];
	});
	return image;
}

function slice(id: string, brand: Color): HTMLElement {
	const [L, a, b] = brand.to(id).coords.map(Number);
	const caption = `${id}, L ${L.toFixed(2)}`;
	const canvas = element("canvas", {
		width: SIZE,
		height: SIZE,
		role: "img",
		ariaLabel: `A slice of ${caption}`,
	});
	const context = canvas.getContext("2d") as CanvasRenderingContext2D;
	context.putImageData(imageOf(id, L), 0, 0);
	for (const [strokeStyle, lineWidth] of [
		["#000", 5],
		["#fff", 2.5],
	]) {
		Object.assign(context, { strokeStyle, lineWidth }).beginPath();
		context.arc((SIZE / 2) * (1 + a / REACH[id]), (SIZE / 2) * (1 - b / REACH[id]), 6, 0, 2 * Math.PI);
		context.stroke();
	}
	return element("figure", {}, canvas, element("figcaption", {}, caption));
}

let drawn = "";

export function showSlices(brand: Color): void {
	if (drawn === `${brand}`) {
		return;
	}
	drawn = `${brand}`;
	byId("slices").replaceChildren(...Object.keys(REACH).map(id => slice(id, brand)));
}
