import { writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { findChromium, THIS_MACHINE_ONLY } from "../helpers/browser.js";
import { scratchFolder } from "../helpers/project.js";
import { medianTimesOf, reportTimes } from "./measure.js";
import "../helpers/buildModules.js";

const { run } = await import("../../build/tools/cli/run.js");

/** A page of cards with three texts each, and no state but the one. */
function pageOf(cards, head = "") {
	const card = i => `<div class="card"><h2>Title ${i}</h2><p>Some text <b>in a card</b></p></div>`;
	const css =
		":root{--ink:#888;--card:#f5f5f5} .card{background:var(--card);padding:8px;margin:4px} p{color:var(--ink)}";
	const file = join(scratchFolder(), "page.html");
	writeFileSync(
		file,
		`<!doctype html>${head}<style>${css}</style>${Array.from({ length: cards }, (_, i) => card(i)).join("")}`,
	);
	return file;
}

/** A whole run of the command: its browser, both devices, and hover and focus. */
const ours = pages => () =>
	run(["check", ...pages.flatMap(page => ["--page", page])], { out() {}, error() {} });

/** Loads each page on a light and on a dark device, and runs axe-core's contrast rule on it. */
const theirs = pages => async () => {
	const browser = await chromium.launch({ executablePath, args: [THIS_MACHINE_ONLY] });
	for (const colorScheme of ["light", "dark"]) {
		const page = await browser.newPage({ colorScheme });
		for (const address of pages) {
			await page.goto(/^http/.test(address) ? address : `file://${address}`, { waitUntil: "networkidle" });
			await page.evaluate(axe.source);
			await page.evaluate(async () =>
				JSON.stringify(await globalThis.axe.run({ runOnly: ["color-contrast"] })),
			);
		}
	}
	await browser.close();
};

const executablePath = findChromium();
if (executablePath) {
	const [small, large, scripted] = [pageOf(100), pageOf(1000), pageOf(1000, "<script></script>")].map(
		file => [file],
	);
	const times = await medianTimesOf(
		[ours(small), theirs(small), ours(large), theirs(large), ours(scripted)],
		5,
	);
	reportTimes("checking 300 texts, over axe-core's contrast rule", times[0], times[1], 2);
	reportTimes("  3,000 texts", times[2], times[3], 2);
	reportTimes("  with a script, and so scrolled through", times[4], times[3], 2);
	reportTimes("checking 3,000 texts, over 300", times[2], times[0], 10);
	const app = process.env.PAGES?.split(",");
	if (app) {
		reportTimes(
			`checking an app's ${app.length} pages, over axe-core`,
			...(await medianTimesOf([ours(app), theirs(app)], 3)),
			2,
		);
	} else {
		console.log(
			"Skipping check --page on an app: put its URLs on this machine in PAGES, with commas between.",
		);
	}
} else {
	console.log("Skipping check --page: put chromium on PATH, or its path in CHROMIUM.");
}
