import { expect } from "chai";
import Color from "colorjs.io";
import { createMatcher } from "colorjs-helmlab/design";
import tailwind from "tailwindcss/colors";
import { hexColors } from "../../../helpers/colors.js";
import { cube } from "../../../helpers/random.js";

describe("createMatcher", () => {
	const wide = ["color(display-p3 0 1 0)", "oklch(0.5 0 none)", "black", "white"];
	const palette = [...hexColors(60, 1), ...wide].map(color => new Color(color));

	for (const method of ["helmlab", "helmlabBroad", "2000", "76", "OK", "OK2", "CMC", "ITP", "Jz", "HCT"]) {
		it(`agrees with a loop over deltaE ${method}`, () => {
			const match = createMatcher(palette, { method });
			for (const color of [...hexColors(60, 2), ...wide].map(text => new Color(text))) {
				const distances = palette.map(entry => color.deltaE(entry, method));
				const least = Math.min(...distances);
				expect(match(color).key).to.equal(distances.indexOf(least));
				expect(match(color).deltaE).to.be.closeTo(least, 1e-9);
			}
		});
	}

	it("picks what the eye would where the palette is sparse", () => {
		expect(createMatcher({ pink: "#fb64b6", purple: "#a800b7" })("#cc809f").key).to.equal("pink");
		expect(createMatcher({ peach: "#f3d3ca", magenta: "#e80cf5" })("#f9e4fd").key).to.equal("peach");
	});

	it("picks by the broad ΔE by default, and reports in helmlab units", () => {
		const [match, broad] = [createMatcher(palette), createMatcher(palette, { method: "helmlabBroad" })];
		for (const color of hexColors(60, 3)) {
			expect(match(color).key).to.equal(broad(color).key);
			expect(match(color).deltaE).to.equal(palette[match(color).key].deltaE(color, "helmlab"));
		}
	});

	it("gives the distance that it picked by", () => {
		const palette = hexColors(20, 5);
		for (const color of hexColors(20, 6)) {
			const least = Math.min(...palette.map(entry => Color.deltaE(color, entry, "helmlabBroad")));
			expect(createMatcher(palette)(color).distance).to.be.closeTo(least, 1e-9);
		}
		expect(createMatcher(["#0000"])("#000").distance).to.be.closeTo(
			Color.deltaE("#000", "#fff", "helmlabBroad"),
			1e-6,
		);
		expect(createMatcher(["red"], { method: "2000" })("blue").distance).to.be.closeTo(
			Color.deltaE2000("blue", "red"),
			1e-9,
		);
	});

	it("passes over no nearer entry by CIEDE2000, among vivid blues where its bound is tightest", () => {
		const blues = (count, seed) =>
			cube(count, seed).map(([l, c, h]) => new Color("lch", [5 + 90 * l, 130 * c, 230 + 90 * h]));
		const palette = blues(60, 1);
		const match = createMatcher(palette, { method: "2000" });
		for (const color of blues(300, 2)) {
			expect(match(color).deltaE).to.be.closeTo(
				Math.min(...palette.map(entry => color.deltaE2000(entry))),
				1e-9,
			);
		}
	});

	it("tells opacities apart, with a method too", () => {
		const entries = { clear: "transparent", scrim: "#00000080", ink: "#000", red: "red" };
		const keys = ["#000", "#0000007a", "#fff0", "#f00c"].map(color => createMatcher(entries)(color).key);
		expect(keys).to.deep.equal(["ink", "scrim", "clear", "red"]);
		expect(createMatcher({ scrim: "#00000080", ink: "#000" })("#000").key).to.equal("ink");
		for (const method of ["2000", "OK", "helmlab"]) {
			const match = createMatcher(entries, { method });
			expect(["#000", "#111", "#0000007a", "#fff0"].map(color => match(color).key)).to.deep.equal([
				"ink",
				"ink",
				"scrim",
				"clear",
			]);
		}
	});

	it("takes nested palettes, and gives the path", () => {
		expect(createMatcher({ blue: { 500: "#3b82f6" } })("blue")).to.deep.include({
			key: "blue.500",
			path: ["blue", "500"],
		});
		expect(createMatcher([["red"], { a: ["blue"] }])("blue").path).to.deep.equal([1, "a", 0]);
		expect(createMatcher(tailwind)(tailwind.teal[300]).key).to.equal("teal.300");
		expect(createMatcher(tailwind)("#000").key).to.equal("black");
		const loop = {};
		loop.again = loop;
		expect(() => createMatcher(loop)).to.throw("holds itself");
	});

	it("is over 5 CIEDE2000 worse than Tailwind's best shade for at most 3 of 3,000 colours", () => {
		const shades = Object.values(tailwind).filter(family => typeof family === "object");
		const [ours, best] = [createMatcher(shades), createMatcher(shades, { method: "2000" })];
		const wrong = hexColors(3000, 4).filter(
			color => Color.deltaE2000(color, ours(color).color) > best(color).deltaE + 5,
		);
		expect(wrong).to.have.length.at.most(3);
	});

	it("gives names, and the first of a tie", () => {
		expect(createMatcher({ sea: "teal", one: "red", two: "#f00" })("#fe0101").key).to.equal("one");
	});

	it("is not changed through its palette or its results", () => {
		const red = new Color("red");
		const match = createMatcher([red]);
		red.g = 1;
		match("red").color.b = 1;
		expect(match("red").color.coords).to.deep.equal([1, 0, 0]);
	});

	it("names what is wrong", () => {
		expect(() => createMatcher([])).to.throw("at least one colour");
		expect(() => createMatcher({ sky: "bleu" })).to.throw('palette["sky"] is not a colour');
		expect(() => createMatcher(["red"], { method: "94" })).to.throw("method must be");
	});
});
