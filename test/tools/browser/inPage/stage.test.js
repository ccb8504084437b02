import { expect } from "chai";
import { stageOfPage } from "../../../../build/tools/browser/inPage/stage.js";
import { usePage } from "../../../helpers/inPage.js";

const room = (width, height) => `<div style="width:${width}px;height:${height}px"></div>`;
const pane = (html, css = "") =>
	`<div id="pane" style="width:100px;height:100px;overflow:auto;${css}">${html}</div>`;
const dialog = css =>
	`<div id="d" role="dialog" style="position:fixed;width:50px;height:50px;${css}">Agree</div>`;
const SCRIPT = "<script></script>";

describe("the stage", () => {
	const { show, evaluate, define } = usePage();
	async function stageOf(html) {
		await show(html);
		await define("stage", stageOfPage);
	}

	describe("scrolls", () => {
		const LOG = `<script>seen = []; addEventListener("scroll", ({ target }) => {
			const { id, scrollLeft, scrollTop } = target.scrollingElement ?? target;
			seen.push([id || "page", scrollLeft, scrollTop].join(" "));
		}, true)</script>`;

		for (const [what, html, seen] of [
			[
				"a page in steps of nine tenths, and back",
				room(9, 1200),
				"page 0 360,page 0 720,page 0 800,page 0 0",
			],
			[
				"a pane down, and then along",
				pane(room(200, 200)),
				"pane 0 90,pane 0 100,pane 90 0,pane 100 0,pane 0 0",
			],
			["a pane that is only wide", pane(room(150, 9)), "pane 50 0,pane 0 0"],
			["no box that a visitor cannot", pane(room(200, 200), "overflow:hidden"), ""],
			["no dot", pane(room(200, 200), "width:1px;height:1px"), ""],
			["to a pane first", room(9, 400) + pane(room(9, 150)), "page 0 100,pane 0 50,page 0 0,pane 0 0"],
		]) {
			it(what, async () => {
				await stageOf(html + LOG);
				expect([await evaluate("stage.scrollThrough()"), await evaluate("`${seen}`")]).to.deep.equal([
					[],
					seen,
				]);
			});
		}

		it("and keeps each stop from the first at which a script answers", async () => {
			await stageOf(
				`${room(9, 1840)}<script>onscroll = () => scrollY === 720 && (document.body.title = "a")</script>`,
			);
			expect(await evaluate("stage.scrollThrough()")).to.deep.equal([1, 2, 3]);
			expect(await evaluate("stage.scrollTo(1).then(isChanged => [isChanged, scrollY])")).to.deep.equal([
				true,
				720,
			]);
		});

		it("past lazy content, which it shows for good", async () => {
			await stageOf(
				`<p id="a" style="content-visibility:auto"></p><p id="b" style="content-visibility:hidden"></p>${SCRIPT}`,
			);
			await evaluate("stage.scrollThrough()");
			expect(await evaluate("[a, b].map(p => getComputedStyle(p).contentVisibility)")).to.deep.equal([
				"visible",
				"hidden",
			]);
		});
	});

	for (const [what, html, isDialog] of [
		["a modal <dialog>", '<dialog id="d">Agree</dialog><script>d.showModal()</script>', true],
		["a fixed dialog", dialog(""), true],
		["a dialog in a fixed box", `<div style="position:fixed">${dialog("position:static")}</div>`, true],
		["a dialog in the flow", dialog("position:static"), false],
		...["left:-50px", "top:-50px", "left:400px", "top:400px", "opacity:0", "visibility:hidden"].map(css => [
			`a dialog with ${css}`,
			dialog(css),
			false,
		]),
		["a backdrop alone", '<div style="position:fixed;inset:0;z-index:1"></div>', false],
	]) {
		it(`${isDialog ? "looks" : "does not look"} behind ${what}`, async () => {
			await stageOf(html);
			expect(await evaluate("stage.prepare()")).to.deep.equal({ isDialog, areDetailsOpen: false });
		});
	}

	it("takes away a dialog and its backdrop, and no other fixed box", async () => {
		const fixed = (id, css, words = "") =>
			`<div id="${id}" style="position:fixed;inset:0;z-index:1;${css}">${words}</div>`;
		await stageOf(
			dialog("") +
				fixed("backdrop", "", " ") +
				fixed("app", "", "Text") +
				fixed("wallpaper", "z-index:0") +
				fixed("bar", "height:9px") +
				fixed("rail", "width:9px") +
				fixed("cover", "position:absolute"),
		);
		const idsOf = test =>
			evaluate(`[...document.querySelectorAll("[id]")].filter(${test}).map(({ id }) => id).join()`);
		const CLEAR = 'one => getComputedStyle(one).opacity === "0"';
		await evaluate("stage.prepare(); stage.enter({ isDialog: true, areDetailsOpen: false })");
		expect([
			await idsOf("stage.isInScene"),
			await idsOf(CLEAR),
			await idsOf("stage.isBroughtIntoView"),
		]).to.deep.equal(["d,backdrop", "", ""]);
		await evaluate("stage.enter({ isDialog: false, areDetailsOpen: false })");
		expect([await idsOf("stage.isInScene"), await idsOf(CLEAR)]).to.deep.equal([
			"app,wallpaper,bar,rail,cover",
			"d,backdrop",
		]);
		expect(await evaluate("stage.isBroughtIntoView(app)")).to.equal(true);
	});

	it("opens all <details>, though they share a name, and closes only those again", async () => {
		await stageOf(
			'<details name="a" open></details><details name="a"></details><details name="a"></details>',
		);
		expect(await evaluate("stage.prepare()")).to.deep.equal({ isDialog: false, areDetailsOpen: true });
		for (const areDetailsOpen of [true, false]) {
			await evaluate(`stage.enter({ isDialog: false, areDetailsOpen: ${areDetailsOpen} })`);
			expect(
				await evaluate('[...document.querySelectorAll("details")].map(({ open }) => open)'),
			).to.deep.equal([true, areDetailsOpen, areDetailsOpen]);
			expect(await evaluate("stage.isBroughtIntoView(document.body)")).to.equal(areDetailsOpen);
		}
	});

	it("lets axe-core into the boxes that clip a scroller, and knows which texts that shows", async () => {
		const texts =
			'<p id="near">a</p><p id="below" style="margin-top:200px">a</p><p id="beside" style="position:relative;top:-220px;left:400px">a</p>';
		await stageOf(
			`<div id="shell" style="overflow:hidden">${pane(texts)}</div><div id="other" style="overflow:hidden"><p id="off" inert>a</p></div>`,
		);
		await evaluate("stage.prepare()");
		expect(
			await evaluate("[shell, other, document.body].map(box => getComputedStyle(box).overflow)"),
		).to.deep.equal(["auto", "hidden", "visible"]);
		expect(await evaluate("[near, below, beside, off].map(stage.isBroughtIntoView)")).to.deep.equal([
			false,
			true,
			true,
			true,
		]);
	});

	it("ends an animation, and drops one that has no end", async () => {
		await stageOf(`<style>@keyframes a { from { order: 1 } to { order: 2 } }</style>
			<p id="once" style="animation:a 99s both"></p><p id="ever" style="animation:a 99s infinite"></p><p id="held" style="animation:a 99s both"></p>`);
		await evaluate("held.getAnimations()[0].playbackRate = 0; stage.settle()");
		expect(await evaluate("[once, ever, held].map(p => getComputedStyle(p).order)")).to.deep.equal([
			"2",
			"0",
			"0",
		]);
	});

	for (const [css, fill] of [
		["", "rgb(255, 255, 255)"],
		["html{color-scheme:dark}", "rgb(18, 18, 18)"],
		["html{background:red}", "rgb(255, 0, 0)"],
		["body{background:red}", "rgba(0, 0, 0, 0)"],
		["body{background:linear-gradient(red, red)}", "rgba(0, 0, 0, 0)"],
	]) {
		it(`leaves the root ${fill} with ${css || "no fill"}, each time`, async () => {
			await stageOf(`<style>${css}</style>`);
			await evaluate("stage.prepare(); stage.settle(); stage.settle()");
			expect(await evaluate("getComputedStyle(document.documentElement).backgroundColor")).to.equal(fill);
		});
	}
});
