// Paths with forward slashes. Node's `path` is not used, since the toolkit also runs in browsers.

/** The folder of a path, with its last slash. */
export function folderOf(path: string): string {
	return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A path without `.` steps, and with each `..` applied where it can be. */
export function normalizePath(path: string): string {
	const steps: string[] = [];
	for (const step of path.split("/")) {
		if (step === ".." && ![undefined, "", ".."].includes(steps.at(-1))) {
			steps.pop();
		} else if (step !== ".") {
			steps.push(step);
		}
	}
	return steps.join("/");
}

/** The path that `reference` leads to from the file at `from`. A URL or an absolute path stays as it is. */
export function pathFrom(from: string, reference: string): string {
	const isAbsolute = /^([a-z][\w+.-]*:|\/)/i.test(reference);
	return isAbsolute || folderOf(from) === "" ? reference : normalizePath(folderOf(from) + reference);
}
