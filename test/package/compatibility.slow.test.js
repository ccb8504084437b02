// What was released for pages stays. These need a browser; the rest is in compatibility.test.js.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { useBrowser } from "../helpers/browser.js";
import { cliWithPages, put, useFolder } from "../helpers/cli.js";

describe("compatibility with commit a1436b7's pages", () => {
	useBrowser();
	useFolder();
	const written = name => readFileSync(new URL(`fixtures/stored/a1436b7/${name}`, import.meta.url), "utf8");
	const CHECK = "check theme.css --page page.html";
	beforeEach(() =>
		put(Object.fromEntries(["theme.css", "page.html", "baseline.json"].map(name => [name, written(name)]))),
	);

	it("keeps its flags, and each field of its JSON", async () => {
		put({ "setup.mjs": "export default page => page.title()" });
		const { status, stdout } = await cliWithPages(`${CHECK} --setup setup.mjs --allow localhost --json`);
		const [before, now] = [written("check.json"), stdout].map(JSON.parse);
		expect(status).to.equal(1);
		expect(now).to.include.all.keys(Object.keys(before));
		for (const { source, ...finding } of before.findings.filter(one => one.source.kind !== "rule")) {
			const same = now.findings.find(one => one.source.kind === source.kind && one.ratio === finding.ratio);
			expect(same).to.include.all.keys(Object.keys(finding));
			expect(same.source).to.deep.include(source);
		}
	});

	it("passes with its baseline, and until an accepted text gets worse", async () => {
		const run = async () =>
			(await cliWithPages(`${CHECK} --baseline baseline.json --width 1280 --exclude .ad`)).status;
		expect(await run()).to.equal(0);
		put({ "page.html": written("page.html").replace("#999", "#bbb") });
		expect(await run()).to.equal(1);
	});
});
