import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "postcss";
import { cli, put } from "../helpers/cli.js";
import { ROOT, scratchFolder } from "../helpers/project.js";
import { medianTimes, reportTimes } from "./measure.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");
const themes = times(
	35,
	theme =>
		`${theme ? `[data-theme=t${theme}]` : ":root"} { ${times(20, i => `--c${i}: rgb(${255 - theme} ${255 - i} 250); --on-c${i}: rgb(${theme} ${i} 0);`)} }`,
);
const components = times(
	1000,
	i => `.part${i} { --part${i}-bg: var(--c${i % 20}); --part${i}-text: var(--on-c${(i >> 2) % 20}) }`,
);
const SHEETS = {
	PatternFly: readFileSync(join(ROOT, "node_modules/@patternfly/patternfly/patternfly.css"), "utf8"),
	"35 themes with 1,000 components": `${themes}\n${components}`,
};

function check(args) {
	const { status, stderr } = cli(`check ${args}`);
	if (status > 1) {
		throw new Error(stderr);
	}
}

process.chdir(scratchFolder());
console.log("The check command, over PostCSS's parse of the same file");
for (const [name, css] of Object.entries(SHEETS)) {
	put({ "a.css": css });
	reportTimes(`  ${name}`, ...medianTimes([() => check("a.css"), () => parse(css)], 3));
}

put({ "a.css": themes.split("[")[0] });
for (let i = 0; i < 5000; i++) {
	const line = row => `<p className="p-${i} bg-c${row} text-on-c${i % 20} hover:bg-c${row}/90">Text</p>`;
	put({ [`${i < 500 ? "few" : "rest"}/${i}.tsx`]: times(20, line) });
}
reportTimes(
	"--content on 5,000 files, over 500",
	...medianTimes(
		["*", "few"].map(folder => () => check(`a.css --content ${folder}/*.tsx`)),
		3,
	),
	12,
);
