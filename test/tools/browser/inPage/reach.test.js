import { expect } from "chai";
import { reachOnPage } from "../../../../build/tools/browser/inPage/reach.js";
import { stageOfPage } from "../../../../build/tools/browser/inPage/stage.js";
import { usePage } from "../../../helpers/inPage.js";

const text = (css = "") => `<p id="t" style="width:50px;height:20px;${css}">Text</p>`;
const box = (css, html) => `<div style="width:100px;height:100px;${css}">${html}</div>`;
const [BELOW, BESIDE] = [text("margin-top:200px"), text("margin-left:200px")];

describe("whether a visitor can see a text", () => {
	const { show, evaluate, define } = usePage();

	for (const [reach, what, html] of [
		["shown", "in the flow", text()],
		["shown", "far down the page", text("margin-top:5000px")],
		["shown", "far along the page", text("margin-left:5000px")],
		["shown", "far along a page that runs from the right", `<body dir="rtl">${text("margin-right:5000px")}`],
		[
			"shown",
			"above and before where the page is scrolled to",
			`${text()}${box("margin:5000px", "")}<script>scrollTo(4000, 4000)</script>`,
		],
		["shown", "outside a box that does not clip", box("", BESIDE)],
		["shown", "down a scroller", box("overflow:auto", BELOW)],
		["shown", "along a scroller in a clipping box", box("overflow:hidden", box("overflow:scroll", BESIDE))],
		["shown", "placed out of a clipping box", box("overflow:hidden", text("position:absolute;top:200px"))],
		[
			"shown",
			"fixed out of a placed box",
			box("overflow:hidden;position:relative", text("position:fixed;top:200px")),
		],
		["shown", "below a short body", `<body style="height:10px;overflow:hidden">${BELOW}`],
		["shown", "in a box without one of its own", box("display:contents;overflow:hidden", text())],
		["shown", "visible in a hidden box", box("visibility:hidden", text("visibility:visible"))],
		["shown", "out of a dot that does not clip", box("width:1px;height:1px", text())],
		["shown", "in a thin box", box("width:1px;overflow:hidden", text())],
		["shown", "with a clip that does not apply", text("clip:rect(0 0 0 0)")],
		["hidden", "not displayed", box("display:none", text())],
		["hidden", "invisible", text("visibility:hidden")],
		["hidden", "in a clear box", box("opacity:0", text())],
		["hidden", "without height", text("height:0")],
		["hidden", "without width", text("width:0")],
		["hidden", "directly in closed details", '<details id="t"><summary>More</summary>Text</details>'],
		["clipped", "below a clipping box", box("overflow:hidden", BELOW)],
		["clipped", "just beside a clipping box", box("overflow:hidden", text("margin-left:100px"))],
		[
			"clipped",
			"just before a clipping box",
			box("overflow:hidden;margin-left:100px", text("margin-left:-50px")),
		],
		["clipped", "in a folded scroller", box("overflow:auto;height:0", text())],
		[
			"clipped",
			"beside a box that also holds a scroller",
			box("overflow:hidden", BESIDE + box("overflow:auto", box("height:900px", ""))),
		],
		[
			"clipped",
			"placed in its clipping box",
			box("overflow:hidden;position:relative", text("position:absolute;top:200px")),
		],
		[
			"clipped",
			"fixed in a transformed box",
			box("overflow:hidden;transform:scale(1)", text("position:fixed;top:200px")),
		],
		[
			"clipped",
			"below a short body that clips",
			`<html style="overflow:auto"><body style="height:10px;overflow:hidden">${BELOW}`,
		],
		["clipped", "fixed below the viewport", text("position:fixed;top:500px")],
		["clipped", "a little before the page", text("margin-left:-2900px")],
		["unseen", "far before the page", text("position:absolute;left:-3100px")],
		["unseen", "far above the page", text("position:absolute;top:-3100px")],
		["unseen", "far before a clipping box", box("overflow:hidden", text("margin-left:-3100px"))],
		["unseen", "in a dot", box("width:1px;height:1px;overflow:hidden", text())],
		["unseen", "clipped to nothing", text("position:absolute;clip:rect(1px 1px 1px 1px)")],
		["unseen", "inset to nothing", text("clip-path:inset(50%)")],
	]) {
		it(`is ${reach} ${what}`, async () => {
			await show(html);
			await define("stage", stageOfPage);
			await define("reachOf", reachOnPage, "[tree, stage]");
			const entry = '{ element: t, pseudo: "", rects: () => [...t.getClientRects()] }';
			expect(await evaluate(`stage.prepare(); reachOf(${entry})`)).to.equal(reach);
		});
	}
});
