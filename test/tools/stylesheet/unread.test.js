import { expect } from "chai";
import { propertiesOn, propertyOn } from "../../../build/tools/stylesheet/scenario.js";
import { colorTextOf, mirroredBy, omissionOf } from "../../../build/tools/stylesheet/property.js";
import { gapsOf, untriedIn, unusedIn } from "../../../build/tools/stylesheet/unread.js";
import { sheetOf } from "../../helpers/scenarios.js";

const propertyIn = (css, name = "--a") => propertyOn(sheetOf(css).plain, name);

describe("a property that is no colour", () => {
	for (const [value, kind, isLoss, colorText = ""] of [
		["currentColor", "run-time", false, "currentColor"],
		["$gap", "run-time", false, "$gap"],
		["4px", "not-a-color", false],
		["37 99 235", "run-time", true, "37 99 235"],
		["#fff --b: #000", "syntax", true, "#fff --b: #000"],
		["var(--gone)", "undefined", false, "undefined"],
		["var(--a)", "cycle", true, "cycle"],
	]) {
		it(`is ${isLoss ? "a" : "no"} loss of the kind ${kind} as ${value}`, () => {
			const property = propertyIn(`:root { --a: ${value} }`);
			expect(omissionOf(property)).to.include({ kind, isLoss });
			expect(colorTextOf(property)).to.equal(colorText);
		});
	}

	it("is a keyword under a name of another kind, but not hex there", () =>
		expect(
			["black", "#000"].map(
				value => !!propertyIn(`:root { --font-weight: ${value} }`, "--font-weight").color,
			),
		).to.deep.equal([false, true]));
});

describe("a page's properties", () => {
	it("pass a name on only in @theme", () =>
		expect(
			["@theme", ":root"].map(block => mirroredBy(propertyIn(`${block} { --a: var(--b) }`))),
		).to.deep.equal(["b", undefined]));

	it("leave out what only its parent has, and the colour scheme", () => {
		const { themes } = sheetOf(":root { --a: red; color-scheme: light } :root:not(.dark) { --b: red }");
		expect(themes.map(scenario => [...propertiesOn(scenario).keys()])).to.deep.equal([
			["--a", "--b"],
			["--a"],
		]);
	});
});

describe("what a stylesheet's pages leave unread", () => {
	const summary = ({ path, kind, isLoss }) => `${path} ${kind}${isLoss ? " lost" : ""}`;

	for (const [css, expected] of [
		["@mixin m { --b: red }", ["b unreadable lost"]],
		["p > b { --b: red }", ["b context"]],
		["p > b { --b: var(--a) }", ["b context"]],
		["p > b { --a: var(--gone) }", ["a context"]],
		["p > b { --b: 4px; --a: 4px }", []],
		[":where(html) { --a: blue }", ["a overridden"]],
		["@theme default { --a: blue }", []],
		["@theme inline { --a: var(--a) }", []],
	]) {
		it(`is ${expected[0] ?? "nothing"} in ${css}`, () => {
			const sheet = sheetOf(`:root { --a: red } ${css}`);
			expect(unusedIn(sheet, sheet.themes).map(summary)).to.deep.equal(expected);
		});
	}

	it("says where an unused colour is set, in at most 200 characters", () => {
		const sheet = sheetOf(`p > .${"a".repeat(400)} { --b: red }`);
		expect(unusedIn(sheet, sheet.themes)[0]).to.include({
			reason: `it is set only under p > .${"a".repeat(195)}`,
			cause: "it is set only in a part of the page, or on some devices",
		});
	});

	it("is, of the rules that were not tried, only the colours", () => {
		const sheet = sheetOf("p > b { --a: red; --b: 4px }");
		expect(untriedIn(sheet, sheet.themes, new Set(["--a", "--b"])).map(summary)).to.deep.equal(["a context"]);
	});

	for (const [css, expected] of [
		['@import "gone.css";', "gone.css import lost"],
		[`${"x".repeat(400)};`, `${"x".repeat(200)} syntax lost`],
		["@media print { @layer x; }", "@layer x assumed"],
		[":root { --a: light-dark(red, blue); --b: light-dark(red, blue) }", "a assumed"],
		[`p, :is(${Array(257).fill("a")}) { --a: red }`, "a assumed"],
	]) {
		it(`has the gap ${expected.slice(-24)}`, () =>
			expect(gapsOf(sheetOf(css)).map(summary)).to.deep.equal([expected]));
	}
});
