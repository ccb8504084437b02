import { realpathSync, statSync, type Stats } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";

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
