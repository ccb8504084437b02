import { execFileSync } from "node:child_process";
import { ROOT } from "../helpers/project.js";
import { median, reportTimes } from "./measure.js";

const PROCESSES = 41;

/** How long an import takes in a fresh process, without Node's own start. Ours include Color.js. */
function importTime(name) {
	const source = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
	return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", source], { cwd: ROOT }));
}

const names = ["colorjs.io", "colorjs-helmlab", "colorjs-helmlab/design"];
const rounds = Array.from({ length: PROCESSES }, () => names.map(importTime));
const [host, plugin, design] = names.map((_, i) => median(rounds.map(round => round[i])));
reportTimes("importing the plugin, over importing Color.js", plugin, host, 1.4);
reportTimes("importing /design", design, host, 2);
