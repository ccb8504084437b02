import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { PAGE } from "../../../helpers/check.js";

const confusedIn = (css, options) =>
	check(`${PAGE} ${css}`, options)
		.findings.filter(({ kind }) => kind === "vision")
		.map(({ theme, foreground, background }) => `${theme} ${foreground} ${background}`);

describe("colours that must be told apart", () => {
	// By CIEDE2000, #777 is 6.6 from #888 and 3.1 from #7f7f7f.
	for (const [body, expected] of [
		["--chart-1: #777; --chart-2: #888", ["light chart-2 chart-1"]],
		["--chart-1: #777; --chart-2: #aaa", []],
		["--series-10: #777; --series-11: #888", ["light series-11 series-10"]],
		["--chart-100: #777; --chart-200: #777", []],
		["--success: #777; --warning: #888", []],
		["--success: #777; --warning: #7f7f7f", ["light warning success"]],
		["--error: #777; --danger: #777", []],
		["--error: #777; --info: #777", ["light info error"]],
		["--success: #7778; --warning: #777", []],
		["--a-success: #777; --b-warning: #777", []],
		["--inverse-success: #777; --inverse-warning: #777", []],
		["--bg-success: #777; --bg-warning: #777", []],
		["--success: #000; --warning: #fff; --tint-success: #777; --tint-warning: #777", []],
		["--info: #000; --tint-success: #777; --tint-warning: #777", ["light tint-warning tint-success"]],
	]) {
		it(`are ${expected.length > 0 ? "" : "not "}confused in ${body}`, () =>
			expect(confusedIn(`:root { ${body} }`)).to.deep.equal(expected));
	}

	const CHARTS = ":root { --chart-1: #000; --chart-2: #fff }";

	it("are checked in each theme, and in no component", () => {
		expect(confusedIn(`${CHARTS} .dark { --chart-1: #fff }`)).to.deep.equal(["dark chart-2 chart-1"]);
		expect(confusedIn(`${CHARTS} p > .a { --chart-1: #fff }`)).to.deep.equal([]);
	});

	it("are not reported again for a class that leaves them as they are", () =>
		expect(confusedIn(`${CHARTS.replace("#000", "#fff")} html.open { --gap: 0 }`)).to.have.length(1));

	it("have a theme's name on a dark device that repeats that theme", () => {
		const dark = "{ --chart-1: #fff }";
		const css = `${CHARTS} .dark ${dark}\n@media (prefers-color-scheme: dark) { :root ${dark} }`;
		expect(new Set(confusedIn(css))).to.deep.equal(new Set(["dark chart-2 chart-1"]));
	});

	it("are checked where a lone class changes one of the two", () =>
		expect(confusedIn(`${CHARTS} .navy { --chart-1: #fff }`)).to.deep.equal(["navy chart-2 chart-1"]));

	it("can be ignored in either order", () => {
		for (const pair of ["chart-1:chart-2", "chart-2:chart-1"]) {
			expect(confusedIn(":root { --chart-1: #777; --chart-2: #777 }", { ignore: [pair] })).to.deep.equal([]);
		}
	});

	it("are reported with their colours and the vision that confuses them", () => {
		const [finding] = check(`${PAGE}\n:root { --chart-1: #888; --chart-2: #888 }`).findings;
		expect(finding).to.deep.include({
			severity: "warning",
			message: "chart-2 and chart-1 are 0.0 CIEDE2000 apart with normal vision, and need 10",
			colors: ["#888888", "#888888"],
			line: 2,
		});
	});

	it("are not brought together by a fix", () => {
		const fixWith = other =>
			check(`:root { --success: #999; --on-success: #fff; ${other} }`, { keep: ["on-*"] }).findings[0].fix;
		expect(fixWith("").background).to.equal("#767676");
		expect(fixWith("--warning: #767676")?.background).to.not.equal("#767676");
	});
});
