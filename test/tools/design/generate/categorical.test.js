import { expect } from "chai";
import Color from "colorjs.io";
import { categorical, simulateVision } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../../helpers/colors.js";
import { expectClose, hueGap } from "../../../helpers/expect.js";
import { simulated } from "../../../helpers/painted.js";
import { leastApart, VISIONS } from "../../../helpers/vision.js";
import { lowerRatio } from "../../../helpers/wcag.js";

const leastRatio = (colors, background) => Math.min(...colors.map(color => lowerRatio(color, background)));

describe("categorical", () => {
	for (const background of [undefined, "#0a0a0a"]) {
		for (const [count, apart] of [
			[2, 25],
			[4, 16],
			[6, 16],
			[8, 13.5],
			[10, 12],
			[12, 9],
		]) {
			it(`gives ${count} colours at 3:1 on ${background ?? "white"}, ${apart} CIEDE2000 apart under every vision`, () => {
				const colors = categorical(count, { background });
				expect(colors).to.have.length(count);
				expect(leastRatio(colors, background ?? "white")).to.be.at.least(3);
				expect(leastApart(colors)).to.be.at.least(apart);
			});
		}
	}

	it("gives the same colours each time: a blue first, and no olive or near-black", () => {
		const colors = categorical(8);
		expect(categorical(8).map(hex)).to.deep.equal(colors.map(hex));
		expect(hueGap(colors[0].oklch.h, 260)).to.be.below(20);
		for (const [l, c, h] of colors.map(color => color.oklch)) {
			expect(l > 0.3 && hueGap(h, 105) > 20, `${[l, c, h]}`).to.equal(true);
		}
	});

	it("keeps the included colours, first and unchanged, and stands apart from them as they are painted", () => {
		const include = [new Color("oklch(0.9 0.3 100)"), "#2563eb", "#ff000080"];
		const colors = categorical(6, { include, background: "#f5f5f4" });
		include.forEach((color, i) => expect(colors[i].equals(new Color(color))).to.equal(true));
		expect(colors[0]).not.to.equal(include[0]);
		expect(leastRatio(colors.slice(3), "#f5f5f4")).to.be.at.least(3);
		const painted = new Color("#f5f5f4").mix("red", 0.5, { space: "srgb" });
		expect(leastApart([colors[1], painted, ...colors.slice(3)])).to.be.above(14);
		expect(categorical(2, { include: ["red", "red"] }).map(hex)).to.deep.equal(["#ff0000", "#ff0000"]);
	});

	it("reaches 3:1 on a mid gray too, where there is least room", () => {
		const colors = categorical(12, { background: "#888" });
		expect(leastRatio(colors, "#888")).to.be.at.least(3);
		expect(leastApart(colors)).to.be.above(6);
	});

	for (const [args, message] of [
		...[1, 13, 2.5, "6", undefined].map(count => [[count], "count must be a whole number from 2 to 12"]),
		[[4, { background: "#fff8" }], "background is translucent"],
		[[4, { background: "wite" }], "background is not a colour"],
		[[4, { include: "red" }], "include must be an array"],
		[[4, { include: ["red", "blu"] }], "include[1] is not a colour"],
		[[2, { include: ["red", "blue", "teal"] }], "include has 3 colours, but count is 2"],
		[[4, { mode: "dark" }], 'Unknown option "mode"'],
	]) {
		it(`refuses ${JSON.stringify(args)}`, () => expect(() => categorical(...args)).to.throw(message));
	}
});

describe("simulateVision", () => {
	for (const [vision, filter] of Object.entries(VISIONS)) {
		it(`agrees with culori's matrix for ${vision}, and keeps the alpha`, () => {
			for (const color of hexColors(50, 38)) {
				expectClose(simulateVision(color, vision).srgb, simulated(new Color(color), filter).srgb, 1e-6);
			}
			expect(simulateVision("#f008", vision).alpha).to.be.closeTo(8 / 15, 1e-9);
		});
	}

	it("refuses another vision, and what is no colour", () => {
		expect(() => simulateVision("red", "deuteranopia")).to.throw('vision must be one of "protan"');
		expect(() => simulateVision("rde", "protan")).to.throw("color is not a colour");
	});
});
