// ColorBench's fixed inputs, as CSV files. Channels are encoded, from 0 to 1 unless stated. A gamut is srgb, p3 or rec2020.
//
// - gradient-pairs.csv (gamut1,r1,g1,b1,gamut2,r2,g2,b2): its 1,038 gradient pairs.
// - paths.csv (set,path,gamut,r,g,b): a row a stop. The sets are three-colour, multi-stop, wcag, eased, shade, vivid,
//   excursion, animation, channel, banding and cvd.
// - munsell-hues.csv (r,g,b): ten Munsell hues, from 0 to 255.
// - macadam-1942-centres.csv (x,y): the 25 ellipse centres of MacAdam (1942).
// - pointer-1980.csv (L,C,h): Pointer's (1980) gamut of surface colours, under illuminant C.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { bradford } from "../../../support/math/bradford.js";
import { apply, type Vector } from "../../../support/math/matrix.js";
import { readEbnerFairchild, readHungBerns } from "../../data/colorData.js";
import { readTable, type Row } from "../../data/table.js";
import { groupBy } from "../../math/statistics.js";
import { fromPolar, once } from "../subject.js";
import { Absent } from "../verdict.js";
import { decode, GAMUTS, WHITE, type Gamut, type GamutName } from "./common.js";
import { Lab_D65, XYZ_D65 } from "colorjs.io/fn";
import { convert } from "../../../support/colorjs/graph.js";

/** The folder that holds `color-data` and `colorbench`. Each input is read when it is first asked for. */
export interface Inputs {
	folder: string;
}

export interface PathInput {
	gamut: Gamut;
	/** Encoded, and as XYZ. */
	rgbs: number[][];
	stops: Vector[];
}

function located({ folder }: Inputs, name: string): string {
	if (!existsSync(join(folder, name))) {
		throw new Absent(`${name} is absent`);
	}
	return join(folder, name);
}

function rowsOf(inputs: Inputs, name: string, columns: string): Row[] {
	return readTable(located(inputs, `colorbench/${name}.csv`), columns.split(","), []).rows;
}

function gamutIn(row: Row, column: string): Gamut {
	const name = row.text(column);
	return Object.hasOwn(GAMUTS, name)
		? GAMUTS[name as GamutName]
		: row.refuse(column, `${name} is not srgb, p3 or rec2020`);
}

function channels(row: Row, suffix = ""): number[] {
	return ["r", "g", "b"].map(name => row.number(name + suffix));
}

export const gradientPairs = once((inputs: Inputs): Vector[][] =>
	rowsOf(inputs, "gradient-pairs", "gamut1,r1,g1,b1,gamut2,r2,g2,b2").map(row =>
		["1", "2"].map(end => decode(channels(row, end), gamutIn(row, `gamut${end}`))),
	),
);

const pathSets = once((inputs: Inputs) =>
	groupBy(rowsOf(inputs, "paths", "set,path,gamut,r,g,b"), row => row.text("set")),
);

export function paths(inputs: Inputs, set: string): PathInput[] {
	const rows = pathSets(inputs).get(set);
	if (!rows) {
		throw new Absent(`colorbench/paths.csv has no set ${set}`);
	}
	return [...groupBy(rows, row => row.text("path")).values()].map(stops => ({
		gamut: gamutIn(stops[0], "gamut"),
		rgbs: stops.map(row => channels(row)),
		stops: stops.map(row => decode(channels(row), gamutIn(row, "gamut"))),
	}));
}

export const munsellHues = once((inputs: Inputs): Vector[] =>
	rowsOf(inputs, "munsell-hues", "r,g,b").map(row => decode(channels(row).map(x => x / 255))),
);

export const macAdamCentres = once((inputs: Inputs): number[][] =>
	rowsOf(inputs, "macadam-1942-centres", "x,y").map(row => ["x", "y"].map(row.number)),
);

const POINTER_WHITE = [0.98074, 1, 1.18232];

/** Pointer's gamut of surface colours: a ring for each L*. */
export const pointerRings = once((inputs: Inputs): Map<number, Vector[]> => {
	const adaptation = bradford(POINTER_WHITE, WHITE);
	const points = rowsOf(inputs, "pointer-1980", "L,C,h")
		.map(row => ["L", "C", "h"].map(row.number))
		.filter(([, C]) => C > 0)
		.sort((one, two) => one[2] - two[2]);
	const toXYZ = ([L, C, h]: number[]): Vector =>
		apply(
			adaptation,
			convert(Lab_D65, XYZ_D65, fromPolar(L, C, h)).map((x, i) => (x * POINTER_WHITE[i]) / XYZ_D65.white[i]),
		);
	return new Map([...groupBy(points, ([L]) => L)].map(([L, ring]) => [L, ring.map(toXYZ)]));
});

function unadapted(xyz: number[]): Vector {
	return xyz.map(x => x / 100) as Vector;
}

/** ColorBench's copy of Hung and Berns's table 4 has this ninth row for magenta-red. */
const EXTRA_ROW = [65.64, 35.53, 45.43];

/** Both tables joined, with the reference colour a third time. */
export const hungBerns = once((inputs: Inputs): Vector[][] => {
	["table3", "table4"].forEach(table => located(inputs, `color-data/hung-berns/${table}.json`));
	const loci = readHungBerns(located(inputs, "color-data/hung-berns"), unadapted);
	const [constant, varying] = [loci.slice(0, loci.length / 2), loci.slice(loci.length / 2)];
	return constant.map((locus, i) => [
		...locus.slice(-1),
		...locus,
		...varying[i],
		...(varying[i].length === 8 ? [unadapted(EXTRA_ROW)] : []),
	]);
});

export const ebnerFairchild = once((inputs: Inputs): Vector[][] => {
	located(inputs, "color-data/ebner-fairchild/ebner_fairchild.json");
	return readEbnerFairchild(located(inputs, "color-data/ebner-fairchild"), unadapted);
});
