// Reads the numbers, text and cell arrays of a MATLAB 5 file, by MathWorks's "MAT-File Format".

import { inflateSync } from "node:zlib";

/** Text, or the rows of a numeric array or of a cell array. Any other class of array is `undefined`. */
export type MatValue = string | number[][] | MatValue[][] | undefined;

/** The unit of the format: a type's number, and the bytes that hold the data. */
interface Element {
	type: number;
	data: DataView;
	isLittleEndian: boolean;
}

const HEADER_BYTES = 128;
const TAG_BYTES = 8;
/** A few kilobytes of zlib data can unpack to gigabytes. */
const MAX_UNPACKED_BYTES = 200e6;
const MAX_CELL_DEPTH = 32;

const TYPE = { matrix: 14, compressed: 15, utf8: 16 };
const CLASS = { cell: 1, char: 4, double: 6, uint64: 15 };
const COMPLEX_FLAG = 0x800;

/** For each numeric type, its size in bytes and the method of `DataView` that reads it. */
const NUMERIC_TYPES = {
	1: [1, "getInt8"],
	2: [1, "getUint8"],
	3: [2, "getInt16"],
	4: [2, "getUint16"],
	5: [4, "getInt32"],
	6: [4, "getUint32"],
	7: [4, "getFloat32"],
	9: [8, "getFloat64"],
	12: [8, "getBigInt64"],
	13: [8, "getBigUint64"],
	// UTF-16 and UTF-32 text
	17: [2, "getUint16"],
	18: [4, "getUint32"],
} as const;

class CutOffError extends Error {}

function viewOf(bytes: ArrayBufferView, start = 0, length = bytes.byteLength - start): DataView {
	if (length < 0 || start + length > bytes.byteLength) {
		throw new CutOffError("an element runs past the end of the data");
	}
	return new DataView(bytes.buffer, bytes.byteOffset + start, length);
}

function elementsIn(bytes: ArrayBufferView, isLittleEndian: boolean): Element[] {
	const elements: Element[] = [];
	for (let at = 0; at < bytes.byteLength;) {
		const tag = viewOf(bytes, at, TAG_BYTES);
		const first = tag.getUint32(0, isLittleEndian);
		// In the "small element" form, the type, the size and up to four bytes of data all share the tag.
		const smallSize = first >>> 16;
		const type = first & 0xffff;
		const size = smallSize || tag.getUint32(4, isLittleEndian);
		const start = at + (smallSize ? TAG_BYTES / 2 : TAG_BYTES);
		elements.push({ type, data: viewOf(bytes, start, size), isLittleEndian });
		// Every element but a compressed one is padded to a multiple of eight bytes.
		at =
			type === TYPE.compressed ? start + size : at + TAG_BYTES * Math.ceil((start + size - at) / TAG_BYTES);
	}
	return elements;
}

/** MATLAB stores an array in the narrowest type that holds its values, whatever its class. */
function numbersOf({ type, data, isLittleEndian }: Element): number[] {
	if (!(type in NUMERIC_TYPES)) {
		throw new Error(`an array has the unknown data type ${type}`);
	}
	const [size, read] = NUMERIC_TYPES[type as keyof typeof NUMERIC_TYPES];
	return Array.from({ length: data.byteLength / size }, (_, i) =>
		Number(data[read](i * size, isLittleEndian)),
	);
}

function textOf(element: Element): string {
	return element.type === TYPE.utf8
		? new TextDecoder().decode(element.data)
		: numbersOf(element)
				.map(code => String.fromCodePoint(code))
				.join("");
}

/** Turns MATLAB's column-major order into rows. */
function rowsOf<T>(items: T[], [height, ...rest]: number[]): T[][] {
	const width = rest.reduce((product, length) => product * length, 1);
	if (items.length !== height * width) {
		throw new Error(`an array of ${height} by ${width} holds ${items.length} values`);
	}
	return Array.from({ length: items.length > 0 ? height : 0 }, (_, row) =>
		Array.from({ length: width }, (_, column) => items[column * height + row]),
	);
}

function readArray({ type, data, isLittleEndian }: Element, depth: number): [name: string, value: MatValue] {
	if (type !== TYPE.matrix || depth > MAX_CELL_DEPTH) {
		throw new Error(type === TYPE.matrix ? "its cells nest too deeply" : `data of type ${type} is no array`);
	}
	// An empty cell may be an element with nothing in it.
	if (data.byteLength === 0) {
		return ["", []];
	}
	const [flags, dimensions, name, ...content] = elementsIn(data, isLittleEndian);
	const [classAndFlags] = numbersOf(flags);
	const arrayClass = classAndFlags & 0xff;

	if (arrayClass === CLASS.cell) {
		const cells = content.map(cell => readArray(cell, depth + 1)[1]);
		return [textOf(name), rowsOf(cells, numbersOf(dimensions))];
	}
	if (arrayClass === CLASS.char) {
		return [textOf(name), content.map(textOf).join("")];
	}
	const isReal = arrayClass >= CLASS.double && arrayClass <= CLASS.uint64 && !(classAndFlags & COMPLEX_FLAG);
	return [textOf(name), isReal ? rowsOf(content.flatMap(numbersOf), numbersOf(dimensions)) : undefined];
}

function unpacked(element: Element): Element[] {
	return element.type === TYPE.compressed
		? elementsIn(inflateSync(element.data, { maxOutputLength: MAX_UNPACKED_BYTES }), element.isLittleEndian)
		: [element];
}

function topElementsOf(file: Buffer): Element[] {
	if (file.toString("latin1", 0, 6) !== "MATLAB") {
		throw new Error("it is not a MATLAB 5 file");
	}
	if (file.toString("latin1", 0, 10) === "MATLAB 7.3") {
		throw new Error("it is a MATLAB 7.3 (HDF5) file. Save it with -v7");
	}
	try {
		return elementsIn(viewOf(file, HEADER_BYTES), file.toString("latin1", 126, HEADER_BYTES) === "IM");
	} catch (cause) {
		throw cause instanceof CutOffError
			? new Error(`it is cut off after ${file.length} bytes`, { cause })
			: cause;
	}
}

/** A file's variables, by name. */
export function readMatFile(file: Buffer): Map<string, MatValue> {
	const elements = topElementsOf(file);
	try {
		return new Map(elements.flatMap(unpacked).map(element => readArray(element, 0)));
	} catch (cause) {
		throw new Error(`it is damaged (${(cause as Error).message})`, { cause });
	}
}
