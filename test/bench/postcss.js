import helmlab from "colorjs-helmlab/postcss";
import postcss from "postcss";
import { cube } from "../helpers/random.js";
import { medianTimes, report } from "./measure.js";

const compile = css => postcss([helmlab()]).process(css, { from: undefined }).css;

function compare(name, runs, rounds, atMost) {
	const [small, large] = medianTimes(runs, rounds);
	report(name, large / small, { atMost }, `${large.toFixed(1)} ms against ${small.toFixed(1)} ms`);
}

let plain = "";
for (let i = 0; plain.length < 1e6; i++) {
	plain += `.item-${i}:hover {\n\tcolor: rgb(${i % 256} 40 90);\n\tmargin: 0 ${i % 9}px;\n\tbackground: linear-gradient(red, blue);\n}\n`;
}
compare(
	"1 MB without Helmlab, over parse and print",
	[() => postcss.parse(plain).toString(), () => compile(plain)],
	60,
	1.15,
);

// Every value differs, and most need overrides.
const [few, many] = [1000, 10000].map(count =>
	cube(count)
		.map(([l, c, h], i) => `.item-${i} {\n\tcolor: helmgenlch(${l} ${0.4 * c} ${360 * h});\n}\n`)
		.join(""),
);
compare("10,000 Helmlab declarations, over 1,000", [() => compile(few), () => compile(many)], 5, 12);
