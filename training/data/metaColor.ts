import { read } from "mat-for-js";
import { adapted } from "../color/samples.js";
import { InputError, readBytes } from "./files.js";
import type { JudgedPair } from "./types.js";

const VARIABLE = "dataset_comprehensive";
const HEADER_BYTES = 128;

/** Sets whose names start alike come from one laboratory's study. Any other set is a study of its own. */
const SHARED_STUDY = /^(BIGC|HDR|Parametric|Cui|Wang)/;

/** The reader takes a cut-off file for a shorter one, or fails somewhere inside it. */
function checkContainer(bytes: Buffer): void {
	const byteOrder = bytes.toString("latin1", 126, HEADER_BYTES);
	if (!bytes.toString("latin1", 0, 6).startsWith("MATLAB")) {
		throw new Error("it is not a MATLAB 5 file");
	}
	if (bytes.toString("latin1", 0, 10) === "MATLAB 7.3") {
		throw new Error("it is a MATLAB 7.3 (HDF5) file. Save it with -v7");
	}
	let end = HEADER_BYTES;
	while (end + 8 <= bytes.length) {
		end += 8 + (byteOrder === "IM" ? bytes.readUInt32LE(end + 4) : bytes.readUInt32BE(end + 4));
	}
	if (end !== bytes.length) {
		throw new Error(`it is cut off after ${bytes.length} bytes`);
	}
}

function variablesOf(bytes: Buffer): Record<string, unknown> {
	checkContainer(bytes);
	try {
		return read(new Uint8Array(bytes).buffer).data;
	} catch (cause) {
		throw new Error(`it is damaged, or holds a MATLAB type that cannot be read (${cause})`, { cause });
	}
}

/** MATLAB stores text as UTF-8, or as 16-bit numbers. */
function textOf(cell: unknown): string {
	return (Array.isArray(cell) ? String.fromCharCode(...cell) : `${cell ?? ""}`).trim();
}

function pairsOf(subset: string, table: unknown, separation: string): JudgedPair[] {
	if (!Array.isArray(table) || table.length < 2 || !table.every(row => row?.length === 10)) {
		throw new Error(`the XYZ_data of ${subset} is not a table of 10 columns`);
	}
	const study = SHARED_STUDY.exec(subset)?.[0] ?? subset;
	return table.map((cells: unknown[], i) => {
		// A 64-bit integer comes as a BigInt.
		const row = cells.map(Number);
		const white = row.slice(0, 3);
		if (!row.every(Number.isFinite) || !white.every(x => x > 0)) {
			throw new Error(`row ${i + 1} of ${subset} must hold finite numbers, and a white above 0`);
		}
		const [one, two] = [row.slice(3, 6), row.slice(6, 9)].map(xyz => adapted(xyz, white));
		return { subset, study, touching: separation === "NS", one, two, judged: row[9] };
	});
}

function readSets(bytes: Buffer): JudgedPair[] {
	const variables = variablesOf(bytes);
	const cells = variables[VARIABLE];
	if (cells === undefined) {
		throw new Error(
			`it has no variable ${VARIABLE}, only: ${Object.keys(variables).join(", ") || "nothing"}`,
		);
	}
	if (!Array.isArray(cells) || cells.length < 2 || !cells.every(Array.isArray)) {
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
