import { expect } from "chai";
import fc from "fast-check";
import { requireChromium } from "../../helpers/browser.js";
import { cliWithPages, put, textOf, useFolder } from "../../helpers/cli.js";
import { checked, checkedPage, pageWith, siteWith } from "../../helpers/site.js";

const ROWS = "<p>Row</p>".repeat(80);
const gray = place => `#${(160 + place).toString(16).repeat(3)}`;
const faint = color => `<p style="color:${color}">Faint words</p>`;

/** Each puts some HTML where a visitor can reach it. */
const LAYOUTS = {
	plain: html => html,
	pane: html =>
		`<div style="height:300px;overflow:hidden;display:flex"><main style="overflow-y:auto;flex:1">${ROWS}${html}</main></div>`,
	wide: html =>
		`<div style="overflow:hidden"><div style="overflow-x:auto"><table><td><p style="width:3000px">Wide<td style="min-width:300px">${html}</table></div></div>`,
	details: html => `<details name="one"><summary>More</summary>${html}</details>`,
	inert: html => `<div inert>${html}</div>`,
	lazy: html => `<div style="margin-top:2000px;content-visibility:auto">${html}</div>`,
	frame: html =>
		`<iframe width="600" height="250" srcdoc="${html.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`,
	shadow: html => `<div><template shadowrootmode="open">${html}</template></div>`,
};

/** Each writes words in one colour. */
const KINDS = {
	text: faint,
	svg: color => `<svg width="200" height="40"><text x="5" y="25" fill="${color}">Faint words</text></svg>`,
	placeholder: color =>
		`<style>.p${color.slice(1)}::placeholder{color:${color}}</style><input class="p${color.slice(1)}" placeholder="Faint words">`,
	before: color =>
		`<style>.b${color.slice(1)}::before{content:"Faint";color:${color}}</style><p class="b${color.slice(1)}">Strong words</p>`,
	placed: color =>
		`<style>.a${color.slice(1)}::after{content:"Faint";color:${color};position:absolute;left:150px}</style><p style="position:relative;width:100px" class="a${color.slice(1)}">Strong</p>`,
};

describe("the ledger of a page's texts", function () {
	this.timeout(180_000);
	requireChromium();
	useFolder();

	it("has each faint text as a finding, whatever its kind, and wherever it stands", async () => {
		const layouts = fc.array(fc.constantFrom(...Object.keys(LAYOUTS)), { minLength: 1, maxLength: 3 });
		const plants = fc.sample(fc.tuple(fc.constantFrom(...Object.keys(KINDS)), layouts), {
			seed: Number(process.env.SEED ?? 43),
			numRuns: 32,
		});
		const htmlOf = ([kind, around], i) =>
			around.reduce((html, name) => LAYOUTS[name](html), KINDS[kind](gray(i)));
		const modal =
			"<dialog><p>Agree</p></dialog><script>document.querySelector('dialog').showModal()</script>";
		for (let page = 0; page < 8; page++) {
			const own = plants.map(htmlOf).filter((_, i) => i % 8 === page);
			put({ [`site/${page}.html`]: pageWith(own.join("") + (page % 4 === 0 ? modal : "")) });
		}
		const { lines, texts } = await checked("--page site");
		const missed = plants.filter((_, i) => !lines.includes(`error ${gray(i)} on #ffffff`));
		expect(missed, JSON.stringify(missed)).to.deep.equal([]);
		expect(texts).to.include({ failed: 32, unchecked: 0, hidden: 0 });
	});

	it("ends each text as exactly one thing, and passes a clean page with --strict", async () => {
		const body = `<p>One</p><input placeholder="Two"><button disabled>Off</button><label for="x">Its label</label><input id="x" disabled>
			<span class="sr">Aloud</span><p hidden>Menu</p><div style="height:0;overflow:hidden"><p>Folded</p></div>
			<div class="ad">${faint("#aaa")}<canvas></canvas></div><p>→</p><canvas></canvas>
			<script>document.querySelector("canvas").getContext("2d").fillText("Ad", 9, 9)</script>`;
		const css =
			"::placeholder{color:#555} .sr{position:absolute;width:1px;height:1px;overflow:hidden;color:#eee}";
		const { texts, status } = await checkedPage(body, css, " --strict --exclude .ad");
		expect([texts, status]).to.deep.equal([
			{ passed: 3, failed: 0, unchecked: 0, exempt: 3, hidden: 2, excluded: 1 },
			0,
		]);
	});

	it("counts what it cannot read", async () => {
		const other = await siteWith({ "/": pageWith("") });
		const body = `<iframe src="${other}/"></iframe><x-y><template shadowrootmode="closed">Shut</template></x-y><canvas></canvas>
			<script>document.querySelector("canvas").getContext("2d").fillText("Drawn", 9, 9)</script>`;
		const { unchecked, status, stderr } = await checkedPage(body, "", " --strict");
		expect([unchecked, status]).to.deep.equal([3, 1]);
		expect(stderr).to.contain("another origin").and.contain("closed shadow root").and.contain("canvas");
	});

	const SCRIPTED_DARK =
		'function dark(){r=document.documentElement;r.classList.add("dark");r.style.setProperty("--ink","#eee")}';
	const INK = ":root{--ink:#111} .dark body{background:#222} h1,p{color:var(--ink)}";
	for (const [what, body, css, expected] of [
		[
			"a fixed sidebar",
			`<nav>${ROWS}${faint("#aaa")}</nav>`,
			"nav{position:fixed;inset:0 0 0 auto;width:200px;overflow:auto;background:#fff}",
			["error #aaaaaa on #ffffff"],
		],
		["a filter", "<p>Faded words</p>", "p{color:#000;filter:opacity(.2)}", ["warning #cccccc on #ffffff"]],
		[
			"no theme that a script would have finished, on a dark device",
			`<p>Text</p><script>${SCRIPTED_DARK};matchMedia("(prefers-color-scheme:dark)").matches&&dark()</script>`,
			INK,
			[],
		],
		[
			"large text with a shadow as large",
			"<p>Large words</p>",
			"p{font-size:30px;color:#888;text-shadow:1px 1px 0 #eee}",
			[],
		],
		[
			"a state that changes only the weight",
			"<a href=#>Link</a>",
			"a{font:bold 20px serif;color:#888} a:hover{font-weight:400}",
			["error #888888 on #ffffff"],
		],
	]) {
		it(`reads ${what}`, async () => {
			const { lines, status } = await checkedPage(body, css, " --strict");
			expect(lines).to.have.members(expected);
			expect(status).to.equal(expected.length > 0 ? 1 : 0);
		});
	}

	it("fails --strict on a warning", async () => {
		const { lines, status } = await checkedPage(faint("#fff"), "", " --strict");
		expect([lines, status]).to.deep.equal([["warning #ffffff on #ffffff"], 1]);
	});

	it("reads each width, and names those at which a text fails", async () => {
		const { findings } = await checkedPage(
			"<p>Text</p>",
			"@media (max-width:600px){p{color:#aaa}}",
			" --width 1280 --width 390",
		);
		expect(findings.map(({ message, source }) => [message, source.widths])).to.deep.equal([
			["#aaaaaa on #ffffff, at 390 px", [390]],
		]);
	});

	it("fails no earlier baseline on a new kind of text, and fails a later one", async () => {
		const body =
			Object.values(KINDS)
				.slice(1)
				.map((kind, i) => kind(gray(i)))
				.join("") +
			LAYOUTS.pane(faint("#999")) +
			LAYOUTS.details(faint("#989898"));
		put({ "b.json": { version: 2, revision: 1, failures: [] } });
		expect((await checkedPage(body, "", " --baseline b.json")).status).to.equal(0);
		expect((await checkedPage(body + faint("#888"), "", " --baseline b.json")).status).to.equal(1);
		await cliWithPages("check --page a.html --baseline b.json --update-baseline");
		expect(JSON.parse(textOf("b.json"))).to.include({ revision: 1, pageRevision: 1 });
		expect((await checkedPage(KINDS.svg("#ccc"), "", " --baseline b.json")).status).to.equal(1);
	});
});
