import { gzipSync } from "node:zlib";
import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { hexColors } from "../../helpers/colors.js";
import { compile } from "../../helpers/postcss.js";

const live = css => compile(css, { unresolved: "live" });
const declarationsOf = result => {
	const found = [];
	result.root.walkDecls(declaration => void found.push(declaration));
	return found;
};

describe('unresolved: "live"', () => {
	for (const [value, fallback] of [
		["helmgenlch(from var(--a) calc(l / 2) c h)", "oklch(from var(--a) calc(l / 2) c h)"],
		["helmgen(from currentColor calc(l / 2) a b)", "oklab(from currentColor calc(l / 2) a b)"],
		["color-mix(in helmgen, var(--a) 70%, var(--b))", "color-mix(in oklab, var(--a) 70%, var(--b))"],
		["color-mix(in helmgenlch, var(--a), var(--b))", "color-mix(in oklch, var(--a), var(--b))"],
	]) {
		for (const property of ["color", "--own"]) {
			it(`writes ${property}: ${value} in Oklab, and then exactly under @supports, for each gamut`, () => {
				const result = live(`a { ${property}: ${value} }`);
				const [first, ...exact] = declarationsOf(result);
				expect(result.warnings()).to.deep.equal([]);
				expect(first.value.trim()).to.equal(fallback);
				expect(exact.map(({ parent }) => parent.parent.params.slice(0, 22))).to.deep.equal([
					"(color: color(from okl",
					"(color-gamut: p3)",
					"(color-gamut: rec2020)",
				]);
				exact.forEach(({ value }) => expect(value).not.to.contain("helm"));
			});
		}
	}

	it("keeps a relative colour under 1.8 kB gzipped, with all three gamuts", () => {
		const { css } = live(".button { background: helmgenlch(from var(--brand) 0.95 c h) }");
		expect(gzipSync(css).length).to.be.below(1800);
	});

	for (const [value, tiers] of [
		["helmgenlch(from var(--a) l 0 h)", 1],
		["helmgen(from var(--a) l 0 0)", 1],
		["helmgenlch(from var(--a) .6 .05 h)", 1],
		["helmgenlch(.6 .17 var(--hue))", 2],
		["helmgenlch(from var(--a) l .05 h)", 3],
	]) {
		it(`maps ${value} only into the gamuts that it can leave`, () => {
			const [, ...exact] = declarationsOf(live(`a { color: ${value} }`));
			expect(exact.map(({ value }) => value.includes("cos("))).to.deep.equal(
				{ 1: [false], 2: [true, false], 3: [true, true, true] }[tiers],
			);
		});
	}

	for (const [value, advice] of [
		["helmgenlch(from var(--a) calc(l - 10%) c h)", "calc(l - 0.1)"],
		["helmgenlch(from red l calc(c + 10%) h)", "calc(c + 0.065)"],
		["helmgenlch(from var(--a) l c calc(h + 30deg))", "calc(h + 30)"],
		["color(from var(--a) --helmgenlch l c calc(h - var(--n) * .25turn))", "calc(h - var(--n) * 90)"],
		["helmgen(from currentColor l a b / min(alpha, 50%))", "min(alpha, 0.5)"],
		["color-mix(in helmgen, helmgen(from var(--a) calc(l + 5%) a b), red)", "calc(l + 0.05)"],
	]) {
		it(`warns that ${value} paints nothing, and gives the form that does`, () => {
			for (const unresolved of ["live", "approximate"]) {
				const warnings = compile(`a { color: ${value} }`, { unresolved }).warnings();
				expect(warnings.at(-1).text).to.contain(`. Write ${advice}`);
			}
		});
	}

	it("does not warn of units that agree", () => {
		const value = "helmgenlch(from var(--a) calc(l * 50%) calc(var(--c) + 10%) calc(h * 1deg + 30deg))";
		expect(live(`a { color: ${value} }`).warnings()).to.deep.equal([]);
	});

	for (const [colors, nested] of [
		["var(--a) 10%, red 30%, blue", "color-mix(in oklab, var(--a) 25%, red 75%) 40%, blue 60%"],
		["var(--a) 10%, 10% red, blue 20%", "color-mix(in oklab, var(--a) 50%, red 50%) 20%, blue 20%"],
		["var(--a) 40%", "var(--a) 40%, transparent 0%"],
	]) {
		it(`writes a mix of ${colors} as mixes of two`, () => {
			const result = live(`a { color: color-mix(in helmgen, ${colors}) }`);
			expect(declarationsOf(result)[0].value).to.equal(`color-mix(in oklab, ${nested})`);
			expect(result.warnings()).to.deep.equal([]);
		});
	}

	it("leaves a mix of three whose share is a variable, and says what to write", () => {
		const css = "a { color: color-mix(in helmgen, red var(--share), white, blue) }";
		expect(live(css).css).to.equal(css);
		expect(live(css).warnings()[0].text).to.contain("nest mixes of two");
	});

	// Were the time to double at each level, these would take minutes.
	for (const [form, depth] of [
		["color-mix(in helmgen, X, red, blue)", 20],
		["color-mix(in helmgen, X, nope)", 22],
		["color-mix(in helmgen, color-mix(in srgb, X, red), nope)", 15],
	]) {
		it(`compiles ${form}, nested ${depth} deep`, () => {
			const value = Array(depth)
				.fill(form)
				.reduce((inner, outer) => outer.replace("X", inner), "var(--a)");
			expect(live(`a { color: ${value} }`).css)
				.to.contain("var(--a)")
				.and.not.contain("in helmgen");
		});
	}

	it("tests for currentColor and light-dark() only where it needs them", () => {
		const testOf = origin =>
			declarationsOf(live(`a { color: helmgen(from ${origin} l 0 0) }`)).at(-1).parent.parent.params;
		expect(testOf("currentColor")).to.contain("currentColor");
		expect(testOf("light-dark(red, blue)")).to.contain("light-dark(");
		expect(testOf("var(--a)")).not.to.match(/currentColor|light-dark|color-mix/);
	});

	it("keeps a later declaration winning, and !important", () => {
		const all = declarationsOf(
			live("a { color: helmgen(from var(--a) l 0 0) !important; color: red !important }"),
		);
		expect(all.at(-1).value).to.equal("red");
		expect(all.every(({ important }) => important)).to.equal(true);
	});

	for (const value of [
		"helmgenlch(.6 .3 140)",
		"color-mix(in helmlab, var(--a), white)",
		"linear-gradient(in helmgen, var(--a), white)",
		"helmgen(from var(--a) l a b c)",
	]) {
		it(`treats ${value} as the default does`, () => {
			const [one, two] = [live(`a { background: ${value} }`), compile(`a { background: ${value} }`)];
			expect(one.css).to.equal(two.css);
			expect(one.warnings().map(String)).to.deep.equal(two.warnings().map(String));
		});
	}

	it("takes a percentage before its colour as after it", () => {
		const exactOf = parts =>
			declarationsOf(live(`a { color: color-mix(in helmgen, ${parts}, white) }`)).at(-1).value;
		expect(exactOf("20% var(--a)")).to.equal(exactOf("var(--a) 20%"));
	});

	it("warns where no @supports can stand", () => {
		expect(live("@page { color: helmgen(from var(--a) l 0 0) }").warnings()).to.have.length(1);
	});

	it("changes nothing in its own output", () => {
		const { css } = live("a { color: helmgenlch(from var(--a) .15 .1 h); fill: helmgenlch(.6 .2 var(--h)) }");
		expect(live(css).css).to.equal(css);
	});

	it("is named in the warning of the other values", () => {
		for (const unresolved of ["approximate", "keep"]) {
			const [warning] = compile("a { color: helmgenlch(.6 .2 var(--h)) }", { unresolved }).warnings();
			expect(warning.text).to.contain('unresolved: "live"');
		}
	});
});

describe("the Oklch stand-in", () => {
	for (const coords of [".4 .1 h", "80% 10% h", ".95 .02 h", ".5 c h", "l .08 h", "l c 140"]) {
		it(`is on average within 3 CIEDE2000 of helmgenlch(from var(--a) ${coords})`, () => {
			const [standIn] = declarationsOf(compile(`a { color: helmgenlch(from var(--a) ${coords}) }`));
			const resolved = (space, words, brand) => {
				const origin = new Color(brand).to(space);
				return gamutMap(new Color(`${space}(${words.replace(/\b[lch]\b/g, name => origin[name])})`));
			};
			const [, written] = /var\(--a\) (.*)\)/.exec(standIn.value);
			const errors = hexColors(100, 45).map(brand =>
				resolved("oklch", written, brand).deltaE2000(resolved("helmgenlch", coords, brand)),
			);
			expect(errors.reduce((sum, x) => sum + x) / errors.length).to.be.below(3);
		});
	}

	for (const [l, c] of [
		[0.3, 0.1],
		[0.6, 0.25],
		[0.85, 0.15],
	]) {
		it(`takes the middle of what ${l} ${c} comes to around the hue circle`, () => {
			const [standIn] = declarationsOf(compile(`a { color: helmgenlch(from var(--a) ${l} ${c} h) }`));
			const written = standIn.value.match(/[\d.]+/g).map(Number);
			const around = Array.from(
				{ length: 360 },
				(_, h) => new Color("helmgenlch", [l, c, h]).to("oklch").coords,
			);
			for (const i of [0, 1]) {
				const sorted = around.map(coords => coords[i]).sort((one, two) => one - two);
				expect(written[i]).to.be.within(sorted[135] - 0.0005, sorted[225] + 0.0005);
			}
		});
	}
});
