import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { ROOT } from "./project.js";

/**
 * Compares a whole output with the file in test/expected/. That guards against change, and is no proof of being right.
 * With UPDATE_EXPECTED set, it writes the file instead: read the diff before you commit it.
 */
export function expectUnchanged(name, text) {
	const path = join(ROOT, "test/expected", name);
	if (process.env.UPDATE_EXPECTED) {
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(path, text);
	}
	expect(text, name).to.equal(readFileSync(path, "utf8"));
}
