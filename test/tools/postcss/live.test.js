import { expect } from "chai";
import { compile } from "../../helpers/postcss.js";

const live = css => compile(css, { unresolved: "live" });
const declarationsOf = result => {
	const found = [];
	result.root.walkDecls(declaration => void found.push(declaration));
	return found;
};

describe('unresolved: "live"', () => {
	for (const [value, fallback, limit] of [
		["helmgenlch(from var(--a) .15 .1 h)", "oklch(from var(--a) .15 .1 h)", 4000],
		["helmgen(from currentColor calc(l / 2) a b)", "oklab(from currentColor calc(l / 2) a b)", 4000],
		["color-mix(in helmgen, var(--a) 70%, var(--b))", "color-mix(in oklab, var(--a) 70%, var(--b))", 6000],
		["color-mix(in helmgenlch, var(--a), var(--b))", "color-mix(in oklch, var(--a), var(--b))", 6000],
	]) {
		for (const property of ["color", "--own"]) {
			it(`writes ${property}: ${value} in Oklab, and then exactly under @supports, within ${limit} bytes`, () => {
				const result = live(`a { ${property}: ${value} }`);
				const [first, exact, ...rest] = declarationsOf(result);
				expect([result.warnings(), rest]).to.deep.equal([[], []]);
				expect(first.value.trim()).to.equal(fallback);
				expect(exact.parent.parent.name).to.equal("supports");
				expect(exact.value).not.to.contain("helm");
				expect(exact.value.length).to.be.at.most(limit);
			});
		}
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
