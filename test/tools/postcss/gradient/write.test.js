import { expect } from "chai";
import { compile } from "../../../helpers/postcss.js";

const stopsOf = stops =>
	compile(`a { background: linear-gradient(in helmgen, ${stops}) }`, { gamuts: [] }).css.match(
		/rgb\([^)]*\) [\d.]+%/g,
	);

describe("a compiled gradient's stops", () => {
	it("has one where two segments meet in transparent, whatever colour each gives it", () => {
		expect(stopsOf("red, transparent, blue").filter(stop => stop.endsWith(" 50%"))).to.have.length(1);
	});

	it("has two at a hard edge", () => {
		expect(stopsOf("red 0 50%, blue 50% 100%").filter(stop => stop.endsWith(" 50%"))).to.deep.equal([
			"rgb(255 0 0) 50%",
			"rgb(0 0 255) 50%",
		]);
	});
});
