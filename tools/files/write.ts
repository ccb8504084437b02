// All writes of a run go through `writeAll`.

import {
	accessSync,
	chmodSync,
	chownSync,
	constants,
	mkdirSync,
	readFileSync,
	renameSync,
	rmSync,
	truncateSync,
	writeFileSync,
	type Stats,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { coded, codeOf } from "../../support/errors.js";
import { linkChain, statOf } from "./stat.js";

export interface Write {
	path: string;
	content: Buffer;
	/** What the file held when `content` was worked out. It is empty for a file that did not exist. */
	before: Buffer;
	/** Whether to make its folders if they are missing. */
	makesFolders?: boolean;
}

/** A write whose content stands complete in a draft, beside the file that its path leads to. */
type Prepared = Write & { file: string; draft: string; existing: Stats | undefined };

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
/** A draft that is older than this was left by a run that was killed. */
const ABANDONED_MS = 10_000;
const RENAME_WAITS_MS = [10, 30, 100, 300, 600, 1000];

export function refuseToWrite(path: string, why: string): never {
	throw coded("HELMLAB_CANNOT_WRITE", new Error(`Cannot write ${path}: ${why}`));
}

export function contentOrEmpty(path: string): Buffer {
	return statOf(path)?.isFile() ? readFileSync(path) : Buffer.alloc(0);
}

/** Runs one step of a write. Node's own message would name the draft in place of the file. */
function step<T>(path: string, action: () => T): T {
	try {
		return action();
	} catch (error) {
		const { errno } = error as NodeJS.ErrnoException;
		if (errno === undefined) {
			throw error;
		}
		return refuseToWrite(path, getSystemErrorMap().get(errno)?.[1] ?? `error ${errno}`);
	}
}

/** Writes the draft. Only one run can make a file's draft, so it is also the lock. It is added to `drafts`. */
function prepare(write: Write, drafts: string[]): Prepared {
	const { path, content, before, makesFolders } = write;
	if (makesFolders) {
		mkdirSync(dirname(path), { recursive: true });
	}
	const file = statOf(dirname(path))?.isDirectory() ? (linkChain(path).at(-1) as string) : path;
	const [existing, draft] = [statOf(file), join(dirname(file), `.${basename(file)}.helmlab.tmp`)];
	if (!statOf(dirname(file))?.isDirectory() || /[\\/]$/.test(path) || existing?.isFile() === false) {
		refuseToWrite(
			path,
			existing
				? "it is a folder. Name a file in it"
				: `no such folder: ${/[\\/]$/.test(path) ? path : dirname(file)}`,
		);
	}
	if (Date.now() - (statOf(draft)?.mtimeMs ?? Infinity) > ABANDONED_MS) {
		rmSync(draft);
	}
	try {
		writeFileSync(draft, "", { flag: "wx", mode: existing?.mode });
	} catch (error) {
		throw codeOf(error) === "EEXIST"
			? refuseToWrite(path, "another run is writing it. Run the command again")
			: error;
	}
	drafts.push(draft);
	if (!contentOrEmpty(file).equals(before)) {
		refuseToWrite(path, "it has changed since it was read. Run the command again");
	}
	writeFileSync(draft, content, { flush: true });
	if (existing) {
		// Replacing by rename would succeed even for a read-only file.
		accessSync(file, constants.W_OK);
		copyPermissions(existing, draft);
	}
	return { ...write, file, draft, existing };
}

function copyPermissions({ mode, uid, gid }: Stats, to: string): void {
	try {
		chownSync(to, uid, gid);
	} catch {
		// Only root may give a file away.
	}
	// A mode given at creation would be cut down by the umask.
	chmodSync(to, mode);
}

/** Writes over a file's bytes. It is cut only afterwards, so the old content still has room on a full disk. */
function overwrite(file: string, content: Buffer): void {
	writeFileSync(file, content, { flag: "r+", flush: true });
	truncateSync(file, content.length);
}

/** On Windows, a virus scanner holds a new file open for a moment, and a rename fails until it lets go. */
function renamePatiently(from: string, to: string): void {
	for (const wait of RENAME_WAITS_MS) {
		try {
			return renameSync(from, to);
		} catch (error) {
			if (!["EPERM", "EACCES", "EBUSY"].includes(`${codeOf(error)}`)) {
				throw error;
			}
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
		}
	}
	renameSync(from, to);
}

/** Puts each draft in its file's place. If one fails, the files get their old content back. */
function replaceAll(prepared: Prepared[], drafts: string[]): void {
	const touched: Prepared[] = [];
	try {
		for (const one of prepared) {
			const { path, file, draft, existing, content } = one;
			touched.push(one);
			// A rename would leave the other hard links with the old content.
			if (existing && existing.nlink > 1) {
				step(path, () => overwrite(file, content));
			} else {
				step(path, () => renamePatiently(draft, file));
				// From here on, a draft of this name is another run's.
				drafts.splice(drafts.indexOf(draft), 1);
			}
		}
	} catch (error) {
		for (const { path, file, existing, before } of touched.filter(
			one => !contentOrEmpty(one.file).equals(one.before),
		)) {
			step(path, () => (existing ? overwrite(file, before) : rmSync(file)));
		}
		throw error;
	}
}

function dieOf(signal: string): void {
	SIGNALS.forEach(one => process.off(one, dieOf));
	process.kill(process.pid, signal);
}

/**
 * Writes all of some files, or none. Links are written through, permissions are kept, and an unchanged file keeps its time.
 *
 * @param lastStep Runs once all is ready, and before any file changes. If it fails, none does.
 */
export function writeAll(writes: Write[], lastStep?: () => void): void {
	// While a signal has a listener, Node holds it back until this synchronous work is over.
	SIGNALS.forEach(signal => process.off(signal, dieOf).on(signal, dieOf));
	setImmediate(() => SIGNALS.forEach(signal => process.off(signal, dieOf)));
	const drafts: string[] = [];
	const changing = writes.filter(({ path, content, before }) => !content.equals(before) || !statOf(path));
	try {
		const prepared = changing.map(write => step(write.path, () => prepare(write, drafts)));
		lastStep?.();
		replaceAll(prepared, drafts);
	} finally {
		drafts.forEach(path => rmSync(path, { force: true }));
	}
}
