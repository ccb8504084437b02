import { expect } from "chai";
import { ORIGIN, usePage } from "../../helpers/inPage.js";

const TALL = '<div style="height:900px"></div>';

/** Each text of each state, such as `hover 1 #a #aaaaaa,#ffffff`. */
const linesOf = looks =>
	looks.flatMap(({ state, depth, texts }) =>
		texts.map(({ selector, colors, unmeasured, doubt, isNewlyRead }) =>
			[state, depth, selector, colors ?? unmeasured ?? doubt, ...(isNewlyRead ? ["new"] : [])].join(" "),
		),
	);

describe("a tab", () => {
	const { read, evaluate } = usePage();

	for (const [what, html, expected] of [
		[
			"again only the texts that a state changes",
			`<style>a{color:#000} div:hover{background:#999} a:hover{color:#111} a:focus{color:#222}</style>
			<div><a id="a" href="#">Link</a></div><p id="c">Same</p>`,
			[
				"rest 0 #a #000000,#ffffff",
				"rest 0 #c #000000,#ffffff",
				"hover 1 #a #000000,#999999",
				"hover 2 #a #111111,#999999",
				"focus 1 #a #222222,#ffffff",
			],
		],
		[
			"the box that holds the focus, and no focus on what cannot have it",
			'<style>div:focus-within p{color:#999} p:focus{color:#ccc}</style><div><p id="a">Hint</p></div>',
			["rest 0 #a #000000,#ffffff", "focus 1 #a #999999,#ffffff"],
		],
		[
			"a state that changes only the weight",
			'<style>p:hover{font-weight:700}</style><p id="a">Text</p>',
			["rest 0 #a #000000,#ffffff", "hover 1 #a #000000,#ffffff"],
		],
		[
			"a menu that opens on hover",
			'<style>p{display:none} div:hover p{display:block}</style><div><p id="a">Menu</p></div>',
			["rest 0 #a hidden", "hover 1 #a #000000,#ffffff"],
		],
		[
			"a fill that comes under a text",
			`<style>div:hover i{background:#999} i{position:absolute;inset:0 0 auto;height:20px} p{position:relative}</style>
			<div><i></i><p id="a">Over</p><p id="b" style="top:9px">Below</p></div>`,
			["rest 0 #a #000000,#ffffff", "rest 0 #b #000000,#ffffff", "hover 1 #a #000000,#999999"],
		],
		[
			"a generated fill that slides under a text",
			`<style>p{position:relative;z-index:0} p::before{content:"";position:absolute;z-index:-1;height:100%;width:0;background:#999} p:hover::before{width:100%;opacity:1}</style>
			<p id="a">Text</p>`,
			["rest 0 #a #000000,#ffffff", "hover 1 #a #000000,#999999"],
		],
		[
			"a dialog, and the page behind its backdrop",
			`<p id="a">Page</p><div style="position:fixed;inset:0;z-index:1;background:#0008"></div>
			<div id="b" role="dialog" style="position:fixed;inset:0;z-index:2;background:#999">Agree</div>`,
			["rest 0 #b #000000,#999999", "rest 0 #a #000000,#ffffff new"],
		],
		[
			"closed details",
			'<details><summary id="a">More</summary><p id="b">Inside</p></details>',
			["rest 0 #a #000000,#ffffff", "rest 0 #b #000000,#ffffff new"],
		],
		[
			"a frame, on the page that shows through it",
			`<body style="background:#999">${TALL}<iframe id="f" style="margin-left:90px" srcdoc="<svg><text id=a y=20 fill=navy>Drawn</text></svg>"></iframe>`,
			["rest 0 #f >> #a #000080,#999999 new"],
		],
		[
			"text that shows only while it is in view, in each state",
			`<style>p:hover{color:#999}</style>${TALL}<p id="a">Late</p>
			<script>new IntersectionObserver(([{ isIntersecting }]) => (a.style.opacity = +isIntersecting)).observe(a)</script>`,
			["rest 0 #a #000000,#ffffff new", "hover 1 #a #999999,#ffffff new"],
		],
		[
			"a script's fade as it ends",
			`<p id="a">Fading</p><script>let step = 0;
			const timer = setInterval(() => (a.style.opacity = ++step / 30) === 1 && clearInterval(timer), 40)</script>`,
			["rest 0 #a #000000,#ffffff"],
		],
		[
			"a page whose clock ticks",
			'<p id="a">Time</p><script>setInterval(() => (a.title = Date.now()), 40)</script>',
			["rest 0 #a #000000,#ffffff"],
		],
	]) {
		it(`reads ${what}`, async () => expect(linesOf((await read(html)).looks)).to.deep.equal(expected));
	}

	for (const call of [
		'insertRule("p:hover{color:#999}")',
		'addRule("p:hover", "color:#999")',
		'cssRules[0].insertRule("p:hover{color:#999}")',
		'cssRules[1].insertRule("&:hover{color:#999}")',
	]) {
		it(`reads a hover that a script puts into a linked stylesheet with ${call}`, async () => {
			const { looks } = await read(
				`<link rel="stylesheet" href="/a.css"><p id="a">Text</p><script>document.styleSheets[1].${call}</script>`,
				{ others: { "/a.css": "@media all{} p{top:0}" } },
			);
			expect(linesOf(looks)).to.include("hover 1 #a #999999,#ffffff");
		});
	}

	it("counts what it cannot read, unless that is hidden or left out", async () => {
		const parts = id =>
			`<iframe id="f${id}" src="http://127.0.0.1/"></iframe><canvas id="c${id}"></canvas><x-${id}><template shadowrootmode="closed">Shut</template></x-${id}>`;
		const { tab } = await read(
			`<div style="display:contents">${parts("a")}</div><div hidden>${parts("b")}</div><div class="ad">${parts("c")}</div><iframe></iframe><canvas></canvas>
			<script>[ca, cb, cc].forEach(one => one.getContext("2d").fillText("a", 9, 9))</script>`,
			{ excluded: [".ad", ".none"], others: { "http://127.0.0.1/": "Other" } },
		);
		expect(
			tab.unread.map(({ kind, path, reason }) => `${kind} ${path}: ${reason.split(".")[0]}`),
		).to.deep.equal([
			"unsupported #fa: a frame of another origin is not read",
			"unsupported #ca: the text on a canvas cannot be read",
			"unsupported <x-a>: a closed shadow root cannot be read",
		]);
		expect(tab.excluding).to.deep.equal([".ad"]);
	});

	it("gives the page's own stylesheets, classes and matching rules, and who holds a colour", async () => {
		const css = "p{color:red} u{color:tan}";
		const served = [];
		const { tab, texts } = await read(
			`<link rel="stylesheet" href="/a.css"><style>b{top:0}</style><body style="background:#fff"><p id="a" class="text-a"> <b id="b" class="bold">${"word ".repeat(9)}</b></p>`,
			{ others: { "/a.css": css }, hasSource: true, onServed: all => served.push(...all) },
		);
		expect(tab.sheets.get(`${ORIGIN}/a.css`)).to.equal(css);
		expect(tab.sheets.get("")).to.contain("margin:0").and.contain("b{top:0}").and.not.contain("helmlab");
		expect([tab.classLists, [...tab.matched].map(({ value }) => value)]).to.deep.equal([["text-a"], ["red"]]);
		expect(served.map(({ value }) => value)).to.include.members(["red", "tan"]);
		expect(texts["#b"].text.holder).to.deep.equal({
			selector: "#a",
			classes: "text-a",
			words: "word ".repeat(8),
		});
	});

	it("tries each round of edits on what the one before left", async () => {
		const declarationOf = value => ({
			sheet: "",
			selectors: ["#a"],
			conditions: [],
			property: "color",
			value,
		});
		const trialOf = (old, value) => ({
			kind: "value",
			declaration: declarationOf(old),
			property: "color",
			value,
		});
		const swap = { kind: "class", holders: [{ classes: "x", words: "" }], old: "x", names: ["y"] };
		const { texts } = await read(
			'<style>#a{color:red} .y{background:black}</style><p id="a" class="x">Text</p>',
			{
				trials: [
					[trialOf("red", "blue"), { kind: "file" }],
					[trialOf("blue", "lime"), trialOf("red", "tan"), swap],
				],
			},
		);
		expect(texts["#a"].colors).to.deep.equal(["#00ff00", "#000000"]);
	});

	it("has one fingerprint for one look, and puts the page back after its pictures", async () => {
		const { tab } = await read(`${TALL}<svg><text y="20">Drawn</text></svg>`);
		const [first, second] = [await tab.fingerprint(), await tab.fingerprint()];
		expect(await evaluate('[scrollY, document.querySelector("[data-helmlab-ink]")]')).to.deep.equal([
			0,
			null,
		]);
		await evaluate('document.body.style.background = "#999"');
		expect([second, await tab.fingerprint()].map(one => one === first)).to.deep.equal([true, false]);
	});
});
