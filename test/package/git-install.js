// Installs the last commit by the README's own lines, and from a git URL. Each builds the package afresh, which is too
// slow for `npm test`.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { blocksOf, resultsOf } from "../helpers/manual.js";
import { installed, project, ROOT, run, scratchFolder } from "../helpers/project.js";

const [install, example] = blocksOf("README.md");

function expectExampleToRun(folder) {
	const { shown, given } = resultsOf(example.code, "module", folder);
	expect(given).to.deep.equal(shown).and.not.have.length(0);
}

const parent = scratchFolder();
const [clone, app] = ["colorjs-helmlab", "app"].map(name => join(parent, name));
const [inClone, inApp] = install.code.split("\n");
run("git", ["clone", "--quiet", ROOT, clone]);
run("sh", ["-c", inClone], clone);
mkdirSync(app);
writeFileSync(join(app, "package.json"), '{ "private": true }');
run("sh", ["-c", inApp], app);
expectExampleToRun(app);

expectExampleToRun(project(`git+${pathToFileURL(ROOT)}`, installed("colorjs.io")));
console.log("The README's first example runs, installed by its own lines and from a git URL.");
