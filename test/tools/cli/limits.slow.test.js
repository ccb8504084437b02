import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { put, useFolder } from "../../helpers/cli.js";
import { ROOT } from "../../helpers/project.js";

const GOOD = ":root { --card: #fff; --card-foreground: #111 }";
const times = (count, make, joint = "") => Array.from({ length: count }, (_, i) => make(i)).join(joint);

describe("large stylesheets, in a heap of 512 MB", () => {
	useFolder();

	for (const [name, make, checkStatus, tokensStatus] of [
		[
			"selectors that multiply",
			() => `${GOOD}.a,.b,.c{${"&.x,&.y,&.z{".repeat(14)}--card:#222${"}".repeat(15)}`,
			1,
			0,
		],
		[
			"1,000 themes of 1,000 properties",
			() =>
				`:root{${times(500, i => `--c${i}:#fff;--on-c${i}:#000;`)}}${times(1000, i => `.theme-${i}{--c${i % 500}:#eee;--on-c${i >> 1}:#111}`)}`,
			0,
			0,
		],
		["900,000 colours", () => `:root{${times(900_000, i => `--c${i}:#123;`)}}`, 2, 1],
		["a 9 MB data URL", () => `${GOOD}:root{--image:url(data:image/png;base64,${"A".repeat(9e6)})}`, 0, 0],
		["200,000 selectors", () => `${GOOD}${times(200_000, i => `.a${i}`, ",")}{--card:#222}`, 1, 0],
		["200,000 ordinary rules", () => GOOD + times(200_000, i => `.a${i}{top:0;margin:1px}`), 0, 0],
		["5,000 rules that paint", () => GOOD + times(5000, i => `.a${i}{color:red;background:blue}`), 1, 0],
		["100,000 spaces in a value", () => `:root{--card:rgb(0${" ".repeat(1e5)}0 0);--on-card:#111}`, 1, 0],
		["5,000 failing pairs", () => `:root{${times(5000, i => `--c${i}:#fff;--on-c${i}:#eee;`)}}`, 1, 0],
	]) {
		it(`answers or refuses ${name}`, () => {
			put({ "a.css": make() });
			for (const [command, expected] of Object.entries({ check: checkStatus, tokens: tokensStatus })) {
				const args = [
					"--max-old-space-size=512",
					join(ROOT, "dist/cli/main.js"),
					command,
					"a.css",
					"--out",
					"/dev/null",
				];
				const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
				expect(status, stderr.slice(0, 500)).to.equal(expected);
				expect(stderr.startsWith("colorjs-helmlab: ")).to.equal(name === "900,000 colours");
			}
		});
	}
});
