import { execFileSync } from "node:child_process";
import { hexColors } from "../helpers/colors.js";
import { ROOT } from "../helpers/project.js";
import { MATERIAL } from "./material.js";
import { median, medianTimes, report, reportTimes } from "./measure.js";

const PROCESSES = 21;

const node = args => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
const evaluate = source => node(["--input-type=module", "--eval", source]);

/** In a fresh process: the time of the first call, and of the next twenty together. */
function callsIn(module, name, round) {
	const [first, ...rest] = hexColors(21, round + 1);
	return JSON.parse(
		evaluate(`import { ${name} as run } from "${module}";
			const start = performance.now();
			run("${first}");
			const middle = performance.now();
			${JSON.stringify(rest)}.forEach(brand => run(brand));
			const end = performance.now();
			console.log(JSON.stringify([middle - start, end - middle]));`),
	);
}

/** In a fresh process: the time of the first conversion from XYZ to a space. */
function firstConversionTo(id) {
	return Number(
		evaluate(`import Color from "colorjs.io";
			import "colorjs-helmlab";
			const space = Color.spaces["${id}"];
			performance.now();
			const start = performance.now();
			space.fromBase([0.2, 0.15, 0.6]);
			console.log(performance.now() - start);`),
	);
}

const firsts = Array.from({ length: PROCESSES }, () => ["helmgen", "oklab"].map(firstConversionTo));
const [toHelmGen, toOklab] = [0, 1].map(side => median(firsts.map(round => round[side])));
report(
	"the first XYZ to helmgen, over Oklab's first",
	toHelmGen / toOklab,
	{ atMost: 20 },
	`${toHelmGen.toFixed(2)} ms against ${toOklab.toFixed(2)} ms`,
);

const rounds = Array.from({ length: PROCESSES }, (_, round) => [
	callsIn("colorjs-helmlab/design", "theme", round),
	callsIn(MATERIAL, "schemes", round),
]);
["the first theme(), over Material's first", "the next twenty"].forEach((name, i) =>
	reportTimes(name, ...[0, 1].map(side => median(rounds.map(round => round[side][i]))), [1, 1.45][i]),
);

const [bare, table, shadcn] = medianTimes(
	[
		() => evaluate('import "colorjs.io";'),
		() => node(["dist/cli/main.js", "theme", "2563eb"]),
		() => node(["dist/cli/main.js", "theme", "2563eb", "--format", "shadcn"]),
	],
	PROCESSES,
);
reportTimes("the theme command, over importing Color.js", table, bare, 1.45);
reportTimes("  with --format shadcn", shadcn, bare, 1.7);
