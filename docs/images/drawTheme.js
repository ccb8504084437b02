// Takes docs/images/theme.png from the playground.
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { findChromium, THIS_MACHINE_ONLY } from "../../test/helpers/browser.js";
import { buildPlayground } from "../playground/build.js";

const folder = await buildPlayground();
const browser = await chromium.launch({ executablePath: findChromium(), args: [THIS_MACHINE_ONLY] });
const page = await browser.newPage({ viewport: { width: 1480, height: 1100 }, deviceScaleFactor: 1.25 });
await page.route("**/*", route => route.fulfill({ path: folder + new URL(route.request().url()).pathname }));
await page.goto("http://localhost/index.html?brand=2563eb&adjust-brand=on");
await page
	.locator("#interfaces")
	.screenshot({ path: fileURLToPath(new URL("./theme.png", import.meta.url)) });
await browser.close();
