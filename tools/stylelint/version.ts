import { createRequire } from "node:module";
import { coded } from "../../support/errors.js";

const OLDEST_MAJOR = 16;

const { version } = createRequire(import.meta.url)("stylelint/package.json") as { version: string };
const [major, minor] = version.split(".").map(Number);

/** Whether `report()` takes `fix: { node, apply }`. Before stylelint 16.14, a rule applies its own fixes. */
export const REPORT_TAKES_FIX = major > 16 || minor >= 14;

/** The package's peer range admits every version, so that it blocks no install. The limit is enforced here instead. */
export function checkStylelintVersion(): void {
	if (major < OLDEST_MAJOR) {
		throw coded(
			"HELMLAB_UNSUPPORTED_VERSION",
			new Error(`colorjs-helmlab/stylelint needs stylelint ${OLDEST_MAJOR} or later, and found ${version}`),
		);
	}
}
