import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { cardSheet } from "../../../helpers/check.js";

const GOOD = cardSheet(":root { B: #fff; F: #111; --other: red }");

describe("what check says that it could not read", () => {
	for (const [css, unchecked, expected] of [
		["#{$a} { color: #111; background: #000 }", 2, ["unreadable #{$a} color", "unreadable #{$a} background"]],
		["#{$a} { color: #111 }", 1, ["unreadable #{$a} color"]],
		["#{$a} { background: #111 }", 1, ["unreadable #{$a} background"]],
		["#{$a} { --other: blue }", undefined, []],
		["#{$a} { B: 4px }", 1, ["unreadable card"]],
		["#{$a} { B: #000; F: #fff }", 1, ["unreadable card", "unreadable card-foreground"]],
		["@supports (made-up: yes) { :root { B: #eee } }", undefined, ["assumed card"]],
		["@supports (made-up: yes) { :root { --other: #eee } }", undefined, []],
		["@supports (made-up: yes) { :root { B: var(--a, #eee) } }", undefined, ["assumed card"]],
		["@supports (made-up: yes) { :root { B: var(--a, rgb(250 250 250)) } }", undefined, ["assumed card"]],
		[
			"@supports (made-up: yes) { :root { --a: #eee; B: var(--a) } }",
			undefined,
			["assumed a", "assumed card"],
		],
	]) {
		it(`is ${expected.join(" and ") || "nothing"} in ${css}`, () => {
			const result = check({ "a.scss": `${GOOD}\n${cardSheet(css)}` });
			expect(result.skipped.map(({ kind, path }) => `${kind} ${path}`)).to.deep.equal(expected);
			expect(result.unchecked).to.equal(unchecked);
			result.skipped.forEach(one => expect(one).to.include({ file: "a.scss", line: 2 }));
		});
	}

	for (const [value, kind, reason] of [
		["currentColor", "run-time", "left for a browser to work out"],
		["Canvas", "run-time", "left for a browser to work out"],
		["$paper", "run-time", "only a build step"],
		["37 99 235", "run-time", "bare channels"],
		["rgb(1 2)", "run-time", "not a colour that can be known"],
		["4px", "not-a-color", "not a colour"],
		["var(--typo)", "undefined", "--typo is not defined"],
		["var(--card)", "cycle", "--card → --card"],
	]) {
		it(`gives the kind ${kind} to ${value}`, () => {
			const [first] = check({ "a.scss": cardSheet(`${GOOD} .dark { B: ${value} }`) }).skipped;
			expect(first).to.deep.include({ kind, path: ["card"] });
			expect(first.reason).to.contain(reason);
		});
	}

	it("says that a rule for no device was not found to apply", () =>
		expect(check(cardSheet(`${GOOD} @media (width < 0px) { :root { B: #000 } }`)).skipped[0].reason).to.equal(
			"it is set only under @media (width < 0px) { :root, which was not found to apply on any page",
		));

	it("doubts the dark side of light-dark() only where no color-scheme is declared", () => {
		const kindsWith = scheme =>
			check(cardSheet(`:root { ${scheme} B: light-dark(#fff, #000); F: #767676 }`)).skipped.map(
				one => one.kind,
			);
		expect([kindsWith(""), kindsWith("color-scheme: light dark;")]).to.deep.equal([["assumed"], []]);
	});

	it("names the first cause when nothing is left to check", () => {
		for (const [value, Kind, code] of [
			["var(--card)", RangeError, "HELMLAB_CYCLE"],
			["var(--typo)", TypeError, "HELMLAB_NO_PAIRS"],
		]) {
			expect(() => check(cardSheet(`:root { B: ${value}; F: #000 }`)))
				.to.throw(Kind, "card was passed over")
				.with.property("code", code);
		}
	});

	it("takes a pattern that matches in one entry of two", () => {
		const files = { "a.css": GOOD, "b.css": ":root { --card: #000; --on-card: #fff; --ink: #111 }" };
		expect(check(files, { pairs: ["ink:card"] }).findings.map(({ message }) => message)).to.include(
			"ink on card",
		);
	});
});
