import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../../tools/common/index.js";

/** Something that the user can put right. */
export class InputError extends Error {}

const MAX_MEGABYTES = 20;

export function readBytes(file: string): Buffer {
	const stats = statSync(file, { throwIfNoEntry: false });
	if (!stats?.isFile()) {
		throw new InputError(`${file}: ${stats ? "not a file" : "no such file or folder"}`);
	}
	if (stats.size > MAX_MEGABYTES * 1e6) {
		throw new InputError(`${file}: larger than the limit of ${MAX_MEGABYTES} MB`);
	}
	return readFileSync(file);
}

/** A file's text, without a byte-order mark, and with `\n` at the ends of lines. */
export function readText(file: string): string {
	return decodeText(readBytes(file)).replace(/\r\n?/g, "\n").normalize();
}

/** Reads a JSON file through `read`, and puts the file's name on any failure. */
export function readJSON<Content, T>(file: string, read: (content: Content) => T): T {
	const text = readText(file);
	try {
		return read(JSON.parse(text));
	} catch (cause) {
		throw new InputError(`${file}: ${(cause as Error).message}`, { cause });
	}
}
