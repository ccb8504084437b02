import { adapted } from "../color/samples.js";
import { InputError, readBytes } from "./files.js";
import { readMatFile, type MatValue } from "./matFile.js";
import type { JudgedPair } from "./types.js";

const VARIABLE = "dataset_comprehensive";

/** Sets whose names start alike come from one laboratory's study. Any other set is a study of its own. */
const SHARED_STUDY = /^(BIGC|HDR|Parametric|Cui|Wang)/;

function textOf(cell: MatValue | number): string {
	return typeof cell === "string" ? cell.trim() : "";
}

function pairsOf(subset: string, table: unknown, separation: string): JudgedPair[] {
	if (!Array.isArray(table) || table.length < 2 || !table.every(row => row?.length === 10)) {
		throw new Error(`the XYZ_data of ${subset} is not a table of 10 columns`);
	}
	const study = SHARED_STUDY.exec(subset)?.[0] ?? subset;
	return table.map((row: number[], i) => {
		const white = row.slice(0, 3);
		if (!row.every(Number.isFinite) || !white.every(x => x > 0)) {
			throw new Error(`row ${i + 1} of ${subset} must hold finite numbers, and a white above 0`);
		}
		const [one, two] = [row.slice(3, 6), row.slice(6, 9)].map(xyz => adapted(xyz, white));
		return { subset, study, touching: separation === "NS", one, two, judged: row[9] };
	});
}

function readSets(bytes: Buffer): JudgedPair[] {
	const variables = readMatFile(bytes);
	const cells = variables.get(VARIABLE);
	if (!variables.has(VARIABLE)) {
		throw new Error(`it has no variable ${VARIABLE}, only: ${[...variables.keys()].join(", ") || "nothing"}`);
	}
	if (!Array.isArray(cells) || cells.length < 2) {
		throw new Error(`${VARIABLE} is not a cell array of a header and then a row a set`);
	}
	const [header, ...sets] = cells;
	const [name, table, separation] = ["Dataset", "XYZ_data", "Separation"].map(column => {
		const index = header.map(textOf).indexOf(column);
		if (index < 0) {
			throw new Error(`${VARIABLE} has no column ${column}`);
		}
		return index;
	});
	return sets.flatMap(set => pairsOf(textOf(set[name]), set[table], textOf(set[separation])));
}

/** Reads Luo et al.'s compilation, `dataset_comprehensive.mat`. */
export function readMetaColor(file: string): JudgedPair[] {
	const bytes = readBytes(file);
	try {
		return readSets(bytes);
	} catch (cause) {
		throw new InputError(`Cannot read ${file}: ${(cause as Error).message}`, { cause });
	}
}
