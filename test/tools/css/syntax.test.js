import { expect } from "chai";
import { parse } from "postcss";
import scss from "postcss-scss";
import { budgetOf } from "../../../build/tools/css/budget.js";
import { quantityOf } from "../../../build/tools/css/quantity.js";
import { attempt, componentsIn, findRunTime, parseValue } from "../../../build/tools/css/syntax.js";
import { sourceValue, writtenValue } from "../../../build/tools/css/writtenValue.js";

const nodeOf = text => componentsIn(text)[0];

describe("a value's syntax", () => {
	for (const [value, message, start, end] of [
		["1 f(g(2)", "f( is not closed", 2, 4],
		[`${"(".repeat(33)}`, "The value nests more than 32 levels deep", 32, 33],
	]) {
		it(`has the problem that ${message}`, () =>
			expect(attempt(undefined, () => componentsIn(value))).to.include({
				message,
				start,
				end,
				isDeferred: false,
			}));
	}

	it("hides no error that is not the value's", () =>
		expect(() => attempt(undefined, () => expect.fail("a fault"))).to.throw("a fault"));

	it("is parsed only if it has a name that is looked for", () =>
		expect(["f(1)", "g(1)", '"f(1)"'].map(value => parseValue(value, ["f"]).length)).to.deep.equal([
			1, 0, 0,
		]));

	for (const part of [
		"var(--a)",
		"env(a)",
		"attr(a)",
		"if(a: b)",
		"light-dark(a, b)",
		"contrast-color(a)",
		"currentColor",
		"sibling-index()",
		"sibling-count()",
		"--own()",
	]) {
		it(`leaves ${part} to the browser`, () =>
			expect(`${findRunTime(nodeOf(`f(1 (${part}) var(--z))`))}`).to.equal(part));
	}
});

// From CSS Values 4.
describe("a quantity", () => {
	for (const [text, expected] of [
		["1.5", { value: 1.5, unit: "" }],
		["2PX", { value: 2, unit: "px" }],
		["100grad", { value: 90, unit: "deg" }],
		["calc(1in)", { value: 96, unit: "px" }],
		["max(10%, 20%)", { value: 20, unit: "%" }],
		["calc(1px + 1em)", undefined],
		["f(calc(1))", undefined],
		["1e999", undefined],
	]) {
		it(`${text} is ${JSON.stringify(expected)}`, () =>
			expect(quantityOf(nodeOf(text))).to.deep.equal(expected));
	}
});

describe("a value as it is written", () => {
	it("keeps its comments, until it is changed", () => {
		const { first } = parse("a { color: red /* c */ blue }").first;
		expect(writtenValue(first)).to.equal("red /* c */ blue");
		first.value = "lime";
		expect(writtenValue(first)).to.equal("lime");
	});

	it("keeps the form of a Sass comment", () =>
		expect(sourceValue(scss.parse("a { color: red // c\n blue }").first.first)).to.equal("red // c\n blue"));
});

describe("a budget", () => {
	it("allows its limit, and no more", () => {
		const spend = budgetOf(3, "Too much");
		[1, 2].forEach(spend);
		expect(() => spend(1))
			.to.throw(RangeError, "Too much")
			.that.includes({ code: "HELMLAB_LIMIT" });
	});
});
