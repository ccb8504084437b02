import { expect } from "chai";
import Color from "colorjs.io";
import { createGenSpace } from "colorjs-helmlab";
import gen from "../../checkpoints/gen-v0.11.1.json" with { type: "json" };
import { expectClose } from "../helpers/expect.js";

for (const [id, percentages] of Object.entries({
	"helmlab-metric": [0.8, 0.15, -0.3],
	"helmlab-metric-neutral": [0.8, 0.15, -0.3],
	helmlab: [0.8, 0.15, -0.3],
	helmgen: [0.5, 0.06, -0.12],
	"helmlab-broad": [0.5, 0.05, -0.1],
	helmlch: [0.8, 0.15],
	helmgenlch: [0.5, 0.065],
})) {
	describe(`the ${id} space`, () => {
		const polar = id.endsWith("lch");

		it("parses and serializes numbers, none and alpha", () => {
			for (const text of ["0.6 0.1 0.05", "0.6 none 0.05 / 0.5", "none 0.1 none"]) {
				const color = new Color(`color(--${id} ${text})`);
				expect(color.spaceId).to.equal(id);
				expect(color.clone().toString()).to.equal(`color(--${id} ${text})`);
			}
		});

		it("reads percentages against its reference ranges", () => {
			const color = new Color(`color(--${id} 50% 10% ${polar ? 30 : "-20%"} / 25%)`);
			expectClose(color.coords, percentages, 1e-15);
			expect(color.alpha).to.equal(0.25);
		});

		if (polar) {
			it("reads every angle unit", () => {
				for (const angle of ["90", "90deg", "100grad", "0.25turn", `${Math.PI / 2}rad`]) {
					expect(new Color(`color(--${id} 0.5 0.1 ${angle})`).h).to.be.closeTo(90, 1e-12);
				}
			});

			it("keeps the hue when mixing with a gray", () => {
				expect(Color.mix("blue", "white", { space: id }).h).to.be.closeTo(new Color("blue")[id].h, 1e-9);
			});
		}

		it("has an accessor that reads and writes", () => {
			const color = new Color("teal");
			const accessor = id.replaceAll("-", "_");
			color[accessor].l = 0.5;
			expect(color.spaceId).to.equal("srgb");
			expect(color.to(id).l).to.be.closeTo(0.5, 1e-12);
		});

		it("works with mix, range, steps and distance", () => {
			const [one, two] = [new Color(id, [0.4, 0.1, 0.1]), new Color(id, [0.8, 0.1, 0.1])];
			expectClose(one.mix(two, 0.25, { space: id }).coords, [0.5, 0.1, 0.1], 1e-12);
			expectClose(one.range(two, { space: id })(0.75).coords, [0.7, 0.1, 0.1], 1e-12);
			expectClose(
				one.steps(two, { space: id, steps: 3 }).map(step => step.l),
				[0.4, 0.6, 0.8],
				1e-12,
			);
			expect(one.distance(two, id)).to.be.closeTo(0.4, 1e-12);
		});

		it("works with toGamut", () => {
			const color = new Color("color(display-p3 0 1 0)").to(id);
			for (const method of ["css", "helmgenlch.c", "helmlch.c"]) {
				expect(color.clone().toGamut({ space: "srgb", method }).inGamut("srgb"), method).to.equal(true);
			}
		});

		it("survives JSON", () => {
			const color = new Color(id, [0.6, 0.1, null], 0.5);
			expect(new Color(JSON.parse(JSON.stringify(color))).equals(color)).to.equal(true);
		});
	});
}

describe("a function form with commas", () => {
	for (const [text, spaced] of [
		["helmgen(0.6, 0.1, 0)", "helmgen(0.6 0.1 0)"],
		["helmgenlch(60%,0.1,140deg, 0.5)", "helmgenlch(60% 0.1 140deg / 0.5)"],
		["helmlab-metric(0.6, 0.1, 0 / 50%)", "helmlab-metric(0.6 0.1 0 / 50%)"],
	]) {
		it(`${text} is printed as CSS that parses back`, () => {
			const printed = new Color(text).toString();
			expect(printed).not.to.contain(",");
			expect(new Color(printed).equals(new Color(spaced))).to.equal(true);
		});
	}

	it("leaves Color.js's own forms their commas", () => {
		expect(new Color("hsl(120, 50%, 50%)").toString()).to.contain(",");
	});
});

describe("a space from a checkpoint", () => {
	it("gets its accessor once it is registered, and not before", () => {
		const space = createGenSpace(gen, { id: "accessed" });
		expect("accessed" in Color.prototype).to.equal(false);
		Color.Space.register(space);
		try {
			expectClose(new Color("red").accessed, [0.56321, 0.29471, 0.18551], 6e-6);
		} finally {
			delete Color.Space.registry.accessed;
			delete Color.prototype.accessed;
		}
	});
});
