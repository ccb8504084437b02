// Installs the last commit from a git URL. That builds the package afresh, which is too slow for `npm test`.
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { installed, project, ROOT, runScript } from "../helpers/project.js";

const folder = project(`git+${pathToFileURL(ROOT)}`, installed("colorjs.io"));
const source = `import Color from "colorjs.io";
	import "colorjs-helmlab";
	console.log(new Color("red").helmlab.a.toFixed(6));`;
expect(runScript(folder, "main.mjs", source)).to.equal("0.743986\n");
console.log("The package installs and runs from a git URL.");
