// An app cannot control the order in which its dependencies import Color.js and the plugin.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "chai";
import { bundle } from "../../helpers/bundle.js";
import { installed, project, tarball } from "../../helpers/project.js";

const MODULES = {
	main: 'import "colorjs-helmlab";',
	design: 'import "colorjs-helmlab/design";',
	registerFn: `import * as fn from "colorjs.io/fn";
		import { register } from "colorjs-helmlab/fn";
		register(fn);`,
	color: 'import "colorjs.io";',
	spaces: 'import "colorjs.io/spaces";',
	ownSpaces: `import * as fn from "colorjs.io/fn";
		Object.values(fn).filter(value => value instanceof fn.ColorSpace).forEach(space => fn.ColorSpace.register(space));`,
};
const OURS = ["main", "design", "registerFn"];

/** The model's own figure for these magentas is 0.08267. Color.js's method gives 0.14997. */
const REPORT = `import { ColorSpace, deltaE, P3 } from "colorjs.io/fn";
	import { HelmGen, HelmGenLCh, HelmlabMetric } from "colorjs-helmlab/fn";
	const magenta = x => ({ space: P3, coords: [x, 0, x], alpha: 1 });
	const areOurs = [HelmGen, HelmGenLCh, HelmlabMetric].every(space => ColorSpace.get(space.id) === space);
	console.log(areOurs, deltaE(magenta(1), magenta(0.99), "helmlab").toFixed(5));`;

const permutations = items =>
	items.length === 0
		? [[]]
		: items.flatMap(first => permutations(items.filter(x => x !== first)).map(rest => [first, ...rest]));

/** Every order of each of our entry points with all of Color.js's, and of ours among themselves. */
const ORDERS = [
	...OURS.flatMap(ours => permutations([ours, "color", "spaces", "ownSpaces"])),
	...permutations(OURS),
];

for (const host of ["colorjs.io-0.6", "colorjs.io"].map(installed)) {
	describe(`every order of imports, beside ${host}`, function () {
		this.timeout(300000);
		let folder;
		before(() => {
			folder = project(tarball(), host);
			for (const [name, source] of Object.entries({ ...MODULES, report: REPORT })) {
				writeFileSync(join(folder, `${name}.mjs`), source);
			}
		});

		for (const [where, build] of [
			["in Node", source => source],
			["through a bundler", source => bundle(source, { folder })],
		]) {
			it(`leaves our spaces and ΔE in place ${where}`, async () => {
				for (const order of ORDERS) {
					const source = [...order, "report"].map(name => `import "./${name}.mjs";`).join("\n");
					writeFileSync(join(folder, "app.mjs"), await build(source));
					const { stdout } = await promisify(execFile)(process.execPath, ["app.mjs"], { cwd: folder });
					expect(stdout, order.join(", ")).to.equal("true 0.08267\n");
				}
			});
		}
	});
}
