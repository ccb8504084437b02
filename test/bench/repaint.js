import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quantize } from "colorjs-helmlab/design";
import { PNG } from "pngjs";
import { photograph, PHOTOGRAPH_NAMES } from "../helpers/pictures.js";
import { scratchFolder } from "../helpers/project.js";
import { medianTimes, report } from "./measure.js";
import { MISSING, pngquant, repainted, scoresOf, writePNG } from "./repaintScores.js";

const folder = scratchFolder();
const [source, ours, theirs] = ["source", "ours", "theirs"].map(name => join(folder, `${name}.png`));
/** Each row: our option, pngquant's, and the most that our butteraugli and SSIMULACRA may be of its. */
const ROWS = {
	flat: [false, false, [0.97, 0.93]],
	dithered: [true, true, [1, 0.93]],
	"dithered, both at 0.7": [true, 0.7, []],
};
const mean = values => values.reduce((sum, x) => sum + x) / values.length;
const listed = (values, digits) => values.map(x => x.toFixed(digits)).join(" ");

function measure(picture, count) {
	const run = dither => () => quantize(picture, { count, touching: true, dither });
	const rivals =
		MISSING.length > 0 ? [] : [false, true].map(dither => () => pngquant(source, theirs, count, dither));
	writePNG(source, picture);
	const times = medianTimes([run(false), run(true), ...rivals], 3);
	if (MISSING.length > 0) {
		return { times };
	}
	const own = [false, true].map(dither =>
		scoresOf(source, writePNG(ours, repainted(picture, run(dither)()))),
	);
	// pngquant's result is saved as ours is, so that no tag in its file can change its score.
	const ratios = Object.values(ROWS).map(([dither, rival]) =>
		scoresOf(
			source,
			writePNG(theirs, PNG.sync.read(readFileSync(pngquant(source, theirs, count, rival)))),
		).map((score, judge) => own[Number(dither)][judge] / score),
	);
	return { times, ratios };
}

if (MISSING.length > 0) {
	console.log(
		`Skipping the comparison with pngquant: ${MISSING.join(", ")} not found. Debian has them in pngquant and libjxl-devtools.`,
	);
}
for (const count of [16, 64]) {
	console.log(`Repainting in ${count} colours`);
	const results = PHOTOGRAPH_NAMES.map(name => measure(photograph(name), count));
	const timesOf = i => results.map(({ times }) => times[i]);
	const slowdowns = results.map(({ times }) => times[1] / times[0]);
	report("  dithered over flat time, at worst", Math.max(...slowdowns), { atMost: 3 }, listed(slowdowns, 1));
	for (const [row, [name, [, , targets]]] of MISSING.length > 0 ? [] : Object.entries(ROWS).entries()) {
		["butteraugli", "SSIMULACRA"].forEach((judge, j) => {
			const each = results.map(({ ratios }) => ratios[row][j]);
			report(`  ${name}: ${judge}`, mean(each), { atMost: targets[j] }, listed(each, 2));
		});
		if (row < 2) {
			const [own, rival] = [mean(timesOf(row)), mean(timesOf(row + 2))];
			report(
				`  ${name}: time over pngquant's`,
				own / rival,
				{},
				`${own.toFixed(0)} ms against ${rival.toFixed(0)} ms`,
			);
		}
	}
}
