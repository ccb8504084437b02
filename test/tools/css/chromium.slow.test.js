import { expect } from "chai";
import { useBrowser } from "../../helpers/browser.js";
import { hex } from "../../helpers/colors.js";
import { COLORS, MATCHES, SELECTOR_LISTS, SUPPORTS } from "../../helpers/cssTables.js";

describe("the tables of CSS's right answers, in Chromium", () => {
	const browser = useBrowser();
	const answersTo = (table, ask) =>
		Promise.all(table.map(async ([input]) => [input, await browser.page.evaluate(ask, input)]));
	before(() =>
		browser.page.setContent(
			'<!doctype html><html class=dark><body id=app><div class=a data-x="one two"><p class=b>',
		),
	);

	it("have its colours", async () => {
		const answers = await answersTo(COLORS, value => {
			const { style } = globalThis.document.body;
			style.color = "";
			style.color = value;
			return style.color && globalThis.getComputedStyle(globalThis.document.body).color;
		});
		expect(answers.map(([value, color]) => [value, color ? hex(color) : undefined])).to.deep.equal(COLORS);
	});

	it("have its answers to @supports", async () => {
		expect(await answersTo(SUPPORTS, test => globalThis.CSS.supports(test))).to.deep.equal(SUPPORTS);
	});

	it("have the selector lists that it keeps", async () => {
		const answers = await answersTo(SELECTOR_LISTS, list => {
			const sheet = new globalThis.CSSStyleSheet();
			sheet.replaceSync(`${list} {}`);
			return sheet.cssRules.length > 0;
		});
		expect(answers).to.deep.equal(SELECTOR_LISTS);
	});

	it("have the elements that its selectors match", async () => {
		const answers = await answersTo(MATCHES, selector =>
			[...globalThis.document.querySelectorAll(selector)]
				.map(({ localName }) => localName)
				.filter(tag => tag !== "head")
				.join(" "),
		);
		expect(answers).to.deep.equal(MATCHES);
	});
});
