// Draws the README's picture, and the swatches of the guide to ΔE.
import Color from "colorjs.io";
import { centred, heading, MARGIN, save, strip, text, WIDTH } from "./svg.js";

const LABEL = 110;
const COLUMN = (WIDTH - LABEL - 2 * MARGIN) / 3;

const MIXES = [
	["black", "white", "From black, helmgen lightens sooner"],
	["blue", "white", "Its light blues are a little less purple"],
	["crimson", "teal", "Most other mixes look the same"],
];
/** Each space gets the same plain mix, and the same gamut mapping. */
const mixes = MIXES.map(([from, to, title], column) => {
	const x = MARGIN + LABEL + column * (COLUMN + MARGIN);
	const rows = ["oklab", "helmgen"].map((space, row) =>
		strip(
			Color.steps(from, to, { space, steps: 12 }).map(color => color.toGamut("srgb")),
			x,
			64 + 40 * row,
			COLUMN,
			36,
		),
	);
	return [text(x, 56, title, 'font-size="12"'), rows];
});

function pairs(list, top, left = MARGIN) {
	const width = (WIDTH + 2 * MARGIN - left) / list.length;
	return list.map(([one, two, words], i) => [
		strip([one, two], left + i * width, top, width - MARGIN, 56),
		centred(
			left + i * width + (width - MARGIN) / 2,
			top + 74,
			`${Color.deltaE(one, two, "helmlabBroad").toFixed(1)}: ${words}`,
		),
	]);
}

save("overview.svg", 296, [
	heading(MARGIN, 28, "Mix colours: color.mix(other, { space })"),
	["oklab", "helmgen"].map((space, row) => text(MARGIN, 87 + 40 * row, space)),
	mixes,
	heading(MARGIN, 184, 'Measure a difference: color.deltaE(other, "helmlabBroad")'),
	pairs(
		[
			["#2563eb", "#2a66ec", "look the same"],
			["#3b82f6", "#4c8af7", "just noticeable"],
			["#2563eb", "#7c3aed", "different at a glance"],
		],
		200,
		MARGIN + LABEL,
	),
]);

save("delta-e.svg", 200, [
	pairs(
		[
			["#2563eb", "#2a66ec", "#2563eb and #2a66ec"],
			["#3b82f6", "#4c8af7", "#3b82f6 and #4c8af7"],
			["#2563eb", "#7c3aed", "#2563eb and #7c3aed"],
		],
		16,
	),
	pairs(
		[
			["#333333", "#353535", "#333333 and #353535"],
			["#333333", "#3d3d3d", "#333333 and #3d3d3d"],
			["#dc2626", "#f97316", "#dc2626 and #f97316"],
		],
		110,
	),
]);
