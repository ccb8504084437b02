import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import Color from "colorjs.io";
import { ROOT, scratchFolder } from "./project.js";
import { seeded } from "./random.js";

export const DATA = process.env.HELMLAB_DATA;

/** Skips the enclosing suite without the human data. */
export function needData() {
	before(function () {
		if (!DATA) {
			console.log(
				`\n  Skipping "${this.test.parent.title}": set HELMLAB_DATA to the folder that docs/development.md describes.`,
			);
			this.skip();
		}
	});
}

/** The arguments that make Node run `npm run <name>`'s program. */
export const commandLine = (name, ...args) => ["--import", "tsx", `training/commands/${name}.ts`, ...args];

export const command = (...args) =>
	spawnSync(process.execPath, commandLine(...args), { cwd: ROOT, encoding: "utf8" });

/** What a command prints with `--json`. */
export function jsonOf(...args) {
	const { status, stdout, stderr } = command(...args, "--json");
	expect(status, stderr).to.equal(0);
	return JSON.parse(stdout);
}

/** The rivals whose rows the manual may leave to the command. */
const LESSER = /^\| (CMC|DIN99|IPT|Jz|ITP|HCT|CIE76|CIE94|CIECAM02|CAM16-UCS, 64 lux|CIEDE2000, D50)/;

/** Checks that a page has each row of the tables in `output`. It may leave out a lesser rival, but not give it other figures. */
export function expectInManual(page, output) {
	const rowsIn = text =>
		text
			.replace(/ +/g, " ")
			.split("\n")
			.filter(line => /^\| [^-]/.test(line));
	const [written, printed] = [readFileSync(join(ROOT, page), "utf8"), output].map(rowsIn);
	const isWritten = row => written.some(other => other.includes(row));
	expect(printed).not.to.have.length(0);
	expect(printed.filter(row => !LESSER.test(row) && !isWritten(row))).to.deep.equal([]);

	// A page may hold other commands' tables too. This output's are known by their other rows.
	const tablesIn = text =>
		text
			.split(/\n\s*\n/)
			.map(rowsIn)
			.filter(rows => rows.length > 0);
	const ours = tablesIn(readFileSync(join(ROOT, page), "utf8")).filter(rows =>
		tablesIn(output).some(other =>
			other.filter(row => !LESSER.test(row)).every(row => rows.some(one => one.includes(row))),
		),
	);
	const lesser = ours.flat().filter(row => LESSER.test(row));
	expect(lesser.filter(row => !printed.some(other => row.includes(other)))).to.deep.equal([]);
}

export function scratchFile(name, content) {
	const file = join(scratchFolder(), name);
	writeFileSync(file, content);
	return file;
}

/** Made-up judgements, a header and then rows: small steps in sRGB, rated by `judge`. */
export function madeUpRows(count, judge) {
	const random = seeded(1);
	const white = Color.WHITES.D65.map(x => 100 * x);
	const rows = Array.from({ length: count }, (_, i) => {
		const one = new Color(
			"srgb",
			[0, 1, 2].map(() => 0.2 + 0.6 * random()),
		);
		const two = new Color(
			"srgb",
			one.coords.map(x => x + 0.03 * (random() - 0.5)),
		);
		return [
			i % 2 ? "odd" : "even",
			...[one, two].flatMap(color => color.to("xyz").coords.map(x => 100 * x)),
			...white,
			judge(one, two),
		];
	});
	return ["subset,X1,Y1,Z1,X2,Y2,Z2,Xw,Yw,Zw,dv".split(","), ...rows];
}

export const toCSV = (rows, delimiter = ",") => rows.map(row => row.join(delimiter)).join("\n");
