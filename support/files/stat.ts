import { statSync, type Stats } from "node:fs";

/** A file's details, or nothing if it or a folder on the way to it is missing. */
export function statOf(path: string): Stats | undefined {
	try {
		return statSync(path);
	} catch (error) {
		if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) {
			return undefined;
		}
		throw error;
	}
}
