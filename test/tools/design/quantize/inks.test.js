import { expect } from "chai";
import Color from "colorjs.io";
import { createMatcher, quantize } from "colorjs-helmlab/design";
import { mayHaveInks } from "../../../../build/tools/design/quantize/inks.js";
import { hex } from "../../../helpers/colors.js";
import { seeded } from "../../../helpers/random.js";

const SAMPLES = 8;
const [RED, BLACK, GRAY, WHITE, TEAL] = [
	[225, 29, 72],
	[17, 17, 17],
	[136, 136, 136],
	[255, 255, 255],
	[13, 148, 136],
];
const hexes = (...inks) =>
	inks.map(bytes =>
		hex(
			new Color(
				"srgb",
				bytes.map(byte => byte / 255),
			),
		),
	);
const colorsOf = (picture, options) => quantize(picture, options).palette.map(({ color }) => hex(color));

/** Draws as a canvas does: with soft edges, and with each colour stored times its alpha, in 8 bits. */
function drawn(width, inkAt) {
	const pixels = Array.from({ length: width * width }, (_, pixel) => {
		const inks = Array.from({ length: SAMPLES ** 2 }, (_, i) =>
			inkAt(
				((pixel % width) + (i % SAMPLES) / SAMPLES) / width - 0.5,
				(Math.floor(pixel / width) + Math.floor(i / SAMPLES) / SAMPLES) / width - 0.5,
			),
		).filter(Boolean);
		const alpha = Math.round((255 * inks.length) / SAMPLES ** 2);
		const stored = [0, 1, 2].map(i => Math.round(inks.reduce((sum, ink) => sum + ink[i], 0) / SAMPLES ** 2));
		return [...stored.map(byte => (255 * byte) / alpha), alpha];
	});
	return { data: Uint8ClampedArray.from(pixels.flat()), width, height: width };
}
const rings =
	(...inks) =>
	(x, y) =>
		inks[Math.min(Math.floor(Math.hypot(x, y) / 0.17), inks.length - 1)];
const thinRing = (ink, ground) => (x, y) => (Math.abs(Math.hypot(x, y) - 0.35) < 0.035 ? ink : ground);

describe("quantize, on a logo", () => {
	for (const [name, picture, inks] of [
		["two colours on a clear ground", drawn(64, rings(RED, BLACK, undefined)), [RED, BLACK]],
		["two colours on white", drawn(64, rings(RED, BLACK, WHITE)), [RED, BLACK, WHITE]],
		["one colour on a clear ground", drawn(64, rings(TEAL, TEAL, undefined)), [TEAL]],
		["a gray that is also a blend of the others", drawn(64, rings(GRAY, BLACK, WHITE)), [GRAY, BLACK, WHITE]],
		["a thin icon", drawn(16, thinRing(TEAL)), [TEAL]],
		["a thin icon on white", drawn(20, thinRing(TEAL, WHITE)), [TEAL, WHITE]],
	]) {
		it(`gives the colours of ${name}, once each`, () => {
			for (const count of [6, 64]) {
				expect(
					colorsOf(picture, { count: name.includes("white") || name.includes("gray") ? 6 : count }),
				).to.have.members(hexes(...inks));
			}
			expect(colorsOf(picture.data)).to.have.members(hexes(...inks));
		});
	}

	it("keeps the soft edges for repainting, and the steps of a gradient", () => {
		expect(colorsOf(drawn(64, rings(RED, BLACK, WHITE)), { touching: true })).to.have.length(8);
		const fade = drawn(64, (x, y) => (Math.hypot(x, y) < 0.3 ? [128 + 400 * x, 128 + 400 * x, 255] : WHITE));
		expect(colorsOf(fade)).to.have.length(8);
	});

	it("finds the colours of a large logo too", () => {
		expect(colorsOf(drawn(260, rings(RED, BLACK, undefined)))).to.have.members(hexes(RED, BLACK));
	});

	it("gives no more colours than count", () => {
		expect(colorsOf(drawn(64, rings(RED, BLACK, WHITE)), { count: 2 })).to.have.length(2);
	});
});

describe("quantize with include", () => {
	const random = seeded(38);
	const data = Uint8ClampedArray.from({ length: 6400 }, (_, i) => (i % 4 === 3 ? 255 : 200 * random()));
	const noise = { data, width: 40, height: 40 };
	const include = ["#ffffff", "oklch(0.5 0.1 200)"];

	for (const options of [
		{ count: 6 },
		{ count: 40 },
		{ count: 6, touching: true },
		{ count: 6, dither: true },
	]) {
		it(`keeps its colours exactly and first, and finds the rest, with ${JSON.stringify(options)}`, () => {
			const { palette, indices } = quantize(noise, { ...options, include });
			expect(palette).to.have.length(options.count);
			include.forEach((color, i) => expect(palette[i].color.equals(new Color(color))).to.equal(true));
			const shares = palette.slice(2).map(({ share }) => share);
			expect(shares).to.deep.equal(shares.toSorted((one, two) => two - one));
			expect(indices.filter(entry => entry === 1).length / 1600).to.be.closeTo(palette[1].share, 1e-9);
		});
	}

	it("spends no colour on what an included one already serves", () => {
		const [largest] = colorsOf(noise, { count: 6 });
		const [, ...found] = colorsOf(noise, { count: 6, include: [largest] });
		expect(createMatcher(found)(largest).distance).to.be.above(5);
	});

	it("adds only a picture's other colours, and none once count is reached", () => {
		const logo = drawn(64, rings(RED, BLACK, undefined));
		expect(colorsOf(logo, { include: hexes(RED, WHITE) })).to.deep.equal(hexes(RED, WHITE, BLACK));
		expect(
			colorsOf(Uint8Array.of(...RED, ...TEAL), { stride: 3, count: 2, include: hexes(TEAL) }),
		).to.deep.equal(hexes(TEAL, RED));
		expect(colorsOf(logo, { count: 1, include: hexes(TEAL) })).to.deep.equal(hexes(TEAL));
	});

	for (const [options, message] of [
		[{ count: 1, include }, "include has 2 colours, but count is 1"],
		[{ include, palette: include }, "Give include or palette, not both"],
		[{ include: ["#f008"] }, "include[0] is translucent"],
		[{ include: "red" }, "include must be an array"],
	]) {
		it(`refuses ${JSON.stringify(options)}`, () => expect(() => quantize(noise, options)).to.throw(message));
	}
});

describe("the quick test for a logo", () => {
	for (const [what, colors, side, mayBe] of [
		["a small icon of many blends", 100, 256, true],
		["a large picture of as many colours", 100, 257, false],
		["a large picture whose four commonest colours have 40%", 10, 257, true],
		["a small photograph", 4097, 256, false],
	]) {
		it(`${mayBe ? "passes" : "stops"} ${what}`, () =>
			expect(
				mayHaveInks(new Float64Array(colors).fill(1), { bytes: new Uint8Array(4 * side ** 2), stride: 4 }, 4),
			).to.equal(mayBe));
	}
});
