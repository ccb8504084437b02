import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { run } from "../../build/tools/cli/run.js";
import { ROOT, scratchFolder } from "./project.js";

/** Runs the command line in this process. A string is split at its spaces. */
export function cli(args, { hasColor = false } = {}) {
	const printed = { stdout: "", stderr: "" };
	const status = run(Array.isArray(args) ? args : args.split(" "), {
		out: text => (printed.stdout += text),
		error: text => (printed.stderr += text),
		hasColor,
	});
	return { status, ...printed };
}

/** The same, for a command that reads pages. */
export async function cliWithPages(args, terminal) {
	const printed = { stdout: "", stderr: "" };
	const status = await run(args.split(" "), {
		out: text => (printed.stdout += text),
		error: text => (printed.stderr += text),
		...terminal,
	});
	return { status, ...printed };
}

/** What a command prints, which must succeed. */
export function printedBy(args, options) {
	const { status, stdout, stderr } = cli(args, options);
	expect(status, stderr).to.equal(0);
	return stdout;
}

/** Has each test of the enclosing suite stand in an empty folder. */
export function useFolder() {
	beforeEach(() => process.chdir(scratchFolder()));
	afterEach(() => process.chdir(ROOT));
}

/** Writes files by their paths. An object is written as JSON. */
export function put(files) {
	for (const [path, content] of Object.entries(files)) {
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(
			path,
			typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
		);
	}
}

export const textOf = path => readFileSync(path, "utf8");

/** A stylesheet's text after `check --fix`, which must succeed. It is written to `a.css`. */
export function fixed(css, options = "") {
	put({ "a.css": css });
	printedBy(`check a.css --fix${options}`);
	return textOf("a.css");
}

/** Every file under the current folder, with its bytes. */
export const snapshot = () =>
	readdirSync(".", { recursive: true, withFileTypes: true })
		.filter(entry => entry.isFile())
		.map(({ parentPath, name }) => [join(parentPath, name), readFileSync(join(parentPath, name), "latin1")]);

/** Checks that a command fails in one line, with no output and no file touched. */
export function expectRefusal(args, message, status = 1) {
	const before = snapshot();
	const result = cli(args);
	expect(result, result.stderr).to.include({ status, stdout: "" });
	expect(result.stderr)
		.to.contain(message)
		.and.match(/^colorjs-helmlab: .+\n$/);
	expect(snapshot()).to.deep.equal(before);
}

/** `it`, for a test that needs what Windows lacks: devices, file modes, or links that any user may make. */
export const itOnPOSIX = (...args) => (process.platform === "win32" ? it.skip : it)(...args);
