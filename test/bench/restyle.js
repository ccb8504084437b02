import { chromium } from "playwright-core";
import { findChromium, THIS_MACHINE_ONLY } from "../helpers/browser.js";
import { compile } from "../helpers/postcss.js";
import { median, reportTimes } from "./measure.js";

const ELEMENTS = 1000;
const valueIn = (space, hue) => `${space}(from var(--brand) .6 .1 ${hue})`;
const STYLES = {
	"one token on :root": space => `:root { --tint: ${valueIn(space, "h")} } p { color: var(--tint) }`,
	"one colour for all": space => `p { color: ${valueIn(space, "h")} }`,
	"a colour for each": space => `p { color: ${valueIn(space, "calc(h + var(--turn))")} }`,
};

/** Runs in the page: the time to set `--brand` and read every element's colour. */
function restyle(round) {
	const { document, getComputedStyle } = globalThis;
	const start = performance.now();
	document.documentElement.style.setProperty("--brand", `rgb(${round} 99 235)`);
	document.querySelectorAll("p").forEach(p => getComputedStyle(p).color);
	return performance.now() - start;
}

const executablePath = findChromium();
if (executablePath) {
	const browser = await chromium.launch({ executablePath, args: [THIS_MACHINE_ONLY] });
	console.log(
		`Restyling ${ELEMENTS} elements in Chromium ${browser.version()}: live helmgenlch() over oklch()`,
	);
	const pages = [await browser.newPage(), await browser.newPage()];
	for (const [name, styleIn] of Object.entries(STYLES)) {
		const hasTurn = styleIn("").includes("--turn");
		const body = Array.from(
			{ length: ELEMENTS },
			(_, i) => `<p${hasTurn ? ` style="--turn:${i / 3}"` : ""}>a</p>`,
		);
		for (const [i, space] of ["helmgenlch", "oklch"].entries()) {
			const { css } = compile(styleIn(space), { unresolved: "live" });
			await pages[i].setContent(`<!doctype html><style>${css}</style>${body.join("")}`);
		}
		const times = [[], []];
		for (let round = 0; round < 11; round++) {
			for (const [i, page] of pages.entries()) {
				times[i].push(await page.evaluate(restyle, round));
			}
		}
		reportTimes(`  ${name}`, ...times.map(median));
	}
	await browser.close();
} else {
	console.log("Skipping the restyle: put chromium on PATH, or its path in CHROMIUM.");
}
