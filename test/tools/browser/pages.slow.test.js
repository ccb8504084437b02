import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import { transformSync } from "esbuild";
import postcss from "postcss";
import { useBrowser } from "../../helpers/browser.js";
import { cliWithPages, put, textOf, useFolder } from "../../helpers/cli.js";
import { listening } from "../../helpers/site.js";
import { installed, project, ROOT, tarball } from "../../helpers/project.js";

const html = (body, href = "a.css") =>
	`<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="${href}"><body>${body}`;
const PALE = '<p style="color:#999">Pale text</p>';

async function findingsOf(css, body, flags = "") {
	put({ "a.css": css, "a.html": html(body) });
	const { stdout, stderr } = await cliWithPages(`check --page a.html --json${flags}`);
	return JSON.parse(stdout || expect.fail(stderr)).findings;
}
const linesOf = findings =>
	findings.map(({ severity, theme, colors }) => `${severity} ${theme} ${colors.join(" on ")}`);

describe("check --page", () => {
	const browser = useBrowser();
	useFolder();

	/** How many elements axe-core fails by itself, on each device. */
	async function failuresIn(file) {
		const counts = [];
		for (const colorScheme of ["light", "dark"]) {
			await browser.page.emulateMedia({ colorScheme });
			await browser.page.goto(pathToFileURL(resolve(file)).href);
			counts.push(
				(await browser.axe({ runOnly: ["color-contrast"] })).violations.flatMap(({ nodes }) => nodes).length,
			);
		}
		return counts;
	}

	it("takes no pixel of a field's round corner for the ground of its placeholder", async () => {
		const css = `::placeholder{color:#999} input{display:block;margin:4px;height:26px;width:200px;background:none;border:1px solid;border-radius:8px;box-shadow:0 1px 2px #0000000d}`;
		const fields = [0, 1, 2, 3, 4, 5, 6, 7].flatMap(padding =>
			["#e2e8f0", "#888"].map(
				border => `<input placeholder="Some words" style="padding:4px ${padding}px;border-color:${border}">`,
			),
		);
		expect(linesOf(await findingsOf(css, fields.join("")))).to.deep.equal(["error light #999999 on #ffffff"]);
	});

	it("reads fills on ancestors, both devices, switches, hover, focus and all of a page's length", async () => {
		const css = `.card{background:#333} .card p{color:#666} a{color:#000;transition:color 9s} a:hover{color:#aaa} button{color:#000;background:#fff} button:focus-visible{color:#bbb}
			.m{color:#111} @media (prefers-color-scheme:dark){.m{background:#222}} [data-theme=sea]{--s:#ccc} .s{color:var(--s,#000)}
			.row:hover{background:#999} .row b{color:#555} .row b:hover{color:#000} .far{margin-top:5000px;content-visibility:auto;color:#ddd}`;
		const body =
			'<div class="card"><div><p>One</p><p>Two</p></div></div><a href="#">Link</a><button>Go</button><p class="m">Mode</p><p class="s">Sea</p><div class="row"><b>Cell</b></div><p class="far">Far</p><button disabled style="color:#eee">Off</button>';
		const findings = await findingsOf(css, body);
		expect(linesOf(findings)).to.have.members([
			"error light #666666 on #333333",
			"error light #dddddd on #ffffff",
			"error light #aaaaaa on #ffffff",
			"error light #bbbbbb on #ffffff",
			"error light #555555 on #999999",
			"error sea #cccccc on #ffffff",
			"error dark #111111 on #222222",
		]);
		expect(findings[0].source).to.include({ kind: "page", url: "a.html", count: 2 });
	});

	it("measures text on a gradient by its worst part, and on the dark canvas by that", async () => {
		const css =
			":root{color-scheme:light dark} p{width:max-content;margin-top:900px;color:#fff;background:linear-gradient(90deg,#000 50%,#fff)} p+p{background:linear-gradient(#000,#333)}";
		const findings = await findingsOf(
			css,
			"<h6>Plain</h6><p>White text that runs into white</p><p>White text that is fine</p>",
		);
		expect(findings.map(({ severity, source }) => [severity, source.count])).to.deep.equal([["warning", 1]]);
		expect(findings[0].ratio).to.be.below(1.3);
	});

	it("serves a site's root, runs --setup, shows progress, and keeps a baseline", async () => {
		put({
			"dist/assets/a.css": ".menu{color:#999}",
			"dist/blog/index.html": html(
				'<details><summary>More</summary><p class="menu">Hidden</p></details>',
				"/assets/a.css",
			),
			"open.mjs": 'export default page => page.click("summary");',
		});
		const shown = [];
		const line = "check --page dist/**/*.html --setup open.mjs --baseline b.json";
		const { status } = await cliWithPages(`${line} --update-baseline --report r.html`, {
			progress: text => shown.push(text),
		});
		expect([status, shown[0], shown.at(-1)]).to.deep.equal([0, "Reading dist/blog/index.html (loading)", ""]);
		expect(JSON.parse(textOf("b.json")).failures[0]).to.include({
			file: "dist/blog/index.html",
			pair: "#999999 on #ffffff",
		});
		expect(textOf("r.html")).to.contain("in the baseline");
		put({ "dist/assets/a.css": ".menu{color:#aaa}" });
		expect((await cliWithPages(line)).status).to.equal(1);
	});

	it("loads from no host that was not named, and says so", async () => {
		let requests = 0;
		const port = await listening((_, response) => response.end(`${requests++}`));
		put({
			"a.css": "",
			"a.html": html(`<p>Text</p><script src="http://other.localhost:${port}/a.js"></script>`),
		});
		const { status, stderr } = await cliWithPages("check --page a.html --strict");
		expect([status, requests]).to.deep.equal([1, 0]);
		expect(stderr).to.contain("Add --allow other.localhost");
		expect((await cliWithPages("check --page a.html --strict --allow other.localhost")).status).to.equal(0);
	});

	it("never passes a page that it could not read", async () => {
		const port = await listening((_, response) => response.writeHead(500).end(PALE));
		put({
			"a.css": "",
			"empty.html": html("<div id=app></div>"),
			"bare.html": html(PALE, "gone.css"),
			"a.html": html(PALE),
			"bad.mjs": 'export default () => { throw new Error("no such user") };',
		});
		for (const [flags, message] of [
			["empty.html", "it shows no text"],
			["bare.html", "its stylesheet /gone.css did not load"],
			["gone.html", "no such file"],
			[`http://127.0.0.1:${port}/`, "the server answered 500"],
			["a.html --setup bad.mjs", "--setup failed: no such user"],
		]) {
			const { status, stderr } = await cliWithPages(`check --page ${flags}`);
			expect([status, stderr.includes(message)], stderr).to.deep.equal([2, true]);
		}
	});

	it("fixes the source of a minified build, so that axe-core passes it, and changes nothing the second time", async () => {
		const css = `:root { --gray: #999; --brand: #f59e0b; --card: #fff }
@media (prefers-color-scheme: dark) { :root { --card: #111 } }
.card { background: var(--card); & p { color: var(--gray) } }
footer { background: #111 } footer p { color: var(--gray) }
.tint { color: var(--brand) } .mix { color: color-mix(in srgb, var(--brand) 90%, black); background: #222 }`;
		const build = () =>
			put({
				"built.css": transformSync(textOf("a.css"), { loader: "css", minify: true, target: "chrome100" })
					.code,
			});
		put({
			"a.css": css,
			"a.html": html(
				'<div class="card"><p>Card</p></div><footer><p>Foot</p></footer><p class="tint">Tint</p><p class="mix">Mix</p>',
				"built.css",
			),
		});
		build();
		expect(await failuresIn("a.html")).to.deep.equal([2, 1]);
		expect((await cliWithPages("check a.css --page a.html --fix")).status).to.equal(0);
		build();
		expect(await failuresIn("a.html")).to.deep.equal([0, 0]);
		expect(textOf("a.css")).to.contain("--card: #fff").and.contain("--brand: #f59e0b");
		expect((await cliWithPages("check a.css --page a.html --fix")).stdout).to.contain("0 changes made");
	});

	it("fixes a Tailwind theme in the light, and keeps it in the dark", async () => {
		const body = '<p class="text-ok dark:bg-black">Done</p>';
		const source =
			'@import "tailwindcss" source(none);\n@source inline("text-ok dark:bg-black");\n@theme { --color-ok: #12b76a }\n';
		const build = async () =>
			put({
				"built.css": (
					await postcss([tailwind({ optimize: true })]).process(textOf("a.css"), {
						from: join(ROOT, "test/page.css"),
					})
				).css,
			});
		put({ "a.css": source, "a.html": html(body, "built.css") });
		await build();
		expect((await cliWithPages("check a.css --page a.html --fix")).status).to.equal(0);
		await build();
		expect(await failuresIn("a.html")).to.deep.equal([0, 0]);
	});

	it("names what is missing, from the packed package", () => {
		const cwd = project(tarball(), installed("colorjs.io"));
		put({ [join(cwd, "a.html")]: PALE });
		const runIn = (folder, env) =>
			spawnSync(process.execPath, [join(folder, "dist/cli/main.js"), "check", "--page", "a.html"], {
				cwd,
				env: { ...process.env, ...env },
				encoding: "utf8",
			});
		const [noPeers, noBrowser] = [
			runIn("node_modules/colorjs-helmlab"),
			runIn(ROOT, { CHROMIUM: "no-browser" }),
		];
		expect([noPeers.status, noBrowser.status, runIn(ROOT).status]).to.deep.equal([2, 2, 1]);
		expect(noPeers.stderr).to.contain("npm install --save-dev playwright-core axe-core");
		expect(noBrowser.stderr).to.contain("set CHROMIUM");
	});
});
