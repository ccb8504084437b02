import { deflateSync } from "node:zlib";

// Writes small MATLAB 5 files, by MathWorks's "MAT-File Format".

const TYPES = { Int8Array: 1, Uint16Array: 4, Int32Array: 5, Uint32Array: 6, Float64Array: 9 };
const [MATRIX, COMPRESSED] = [14, 15];
const CLASSES = { cell: 1, char: 4, double: 6 };

const tag = (type, bytes) => Buffer.concat([Buffer.from(Uint32Array.of(type, bytes.length).buffer), bytes]);

function element(array) {
	const bytes = Buffer.from(array.buffer);
	if (bytes.length > 0 && bytes.length <= 4) {
		const small = Buffer.from(Uint16Array.of(TYPES[array.constructor.name], bytes.length, 0, 0).buffer);
		return small.fill(bytes, 4, 4 + bytes.length);
	}
	return Buffer.concat([tag(TYPES[array.constructor.name], bytes), Buffer.alloc(-bytes.length & 7)]);
}

/** Text, rows of numbers or of cells, or `null` for an empty cell. Whole numbers are stored narrowly, as MATLAB stores them. */
function matrix(value, name = "") {
	if (value === null) {
		return tag(MATRIX, Buffer.alloc(0));
	}
	const rows = typeof value === "string" ? [[...value].map(letter => letter.charCodeAt(0))] : value;
	const flat = rows[0].flatMap((_, j) => rows.map(row => row[j]));
	const kind =
		typeof value === "string" ? "char" : flat.every(x => typeof x === "number") ? "double" : "cell";
	const Storage = flat.every(Number.isInteger) ? Uint16Array : Float64Array;
	const head = [
		Uint32Array.of(CLASSES[kind], 0),
		Int32Array.of(rows.length, rows[0].length),
		Int8Array.from(Buffer.from(name)),
	];
	const body = kind === "cell" ? flat.map(cell => matrix(cell)) : [element(Storage.from(flat))];
	return tag(MATRIX, Buffer.concat([...head.map(element), ...body]));
}

export function matFile(name, value) {
	const header = Buffer.concat([
		Buffer.from("MATLAB 5.0 MAT-file".padEnd(124)),
		Buffer.from([0, 1]),
		Buffer.from("IM"),
	]);
	return Buffer.concat([header, tag(COMPRESSED, deflateSync(matrix(value, name)))]);
}
