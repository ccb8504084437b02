import { statSync, type Stats } from "node:fs";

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
