import { expect } from "chai";
import Color from "colorjs.io";
import { cusp, maxChroma } from "colorjs-helmlab";
import * as design from "colorjs-helmlab/design";
import * as fn from "colorjs-helmlab/fn";
import { expectClose, hueGap } from "../helpers/expect.js";
import { seeded } from "../helpers/random.js";

const CORNERS = ["100", "110", "010", "011", "001", "101"].map(digits => [...digits].map(Number));

for (const gamut of ["srgb", "p3", "rec2020"]) {
	describe(`maxChroma and cusp in ${gamut}`, () => {
		const fits = (l, c, h) => new Color("helmgenlch", [l, c, h]).inGamut(gamut, { epsilon: 1e-4 });
		const isInside = (l, c, h) => new Color("helmgenlch", [l, c, h]).inGamut(gamut, { epsilon: 0 });

		it("find each corner of the cube exactly", () => {
			for (const corner of CORNERS) {
				const [l, c, h] = new Color(gamut, corner).helmgenlch;
				expect(cusp(h, { gamut }).spaceId).to.equal(gamut);
				expectClose(cusp(h - 720, { gamut }).coords, corner, 1e-9);
				expect(maxChroma(l, h, { gamut })).to.be.closeTo(c, 1e-9);
			}
		});

		it("give a chroma that fits, with none that fits above it", () => {
			const random = seeded(1);
			for (let i = 0; i < 40; i++) {
				const [l, h] = [0.02 + 0.96 * random(), i % 2 ? 360 * random() : 255 + 15 * random()];
				const c = maxChroma(l, h, { gamut });
				expect(fits(l, c, h), `${l} ${h}`).to.equal(true);
				const above = Array.from({ length: 30 }, (_, step) => c + 1e-7 + step / 100);
				expect(
					above.filter(more => isInside(l, more, h)),
					`${l} ${h}`,
				).to.deep.equal([]);
			}
		});

		it("give a cusp of the right hue, that no lightness beats", () => {
			const hues = Array.from({ length: 24 }, (_, i) => [15 * i, 255 + i / 2]).flat();
			for (const h of hues) {
				const [, c, hue] = cusp(h, { gamut }).helmgenlch;
				const rivals = Array.from({ length: 200 }, (_, i) => maxChroma(i / 200, h, { gamut }));
				expect(hueGap(hue, h)).to.be.below(1e-6);
				expect(c, `${h}`).to.be.at.least(Math.max(...rivals) - 1e-9);
			}
		});
	});
}

describe("maxChroma and cusp", () => {
	it("default to sRGB, where black and white have no chroma", () => {
		expect(cusp(new Color("#0f0").helmgenlch.h).toString({ format: "hex" })).to.equal("#0f0");
		expect([maxChroma(0, 30), maxChroma(1, 30)]).to.deep.equal([0, 0]);
	});

	it("are the same from each entry point, but that /fn gives a plain object", () => {
		expect([fn.maxChroma(0.6, 140), design.maxChroma(0.6, 140)]).to.deep.equal(
			Array(2).fill(maxChroma(0.6, 140)),
		);
		expect(design.cusp(140)).to.be.instanceOf(Color);
		expect(fn.cusp(140)).not.to.be.instanceOf(Color);
		expect(fn.cusp(140).coords).to.deep.equal([...cusp(140).coords]);
	});

	it("take a gray's missing hue for 0, and any finite hue for its angle", () => {
		const { h } = new Color("gray").to("helmgenlch");
		expect(maxChroma(0.5, h)).to.equal(maxChroma(0.5, 0));
		expect(cusp(h).equals(cusp(0))).to.equal(true);
		const angle = Number(BigInt(1e308) % 360n);
		expect(maxChroma(0.5, 1e308)).to.equal(maxChroma(0.5, angle));
		expect(cusp(1e308).equals(cusp(angle))).to.equal(true);
	});

	for (const [call, message] of [
		[() => maxChroma(1.5, 0), "l must be a number from 0 to 1"],
		[() => maxChroma("1", 0), "l must be a number from 0 to 1"],
		[() => maxChroma(0.5, NaN), "h must be a finite number"],
		[() => cusp(), "h must be a finite number"],
		[() => cusp(0, { gamut: "cmyk" }), "gamut must be one of"],
		[() => cusp(0, "p3"), "options must be an object"],
	]) {
		it(`refuse ${`${call}`.slice(6)}`, () => {
			expect(call).to.throw(message).with.property("code", "HELMLAB_INVALID_ARGUMENT");
		});
	}
});
