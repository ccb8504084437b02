import {
	accessSync,
	chmodSync,
	chownSync,
	constants,
	lstatSync,
	readlinkSync,
	realpathSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
	type Stats,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { coded } from "../../support/errors.js";

/** The longest chain of symbolic links that Linux follows. */
const MAX_LINKS = 40;

/** A path, and then each path that its links lead through. The last need not exist. */
export function linkChain(path: string): string[] {
	const chain = [resolve(path)];
	for (let last = chain[0]; lstatSync(last, { throwIfNoEntry: false })?.isSymbolicLink(); chain.push(last)) {
		if (chain.length > MAX_LINKS) {
			throw coded("HELMLAB_CANNOT_WRITE", new Error(`Cannot write ${path}: its links form a loop`));
		}
		last = resolve(realpathSync(dirname(last)), readlinkSync(last));
	}
	return chain;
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

/**
 * Writes a file so that a reader sees the old content or the new, never a part. A link is written through, and
 * permissions are kept.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
	const [file] = linkChain(path).slice(-1);
	const existing = statSync(file, { throwIfNoEntry: false });
	if (existing && !existing.isFile()) {
		throw coded("HELMLAB_CANNOT_WRITE", new Error(`Cannot write ${path}: it is not a regular file`));
	}
	if (existing) {
		// Replacing by rename would succeed even for a read-only file, so the permission is checked first.
		accessSync(file, constants.W_OK);
	}
	if (existing && existing.nlink > 1) {
		// The file has hard links. A rename would leave those with the old content, so it is written in place.
		return writeFileSync(file, content, { flush: true });
	}
	const draft = `${file}.${process.pid}.tmp`;
	try {
		writeFileSync(draft, content, { flush: true, mode: existing?.mode });
		if (existing) {
			copyPermissions(existing, draft);
		}
		renameSync(draft, file);
	} finally {
		rmSync(draft, { force: true });
	}
}
