// Puts a seeded sample of faults into a copy of the package, one at a time, and lists those that the quick tests miss.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { transformSync } from "esbuild";
import { ROOT, run, scratchFolder } from "../helpers/project.js";
import { seeded } from "../helpers/random.js";
import { mutantsOf } from "./mutants.js";

/** A mutant hangs, and so is caught, if its tests take this many times as long as with no fault. */
const HANG = 2;
const FOLDERS = ["tools", "deltaE"];

const { values, positionals } = parseArgs({
	options: {
		seed: { type: "string", default: "1" },
		count: { type: "string", default: "100" },
		shard: { type: "string", default: "1/1" },
	},
	allowPositionals: true,
});

const copy = scratchFolder();
const files = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).trim().split("\n");
files.forEach(path => cpSync(join(ROOT, path), join(copy, path)));
symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
process.chdir(copy);
run(process.execPath, ["test/helpers/buildModules.js", "--quick"], copy);

const [shard, shards] = values.shard.split("/").map(Number);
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
	.slice(0, Number(values.count))
	.filter((_, i) => i % shards === shard - 1);

const QUICK = files.filter(file => /^test\/(?!training).*(?<!\.slow)\.test\.js$/.test(file));

/** Each room may import only those before it. No room imports the entry points, which come last. */
const ROOMS = "common css design stylesheet tokens theme check files browser cli postcss stylelint".split(
	" ",
);

/** The quick tests that can reach a file. Leaving out the others can only lower the count of faults caught. */
function quickTestsFor(path) {
	const room = path.split("/")[1];
	const users = ["postcss", "stylelint"].includes(room) ? [room] : ROOMS.slice(ROOMS.indexOf(room));
	const folders = room === "browser" ? ["browser", "cli/check"] : users;
	const isNear = file =>
		folders.some(folder => file.startsWith(`test/tools/${folder}/`)) ||
		/^test\/(package|tools)\/[^/]+$/.test(file);
	return ROOMS.includes(room) ? QUICK.filter(isNear) : QUICK;
}

/** The tests nearest the file come first, since they are the likeliest to fail. */
function passesTests(tests, path, timeout) {
	const steps = `test/${path}`.replace(/\.ts$/, ".test.js").split("/");
	const nearness = file => [...steps, ""].findIndex((step, i) => file.split("/")[i] !== step);
	const args = [
		"node_modules/mocha/bin/mocha.js",
		"--bail",
		...tests.toSorted((one, two) => nearness(two) - nearness(one)),
	];
	return spawnSync(process.execPath, args, { timeout, killSignal: "SIGKILL" }).status === 0;
}

const start = Date.now();
if (!passesTests(QUICK, "")) {
	throw new Error("The tests fail with no fault put in");
}
const timeout = HANG * (Date.now() - start);

const survivors = sample.filter(({ path, label, apply }) => {
	const built = join("build", path.replace(/ts$/, "js"));
	const original = readFileSync(built);
	writeFileSync(
		built,
		transformSync(apply(), {
			loader: "ts",
			format: "esm",
			tsconfigRaw: readFileSync("tsconfig.json", "utf8"),
		}).code,
	);
	const survives = passesTests(quickTestsFor(path), path, timeout);
	writeFileSync(built, original);
	console.log(survives ? `MISSED ${label.slice(0, 200)}` : `caught ${label.split(" ")[0]}`);
	return survives;
});
console.log(`${sample.length - survivors.length} of ${sample.length} caught`);
