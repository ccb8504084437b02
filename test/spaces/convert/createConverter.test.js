import { expect } from "chai";
import Color from "colorjs.io";
import { sRGB } from "colorjs.io/fn";
import { createConverter, createGenSpace, HelmGen } from "colorjs-helmlab";
import checkpoint from "../../../checkpoints/gen-v0.11.1.json" with { type: "json" };
import { expectClose } from "../../helpers/expect.js";
import { awkwardCube, cube } from "../../helpers/random.js";

describe("createConverter", () => {
	const rgbs = awkwardCube(12);
	const bytes = Uint8ClampedArray.from(cube(200).flatMap(rgb => [...rgb.map(x => 255 * x), 7]));
	const pixels = Array.from({ length: 200 }, (_, i) =>
		[...bytes.slice(4 * i, 4 * i + 3)].map(byte => byte / 255),
	);

	it("equals color.to() from and to every space", () => {
		for (const id of Object.keys(Color.spaces)) {
			for (const [from, to] of [
				[id, "helmgenlch"],
				["p3", id],
				[id, id],
			]) {
				const convert = createConverter(from, to);
				const colors = rgbs.map(rgb => new Color("srgb", rgb).to(from));
				const expected = colors.map(color => color.to(to).coords);
				expect(
					colors.map(({ coords }) => convert(Object.freeze([...coords]))),
					`${from} to ${to}`,
				).to.deep.equal(expected);
				expectClose(
					convert.many(colors.flatMap(({ coords }) => coords)),
					expected.flat(),
					1e-12,
					`${from} to ${to}`,
				);
			}
		}
	});

	for (const [name, change] of Object.entries({
		"the shipped checkpoint": {},
		"a narrow enrichment": { enrichment: { ...checkpoint.enrichment, sigma: 0.02, amplitude: 0.019 } },
		"the strongest enrichment": { enrichment: { ...checkpoint.enrichment, amplitude: 0.199 } },
		"a low chroma power": { chromaPower: 0.3 },
	})) {
		it(`gives a large batch what it gives one colour, which comes back to 1e-13, with ${name}`, () => {
			const space = createGenSpace({ ...checkpoint, ...change }, { id: "changed" });
			const [there, back] = [createConverter("xyz-d65", space), createConverter(space, "xyz-d65")];
			const xyzs = createConverter("srgb", "xyz-d65").many(cube(120_000).flat());
			const batch = there.many(xyzs);
			let [apart, lost] = [0, 0];
			for (let i = 0; i < xyzs.length; i += 3) {
				const lab = there(xyzs.subarray(i, i + 3));
				apart = Math.max(apart, ...lab.map((x, j) => Math.abs(x - batch[i + j])));
				lost = Math.max(lost, ...back(lab).map((x, j) => Math.abs(x - xyzs[i + j])));
			}
			expect(apart).to.be.below(1e-12);
			expect(lost).to.be.below(1e-13);
		});
	}

	it("reads 8-bit RGB, by id or by object", () => {
		for (const [from, to] of [
			[sRGB, HelmGen],
			["srgb", "helmlab-metric"],
			["p3", "lch"],
			["srgb", "hsl"],
			["srgb-linear", "xyz"],
			["srgb", "srgb"],
		]) {
			const result = createConverter(from, to).many(bytes, { stride: 4 });
			expect(result).to.be.instanceOf(Float64Array).and.have.length(600);
			expectClose(
				result,
				pixels.flatMap(rgb => new Color(from, rgb).to(to).coords),
				1e-12,
			);
		}
	});

	it("fills an ImageData, and keeps an alpha that is there", () => {
		const lab = createConverter("srgb", "helmgen").many(bytes, { stride: 4, output: new Float32Array(600) });
		const back = output => createConverter("helmgen", "srgb").many(lab, { output, outputStride: 4 });
		expect(back(new Uint8ClampedArray(800).fill(7))).to.deep.equal(bytes);
		expect(back(new Uint8ClampedArray(800))).to.deep.equal(bytes.map((x, i) => (i % 4 === 3 ? 255 : x)));
		const layout = { stride: 4, outputStride: 4 };
		expect(
			createConverter("srgb", "srgb").many(bytes, { ...layout, output: new Uint8ClampedArray(800) }),
		).to.deep.equal(bytes);
	});

	it("clips an 8-bit output, also in place", () => {
		const green = Uint8Array.of(0, 255, 0);
		expect([...createConverter("p3", "srgb").many(green, { output: green })]).to.deep.equal([0, 255, 0]);
	});

	it("gives a large picture that repeats its colours exactly what it gives each pixel, in place too", () => {
		const colors = cube(3000).map(rgb => rgb.map(x => Math.round(255 * x)));
		const picture = Uint8ClampedArray.from(
			cube(20_000, 2).flatMap(([x], i) => [...(i % 50 ? colors[Math.floor(3000 * x)] : [0, 0, 0]), 7]),
		);
		const eachPixel = one =>
			Array.from({ length: 20_000 }, (_, i) => one([0, 1, 2].map(k => picture[4 * i + k] / 255)));
		const [toMetric, toP3] = ["helmlab-metric", "p3"].map(id => createConverter("srgb", id));
		expect(toMetric.many(picture, { stride: 4 }).join()).to.equal(eachPixel(toMetric).join());
		const expected = eachPixel(toP3).map(rgb => [...rgb.map(x => Math.round(255 * x)), 7]);
		expect(toP3.many(picture, { stride: 4, output: picture, outputStride: 4 }).join()).to.equal(
			expected.join(),
		);
	});

	const convert = createConverter("srgb", "helmgen");
	for (const [call, message] of [
		[() => createConverter("srgb", "helmgem"), "helmgem"],
		[() => createConverter("srgb"), "to must be a space's id"],
		[() => convert([1, 0]), "three coordinates"],
		[() => convert("red"), "three coordinates"],
		[() => convert.many([1, 0, 0, 1]), "not a multiple of the stride"],
		[
			() =>
				convert.many([
					[1, 0, 0],
					[1, 0, 0],
					[1, 0, 0],
				]),
			"flat array",
		],
		[() => convert.many(new Uint16Array(3)), "not Uint16Array"],
		[() => convert.many({ data: bytes }), "not Object"],
		[() => convert.many([1, 0, 0], { stride: 2 }), "stride must be"],
		[() => convert.many([1, 0, 0], { outputStride: 3.5 }), "outputStride must be"],
		[() => convert.many([1, 0, 0], { out: [] }), 'Unknown option "out"'],
		[() => convert.many([1, 0, 0], new Float64Array(3)), "options must be an object"],
		[() => convert.many([1, 0, 0], { output: new Float64Array(4) }), "length of 3, not 4"],
		[() => convert.many([1, 0, 0], { output: new Uint8Array(3) }), "only an RGB space, not helmgen"],
		[() => createConverter("lab", "srgb").many(new Uint8Array(3)), "only an RGB space, not lab"],
	]) {
		it(`refuses with "${message}"`, () => expect(call).to.throw(message));
	}
});
