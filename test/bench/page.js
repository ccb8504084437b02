import { writeFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { findChromium } from "../helpers/browser.js";
import { scratchFolder } from "../helpers/project.js";
import { medianTimesOf, reportTimes } from "./measure.js";
import "../helpers/buildModules.js";

const { readPage } = await import("../../build/tools/browser/readPage.js");
const { themeSwitchesIn } = await import("../../build/tools/browser/states.js");
await import("../../build/index.js");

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
	return `file://${file}`;
}

const executablePath = findChromium();
if (executablePath) {
	const browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
	const page = await browser.newPage();
	const [small, large] = [pageOf(100), pageOf(1000)];
	const scripted = pageOf(1000, "<script></script>");
	const options = {
		name: "",
		device: "light",
		trials: [],
		axe: axe.source,
		intern: one => one,
		switchesIn: themeSwitchesIn,
		onState() {},
	};
	const ours = url => () => page.goto(url).then(() => readPage(page, { ...options, known: new Map() }));
	const theirs = url => async () => {
		await page.goto(url);
		await page.evaluate(axe.source);
		return page.evaluate(async () =>
			JSON.stringify(await globalThis.axe.run({ runOnly: ["color-contrast"] })),
		);
	};
	const times = await medianTimesOf(
		[ours(small), theirs(small), ours(large), theirs(large), ours(scripted)],
		5,
	);
	reportTimes("reading 300 texts, over axe-core's contrast rule", times[0], times[1], 2);
	reportTimes("  3,000 texts", times[2], times[3], 2);
	reportTimes("  with a script, and so scrolled through", times[4], times[3], 2);
	reportTimes("reading 3,000 texts, over 300", times[2], times[0], 10);
	await browser.close();
} else {
	console.log("Skipping check --page: put chromium on PATH, or its path in CHROMIUM.");
}
