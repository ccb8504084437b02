import { existsSync } from "node:fs";
import { join } from "node:path";
import { finite, list } from "../../checkpoints/rules.js";
import { adapted, fromChromaticity, type Sample } from "../color/samples.js";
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

/** Makes a colour of measured XYZ, under the white that it was seen with. */
type Reader<T> = (xyz: number[], white: number[], path: string) => T;

/** Table 3 has loci of constant lightness, table 4 of varying lightness. */
export function readHungBerns<T>(folder: string, read: Reader<T>): T[][] {
	return ["table3.json", "table4.json"].flatMap(name =>
		readJSON(join(folder, name), (table: Record<string, Record<string, number[]>>) =>
			Object.entries(table).map(([hue, rows]) =>
				Object.values(rows).map(row => read(row.slice(-3), ILLUMINANT_C, hue)),
			),
		),
	);
}

export function readEbnerFairchild<T>(folder: string, read: Reader<T>): T[][] {
	type Content = { "white point": number[]; data: { "reference xyz": number[]; same: number[][] }[] };
	return readJSON(join(folder, "ebner_fairchild.json"), ({ "white point": white, data }: Content) =>
		data.map((locus, i) =>
			[locus["reference xyz"], ...locus.same].map(xyz => read(xyz, white, `data[${i}]`)),
		),
	);
}

function readCOMBVD(root: string): JudgedPair[] {
	return Object.entries(COMBVD).flatMap(([subset, file]) => readSubset(join(root, file), subset));
}

/** Reads each set of a clone of `coloria-dev/color-data` whose files are all there. */
export function readAvailable(root: string): Partial<Data> {
	const has = (folder: string, ...files: string[]): boolean =>
		files.every(file => existsSync(join(root, folder, file)));
	return {
		...(has("", ...Object.values(COMBVD)) && { pairs: readCOMBVD(root) }),
		...(has("macadam1974", "table1.json", "table2.json") && {
			macAdam: readMacAdam(join(root, "macadam1974")),
		}),
		...(has("munsell", "real.json") && { munsell: readMunsell(join(root, "munsell")) }),
		...(has("hung-berns", "table3.json", "table4.json") && {
			hungBerns: readHungBerns(join(root, "hung-berns"), colorOf),
		}),
		...(has("ebner-fairchild", "ebner_fairchild.json") && {
			ebnerFairchild: readEbnerFairchild(join(root, "ebner-fairchild"), colorOf),
		}),
	};
}

/** The same, but COMBVD has to be there. If it is not, reading it names the file that is missing. */
export function readColorData(root: string): Data {
	const data = readAvailable(root);
	return { ...data, pairs: data.pairs ?? readCOMBVD(root) };
}
