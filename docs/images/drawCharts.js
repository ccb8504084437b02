// Draws the pictures of the guide to chart colours.
import { categorical, chartPalette, gradient, scale, simulateVision } from "colorjs-helmlab/design";
import { seeded } from "../../test/helpers/random.js";
import { RIVALS } from "../../test/helpers/vision.js";
import { box, DARK, hex, MARGIN, PALE_TEXT, save, strip, text, WIDTH } from "./svg.js";

const [HALF, PANEL] = [WIDTH / 2 + MARGIN, 130];

/** One set of colours as bars, lines and small dots. */
function marks(colors, left, top) {
	const random = seeded(1);
	const step = 120 / colors.length;
	return colors.map((color, i) => {
		const height = 35 + 50 * random();
		const points = Array.from({ length: 7 }, (_, x) => [
			left + 135 + 23 * x,
			top + 5 + (70 * i) / colors.length + 20 * random(),
		]);
		const dots = Array.from({ length: 7 }, () =>
			[left + 290 + 120 * random(), top + 5 + 85 * random()].map(Math.round),
		);
		return [
			box(left + i * step, top + 90 - height, step - 2, height, color),
			`<polyline points="${points.flat().map(Math.round)}" fill="none" stroke="${hex(color)}" stroke-width="2"/>`,
			dots.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3" fill="${hex(color)}"/>`),
		];
	});
}

const SETS = [
	["chartPalette(8)", background => chartPalette(8)[background === DARK ? "dark" : "light"]],
	["categorical(8)", background => categorical(8, { background })],
	["Okabe–Ito", () => RIVALS["Okabe–Ito 8"]],
	["Petroff", () => RIVALS["Petroff 8"]],
];
save("categorical.svg", SETS.length * PANEL, [
	box(HALF, 0, HALF, SETS.length * PANEL, DARK),
	SETS.map(([name, colorsOn], row) =>
		["#fff", DARK].map((page, side) => [
			text(MARGIN + side * HALF, row * PANEL + 22, name, side ? PALE_TEXT : ""),
			marks(colorsOn(page), MARGIN + side * HALF, row * PANEL + 28),
		]),
	),
]);

const rows = list =>
	list.map(([name, colors], i) => [
		text(MARGIN, 36 + 36 * i, name),
		strip(colors, MARGIN + 90, 16 + 36 * i, WIDTH - 90),
	]);
const eight = chartPalette(8).light;
save(
	"vision.svg",
	170,
	rows([
		["Normal", eight],
		...["protan", "deutan", "tritan"].map(vision => [
			vision,
			eight.map(color => simulateVision(color, vision)),
		]),
	]),
);

const [blue, orange] = ["#2563eb", "#ea580c"].map(base => scale(base, { curve: "contrast" }));
save(
	"ramps.svg",
	98,
	rows([
		["Sequential", gradient([blue[100], blue[500], blue[900]], { steps: 7 })],
		["Diverging", gradient([blue[700], "#f5f5f5", orange[700]], { steps: 7, positions: [0, 0.5, 1] })],
	]),
);
