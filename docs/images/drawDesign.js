// Draws docs/images/design.svg and vivid.svg.
import { writeFileSync } from "node:fs";
import Color from "colorjs.io";
import { cusp, gradient, scale } from "colorjs-helmlab/design";

const PAIRS = [
	["blue", "white"],
	["blue", "yellow"],
	["magenta", "lime"],
	["red", "teal"],
	["black", "gold"],
];
const BASES = ["#3b82f6", "#ef4444", "#eab308", "#14b8a6", "#78716c"];
const STEPS = 16;
const [MARGIN, WIDTH, COLUMN, ROW] = [16, 864, 272, 36];

const hex = color => color.to("srgb").toString({ format: "hex", collapse: false });
const text = (x, y, words, attributes = "") => `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;

function strip(colors, x, y, width) {
	const cell = width / colors.length;
	return colors.map(
		(color, i) =>
			`<rect x="${(x + i * cell).toFixed(1)}" y="${y}" width="${(cell + 0.1).toFixed(1)}" height="${ROW - 6}" fill="${hex(color)}"/>`,
	);
}

const columns = [
	["sRGB", pair => Color.steps(...pair, { space: "srgb", steps: STEPS })],
	["Oklab", pair => Color.steps(...pair, { space: "oklab", steps: STEPS })],
	['gradient(), pace "helmlabBroad"', pair => gradient(pair, { steps: STEPS, pace: "helmlabBroad" })],
].flatMap(([title, colorsOf], i) => {
	const x = MARGIN + (i * (WIDTH - COLUMN)) / 2;
	return [
		text(x, 26, title),
		...PAIRS.flatMap((pair, row) => strip(colorsOf(pair), x, ROW * (row + 1), COLUMN)),
	];
});

const top = ROW * (PAIRS.length + 2);
const centre = i => (MARGIN + ((i + 0.5) * WIDTH) / 11).toFixed(1);
const levels = Object.keys(scale("gray")).map((level, i) =>
	text(centre(i), top - 10, level, 'text-anchor="middle"'),
);
const scales = BASES.flatMap((base, row) => {
	const [colors, y] = [Object.values(scale(base, { curve: "ui" })), top + row * ROW];
	const ink = new Color(base).contrastWCAG21("black") > 4.5 ? "#000" : "#fff";
	return [
		...strip(colors, MARGIN, y, WIDTH),
		text(centre(colors.map(hex).indexOf(base)), y + 20, base, `text-anchor="middle" fill="${ink}"`),
	];
});

function save(name, height, parts) {
	const size = `width="${WIDTH + 2 * MARGIN}" height="${height}"`;
	const svg = [
		`<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" shape-rendering="crispEdges">`,
		`<rect ${size} fill="#fff"/>`,
		...parts,
		"</svg>\n",
	];
	writeFileSync(new URL(name, import.meta.url), svg.join("\n"));
}

save("design.svg", top + BASES.length * ROW + 10, [...columns, ...levels, ...scales]);

const vivid = [
	["Straight, from the cusp of 30° to that of 190°", [30, 190]],
	["By the cusps of 30°, 70°, 110°, 150° and 190°", [30, 70, 110, 150, 190]],
].flatMap(([title, hues], i) => {
	const stops = hues.map(hue => cusp(hue));
	return [
		text(MARGIN, 26 + 64 * i, title),
		...strip(gradient(stops, { steps: STEPS }), MARGIN, ROW + 64 * i, WIDTH),
	];
});
save("vivid.svg", 146, vivid);
