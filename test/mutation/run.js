// Puts a seeded sample of faults into a copy of the package, one at a time, and lists those that the quick tests miss.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { transformSync } from "esbuild";
import { ROOT, run, scratchFolder } from "../helpers/project.js";
import { seeded } from "../helpers/random.js";
import { mutantsOf } from "./mutants.js";

/** A mutant that hangs is caught. */
const TIMEOUT_MS = 90_000;
const FOLDERS = ["design", "postcss", "deltaE", "cli", "stylelint", "support/css"];
/** The tests that can reach each folder's code. */
const TESTS = {
	design: ["design", "cli", "stylelint", "package"],
	postcss: ["postcss", "design"],
	deltaE: ["deltaE", "checkpoints", "design"],
	cli: ["cli"],
	support: ["design", "postcss", "stylelint", "cli"],
	stylelint: ["stylelint"],
};

const { values, positionals } = parseArgs({
	options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "100" } },
	allowPositionals: true,
});

const copy = scratchFolder();
const files = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).trim().split("\n");
files.forEach(path => cpSync(join(ROOT, path), join(copy, path)));
symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
process.chdir(copy);
run(process.execPath, ["test/helpers/quickBuild.js"], copy);

const random = seeded(Number(values.seed));
const sample = files
	.filter(
		path =>
			path.endsWith(".ts") &&
			(positionals.length > 0 ? positionals : FOLDERS).some(start => path.startsWith(start)),
	)
	.flatMap(path => mutantsOf(path, readFileSync(path, "utf8")))
	.map(mutant => ({ ...mutant, place: random() }))
	.sort((one, two) => one.place - two.place)
	.slice(0, Number(values.count));

/** The tests nearest the file come first, since they are the likeliest to fail. */
function passesTests(path) {
	const steps = path.split("/");
	const tests = TESTS[steps[0]].flatMap(folder =>
		files.filter(file => file.startsWith(`test/${folder}/`) && /(?<!\.slow)\.test\.js$/.test(file)),
	);
	const near = tests.filter(file => file.startsWith(`test/${steps[0]}/${steps[1]}`));
	return [near, tests.filter(file => !near.includes(file))]
		.filter(group => group.length > 0)
		.every(
			group =>
				spawnSync(process.execPath, ["node_modules/.bin/mocha", "--bail", ...group], {
					timeout: TIMEOUT_MS,
					killSignal: "SIGKILL",
				}).status === 0,
		);
}

if (!FOLDERS.every(folder => passesTests(`${folder}/`))) {
	throw new Error("The tests fail with no fault put in");
}

const survivors = sample.filter(({ path, label, apply }) => {
	const built = join("dist", path.replace(/ts$/, "js"));
	const original = readFileSync(built);
	writeFileSync(
		built,
		transformSync(apply(), {
			loader: "ts",
			format: "esm",
			tsconfigRaw: readFileSync("tsconfig.json", "utf8"),
		}).code,
	);
	const survives = passesTests(path);
	writeFileSync(built, original);
	console.log(survives ? `MISSED ${label.slice(0, 200)}` : `caught ${label.split(" ")[0]}`);
	return survives;
});
console.log(`${sample.length - survivors.length} of ${sample.length} caught`);
