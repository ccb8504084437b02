import { expect } from "chai";
import Color from "colorjs.io";
import { asciiWords, kebabCase } from "../../../../build/tools/tokens/names.js";
import { bareChannels, inNotationOf } from "../../../../build/tools/tokens/write/notation.js";
import { hex, hexColors } from "../../../helpers/colors.js";

describe("inNotationOf", () => {
	for (const [sample, color, written] of [
		["#abc", "#3366cc", "#3366cc"],
		["#ABC", "#3366cc", "#3366CC"],
		["teal", "#3366cc", "#3366cc"],
		["color-mix(in srgb, red, blue)", "#3366cc", "#3366cc"],
		["rgb(1 2 3)", "#3366cc", "rgb(51 102 204)"],
		["RGB(1,2,3)", "#3366cc", "RGB(51,102,204)"],
		["rgba(1, 2, 3, 1)", "#3366cc", "rgba(51, 102, 204, 1)"],
		["rgb(1% 2% 3% / 9%)", "#3366cc33", "rgb(20% 40% 80% / 20%)"],
		["rgb(1 2 3)", "#3366cc33", "rgb(51 102 204 / 0.2)"],
		["hsl(1deg 2% 3%)", "#3366cc", "hsl(220deg 60% 50%)"],
		["hsl(none none 3%)", "#3366cc", "hsl(220 60% 50%)"],
		["hwb(1 2% 3%)", "#3366cc", "hwb(220 20% 20%)"],
		["1 2% 3%", "#3366cc", "220 60% 50%"],
		["color(srgb 0 0 0)", "#3366cc", "color(srgb 0.2 0.4 0.8)"],
	]) {
		it(`writes ${written} for ${sample}`, () =>
			expect(inNotationOf(sample, new Color(color))).to.equal(written));
	}

	for (const sample of [
		..."lab lch oklab oklch".split(" ").map(name => `${name}(1% ${name.endsWith("b") ? "1% 1%" : "1 1"})`),
		..."display-p3 a98-rgb prophoto-rgb xyz --helmgen".split(" ").map(name => `color(${name} 0 0 0)`),
	]) {
		it(`writes a colour like ${sample} that reads back, in few digits`, () => {
			for (const color of hexColors(10, 50)) {
				const written = inNotationOf(sample, new Color(color));
				expect(written.replace(/ -?[\d.]+|(?<=\()[\d.]+/g, "#")).to.equal(
					sample.replace(/ [\d.]+|(?<=\()[\d.]+/g, "#"),
				);
				expect(hex(new Color(written))).to.equal(color);
				expect(written).not.to.match(/\.\d{6}/);
			}
		});
	}
});

describe("bareChannels", () => {
	for (const [name, written] of [
		["hsl", "0 100% 50%"],
		["rgb", "255 0 0"],
	]) {
		it(`writes red as ${written}`, () => expect(bareChannels(new Color("red"), name)).to.equal(written));
	}

	it("keeps a wide colour only in oklch", () => {
		const green = new Color("color(display-p3 0 1 0)");
		expect(bareChannels(green, "rgb")).to.equal("0 255 0");
		expect(new Color(`oklch(${bareChannels(green, "oklch")})`).deltaE2000(green)).to.be.below(0.2);
	});
});

describe("a token's name", () => {
	for (const [path, kebab, words] of [
		[["Brand Blue", "DEFAULT"], "brand-blue", "brand blue"],
		[["DEFAULT"], "default", "default"],
		[["surface", "-1"], "surface-minus-1", "surface minus 1"],
		[["onPrimary"], "on-primary", "on primary"],
	]) {
		it(`is ${kebab} for ${path}`, () =>
			expect([kebabCase(path), asciiWords(path).join(" ")]).to.deep.equal([kebab, words]));
	}
});
