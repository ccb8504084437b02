// Has Chromium paint docs/images/live-ramp.png: the guide's live ramp, above the same lightnesses in `oklch()`.
import { fileURLToPath } from "node:url";
import Color from "colorjs.io";
import "colorjs-helmlab";
import { chromium } from "playwright-core";
import { findChromium, THIS_MACHINE_ONLY } from "../../test/helpers/browser.js";
import { blocksOf } from "../../test/helpers/manual.js";
import { compile } from "../../test/helpers/postcss.js";

const source = blocksOf("docs/guide/css.md").find(({ title }) => title === "ramp.css").code;
const levels = [...source.matchAll(/--brand-(\d+)/g)].map(([, level]) => level);
const native = source.replace(
	/helmgenlch\(from var\(--brand\) ([\d.]+)/g,
	(_, l) => `oklch(from var(--brand) ${new Color("helmgen", [Number(l), 0, 0]).oklab.l}`,
);
const row = (name, brand) =>
	`<p class="${name}" style="--brand:${brand}"><span>${name}()</span>${levels.map(level => `<i style="background:var(--brand-${level})"></i>`).join("")}</p>`;

const browser = await chromium.launch({ executablePath: findChromium(), args: [THIS_MACHINE_ONLY] });
const page = await browser.newPage({ viewport: { width: 896, height: 100 } });
await page.route("**/*", route => route.abort());
await page.setContent(`<!doctype html><style>
	body { margin: 16px; font: 13px sans-serif }
	p { display: flex; align-items: center; margin: 0 0 2px }
	.oklch { margin-bottom: 16px }
	span { width: 100px }
	i { flex: 1; height: 36px; font-style: normal; text-align: center }
	${compile(source.replace(":root", ".helmgenlch"), { unresolved: "live", gamuts: [] }).css}
	${native.replace(":root", ".oklch")}
</style>
<p><span></span>${levels.map(level => `<i style="height:18px">${level}</i>`).join("")}</p>
${["#2563eb", "#facc15", "#dc2626"].map(brand => row("helmgenlch", brand) + row("oklch", brand)).join("")}`);
await page.screenshot({ path: fileURLToPath(new URL("./live-ramp.png", import.meta.url)), fullPage: true });
await browser.close();
