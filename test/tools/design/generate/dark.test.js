import * as radix from "@radix-ui/colors";
import { expect } from "chai";
import Color from "colorjs.io";
import { scale } from "colorjs-helmlab/design";
import { hex, hexColors, isInside } from "../../../helpers/colors.js";
import { hueGap } from "../../../helpers/expect.js";
import { bytesOf, lowerRatio } from "../../../helpers/wcag.js";

const BASES = [
	..."black white navy blue yellow lime red gray #000033 #fbcfe8 #0f172a".split(" "),
	...hexColors(60, 38),
];
const dark = (base, options) => scale(base, { curve: "ui", mode: "dark", ...options });
const rises = values => values.every((x, i) => i === 0 || x > values[i - 1]);
const luminancesOf = levels => Object.values(levels).map(color => new Color(hex(color)).luminance);

for (const curve of ["ui", "even"]) {
	describe(`a dark scale with the "${curve}" curve`, () => {
		for (const background of [undefined, "black", "#0f172a", "#36393f", "#555"]) {
			it(`gets lighter from ${background ?? "the default page"}, holds its base, and passes AA with 700 on 50`, () => {
				const page = new Color(background ?? "#0a0a0a");
				for (const base of BASES) {
					const levels = dark(base, { curve, background });
					expect(Object.keys(levels).join()).to.equal("50,100,200,300,400,500,600,700,800,900,950");
					expect(rises(luminancesOf(levels)), base).to.equal(true);
					expect(lowerRatio(levels[700], levels[50]), base).to.be.at.least(4.5);
					expect(Math.abs(levels[50].helmgen.l - page.helmgen.l), base).to.be.below(0.11);
					if (new Color(base).helmgen.l > page.helmgen.l - 0.03) {
						expect(Object.values(levels).map(hex)).to.include(hex(base));
					}
				}
			});
		}

		it("keeps the base's hue, and gives grays for a gray", () => {
			for (const base of BASES.filter(one => new Color(one).helmgenlch.c > 0.08)) {
				const vivid = Object.values(dark(base, { curve })).filter(color => color.helmgenlch.c > 0.06);
				const turns = vivid.map(color => hueGap(color.helmgenlch.h, new Color(base).helmgenlch.h));
				expect(Math.max(...turns), base).to.be.below(curve === "ui" ? 30 : 0.1);
			}
			expect(Object.values(dark("gray", { curve })).every(color => color.helmgenlch.c === 0)).to.equal(true);
		});

		it("takes level, levels, taper, a gamut and an alpha", () => {
			expect(hex(dark("#3b82f6", { curve, level: 400 })[400])).to.equal("#3b82f6");
			const more = dark("teal", { curve, levels: [25, 150, 975] });
			expect(rises([new Color("#0a0a0a").luminance, ...luminancesOf(more), 1])).to.equal(true);
			expect(dark("teal", { curve, taper: 1 })[50].helmgenlch.c).to.be.below(1e-3);
			expect(
				Object.values(dark("color(display-p3 0 0.7 0)", { curve, gamut: "p3" })).every(color =>
					isInside(color, "p3"),
				),
			).to.equal(true);
			expect(dark("#3b82f680", { curve })[100].alpha).to.be.closeTo(0.5, 0.01);
		});
	});
}

describe('a dark scale with the "ui" curve', () => {
	it("passes within 2 CIEDE2000 of Radix's steps on average, which it was fitted to", () => {
		const errors = Object.entries(radix)
			.filter(([name]) => name.endsWith("Dark"))
			.flatMap(([, family]) => {
				const steps = Object.values(family).map(step => new Color(step).to("lab"));
				const levels = Object.values(dark(Object.values(family)[8]));
				const path = levels.slice(1).flatMap((end, i) => levels[i].steps(end, { steps: 9, space: "lab" }));
				return steps.map(step => Math.min(...path.map(point => step.deltaE2000(point))));
			});
		expect(errors).to.have.length(31 * 12);
		expect(errors.reduce((sum, error) => sum + error) / errors.length).to.be.below(2);
	});

	it("has a chroma that rises and then falls, with no sag", () => {
		for (const base of ["#0a2540", "#4a154b", "#14532d", "#450a0a", "#1e1b4b", "#fbcfe8"]) {
			const chromas = Object.values(dark(base)).map(color => color.helmgenlch.c);
			const sags = chromas.map(
				(c, i) => Math.min(Math.max(...chromas.slice(0, i + 1)), Math.max(...chromas.slice(i))) - c,
			);
			expect(Math.max(...sags), base).to.be.below(0.005);
		}
	});

	it("refuses a level that would press the lower ones into near-blacks", () => {
		for (const [base, curve, level] of [
			["#0a2540", "ui", 900],
			["#4a154b", "even", 700],
			["#14532d", "ui", 950],
		]) {
			expect(() => dark(base, { curve, level })).to.throw(`level ${level} leaves no room`);
		}
	});

	it("has calm fills at its low levels", () => {
		for (const base of ["#2563eb", "#facc15", "#dc2626", "#84cc16"]) {
			expect(dark(base)[50].helmgenlch.c).to.be.below(0.2 * new Color(base).helmgenlch.c);
			expect(dark(base)[200].helmgenlch.c).to.be.below(0.6 * new Color(base).helmgenlch.c);
		}
	});

	for (const [options, message] of [
		[{ mode: "night" }, 'mode must be one of "light", "dark", not "night"'],
		[{ background: "white" }, "too light for a dark scale"],
		[{ background: "#0008" }, "background is translucent"],
		[{ background: "blakc" }, "background is not a colour"],
		[{ background: null }, "background is not a colour"],
		[{ translucent: "yes" }, "translucent must be one of"],
		[{ level: 50 }, "level 50 leaves no room"],
	]) {
		it(`refuses ${JSON.stringify(options)}`, () => expect(() => dark("#fafafa", options)).to.throw(message));
	}
});

describe("a translucent scale", () => {
	for (const [mode, background] of [["light"], ["light", "#f5f0e6"], ["dark"], ["dark", "#0f172a"]]) {
		it(`shows as the solid ${mode} one on ${background ?? "the default page"}, and could be no more transparent`, () => {
			const page = bytesOf(new Color(background ?? (mode === "dark" ? "#0a0a0a" : "#fff")));
			for (const base of BASES.slice(0, 30)) {
				const options = { curve: "ui", mode, background, levels: [25] };
				const solid = scale(base, options);
				for (const [level, color] of Object.entries(scale(base, { ...options, translucent: true }))) {
					const { alpha } = new Color(hex(color));
					const wanted = bytesOf(solid[level]);
					const shown = bytesOf(color).map((byte, i) => Math.round(alpha * byte + (1 - alpha) * page[i]));
					expect(shown, `${base} ${level}`).to.deep.equal(wanted);
					// One step less of alpha must leave some channel out of reach, even of 0 or 255.
					const less = alpha - 1 / 255;
					const isBeyond = (byte, i) =>
						Math.abs(byte - page[i]) >= less * (byte > page[i] ? 255 - page[i] : page[i]) + 0.499;
					expect(alpha === 0 || wanted.some(isBeyond), `${base} ${level}`).to.equal(true);
				}
			}
		});
	}

	it("has tints that are as clear on a tinted page as on white", () => {
		for (const base of ["#2563eb", "#dc2626", "#eab308", "gray"]) {
			for (const background of ["#faf9f5", "#eef2ff"]) {
				const [tinted, white] = [background, "white"].map(page =>
					scale(base, { curve: "ui", translucent: true, background: page }),
				);
				[50, 100, 200].forEach(level =>
					expect(tinted[level].alpha, base).to.be.closeTo(white[level].alpha, 0.03),
				);
			}
		}
	});

	it("lets the page through its fills", () => {
		for (const mode of ["light", "dark"]) {
			expect(scale("#2563eb", { curve: "ui", mode, translucent: true })[100].alpha).to.be.below(0.3);
		}
	});
});

describe("a level that is not the base", () => {
	for (const [base, options, level] of [
		["#fffc00", { curve: "ui", level: 400 }, 50],
		["#fffc00", { curve: "even", level: 400 }, 50],
		["#ff0", { curve: "ui" }, 50],
		["#eee", { curve: "even", mode: "dark", level: 800 }, 950],
	]) {
		it(`is never white: ${level} of ${base} with ${JSON.stringify(options)}`, () => {
			expect(hex(scale(base, options)[level])).not.to.equal("#ffffff");
		});
	}
});
