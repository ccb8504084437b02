import { expect } from "chai";
import { quantize } from "colorjs-helmlab/design";
import { hex } from "../../../helpers/colors.js";
import { seeded } from "../../../helpers/random.js";

/** A picture like an `ImageData`. A pixel is a gray, or has three or four bytes. */
function drawn(width, height, pixelAt) {
	const data = new Uint8ClampedArray(4 * width * height).fill(255);
	for (let i = 0; i < width * height; i++) {
		const pixel = pixelAt(i % width, Math.floor(i / width));
		data.set(Array.isArray(pixel) ? pixel : [pixel, pixel, pixel], 4 * i);
	}
	return { data, width, height };
}

const MONO = ["black", "white"];
const mean = values => values.reduce((sum, x) => sum + x, 0) / values.length;
const columns = (indices, width, from, to) =>
	[...indices].filter((_, i) => i % width >= from && i % width < to);
const grayOf = ({ color }) => 255 * color.coords[1];

describe("quantize with touching", () => {
	it("lets lightness count for more", () => {
		// The first entry has the pixel's hue and chroma, and the second its lightness.
		const options = { palette: ["#9a9a9a", "#8c7078"] };
		const picture = drawn(1, 1, () => 119);
		expect(quantize(picture, options).indices[0]).to.equal(0);
		expect(quantize(picture, { ...options, touching: true }).indices[0]).to.equal(1);
	});

	it("gives a picture with few colours exactly those", () => {
		const picture = drawn(
			9,
			9,
			x =>
				[
					[200, 10, 30],
					[201, 10, 30],
					[0, 0, 255],
				][x % 3],
		);
		for (const dither of [false, true]) {
			const { palette, indices } = quantize(picture, { touching: true, dither });
			expect([...indices].map(entry => hex(palette[entry].color)).join()).to.equal(
				Array(27).fill("#c80a1e,#c90a1e,#0000ff").join(),
			);
		}
	});

	for (const sign of [
		[220, 30, 40],
		[30, 160, 60],
		[40, 70, 220],
		[250, 210, 20],
	]) {
		it(`keeps a sign of ${sign} that is a thousandth of a gray scene, at 16 colours`, () => {
			const random = seeded(1);
			const grain = bytes => bytes.map(byte => byte + 12 * (random() - 0.5));
			const picture = drawn(250, 144, (x, y) =>
				grain(x < 6 && y < 6 ? sign : [x + y / 10, x, x + 10 - y / 7]),
			);
			const { palette, indices } = quantize(picture, { count: 16, touching: true });
			palette[indices[251]].color.coords.forEach((x, i) => expect(255 * x).to.be.closeTo(sign[i], 8));
		});
	}

	it("spends more colours on a smooth area than on a grainy one", () => {
		const random = seeded(2);
		const picture = drawn(200, 80, (x, y) => (y < 40 ? 60 + 0.3 * x : 135 + 60 * random()));
		const { palette } = quantize(picture, { count: 12, touching: true });
		expect(palette.filter(entry => grayOf(entry) < 128).length).to.be.above(6);
	});
});

describe("quantize with dither", () => {
	const ramp = drawn(128, 64, x => 80 + x / 2);

	it("keeps the mean of each stretch of a ramp, where flat colours make bands", () => {
		const worstError = dither => {
			const { palette, indices } = quantize(ramp, { palette: ["#505050", "#707070", "#909090"], dither });
			const errors = [8, 24, 40, 72, 88, 104].map(
				x =>
					mean(columns(indices, 128, x, x + 8).map(entry => grayOf(palette[entry]))) - (80 + (x + 3.5) / 2),
			);
			return Math.max(...errors.map(Math.abs));
		};
		expect(worstError(1)).to.be.below(1);
		expect(worstError(true)).to.be.within(1, 6);
		expect(worstError(0)).to.be.above(9);
	});

	it("gives the same each time, from an ImageData or from width, with shares that count its pixels", () => {
		const { palette, indices } = quantize(ramp, { count: 3, dither: true });
		const rgb = ramp.data.filter((_, i) => i % 4 < 3);
		expect(quantize(rgb, { count: 3, dither: true, width: 128, stride: 3 }).indices).to.deep.equal(indices);
		const shares = palette.map(({ share }) => share);
		expect(shares).to.deep.equal(
			[0, 1, 2].map(entry => indices.filter(one => one === entry).length / indices.length),
		);
		expect(shares).to.deep.equal(shares.toSorted((one, two) => two - one));
	});

	it("leaves flat an area that the palette has exactly", () => {
		const picture = drawn(40, 40, x => (x < 20 ? 200 : 128));
		const { indices } = quantize(picture, { palette: ["black", "gray", "#858585", "white"], dither: 1 });
		expect(new Set(columns(indices, 40, 20, 40))).to.deep.equal(new Set([1]));
		expect(new Set(columns(indices, 40, 0, 20)).size).to.be.above(1);
	});

	it("passes no error through clear pixels", () => {
		const rightOf = (left, hidden) =>
			columns(
				quantize(
					drawn(41, 40, x => (x < 20 ? left : x > 20 ? 150 : [hidden, hidden, hidden, 0])),
					{ palette: MONO, dither: 1 },
				).indices,
				41,
				21,
				41,
			);
		expect(rightOf(90, 30)).to.deep.equal(rightOf(180, 200));
	});

	for (const [palette, unreachable] of [
		[
			["#404040", "#c0c0c0"],
			[255, 255, 255],
		],
		[
			["#404040", "#c0c0c0", "blue"],
			[255, 255, 0],
		],
		[
			["#404040", "#c0c0c0", "blue", "yellow", "lime"],
			[0, 255, 255],
		],
	]) {
		it(`leaves no streak after ${unreachable}, which ${palette} cannot reach`, () => {
			const sharesBelow = above => {
				const { indices } = quantize(
					drawn(100, 90, (x, y) => (y < 80 ? above : 100)),
					{ palette, dither: 1 },
				);
				return mean([...indices.subarray(8200)].map(entry => Number(entry === 0)));
			};
			expect(sharesBelow(unreachable)).to.be.closeTo(sharesBelow(100), 0.04);
		});
	}

	it("takes a palette of one colour, and one of over 256", () => {
		expect(new Set(quantize(ramp, { palette: ["red"], dither: true }).indices)).to.deep.equal(new Set([0]));
		const palette = [...Array(299).fill("red"), "gray"];
		expect([...quantize(ramp, { palette, dither: true }).indices]).to.include(299);
	});

	for (const [picture, options, message] of [
		[ramp.data, { dither: true }, "Dithering needs the picture's width"],
		[ramp.data, { dither: true, width: 100 }, "divides the 8192 pixels, not 100"],
		[ramp.data, { width: -128 }, "not -128"],
		[ramp, { dither: true, width: 64 }, "the picture's own is 128"],
		[ramp, { dither: 1.5 }, "from 0 to 1, not 1.5"],
		[ramp, { dither: NaN }, "not NaN"],
		[ramp, { dither: "1" }, 'not "1"'],
		[ramp, { touching: 1 }, "touching must be one of true, false"],
	]) {
		it(`refuses with ${message}`, () => expect(() => quantize(picture, options)).to.throw(message));
	}
});
