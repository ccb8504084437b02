import { existsSync } from "node:fs";
import { join } from "node:path";
import { finite, list } from "../../checkpoints/rules.js";
import { adapted, type Sample } from "../colors.js";
import { readJSON } from "./files.js";
import type { Chip, Data, JudgedPair } from "./types.js";

const COMBVD = {
	"BFD-P(D65)": "bfd-p/bfd-d65.json",
	"BFD-P(M)": "bfd-p/bfd-m.json",
	"BFD-P(C)": "bfd-p/bfd-c.json",
	LEEDS: "leeds/leeds.json",
	"RIT-DuPont": "rit-dupont/melgosa/rit-dupont.json",
	WITT: "witt/melgosa/witt.json",
};

const ILLUMINANT_C = [98.074, 100, 118.232];
const D65_TEN_DEGREES = [94.81, 100, 107.33];

interface PairsFile {
	reference_white: number[];
	xyz: number[][];
	pairs: number[][];
	dv: number[];
}

function colorOf(xyz: unknown, white: unknown, path: string): Sample {
	return adapted(list(3, finite)(xyz, path), list(3, finite)(white, "the white"));
}

function fromChromaticity([x, y, Y]: number[]): number[] {
	return [(x * Y) / y, Y, ((1 - x - y) * Y) / y];
}

function readSubset(file: string, subset: string): JudgedPair[] {
	return readJSON(file, ({ reference_white: white, xyz, pairs, dv }: PairsFile) =>
		pairs.map((indices, i) => {
			const [one, two] = indices.map(index => colorOf(xyz[index], white, `xyz[${index}]`));
			return { subset, one, two, judged: finite(dv[i], `dv[${i}]`) };
		}),
	);
}

function readMacAdam(folder: string): JudgedPair[] {
	const tiles = readJSON(join(folder, "table2.json"), (table: Record<string, number[]>) => table);
	return readJSON(join(folder, "table1.json"), (rows: [number, string, string, number][]) =>
		rows.map(([n, first, second, judged]) => {
			const [one, two] = [first, second].map(tile =>
				colorOf(fromChromaticity(tiles[tile] ?? []), D65_TEN_DEGREES, `tile ${tile}`),
			);
			return { subset: "", one, two, judged: finite(judged, `pair ${n}`) };
		}),
	);
}

function readMunsell(folder: string): Chip[] {
	return readJSON(
		join(folder, "real.json"),
		({ h, V, C, x, y, Y }: { h: string[] } & Record<"V" | "C" | "x" | "y" | "Y", number[]>) =>
			h.map((hue, i) => ({
				hue,
				value: V[i],
				chroma: C[i],
				color: colorOf(fromChromaticity([x[i], y[i], Y[i]]), ILLUMINANT_C, `chip ${i}`),
			})),
	);
}

/** Table 3 has loci of constant lightness, table 4 of varying lightness. */
function readHungBerns(folder: string): Sample[][] {
	return ["table3.json", "table4.json"].flatMap(name =>
		readJSON(join(folder, name), (table: Record<string, Record<string, number[]>>) =>
			Object.entries(table).map(([hue, rows]) =>
				Object.values(rows).map(row => colorOf(row.slice(-3), ILLUMINANT_C, hue)),
			),
		),
	);
}

function readEbnerFairchild(folder: string): Sample[][] {
	type Content = { "white point": number[]; data: { "reference xyz": number[]; same: number[][] }[] };
	return readJSON(join(folder, "ebner_fairchild.json"), ({ "white point": white, data }: Content) =>
		data.map((locus, i) =>
			[locus["reference xyz"], ...locus.same].map(xyz => colorOf(xyz, white, `data[${i}]`)),
		),
	);
}

/** Reads a clone of `coloria-dev/color-data`. COMBVD has to be there; the other sets may be missing. */
export function readColorData(root: string): Data {
	const optional = <T>(name: string, read: (folder: string) => T): T | undefined =>
		existsSync(join(root, name)) ? read(join(root, name)) : undefined;
	return {
		pairs: Object.entries(COMBVD).flatMap(([subset, file]) => readSubset(join(root, file), subset)),
		macAdam: optional("macadam1974", readMacAdam),
		munsell: optional("munsell", readMunsell),
		hungBerns: optional("hung-berns", readHungBerns),
		ebnerFairchild: optional("ebner-fairchild", readEbnerFairchild),
	};
}
