import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { PAGE } from "../../../helpers/check.js";

const PALE = "{ color: #aaa; background: #fff }";
const failing = (css, content) => check(`${PAGE} ${css}`, { content }).findings.length;

describe("a control that cannot be used", () => {
	for (const [selector, variant, isExempt] of [
		["a:disabled", "disabled", true],
		["a[disabled]", "[&[disabled]]", true],
		["a[aria-disabled=true]", "aria-disabled", true],
		["a[inert]", "inert", true],
		["a[aria-disabled=false]", "aria-[disabled=false]", false],
		["a:not(:disabled)", "not-disabled", false],
		["a:not([disabled])", "[&:not(:disabled)]", false],
	]) {
		it(`is ${isExempt ? "" : "not "}meant by ${selector}, or by ${variant}:`, () => {
			expect(failing(`${selector} ${PALE}`)).to.equal(isExempt ? 0 : 1);
			expect(failing("", `"bg-white text-black ${variant}:text-[#aaa]"`)).to.equal(isExempt ? 0 : 1);
		});
	}
});

describe("what a browser repaints", () => {
	for (const [query, variant] of [
		["print", "print"],
		["(forced-colors: active)", "forced-colors"],
	]) {
		it(`is exempt under ${query}`, () => {
			expect(failing(`@media ${query} { a ${PALE} }`)).to.equal(0);
			expect(failing("", `"bg-white text-black ${variant}:text-[#aaa]"`)).to.equal(0);
		});
	}
});
