import { closeSync, openSync, readSync } from "node:fs";
import { checkSize } from "../tokens/index.js";
import { coded } from "../../support/errors.js";
import { statOf } from "./stat.js";

const CHUNK_BYTES = 1 << 16;
const RETRY_MS = 10;

function readSome(descriptor: number, chunk: Buffer): number {
	for (;;) {
		try {
			return readSync(descriptor, chunk);
		} catch (error) {
			const { code } = error as NodeJS.ErrnoException;
			// Windows ends a pipe with an error.
			if (code === "EOF") {
				return 0;
			}
			// EAGAIN means that a non-blocking pipe has no data yet, so the read is tried again.
			if (code !== "EAGAIN") {
				throw error;
			}
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
		}
	}
}

/** Reads to the end, however slowly it comes, and no further than the limit. */
export function readStream(descriptor: number, name: string): Buffer {
	const chunk = Buffer.alloc(CHUNK_BYTES);
	const parts = [];
	for (let total = 0, size; (size = readSome(descriptor, chunk)) > 0;) {
		checkSize((total += size), name);
		parts.push(Buffer.from(chunk.subarray(0, size)));
	}
	return Buffer.concat(parts);
}

export function readFile(path: string): Buffer {
	const stats = statOf(path);
	if (!stats || stats.isDirectory() || stats.isCharacterDevice()) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${path}: ${stats ? "it is not a file" : "no such file"}`),
		);
	}
	checkSize(stats.size, path);
	const descriptor = openSync(path, "r");
	try {
		return readStream(descriptor, path);
	} finally {
		closeSync(descriptor);
	}
}
