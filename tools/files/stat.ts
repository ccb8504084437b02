import {
	fstatSync,
	lstatSync,
	readlinkSync,
	realpathSync,
	statSync,
	type BigIntStats,
	type Stats,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { coded } from "../../support/errors.js";

/** A file's details, or nothing if it or a folder on the way to it is missing. */
export function statOf(path: string): Stats | undefined {
	try {
		return statSync(path);
	} catch (error) {
		// Windows may answer EINVAL for a name that no file can have, such as a glob.
		if (["ENOENT", "ENOTDIR", "EINVAL"].includes((error as NodeJS.ErrnoException).code ?? "")) {
			return undefined;
		}
		throw error;
	}
}

/** A file's path with its links followed, and with forward slashes. A relative path stays relative. */
export function realPathOf(path: string): string {
	if (!statOf(path)?.isFile()) {
		return path;
	}
	const real = realpathSync(path);
	return (isAbsolute(path) ? real : relative(realpathSync("."), real)).replaceAll(sep, "/");
}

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

/** An id on NTFS has 64 bits, which a number cannot hold. */
function identityOf({ dev, ino }: BigIntStats): string {
	return `${dev}:${ino}`;
}

export function identityOfStandardInput(): string {
	return identityOf(fstatSync(0, { bigint: true }));
}

/** The same text for all names of one file, whether it exists or is still to be made. */
export function identityOfFile(path: string): string {
	if (statOf(path)) {
		return identityOf(statSync(path, { bigint: true }));
	}
	const [file] = statOf(dirname(path))?.isDirectory() ? linkChain(path).slice(-1) : [resolve(path)];
	return statOf(dirname(file)) ? join(realpathSync(dirname(file)), basename(file)) : file;
}
