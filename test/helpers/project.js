import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a command and returns its output. A failure's message holds all that it printed. */
export function run(command, args, cwd = ROOT) {
	try {
		return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
	} catch (error) {
		throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
	}
}

/** Runs one of the repository's own development tools. */
export function tool(name, args, cwd) {
	return run(join(ROOT, "node_modules/.bin", name), args, cwd);
}

let scratch;

export function scratchFolder() {
	if (!scratch) {
		// On macOS, the temporary folder is reached through a link.
		scratch = mkdtempSync(join(realpathSync.native(tmpdir()), "colorjs-helmlab-"));
		process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
	}
	return mkdtempSync(join(scratch, "folder-"));
}

let packed;

/** The path of `npm pack`'s tarball. */
export function tarball() {
	if (!packed) {
		const folder = scratchFolder();
		packed = join(
			folder,
			run("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder])
				.trim()
				.split("\n")
				.at(-1),
		);
	}
	return packed;
}

/** `name@version` for a development dependency, at the version that the repository has installed. */
export function installed(folderName) {
	const { name, version } = JSON.parse(readFileSync(join(ROOT, "node_modules", folderName, "package.json")));
	return `${name}@${version}`;
}

/** A new project outside the checkout, with `packages` installed. */
export function project(...packages) {
	const folder = scratchFolder();
	writeFileSync(join(folder, "package.json"), '{ "private": true }');
	run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], folder);
	return folder;
}

/** Writes a script into a project and runs it. */
export function runScript(folder, name, source) {
	writeFileSync(join(folder, name), source);
	return run(process.execPath, [name], folder);
}
