// Draws the pictures of the palette guide.
import Color from "colorjs.io";
import { cusp, gradient, radixScale, scale } from "colorjs-helmlab/design";
import { box, centred, DARK, hex, MARGIN, PALE_TEXT, save, strip, text, WIDTH } from "./svg.js";

const BASES = ["#3b82f6", "#ef4444", "#eab308", "#14b8a6", "#78716c"];
const ROW = 36;
const centre = i => MARGIN + ((i + 0.5) * WIDTH) / 11;

/** Both rows take one path, so they show the spacing alone. */
save(
	"gradient.svg",
	146,
	[
		[
			"Color.steps() in helmgen: equal steps of the coordinates",
			Color.steps("blue", "white", { space: "helmgen", steps: 16 }).map(color => color.gamutMap()),
		],
		["gradient(): steps that look equal", gradient(["blue", "white"], { steps: 16 })],
	].map(([title, colors], i) => [
		text(MARGIN, 26 + 64 * i, title),
		strip(colors, MARGIN, ROW + 64 * i, WIDTH),
	]),
);

save(
	"vivid.svg",
	146,
	[
		["Straight, from the cusp of 30° to that of 190°", [30, 190]],
		["By the cusps of 30°, 70°, 110°, 150° and 190°", [30, 70, 110, 150, 190]],
	].map(([title, hues], i) => [
		text(MARGIN, 26 + 64 * i, title),
		strip(
			gradient(
				hues.map(hue => cusp(hue)),
				{ steps: 16 },
			),
			MARGIN,
			ROW + 64 * i,
			WIDTH,
		),
	]),
);

for (const [name, mode] of [
	["scales.svg", "light"],
	["dark-scales.svg", "dark"],
]) {
	const height = ROW * (BASES.length + 1) + 10;
	const rows = BASES.map((base, row) => {
		const [colors, y] = [Object.values(scale(base, { curve: "ui", mode })), ROW * (row + 1)];
		const ink = new Color(base).contrastWCAG21("black") > 4.5 ? "#000" : "#fff";
		return [
			strip(colors, MARGIN, y, WIDTH),
			centred(centre(colors.map(hex).indexOf(base)), y + 20, base, `fill="${ink}"`),
		];
	});
	const levels = Object.keys(scale("gray")).map((level, i) =>
		centred(centre(i), 26, level, mode === "dark" ? PALE_TEXT : ""),
	);
	save(name, height, [mode === "dark" ? box(0, 0, WIDTH + 2 * MARGIN, height, DARK) : [], levels, rows]);
}

save(
	"translucent.svg",
	240,
	[
		["light", "#fff", "#d4d4d4"],
		["dark", DARK, "#404040"],
	].map(([mode, page, stripe], i) => {
		const [top, ink] = [120 * i, mode === "dark" ? PALE_TEXT : ""];
		const levels = translucent => Object.values(scale(BASES[0], { curve: "ui", mode, translucent }));
		return [
			box(0, top, WIDTH + 2 * MARGIN, 120, page),
			text(MARGIN, top + 22, "Solid levels, and below them translucent ones with a gray stripe behind", ink),
			box(0, top + 82, WIDTH + 2 * MARGIN, 12, stripe),
			strip(levels(false), MARGIN, top + 32, WIDTH),
			strip(levels(true), MARGIN, top + 66, WIDTH, 44),
		];
	}),
);

const HALF = WIDTH / 2 + MARGIN;
save(
	"radix.svg",
	ROW * 6 + 10,
	["light", "dark"].map((mode, side) => {
		const [left, width] = [side * HALF + MARGIN, HALF - 2 * MARGIN];
		return [
			side ? box(HALF, 0, HALF, ROW * 6 + 10, "#111") : [],
			Array.from({ length: 12 }, (_, i) =>
				centred(left + ((i + 0.5) * width) / 12, 26, i + 1, side ? PALE_TEXT : ""),
			),
			BASES.map((base, row) =>
				strip(Object.values(radixScale(base, { mode })).slice(0, 12), left, ROW * (row + 1), width),
			),
		];
	}),
);
