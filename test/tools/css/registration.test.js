import { expect } from "chai";
import { parseSheet } from "../../../build/tools/css/sheet/parse.js";
import { fitsSyntax, registrationOf } from "../../../build/tools/css/sheet/registration.js";

// From CSS Properties and Values API Level 1.
describe("@property", () => {
	for (const [syntax, yes, no] of [
		["<color>", ["red", "currentcolor", "light-dark(red, blue)"], ["#12", "0 0% 9%", "4px", "nope"]],
		["<number>", ["1.5", "calc(1 + 2)"], ["1%", "1 2", "red"]],
		["<percentage>", ["5%"], ["5"]],
		["<angle>", ["5deg", "1turn"], ["5"]],
		["<length>", ["4px"], ["red"]],
		["<custom-ident>", ["red"], []],
		["*", ["red", "4px"], []],
		["none | <color>", ["none", "red"], ["auto"]],
	]) {
		it(`tells what fits ${syntax}`, () =>
			expect([...yes, ...no].filter(text => fitsSyntax(text, syntax))).to.deep.equal(yes));
	}

	for (const [body, expected] of [
		['syntax: " <color> "; inherits: true; initial-value: red', { syntax: "<color>", inherits: true }],
		['syntax: "*"; inherits: false', { syntax: "*", inherits: false }],
		['syntax: "<color>"; inherits: true', undefined],
		['syntax: "<color>"; inherits: true; initial-value: 4px', undefined],
		['syntax: "*"; inherits: true; initial-value: var(--b)', undefined],
		['syntax: "*"; inherits: maybe', undefined],
		['syntax: "*"', undefined],
		["inherits: true", undefined],
	]) {
		it(`${expected ? "holds" : "is ignored"} with ${body}`, () =>
			expect(registrationOf(parseSheet(`@property --a { ${body} }`, "a.css").root.first)).to.deep.equal(
				expected,
			));
	}
});
