import { expect } from "chai";
import Color from "colorjs.io";
import { chooseColor, standingOf } from "../../../../../build/tools/check/fix/choose/chooseColor.js";
import { layerOf } from "../../../../../build/tools/design/contrast/layers.js";

const layer = text => layerOf(new Color(text).to("srgb"));

/** The gray that is chosen for a text on some fills, as an 8-bit value. The first fill is the one to mend it on. */
function chosen(text, fills, options) {
	const demands = fills.map((fill, i) => ({
		...standingOf([layer(fill), layer(text)], 4.5),
		isTarget: i === 0,
		layersWith: color => [layer(fill), color],
	}));
	return chooseColor(layer(text).color, demands, { covers: ["text"], isNearest: true, ...options })?.layer
		.bytes[0];
}

describe("choosing a colour, with no stylesheet", () => {
	it("takes WCAG's lightest gray on white", () => expect(chosen("#aaa", ["#fff"])).to.equal(0x76));
	it("takes WCAG's darkest gray on black", () => expect(chosen("#444", ["#000"])).to.equal(0x75));
	it("keeps a passing pair passing", () => {
		expect(chosen("#aaa", ["#fff", "#000"])).to.equal(0x76);
		expect(chosen("#aaa", ["#fff", "#111"])).to.equal(undefined);
	});
	it("makes a failing pair no worse", () => expect(chosen("#aaa", ["#fff", "#555"])).to.equal(undefined));
	it("obeys further demands", () =>
		expect(chosen("#aaa", ["#fff"], { margins: [({ bytes }) => 64.5 / Math.max(bytes[0], 1)] })).to.equal(
			0x40,
		));
	it("makes no large change to a surface", () =>
		expect(chosen("#eee", ["#fff"], { covers: ["surface"] })).to.equal(undefined));
});
