import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/** A reader sees the old file or the new one, never a part. A link is written through, and permissions are kept. */
export function writeAtomically(path: string, text: string): void {
	const existing = statSync(path, { throwIfNoEntry: false });
	if (existing && !existing.isFile()) {
		throw Object.assign(new Error(`Cannot write ${path}: it is not a regular file`), { code: "EINVAL" });
	}
	const file = existing ? realpathSync(path) : path;
	const draft = `${file}.${process.pid}.tmp`;
	try {
		writeFileSync(draft, text, { flush: true, mode: existing?.mode });
		renameSync(draft, file);
	} finally {
		rmSync(draft, { force: true });
	}
}
