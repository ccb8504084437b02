/* global tree */
import { expect } from "chai";
import { usePage } from "../../../helpers/inPage.js";

const shadow = html => `<template shadowrootmode="open">${html}</template>`;

describe("the tree of a page", () => {
	const { show, evaluate } = usePage();

	for (const [html, selector] of [
		["<p><b t></b></p>", "body > p > b"],
		['<p></p><p class="md:x 1a card wide" t></p>', "body > p.card:nth-child(2)"],
		['<p id="a:b"><b t></b></p>', "#a\\:b > b"],
		['<p id="a"></p><p id="a" t></p>', "body > p:nth-child(2)"],
		['<p id="a" t></p><p id="a"></p>', "body > p:nth-child(1)"],
		['<p id="slider-4f2a91" t></p>', "body > p"],
		[`<div id="a">${shadow('<b id="b" t></b>')}</div>`, "#a >> b"],
		['<body id="a" t>', "body"],
		['<html id="a" t>', "html"],
	]) {
		it(`names ${selector} in ${html}`, async () => {
			await show(html);
			const found = await evaluate(() =>
				tree.selectorOf(tree.inside(document).find(one => one.hasAttribute("t"))),
			);
			expect(found).to.equal(selector);
		});
	}

	it("leads from a slotted element through its slot and its frame", async () => {
		await show('<main><iframe src="/f"></iframe></main>', {
			"/f": `<div>${shadow("<i><slot></slot></i>")}<b></b></div>`,
		});
		const names = await evaluate(() =>
			tree.acrossFrames(frames[0].document.querySelector("b")).map(({ localName }) => localName),
		);
		expect(names.join(" ")).to.equal("b slot i div body html iframe main body html");
	});

	it("styles every open root, and adds no element", async () => {
		await show(`<p></p><div>${shadow(`<p>${shadow("<p></p>")}</p>`)}</div>`);
		const [added, orders] = await evaluate(() => {
			const count = tree.inside(document).length;
			tree.adopt("p { order: 7 }");
			const all = tree.inside(document);
			return [all.length - count, all.filter(one => one.matches("p")).map(p => getComputedStyle(p).order)];
		});
		expect([added, orders]).to.deep.equal([0, ["7", "7", "7"]]);
	});

	it("adds a stylesheet once to each root, a later root too", async () => {
		await show("<div></div>");
		const found = await evaluate(() => {
			tree.adopt("p { order: 7 }");
			const later = document.querySelector("div").attachShadow({ mode: "open" });
			tree.adopt("p { order: 7 }");
			return [document, later].map(root => root.adoptedStyleSheets.length);
		});
		expect(found).to.deep.equal([1, 1]);
	});
});

describe("the watch on a page", () => {
	const { show, evaluate } = usePage();

	for (const [change, isSeen] of [
		['p.className = "a"', true],
		['p.append("a")', true],
		['p.firstChild.data = "a"', true],
		['p.dataset.helmlabHover = "1"', false],
		['p.dataset.helmlabHover = "1"; p.title = "a"', true],
	]) {
		it(`${isSeen ? "sees" : "passes over"} ${change}`, async () => {
			await show('<p id="p">Text</p>');
			await evaluate(change);
			expect(await evaluate("helmlabWatch.changedAt > 0")).to.equal(isSeen);
		});
	}

	it("knows the last timer of up to five seconds", async () => {
		await show(
			"<script>[10, 5000, 20, 5500].forEach(ms => setTimeout(() => {}, ms)); at = performance.now()</script>",
		);
		expect(await evaluate("helmlabWatch.timersDueAt - at")).to.be.within(4000, 5001);
	});

	for (const [use, mayShowText] of [
		['getContext("2d").fillRect(0, 0, 9, 9)', false],
		['getContext("2d").fillText("a", 9, 9)', true],
		['getContext("2d").strokeText("a", 9, 9)', true],
		['getContext("bitmaprenderer")', true],
		["transferControlToOffscreen()", true],
	]) {
		it(`takes a canvas for ${mayShowText ? "text" : "a picture"} after ${use}`, async () => {
			await show(`<canvas id="c"></canvas><script>c.${use}</script>`);
			expect(await evaluate("helmlabWatch.canvases.has(c)")).to.equal(mayShowText);
		});
	}
});
