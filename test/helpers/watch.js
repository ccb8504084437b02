// Runs the quick tests under a path, or all of them, whenever the source or a test changes.
import { spawnSync } from "node:child_process";
import { readFileSync, watch } from "node:fs";

const { include } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
const paths = process.argv.length > 2 ? process.argv.slice(2) : ["test"];
const tests = paths.map(path => (path.endsWith(".js") ? path : `${path}/**/*.test.js`));
const node = (...args) => spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;

function runTests() {
	if (node("test/helpers/buildModules.js", "--quick")) {
		node("node_modules/mocha/bin/mocha.js", "--ignore", "test/**/*.slow.test.js", ...tests);
	}
	console.log("Waiting for a change");
}

// An editor's one save can be several events.
const timer = setTimeout(runTests, 100);
for (const path of [...include, "test"]) {
	watch(path, { recursive: true }, () => timer.refresh());
}
