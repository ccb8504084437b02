import { compile } from "sass";
import { expect } from "chai";
import { requireChromium } from "../../helpers/browser.js";
import { cliWithPages, itOnPOSIX, put, textOf, useFolder } from "../../helpers/cli.js";
import { checked } from "../../helpers/site.js";

const linking = (hrefs, body) =>
	`<!doctype html>${hrefs.map(href => `<link rel="stylesheet" href="${href}">`).join("")}<h1>Heading</h1>${body}`;
const PAGE = "body{background:#fff;color:#111}";

describe("check --page --fix, in a browser", function () {
	this.timeout(120_000);
	requireChromium();
	useFolder();

	/** Fixes a page, and checks that a second run changes nothing and sums up alike. Returns the first run's result. */
	async function fixedOnce(flags) {
		const [first, second] = [await checked(`${flags} --fix`), await checked(`${flags} --fix`)];
		expect([second.changes, second.lines, second.texts, second.checked]).to.deep.equal([
			[],
			first.lines,
			first.texts,
			first.checked,
		]);
		return first;
	}

	it("spares every use of a colour, seen or not, and mends no pair that is never painted", async () => {
		const spared = [
			...["pane", "details", "placeholder", "before", "hidden"].map(
				(name, i) => `:root{--${name}:#8a8a8${i}}`,
			),
			".card{color:#aaa} .badge{background:color-mix(in srgb,currentColor 95%,white)} .badge span{color:#222}",
			"@media (max-width:600px){body{background:#111} .n{color:#999}}",
			".toggle{background:#f7f7f7;color:#fff} .toggle.day{background:linear-gradient(#555,#222)}",
			":root{--ink:#111;--panel:#fff;--accent:#2563eb} .dark{--ink:#eee;--panel:#1a202d} main{background:var(--panel);color:var(--ink)}",
			".more{background:var(--ink);color:var(--panel)} .more:hover{background:var(--accent)} .dark .more:hover{color:#fff}",
		];
		const uses = {
			pane: ".k p",
			details: ".k details",
			placeholder: "::placeholder",
			before: "b::before",
			hidden: "[hidden]",
		};
		const rules = Object.entries(uses).map(
			([name, selector]) => `.${name}{color:var(--${name})} ${selector}{color:var(--${name})}`,
		);
		put({
			"a.css": [
				PAGE,
				".n{color:#999} .k,input{background:#161616} summary{color:#fff} b::before{content:'New'}",
				...rules,
				...spared,
			].join("\n"),
			"a.html": linking(
				["a.css"],
				`${Object.keys(uses)
					.map(name => `<p class="${name}">Text</p>`)
					.join("")}<p class="n">Note</p>
				<div style="height:99px;overflow:hidden;display:flex"><div style="overflow:auto" class="k"><p style="margin-top:900px">Foot</p></div></div>
				<div class="k"><details><summary>More</summary>Inside</details><input placeholder="Name"><b></b><i hidden>Menu</i></div>
				<div class="card">Card <div class="badge"><span>Badge</span></div></div><button class="toggle day">☀</button><main>Main <a class="more">More</a></main>`,
			),
		});
		const { findings } = await fixedOnce("a.css --page a.html");
		spared.forEach(text => expect(textOf("a.css")).to.contain(text));
		expect(findings.map(({ colors, reason }) => [colors[0], reason])).to.deep.equal([["#aaaaaa", "harm"]]);
	});

	it("gives a brand colour one token for text, in a build", async () => {
		const css = `${PAGE} :root{--brand:#ffb566} body.dark{background:#222;color:#eee} .card:hover{background:var(--brand)}
.price{color:var(--brand)} .link{color:var(--brand)} .card:hover .price{color:#262626} .tag{background:var(--brand);color:#fff} a:hover{color:#9cf}`;
		const page = href =>
			linking(
				[href],
				'<div class="card"><p class="price">Price</p></div><p class="link">Link</p><p class="tag">Tag</p><p><a href="#" style="background:#fff">Blue</a>',
			);
		put({
			"a.css": css,
			"built.css": `${css} .other{top:0}`,
			"built.html": page("built.css"),
			"a.html": page("a.css"),
		});
		expect((await checked("a.css --page built.html --fix")).lines).to.deep.equal([]);
		expect((await checked("a.css --page a.html --fix")).changes).to.deep.equal([]);
		expect(textOf("a.css"))
			.to.contain("--brand:#ffb566")
			.and.contain(".link{color:var(--brand-text)}")
			.and.not.contain(":where");
	});

	it("mends the hover of a text that shows only while it is scrolled to", async () => {
		const reveal = "onscroll = () => s.style.opacity = Number(scrollY > 500)";
		put({
			"a.css": `${PAGE} a{color:#111} a:hover{color:#999}`,
			"a.html": linking(
				["a.css"],
				`<p id="s" style="margin-top:1500px;opacity:0"><a href="#">Link</a></p><script>${reveal}</script>`,
			),
		});
		await fixedOnce("a.css --page a.html");
		expect(textOf("a.css")).to.contain("a:hover{color:#767676}");
	});

	it("overrides a package's token, and names the origins that it does not edit", async () => {
		put({ "scss/b.scss": "$muted: #aaa;\n.sass {\n\tcolor: $muted;\n}\n" });
		const { css, sourceMap } = compile("scss/b.scss", { sourceMap: true });
		put({
			"node_modules/kit/kit.css": ":root{--kit:#999} .kit{color:var(--kit)}",
			"a.css": `${PAGE} :root{--set:#bbb} .set{color:var(--set)}\n`,
			"b.css": `${css}\n/*# sourceMappingURL=b.css.map */`,
			"b.css.map": sourceMap,
			"a.html": linking(
				["node_modules/kit/kit.css", "a.css", "b.css"],
				`<p class="kit">Kit</p><p class="sass">Sass</p><p class="set">Set</p>
				<style>.own{color:#ccc}</style><p class="own">Own</p><script>document.documentElement.style.setProperty("--set", "#bbb")</script>`,
			),
		});
		const { findings, changes } = await checked("a.css --page a.html --fix");
		expect(changes.map(({ file, token }) => [file, token])).to.deep.equal([["a.css", "kit"]]);
		expect(findings.map(({ origin }) => origin.foreground.kind)).to.deep.equal([
			"preprocessor",
			"attribute",
			"style-element",
		]);
		expect(findings[0].advice).to.contain("scss/b.scss:3 and scss/b.scss:1");
	});

	itOnPOSIX("changes no file if its output cannot be written", async () => {
		put({ "a.css": ".a{color:#999;background:#fff}" });
		const { status } = await cliWithPages("check a.css --fix --out /dev/full");
		expect([status, textOf("a.css")]).to.deep.equal([2, ".a{color:#999;background:#fff}"]);
	});
});
