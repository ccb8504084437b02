import { expect } from "chai";
import Color from "colorjs.io";
import { createMatcher, quantize } from "colorjs-helmlab/design";
import { hex } from "../../../helpers/colors.js";
import { seeded } from "../../../helpers/random.js";

const pixels = (...runs) =>
	Uint8ClampedArray.from(runs.flatMap(([count, ...bytes]) => Array(count).fill(bytes).flat()));
const listed = ({ palette }) =>
	palette.map(({ color, share }) => `${hex(color)} ${Number(share.toFixed(3))}`);
const colorAt = (data, pixel, space = "srgb") =>
	new Color(
		space,
		[0, 1, 2].map(i => data[4 * pixel + i] / 255),
	);

/** Opaque pixels scattered round some centres, which take turns. */
function scattered(count, centers, spread, seed = 1) {
	const random = seeded(seed);
	return pixels(
		...Array.from({ length: count }, (_, i) => [
			1,
			...centers[i % centers.length].map(x => x + spread * (random() - 0.5)),
			255,
		]),
	);
}

describe("quantize", () => {
	const noise = scattered(3000, [[128, 128, 128]], 255);

	it("gives a picture with few colours exactly those, the largest share first", () => {
		const result = quantize(pixels([1, 10, 10, 10, 255], [3, 10, 10, 11, 255], [4, 200, 0, 0, 255]), {
			count: 3,
		});
		expect(listed(result)).to.deep.equal(["#c80000 0.5", "#0a0a0b 0.375", "#0a0a0a 0.125"]);
		expect(result.indices).to.deep.equal(Uint8Array.of(2, 1, 1, 1, 0, 0, 0, 0));
	});

	it("keeps all 256 grays, and finds 64 among them", () => {
		const grays = pixels(...Array.from({ length: 256 }, (_, i) => [1, i, i, i, 255]));
		expect([256, 64].map(count => new Set(listed(quantize(grays, { count }))).size)).to.deep.equal([256, 64]);
	});

	it("counts a pixel by its opacity, and a clear one not at all", () => {
		const logo = pixels([5000, 0, 0, 0, 0], [1, 255, 0, 0, 255], [5, 0, 0, 255, 17]);
		expect(listed(quantize(logo))).to.deep.equal(["#ff0000 0.75", "#0000ff 0.25"]);
		const hidden = Uint8ClampedArray.from([...noise.map((byte, i) => (i % 4 === 3 ? 0 : byte)), ...logo]);
		expect(listed(quantize(hidden, { count: 2 }))).to.deep.equal(["#ff0000 0.75", "#0000ff 0.25"]);
	});

	for (const size of [900, 30_000]) {
		it(`finds the centres of clusters, among ${size} pixels`, () => {
			const centers = [
				[200, 40, 40],
				[40, 160, 60],
				[40, 60, 200],
				[230, 220, 90],
				[60, 60, 60],
			];
			const { palette } = quantize(scattered(size, centers, 50), { count: 5 });
			for (const center of centers) {
				const wanted = new Color(
					"srgb",
					center.map(byte => byte / 255),
				);
				const found = palette.find(({ color }) => color.deltaE2000(wanted) < 2);
				expect(found?.share, `${center}`).to.be.closeTo(0.2, 0.01);
			}
		});
	}

	it("keeps a flat area's own colour beside a few strays", () =>
		expect(
			listed(quantize(pixels([900, 37, 99, 235, 255], [100, 90, 140, 255, 255]), { count: 1 })),
		).to.deep.equal(["#2563eb 1"]));

	for (const options of [
		{ count: 1 },
		{ count: 8 },
		{ count: 256 },
		{ palette: ["white", "color(display-p3 1 0 0)", "navy", "white"] },
	]) {
		it(`gives each pixel its nearest entry, and the same again, with ${JSON.stringify(options)}`, () => {
			const before = noise.slice();
			const { palette, indices } = quantize(noise, options);
			const match = createMatcher(
				palette.map(({ color }) => color),
				{ method: "helmlabBroad" },
			);
			expect(palette).to.have.length(options.count ?? 4);
			expect([...indices].slice(0, 1000)).to.deep.equal(
				Array.from({ length: 1000 }, (_, pixel) => match(colorAt(noise, pixel)).key),
			);
			palette.forEach(({ share }, entry) =>
				expect(share).to.be.closeTo(indices.filter(index => index === entry).length / 3000, 1e-12),
			);
			expect(quantize(noise, options).indices).to.deep.equal(indices);
			expect(noise).to.deep.equal(before);
		});
	}

	it("keeps a team's colours in their order, as copies, with 16-bit indices past 256", () => {
		const own = [new Color("black"), "red", "white"];
		const result = quantize(pixels([3, 250, 250, 250, 255], [1, 0, 0, 9, 255]), { palette: own });
		expect(listed(result)).to.deep.equal(["#000000 0.25", "#ff0000 0", "#ffffff 0.75"]);
		expect(result.palette[0].color).not.to.equal(own[0]);
		expect(
			quantize(pixels([1, 0, 0, 255, 255]), { palette: [...Array(300).fill("red"), "blue"] }).indices,
		).to.deep.equal(Uint16Array.of(300));
	});

	it("reads an ImageData in Display P3 as that, and three bytes a pixel", () => {
		const image = { data: pixels([1, 255, 0, 0, 255]), width: 1, height: 1, colorSpace: "display-p3" };
		expect(`${quantize(image).palette[0].color}`).to.equal("color(display-p3 1 0 0)");
		expect([...quantize(image, { palette: ["red", "color(display-p3 1 0 0)"] }).indices]).to.deep.equal([1]);
		expect(listed(quantize(Buffer.from([1, 2, 3, 1, 2, 3]), { stride: 3 }))).to.deep.equal(["#010203 1"]);
	});

	for (const [picture, options, message] of [
		[new Uint8Array(0), {}, "The picture is empty"],
		[new Uint8Array(8), {}, "wholly clear"],
		[new Uint8Array(6), {}, "not a multiple of the stride, 4"],
		[{ data: noise, width: 2, height: 2 }, {}, "not that of 2 × 2 pixels"],
		[new Float32Array(4), {}, "not Float32Array"],
		[[1, 2, 3, 255], {}, "not Array"],
		[null, {}, "not Null"],
		[{ data: noise, colorSpace: "rec2020" }, {}, "colorSpace must be one of"],
		...[0, 257, 1.5, "8"].map(count => [noise, { count }, "count must be a whole number from 1 to 256"]),
		[noise, { stride: 2 }, "stride must be"],
		[noise, { count: 2, palette: ["red"] }, "not both"],
		[noise, { palette: [] }, "palette must be an array"],
		[noise, { palette: ["red", "#0008"] }, "palette[1] is translucent"],
		[noise, { palette: ["rde"] }, "palette[0] is not a colour"],
		[noise, { colors: 8 }, 'Unknown option "colors"'],
	]) {
		it(`refuses with "${message}"`, () => expect(() => quantize(picture, options)).to.throw(message));
	}
});
