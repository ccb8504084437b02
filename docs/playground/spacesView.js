import Color from "colorjs.io";
import { gradient } from "colorjs-helmlab/design";
import { byId, element, hex, strip, tableRow } from "./dom.js";

const STEPS = 32;
const METHODS = {
	helmlabBroad: { method: "helmlabBroad" },
	"helmlabBroad, touching": { method: "helmlabBroad", touching: true },
	helmlab: { method: "helmlab" },
	CIEDE2000: { method: "2000" },
	Oklab: { method: "OK" },
};

export function showPair(from, to) {
	const gradients = {
		sRGB: Color.steps(from, to, { space: "srgb", steps: STEPS }),
		Oklab: Color.steps(from, to, { space: "oklab", steps: STEPS }),
		helmgen: Color.steps(from, to, { space: "helmgen", steps: STEPS }),
		"gradient()": gradient([from, to], { steps: STEPS, pace: "helmlabBroad" }),
	};
	byId("gradients").replaceChildren(
		...Object.entries(gradients).map(([name, colors]) =>
			strip(
				name,
				colors.map(color => element("span", { style: { background: hex(color) } })),
			),
		),
	);
	byId("differences").replaceChildren(
		...Object.entries(METHODS).map(([name, method]) =>
			tableRow([
				name,
				...[from.deltaE(to, method), Color.deltaE("black", "white", method)].map(x => x.toPrecision(3)),
			]),
		),
	);
}

/** How far a and b run in each picture. */
const REACH = { helmgen: 0.55, "helmlab-broad": 0.52, "helmlab-metric": 1.2, helmlab: 1.2 };
const SIZE = 160;

const isInside = rgb => rgb.every(x => x >= 0 && x <= 1);

function slice(id, brand) {
	const { srgb, p3, xyz, [id]: space } = Color.spaces;
	const [L, a, b] = brand.to(id).coords;
	const image = new ImageData(SIZE, SIZE);
	for (let i = 0; i < SIZE * SIZE; i++) {
		const [x, y] = [i % SIZE, SIZE - 1 - Math.floor(i / SIZE)].map(
			at => REACH[id] * ((2 * at + 1) / SIZE - 1),
		);
		const tristimulus = space.to(xyz, [L, x, y]);
		if (isInside(xyz.to(p3, tristimulus))) {
			const rgb = xyz.to(srgb, tristimulus);
			image.data.set(
				[...(isInside(rgb) ? rgb : [0.72, 0.72, 0.72]), 1].map(channel => 255 * channel),
				4 * i,
			);
		}
	}

	const caption = `${id}, L ${L.toFixed(2)}`;
	const canvas = element("canvas", {
		width: SIZE,
		height: SIZE,
		role: "img",
		ariaLabel: `A slice of ${caption}`,
	});
	const context = canvas.getContext("2d");
	context.putImageData(image, 0, 0);
	for (const [strokeStyle, lineWidth] of [
		["#000", 3],
		["#fff", 1.5],
	]) {
		Object.assign(context, { strokeStyle, lineWidth }).beginPath();
		context.arc((SIZE / 2) * (1 + a / REACH[id]), (SIZE / 2) * (1 - b / REACH[id]), 4, 0, 2 * Math.PI);
		context.stroke();
	}
	return element("figure", {}, canvas, element("figcaption", {}, caption));
}

export function showSlices(brand) {
	byId("slices").replaceChildren(...Object.keys(REACH).map(id => slice(id, brand)));
}
