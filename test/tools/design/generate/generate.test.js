import { expect } from "chai";
import Color from "colorjs.io";
import { gradient, harmony, hueRing, lightnessRamp, scale } from "colorjs-helmlab/design";
import { hex, hexColors, isInside } from "../../../helpers/colors.js";
import { expectClose, expectWorst, hueGap } from "../../../helpers/expect.js";
import { expectUnchanged } from "../../../helpers/expected.js";

function variation(colors) {
	const sizes = colors.slice(1).map((color, i) => color.deltaE2000(colors[i]));
	const mean = sizes.reduce((a, b) => a + b) / sizes.length;
	return Math.sqrt(sizes.reduce((sum, x) => sum + (x - mean) ** 2, 0) / sizes.length) / mean;
}

describe("gradient", () => {
	it("has exact ends, and steps that vary by under 0.1% at the median of 200 pairs", () => {
		const ends = hexColors(200, 2);
		const found = hexColors(200, 1).map((start, i) => {
			const colors = gradient([start, ends[i]], { steps: 16 });
			expect(colors).to.have.length(16);
			expect([colors[0].coords, colors[15].coords]).to.deep.equal(
				[start, ends[i]].map(c => new Color(c).coords),
			);
			return variation(colors);
		});
		expect(found.sort((a, b) => a - b)[100]).to.be.below(0.001);
	});

	it("keeps blue to white blue, where Lab turns purple", () => {
		for (const { r, g } of gradient(["blue", "white"], { steps: 16 })) {
			expect(r).to.be.at.most(g + 1e-9);
		}
	});

	it("is even by the broad ΔE between touching colours, if asked", () => {
		for (const pair of [
			["magenta", "lime"],
			["blue", "white"],
			["black", "gold"],
		]) {
			const colors = gradient(pair, { steps: 12, pace: "helmlabBroad" });
			const sizes = colors
				.slice(1)
				.map((color, i) => color.deltaE(colors[i], { method: "helmlabBroad", touching: true }));
			expect(Math.max(...sizes) / Math.min(...sizes)).to.be.below(1.005);
		}
	});

	it("passes through every stop, evenly", () => {
		const colors = gradient(["red", "gold", "teal", "navy"], { steps: 200 });
		expect(variation(colors)).to.be.below(0.01);
		expectWorst(
			["gold", "teal"],
			stop => Math.min(...colors.map(c => c.deltaE2000(stop))),
			colors[0].deltaE2000(colors[1]),
		);
	});

	it("fades to transparent without darkening", () => {
		const colors = gradient(["red", "transparent"], { steps: 5 });
		expectClose(
			colors.map(c => c.alpha),
			[1, 0.75, 0.5, 0.25, 0],
			1e-6,
		);
		expectClose(colors[2].coords, [1, 0, 0], 1e-6);
	});

	it("takes a missing coordinate from the other end, or as 0 if both lack it", () => {
		const hexes = (...stops) =>
			gradient(
				stops.map(stop => `color(--helmgen ${stop})`),
				{ steps: 5 },
			).map(hex);
		expect(hexes("0.3 none 0.05", "0.8 none 0")).to.deep.equal(hexes("0.3 0 0.05", "0.8 0 0"));
		expect(hexes("0.3 none 0", "0.8 0.05 0").slice(1)).to.deep.equal(
			hexes("0.3 0.05 0", "0.8 0.05 0").slice(1),
		);
	});

	it("is even, and unchanged, across the fold at blue", () => {
		const lines = [
			["blue", "black"],
			["blue", "#003"],
			["color(rec2020 0 0 1)", "navy"],
			["color(display-p3 0 0 1)", "cyan"],
			["#00f", "#0af"],
		].map(stops => {
			const colors = gradient(stops, { steps: 24 });
			expect(variation(colors), `${stops}`).to.be.below(0.02);
			return `${stops.join(" to ")}: ${colors.map(hex).join(" ")}\n`;
		});
		expectUnchanged("gradients.txt", lines.join(""));
	});

	it("repeats a colour that goes nowhere", () => {
		expect(gradient(["teal", "teal"], { steps: 3 }).map(hex)).to.deep.equal(Array(3).fill("#008080"));
	});
});

describe("palettes", () => {
	const base = new Color("helmgenlch", [0.6, 0.08, 250]);
	const turns = colors => colors.map(c => Math.round(c.helmgenlch.h - 250 + 360) % 360);

	it("a ramp has even lightness and one hue", () => {
		const ramp = lightnessRamp(base, { steps: 5, from: 0.2, to: 0.8 });
		expectClose(
			ramp.map(c => c.helmgenlch.l),
			[0.2, 0.35, 0.5, 0.65, 0.8],
			1e-6,
		);
		expect(turns(ramp)).to.deep.equal([0, 0, 0, 0, 0]);
	});

	it("a ring has even hues, and one lightness and chroma", () => {
		const ring = hueRing(base, { steps: 5 });
		expect(turns(ring)).to.deep.equal([0, 72, 144, 216, 288]);
		ring.forEach(c => expectClose(c.helmgenlch, [0.6, 0.08], 1e-6));
	});

	it("harmonies have their usual angles", () => {
		expect(
			["complementary", "analogous", "triadic", "tetradic", "split"].map(kind => turns(harmony(base, kind))),
		).to.deep.equal([
			[0, 180],
			[0, 330, 30],
			[0, 120, 240],
			[0, 90, 180, 270],
			[0, 150, 210],
		]);
	});
});

describe("scale", () => {
	it("runs from L 0.97 to 0.10 in the base's hue, with all the chroma that fits", () => {
		const levels = scale("#3b82f6");
		const [, chroma, hue] = new Color("#3b82f6").helmgenlch;
		expect(Object.keys(levels).join()).to.equal("50,100,200,300,400,500,600,700,800,900,950");
		expect(hex(levels[500])).to.equal("#3b82f6");
		expectClose([levels[50].helmgen.l, levels[950].helmgen.l], [0.97, 0.1], 1e-6);
		for (const color of Object.values(levels)) {
			expect(hueGap(color.helmgenlch.h, hue)).to.be.below(0.01);
			expect(
				Math.abs(color.helmgenlch.c - chroma) < 1e-6 || color.coords.some(x => x === 0 || x === 1),
			).to.equal(true);
		}
	});

	it("holds its base among eleven hex values that get strictly darker", () => {
		const awkward = [
			"#000000",
			"#010101",
			"#000010",
			"#050505",
			"#ffffff",
			"#fefefe",
			"#fffff0",
			"#ffff00",
			"#808080",
			"#0000ff",
			"#00ffff",
		];
		for (const base of [...awkward, ...hexColors(300, 3)]) {
			for (const taper of [0, 1]) {
				const values = Object.values(scale(base, { taper })).map(hex);
				const luminances = values.map(value => new Color(value).luminance);
				expect(values, base).to.include(base);
				luminances.slice(1).forEach((y, i) => expect(y, base).to.be.below(luminances[i]));
			}
		}
	});

	it("gives grays for a gray", () => {
		for (const base of ["black", "gray", "white"]) {
			Object.values(scale(base)).forEach(color => expect(hex(color)).to.match(/^#(..)\1\1$/));
		}
	});

	it("puts the base at the level named, if there is room", () => {
		expect(hex(scale("#eab308", { level: 500 })[500])).to.equal("#eab308");
		expect(() => scale("white", { level: 500 })).to.throw("level 500 leaves no room");
	});

	it("adds levels between the usual ones, and leaves those as they are", () => {
		for (const curve of ["even", "ui"]) {
			const usual = scale("#3b82f6", { curve });
			const more = scale("#3b82f6", { curve, levels: [975, 25, 150, 500] });
			expect(Object.keys(more).join()).to.equal("25,50,100,150,200,300,400,500,600,700,800,900,950,975");
			Object.keys(usual).forEach(level => expect(more[level].coords).to.deep.equal(usual[level].coords));
			for (const [level, lighter, darker] of [
				[25, "white", usual[50]],
				[150, usual[100], usual[200]],
				[975, usual[950], "black"],
			]) {
				const [top, middle, bottom] = [lighter, more[level], darker].map(color => new Color(color).helmgen.l);
				expect((top - middle) / (top - bottom), `${level}`).to.be.within(0.4, 0.7);
			}
		}
		[[0], [1000], [1.5], ["25"], 25].forEach(levels =>
			expect(() => scale("red", { levels })).to.throw("levels"),
		);
	});

	it("tapers chroma toward both ends", () => {
		const levels = scale("color(--helmgenlch 0.6 0.01 40)", { taper: 0.5 });
		expectClose(
			[50, 500, 950].map(level => levels[level].helmgenlch.c),
			[0.005, 0.01, 0.0075],
			1e-6,
		);
		expect(scale("color(--helmgenlch 0.6 0.01 40)", { taper: 1 })[50].helmgenlch.c).to.be.below(1e-6);
	});
});

describe("every generator", () => {
	const generators = [
		(color, options) => gradient([color, "rgb(0 0 255 / 0.5)"], options),
		lightnessRamp,
		hueRing,
		(color, options) => harmony(color, "triadic", options),
		(color, options) => Object.values(scale(color, options)),
	];

	it("stays in the gamut, keeps alpha and leaves its input alone", () => {
		const input = new Color("prophoto", [0.1, 0.8, 0], 0.5);
		for (const gamut of ["srgb", "p3", "rec2020"]) {
			for (const color of generators.flatMap(generate => generate(input, { gamut }))) {
				expect(color).to.be.instanceOf(Color).and.include({ alpha: 0.5 });
				expect(isInside(color, gamut)).to.equal(true);
			}
		}
		expect(`${input}`).to.equal("color(prophoto-rgb 0.1 0.8 0 / 0.5)");
	});

	it("refuses bad arguments by name", () => {
		for (const generate of generators) {
			expect(() => generate("bleu")).to.throw(/^\S+ is not a colour: got "bleu"/);
			expect(() => generate({ space: "srgb", coords: [NaN, 0, 0] })).to.throw("not a finite number");
			expect(() => generate("red", { gamut: "cmyk" })).to.throw("gamut must be");
			expect(() => generate("red", 5)).to.throw("options must be an object");
		}
		for (const steps of [0, 2.5, NaN, 1001, "3"]) {
			generators
				.slice(0, 3)
				.forEach(generate =>
					expect(() => generate("red", { steps })).to.throw("steps must be a whole number"),
				);
		}
		expect(() => gradient("red")).to.throw("colors must be an array");
		expect(() => gradient(["red"])).to.throw("number of colors");
		expect(() => harmony("red", "constructor")).to.throw("kind must be");
		expect(() => scale("red", { level: 550 })).to.throw("level must be");
		expect(() => scale("red", { taper: 2 })).to.throw("taper must be");
	});
});

describe("a fine lightnessRamp", () => {
	for (const base of ["#2563eb", "#00f", "#1d4ed8", "#0030ff"]) {
		it(`of ${base} has no band at the fold, and keeps each step's lightness`, () => {
			const ramp = lightnessRamp(base, { steps: 256, from: 0.95, to: 0.15 });
			const sizes = ramp.slice(1).map((color, i) => color.deltaE2000(ramp[i]));
			expect(Math.max(...sizes)).to.be.below(1);
			ramp.forEach((color, i) => expect(color.helmgen.l).to.be.closeTo(0.95 - (0.8 * i) / 255, 1e-5));
		});
	}
});
