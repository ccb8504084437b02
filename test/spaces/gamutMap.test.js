import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { expectClose, expectWorst, hueGap, maxDifference } from "../helpers/expect.js";
import { awkwardCube, cube } from "../helpers/random.js";

const lch = (...coords) => new Color("helmgenlch", coords);

describe("gamutMap", () => {
	for (const gamut of [
		"srgb",
		"p3",
		"rec2020",
		"a98rgb",
		"prophoto",
		"srgb-linear",
		"rec2100pq",
		"rec2100hlg",
		"acescg",
	]) {
		it(`keeps L, hue and alpha, and lands on the boundary of ${gamut}`, () => {
			for (const [l, c, h] of cube(500)) {
				const source = new Color("helmgenlch", [0.01 + 0.98 * l, 3 + c, 360 * h], 0.3);
				const mapped = gamutMap(source, gamut);
				const [min, max] = mapped.space.coords.r.range;
				expect([mapped.spaceId, mapped.alpha]).to.deep.equal([gamut, 0.3]);
				expect(mapped.inGamut(gamut, { epsilon: 0 })).to.equal(true);
				expect(
					mapped.coords.some(x => x === min || x === max),
					`${source} gave ${mapped.coords}`,
				).to.equal(true);
				expect(mapped.helmgenlch.l).to.be.closeTo(source.l, 1e-6);
				expect(hueGap(mapped.helmgenlch.h, source.h)).to.be.below(0.01);
			}
		});
	}

	for (const gamut of ["srgb", "p3", "rec2020"]) {
		it(`keeps the value of colours inside ${gamut}, whatever space they come in`, () => {
			const colors = awkwardCube(2000).map(rgb => new Color(gamut, rgb));
			expectWorst(colors, color => maxDifference(gamutMap(color, gamut).coords, color.coords), 0);
			expectWorst(colors, color => maxDifference(gamutMap(color.to("helmgen"), gamut).xyz, color.xyz), 1e-13);
		});
	}

	it("keeps pure blue, which lies beyond the fold", () => {
		const blue = new Color("blue").to("helmgenlch");
		expect(lch(blue.l, blue.c - 0.01, blue.h).inGamut("srgb", { epsilon: 0 })).to.equal(false);
		expect(gamutMap(blue).coords).to.deep.equal([0, 0, 1]);
	});

	it("gives back the 8-bit value of a colour that was printed with five digits", () => {
		const edges = Array.from({ length: 51 }, (_, i) => 5 * i + 3).flatMap(x => [
			[0, 0, x],
			[x, 0, 0],
			[255, 255, x],
			[0, x, 255],
		]);
		for (const space of [
			"oklch",
			"oklab",
			"lch",
			"p3",
			"rec2020",
			"xyz-d65",
			"helmgenlch",
			"helmlab-metric",
		]) {
			for (const bytes of edges) {
				const text = new Color(
					"srgb",
					bytes.map(x => x / 255),
				)
					.to(space)
					.toString();
				expect(
					gamutMap(text).coords.map(x => Math.round(255 * x)),
					text,
				).to.deep.equal(bytes);
			}
		}
	});

	it("still takes a blue across the fold if it is outside by more than rounding", () => {
		const blue = new Color("srgb", [-1 / 255, 0, 0.5]);
		const mapped = gamutMap(blue);
		expect(255 * mapped.g).to.be.above(5);
		expect(mapped.helmgenlch.l).to.be.closeTo(blue.helmgenlch.l, 1e-6);
	});

	it("takes the most chroma that fits, also at the fold", () => {
		for (const [l, c, h] of cube(150)) {
			const source = lch(0.1 + 0.3 * l, 0.5 + 0.1 * c, 264.9 + 0.6 * h);
			const kept = gamutMap(source).helmgenlch.c;
			for (let chroma = kept + 1e-6; chroma < source.c; chroma += 0.002) {
				expect(lch(source.l, chroma, source.h).inGamut("srgb", { epsilon: 0 }), `${source}`).to.equal(false);
			}
		}
	});

	it("gives white from L = 1 up and black from L = 0 down", () => {
		expect([1, 1.5].map(l => gamutMap(lch(l, 0.2, 30)).coords)).to.deep.equal([
			[1, 1, 1],
			[1, 1, 1],
		]);
		expect([0, -1].map(l => gamutMap(lch(l, 0.2, 30), "p3").coords)).to.deep.equal([
			[0, 0, 0],
			[0, 0, 0],
		]);
		expectClose(gamutMap(lch(1 - 1e-15, 0.2, 30)).coords, [1, 1, 1], 1e-9);
		expectClose(gamutMap(lch(1e-300, 0.2, 30)).coords, [0, 0, 0], 1e-9);
	});

	it("is not thrown by a huge chroma", () => {
		expectClose(gamutMap(lch(0.6, 1e9, 140)).coords, gamutMap(lch(0.6, 1, 140)).coords, 1e-9);
	});

	it("returns a new colour and leaves the caller's alone", () => {
		const plain = Object.freeze({ spaceId: "p3", coords: Object.freeze([1, 0, 0]) });
		const mapped = gamutMap(plain);
		expect(mapped).to.include({ space: Color.spaces.srgb, alpha: 1 });
		expect(gamutMap("color(display-p3 1 0 0)").coords).to.deep.equal(mapped.coords);

		const inside = new Color("teal");
		expect(gamutMap(inside)).to.be.instanceOf(Color).and.not.to.equal(inside);
		expect(gamutMap(inside).coords).not.to.equal(inside.coords);
	});

	it("names what is wrong with bad input", () => {
		expect(() => gamutMap("red", "oklab")).to.throw(TypeError, /RGB space.*oklab/);
		expect(() => gamutMap("red", "srbg")).to.throw(TypeError, "srbg");
		expect(() => gamutMap("rde")).to.throw(TypeError, "rde");
		expect(() => gamutMap(null)).to.throw(TypeError, "Expected a colour");
		expect(() => gamutMap(new Color("srgb", [NaN, 0, 0]))).to.throw(RangeError, "NaN");
	});
});

describe("gamutMap into a gamut that goes on above white", () => {
	for (const gamut of ["rec2100hlg", "rec2100pq", "acescg"]) {
		it(`keeps the lightness and hue of a bright colour in ${gamut}`, () => {
			for (const [l, c, h] of [
				[1.2, 0.81, 140],
				[1.05, 1.5, 20],
			]) {
				const mapped = new Color("helmgenlch", [l, c, h]).gamutMap(gamut);
				const [lightness, chroma, hue] = mapped.helmgenlch;
				expect(lightness).to.be.closeTo(l, 1e-6);
				expect(hue).to.be.closeTo(h, 0.01);
				expect(mapped.inGamut(gamut)).to.equal(true);
				const least = Math.min(...mapped.to(gamut === "acescg" ? gamut : "rec2020-linear").coords);
				const isOnBoundary = least < 1e-6 || Math.max(...mapped.coords) > 1 - 1e-6;
				expect(chroma > c - 1e-9 || isOnBoundary, `chroma ${chroma}`).to.equal(true);
			}
		});
	}
});
