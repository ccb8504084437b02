import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { linesOf, PAGE } from "../../../../helpers/check.js";

describe("pairs from the rules", () => {
	const TOKENS = ":root { --sand: #eee; --moss: #999; --coal: #222 }";

	// By WCAG's formula, #888 on white is 3.54:1.
	for (const [css, expected] of [
		[".a { color: var(--moss); background: var(--sand) }", ["error light #999999 on #eeeeee"]],
		[".a { color: #888; background-color: #fff }", ["error light #888888 on #ffffff"]],
		[".a { color: #888; background: #fff; font-size: 24px }", []],
		[".a { color: #888; background: #fff; font: bold 14pt serif }", []],
		[".a { color: #888; background: #fff; font-size: 23px }", ["error light #888888 on #ffffff"]],
		[".a { color: #aaa; background: #fff; font-size: 2rem }", ["error light #aaaaaa on #ffffff"]],
		[
			".go { color: #fff; background: #000 } .go:hover { background: #888 }",
			["error light #ffffff on #888888"],
		],
		[
			".go { color: #fff; background: #000 } .go--pale { background: #888 }",
			["warning light #ffffff on #888888"],
		],
		[".go { color: #fff; background: #000; &.on { color: #333 } }", ["error light #333333 on #000000"]],
		[".go { color: #fff; background: #000 } .go:disabled { background: #ccc }", []],
		[".a { color: #888 }", ["warning light #888888 on #ffffff"]],
		[".a { color: #fff; background: rgb(0 0 0 / 0.6) }", []],
		[".a { color: #888; background: #888 }", ["error light #888888 on #888888"]],
		[".a { color: var(--moss); background: var(--moss) }", ["warning light #999999 on #999999"]],
		["svg { color: #888; background: #fff }", []],
		[".icon { color: #aaa; background: #fff }", ["warning light #aaaaaa on #ffffff"]],
		[
			".dark { --coal: #aaa } .a { color: var(--coal); background: var(--sand) }",
			["error dark #aaaaaa on #eeeeee"],
		],
		[
			".a { color: var(--coal); background: var(--sand) } .a.b { --coal: #aaa }",
			["error .a.b #aaaaaa on #eeeeee"],
		],
	]) {
		it(`are judged in ${css}`, () => expect(linesOf(`${PAGE} ${TOKENS} ${css}`)).to.deep.equal(expected));
	}

	for (const [css, reason] of [
		[".a { color: #fff; background: linear-gradient(red, blue) }", "gradient"],
		[".a { color: #fff }", "something else"],
		[".a { color: var(--typo); background: #fff }", "--typo"],
		[
			":root { --go: #000; --go-foreground: #888 } .a { color: var(--go-foreground) }",
			"named for another fill",
		],
	]) {
		it(`are counted as not checked in ${css}`, () => {
			const { findings, unchecked, skipped } = check(`${PAGE} ${css}`);
			expect([findings, unchecked]).to.deep.equal([[], 1]);
			expect(skipped.map(one => one.reason).join()).to.contain(reason);
		});
	}

	it("are enough for a file, and say which rule they come from", () => {
		const { checked, findings } = check({ "a.css": "\n.a,\n.b {\ncolor: #888; background: #fff }" });
		expect(checked).to.equal(1);
		expect(findings[0].source).to.deep.equal({ kind: "rule", text: ".a", file: "a.css", line: 2 });
		expect(findings[0]).to.include({ foreground: ".a color", background: ".a background", required: 4.5 });
	});

	it("are named by their nested selectors, put together", () => {
		const { findings } = check(".a, .z { & .b { &:hover { i { color: #888; background: #fff } } } }");
		expect(findings[0].source.text).to.equal(".a .b:hover i");
	});

	it("need 4.5:1 of large text at AAA, and 7:1 of the rest", () => {
		const required = size =>
			check(`.a { color: #888; background: #fff; font-size: ${size} }`, { contrast: "AAA" }).findings[0]
				.required;
		expect([required("24px"), required("1rem")]).to.deep.equal([4.5, 7]);
	});

	it("lie on the body's fill where no token names the page", () =>
		expect(linesOf("body { color: #fff; background: #222 } .a { color: #666 }")).to.deep.equal([
			"warning light #666666 on #222222",
		]));

	it("tell against a pair of names, which is then no error and has no fix", () => {
		const tokens = ":root { --alarm-text: #fcc; --alarm-background: #fcc; --alarm-dark: #611 }";
		const [finding, ...others] = check(
			`${tokens} .b { color: var(--alarm-text); background: var(--alarm-dark) }`,
		).findings;
		expect([finding.severity, finding.source.kind, others]).to.deep.equal(["warning", "name", []]);
		expect(finding).to.not.have.any.keys("fix", "suggestion", "backgroundSuggestion");
		expect(check(tokens).findings[0].severity).to.equal("error");
	});

	it("yield to the caller's pair, and can be ignored", () => {
		const css = `${PAGE} ${TOKENS} .a { color: var(--moss); background: var(--sand) }`;
		const { findings } = check(css, { pairs: ["moss:sand:7"] });
		expect(findings.map(({ source, required }) => [source, required])).to.deep.equal([
			[{ kind: "pair", text: "moss:sand:7" }, 7],
		]);
		expect(linesOf(css, { ignore: ["moss:sand"] })).to.deep.equal([]);
	});
});
