import { expect } from "chai";
import Color from "colorjs.io";
import { check } from "colorjs-helmlab/design";
import { PAGE } from "../../../helpers/check.js";
import { seeded } from "../../../helpers/random.js";
import { paintedRatio } from "../../../helpers/wcag.js";

const button = (text, fill) => `:root { --btn-text: ${text}; --btn-bg: ${fill} }`;
const findingOf = (css, options) => check(css, options).findings[0];
const changeOf = (from, to) => new Color(from).deltaE(to, "helmlabBroad");
const gray = byte => `#${byte.toString(16).padStart(2, "0").repeat(3)}`;

describe("the least visible fix", () => {
	for (const [text, fill, moved, most] of [
		["#ffffff", "#ef4444", "background", 3.5],
		["#ffffff", "#fde047", "foreground", 14.6],
		["#b08d50", "#fffbe6", "foreground", 6],
		["#ffffff", "#777777", "background", 1],
	]) {
		it(`moves the ${moved} of ${text} on ${fill}`, () => {
			const { fix } = findingOf(button(text, fill));
			expect(fix).to.have.all.keys(moved, "deltaE", "colors", "line");
			expect(fix.colors).to.deep.equal([fix.foreground ?? text, fix.background ?? fill]);
			expect(paintedRatio(...fix.colors)).to.be.within(4.5, 4.6);
			expect(fix.deltaE)
				.to.be.closeTo(changeOf(moved === "foreground" ? text : fill, fix[moved]), 0.01)
				.and.below(most);
		});
	}

	it("is as good as the best of all grays, with a fill counted 2.5 times", () => {
		const random = seeded(1);
		const grays = Array.from({ length: 256 }, (_, byte) => gray(byte));
		for (let i = 0; i < 25; i++) {
			const [text, fill] = [0, 1].map(() => gray(Math.floor(256 * random())));
			if (paintedRatio(text, fill) < 4.5) {
				const costs = grays.flatMap(one => [
					paintedRatio(one, fill) >= 4.5 ? changeOf(text, one) : Infinity,
					paintedRatio(text, one) >= 4.5 ? 2.5 * changeOf(fill, one) : Infinity,
				]);
				const { colors } = findingOf(button(text, fill)).fix;
				expect(paintedRatio(...colors)).to.be.at.least(4.5);
				expect(changeOf(text, colors[0]) + 2.5 * changeOf(fill, colors[1]), `${text} on ${fill}`).to.be.below(
					Math.min(...costs) + 0.6,
				);
			}
		}
	});

	it("leaves suggestion to the text", () => {
		const finding = findingOf(button("#fff", "#777"));
		expect(finding.fix.background).to.equal("#767676");
		expect(paintedRatio(finding.suggestion, "#777")).to.be.within(4.5, 4.6);
		expect(finding).to.not.have.property("backgroundSuggestion");
	});

	it("gives a warning a fix too, and a token that an error changes no second value", () => {
		const css = `${PAGE} :root { --t: #aaa; --u: #aaa; --f: #ddd } .a { color: var(--t) } .b { color: var(--u) }
			.c { color: var(--t); background: var(--f) }`;
		expect(
			check(css).findings.map(
				({ severity, foreground, fix }) => `${severity} ${foreground} ${fix.foreground}`,
			),
		).to.have.members(["error t #616161", "warning t #616161", "warning u #767676"]);
	});

	it("gives the larger ΔE of two changes, and no advice", () => {
		const finding = findingOf(button("#888", "#777"), { contrast: "AAA" });
		const { foreground, background, deltaE } = finding.fix;
		expect(deltaE).to.be.closeTo(Math.max(changeOf("#888", foreground), changeOf("#777", background)), 0.01);
		expect(finding).to.not.have.any.keys("advice", "addTo");
	});

	it("names @theme as the block for a shade of Tailwind's palette", () =>
		expect(
			findingOf("@theme default { --color-ash: #aaa } @theme { --a: 0 }", { content: '"text-ash bg-white"' })
				.fix.addTo,
		).to.equal("@theme"));

	it("gives a suggestion the block that is to get it", () =>
		expect(findingOf({ "a.css": `${button("#000", "#fff")}\n.dark {\n--btn-bg: #111 }` })).to.include({
			addTo: ".dark",
			file: "a.css",
			line: 2,
		}));

	it("moves the page's background last", () => {
		const css = ":root { --background: #777; --foreground: #fff }";
		expect(findingOf(css).fix).to.have.property("foreground");
		expect(findingOf(css, { keep: ["foreground"] }).fix.background).to.equal("#767676");
	});

	it("makes no large change to a page", () => {
		const finding = findingOf(":root { --background: #eee; --foreground: #fff }", { keep: ["foreground"] });
		expect(finding).to.not.have.property("fix");
		expect(finding.advice).to.contain("foreground is held still");
	});

	it("spares a surface that three texts lie on", () => {
		const rules = ["#fff", "#000", "#010101"].map(
			(text, i) => `:root { --t${i}: ${text} } .a${i} { color: var(--t${i}); background: var(--s) }`,
		);
		expect(findingOf(`:root { --s: #999 } ${rules.join(" ")}`).fix).to.have.property("foreground");
	});

	it("never moves a fill that is only guessed", () =>
		expect(
			findingOf(`:root { --background: #777; --foreground: #000; --t: #fff } .a { color: var(--t) }`, {
				keep: ["t"],
			}),
		).to.not.have.property("fix"));

	it("moves one text before the five fills that it fails on", () => {
		const rules = [1, 2, 3, 4, 5].map(
			i => `:root { --f${i}: #fafaf${i} } .a${i} { color: var(--t); background: var(--f${i}) }`,
		);
		const { findings } = check(`:root { --t: #757575 } ${rules.join(" ")}`);
		expect(findings.map(({ fix }) => [!!fix.foreground, !!fix.background].join())).to.deep.equal(
			Array(5).fill("true,false"),
		);
	});

	it("moves both where neither alone will do", () => {
		const { fix, suggestion, backgroundSuggestion } = findingOf(button("#888", "#777"), { contrast: "AAA" });
		expect(paintedRatio(...fix.colors)).to.be.within(7, 7.2);
		expect(paintedRatio(suggestion, backgroundSuggestion)).to.be.within(7, 7.2);
	});

	it("names the block that is to get a value that a theme only inherits", () =>
		expect(
			findingOf({ "a.css": `${button("#000", "#fff")}\n.dark { --btn-bg: #111 }` }, { keep: ["btn-bg"] }).fix,
		).to.include({ addTo: ".dark", file: "a.css", line: 2 }));
});

describe("keep", () => {
	it("holds a colour still, by name or by wildcard, and through a var()", () => {
		const css = `:root { --brand-red: #ef4444 } ${button("#fff", "var(--brand-red)")}`;
		expect(findingOf(css).fix).to.have.property("background");
		for (const keep of [["btn-bg"], ["--btn-bg"], ["*-bg"], ["brand-*", "btn-bg"]]) {
			const { fix } = findingOf(css, { keep });
			expect(fix.colors[1], `${keep}`).to.equal("#ef4444");
			expect(paintedRatio(...fix.colors)).to.be.at.least(4.5);
		}
	});

	it("leaves advice where it holds both", () =>
		expect(findingOf(button("#fff", "#777"), { keep: ["btn-*"] }).advice).to.contain(
			"Its colours are held still",
		));

	it("is refused if it matches nothing, or is no list", () => {
		expect(() => check(PAGE, { keep: ["brand"] })).to.throw(
			RangeError,
			'no token to keep that matches "brand"',
		);
		[[1], "a"].forEach(keep => expect(() => check(PAGE, { keep })).to.throw(TypeError, "list of names"));
	});
});

describe("advice", () => {
	it("says to change classes that use no token", () =>
		expect(findingOf(PAGE, { content: '"text-white bg-[#aaa]"' }).advice).to.equal(
			"Neither colour is one that your stylesheet sets. Change text-white bg-[#aaa]",
		));
});
