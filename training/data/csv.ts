import { XYZ_D65 } from "colorjs.io/fn";
import { adapted, type Sample } from "../color/samples.js";
import { InputError } from "./files.js";
import { readTable, type Row } from "./table.js";
import type { JudgedPair } from "./types.js";

const [ONE, TWO, WHITE] = ["1", "2", "w"].map(suffix => ["X", "Y", "Z"].map(axis => axis + suffix));
const MAX_SUBSETS = 50;

function whiteOf(row: Row, scale: number | undefined): number[] {
	const white = WHITE.map(row.number);
	const own = [1, 100].find(candidate => white[1] > candidate / 2 && white[1] < candidate * 2);
	if (!own || own !== (scale ?? own)) {
		row.refuse(
			"Yw",
			`the white's Y is ${white[1]}, and should be near ${scale ? `the --scale of ${scale}` : "1 or 100"}`,
		);
	}
	// From candlelight to blue sky, with room to spare.
	const odd = white.findIndex(x => !(x > 0.1 * white[1] && x < 3 * white[1]));
	return odd < 0 ? white : row.refuse(WHITE[odd], `${white.join(", ")} is not a white`);
}

function colorOf(row: Row, columns: string[], white: number[]): Sample {
	const xyz = columns.map(row.number);
	// Noise can leave a measured value just under 0, and fluorescence well over the white.
	const odd = xyz.findIndex(x => x < -0.01 * white[1] || x > 4 * white[1]);
	return odd < 0
		? adapted(xyz, white)
		: row.refuse(columns[odd], `${xyz[odd]} is out of range on a scale of 0 to ${white[1]}`);
}

function touchingOf(row: Row): boolean {
	const cell = row.text("touching");
	const isTouching = /^(true|yes|1|NS)$/i.test(cell);
	if (!isTouching && !/^(false|no|0|S)$/i.test(cell)) {
		row.refuse("touching", `${JSON.stringify(cell)} is none of true, yes, 1, NS, false, no, 0 and S`);
	}
	return isTouching;
}

export function judgedOf(row: Row): number {
	const judged = row.number("dv");
	return judged >= 0 && judged <= 1e6
		? judged
		: row.refuse("dv", `a judged difference runs from 0 to 1,000,000, not ${judged}`);
}

export function checkVaried(file: string, pairs: JudgedPair[]): void {
	if (pairs.filter(({ judged, one, two }) => judged > 0 && `${one.coords}` !== `${two.coords}`).length < 2) {
		throw new InputError(`${file} needs at least two pairs of different colours with a dv above 0`);
	}
}

/** @param scale The Y of white, for a file without white columns. Its white is taken to be D65. */
export function readPairs(file: string, scale: number | undefined): JudgedPair[] {
	const { columns, rows } = readTable(
		file,
		[...ONE, ...TWO, "dv"],
		[WHITE, ["subset"], ["study"], ["touching"]],
	);
	const hasWhite = columns.includes("Yw");
	if (!hasWhite && !scale) {
		throw new InputError(
			`${file} has no columns Xw, Yw and Zw to show the scale of its XYZ. Pass --scale 1 or --scale 100`,
		);
	}

	const subsets = new Set<string>();
	const pairs = rows.map((row): JudgedPair => {
		const white = hasWhite ? whiteOf(row, scale) : XYZ_D65.white.map(x => x * (scale ?? 1));
		const [subset, judged] = [columns.includes("subset") ? row.text("subset") : "", judgedOf(row)];
		const study = columns.includes("study") ? row.text("study") : undefined;
		const touching = columns.includes("touching") && touchingOf(row);
		if (subsets.add(JSON.stringify([subset, study])).size > MAX_SUBSETS) {
			row.refuse(subset ? "subset" : "study", `more than ${MAX_SUBSETS} subsets`);
		}
		return { subset, study, touching, judged, one: colorOf(row, ONE, white), two: colorOf(row, TWO, white) };
	});

	checkVaried(file, pairs);
	const isScale100 = (hasWhite ? rows[0].number("Yw") : (scale ?? 1)) > 2;
	if (isScale100 && pairs.length >= 10 && pairs.every(({ one }) => one.coords[1] <= 0.011)) {
		throw new InputError(
			`${file}: no Y1 is over 1.1, so its colours seem to be on a scale of 0 to 1, but its white is on one of 0 to 100`,
		);
	}
	return pairs;
}
