import { expect } from "chai";
import { environmentFor, holds, settingOf } from "../../../build/tools/css/condition/condition.js";
import { parseMedia } from "../../../build/tools/css/condition/media.js";
import { parseContainer, parseSupports } from "../../../build/tools/css/condition/supports.js";
import { SUPPORTS } from "../../helpers/cssTables.js";

const holdsOn = (condition, device = {}) =>
	holds(condition, name => settingOf(new Map(Object.entries(device)), name));
const media = query =>
	parseMedia(
		query,
		new Map([
			["--wide", "(width > 600px)"],
			["--loop", "(--loop)"],
			["--on", "true"],
		]),
	);

describe("@supports", () => {
	for (const [test, passes] of SUPPORTS) {
		it(`${test} is ${passes}`, () => expect(holdsOn(parseSupports(test, expect.fail))).to.equal(passes));
	}

	for (const test of [
		"zoom: 1",
		"scrollbar-color: red blue",
		"border-color: red blue",
		"display: block flow",
		"selector(a)",
	]) {
		it(`takes ${test} to pass, and says so`, () => {
			const assumed = [];
			expect(holdsOn(parseSupports(`(${test})`, text => assumed.push(text)))).to.equal(true);
			expect(assumed).to.deep.equal([test]);
		});
	}
});

describe("@media", () => {
	// Each query, a device on which it holds, and one on which it does not. `{}` is a 1920 × 1080 sRGB screen.
	for (const [query, yes, no] of [
		["(min-width: 40em)", { width: 640 }, { width: 639 }],
		["(max-width: 40rem)", { width: 640 }, { width: 641 }],
		["(width: 640px)", { width: 640 }, {}],
		["(width < 640px)", { width: 639 }, { width: 640 }],
		["(640px < width)", { width: 641 }, { width: 640 }],
		["(600px <= width < 700px)", { width: 600 }, { width: 700 }],
		["(700px >= width > 600px)", { width: 700 }, { width: 600 }],
		["(min-device-width: 1920px) and (height: 1080px)", {}, { height: 1 }],
		["(min-aspect-ratio: 16/9)", {}, { "aspect-ratio": 1.7 }],
		["(max-aspect-ratio: 16/9)", {}, { "aspect-ratio": 1.8 }],
		["(min-resolution: 192dpi)", { resolution: 2 }, { resolution: 1.9 }],
		["(resolution: 1dppx) and (resolution: 1x) and (color: 8)", {}, { resolution: 2 }],
		["(monochrome)", { monochrome: 1 }, {}],
		["(hover) and (pointer: fine) and (any-hover) and (any-pointer: fine)", {}, { hover: "none" }],
		[
			"(orientation: landscape) and (scripting) and (update: fast) and (display-mode: browser)",
			{},
			{ update: "slow" },
		],
		["(prefers-contrast)", { "prefers-contrast": "less" }, {}],
		[
			"(prefers-reduced-transparency) or (prefers-reduced-motion)",
			{ "prefers-reduced-motion": "reduce" },
			{},
		],
		["(forced-colors)", { "forced-colors": "active" }, {}],
		["(color-gamut: p3)", { "color-gamut": "rec2020" }, {}],
		["(dynamic-range: standard) and (not (dynamic-range: high))", {}, { "dynamic-range": "high" }],
		["(PREFERS-COLOR-SCHEME: DARK)", { "prefers-color-scheme": "dark" }, {}],
		["not print", {}, { media: "print" }],
		["not all and (width > 1px)", { width: 1 }, {}],
		["print, (width < 9px)", { width: 1 }, {}],
		["(--wide) and (--on)", {}, { width: 600 }],
		["(shape(1))", { "(shape(1))": "on" }, {}],
		["(width = 640px)", { width: 640 }, { width: 641 }],
		["(color)", {}, { color: 0 }],
		["(shape)", { shape: "on" }, {}],
		["(depth > 1px)", { "depth > 1px": "on" }, {}],
		["(height < 9px)", { height: 8 }, { height: 9 }],
		["(shape: round)", { "shape: round": "on" }, {}],
		["(width > 50vw)", { "width > 50vw": "on" }, {}],
	]) {
		it(query, () => {
			const condition = media(query);
			expect([holdsOn(condition, yes), holdsOn(condition, no)]).to.deep.equal([true, false]);
			for (const outcome of [true, false]) {
				const device = environmentFor(condition, outcome, new Map());
				expect(holdsOn(condition, Object.fromEntries(device))).to.equal(outcome);
			}
		});
	}

	it("finds the device nearest to the default, and none for a contradiction", () => {
		const deviceFor = query => environmentFor(media(query), true, new Map());
		expect([...deviceFor("(width < 600px)")]).to.deep.equal([["width", 599]]);
		expect([...deviceFor("(height > 2000px)")]).to.deep.equal([["height", 2001]]);
		expect([...deviceFor("(color < 1)")]).to.deep.equal([["color", 0.99]]);
		expect([...deviceFor("(width < 1px)")]).to.deep.equal([["width", 0]]);
		expect([...deviceFor("(a) and (b)").keys()]).to.deep.equal(["a", "b"]);
		expect([...deviceFor("(resolution > 1x)")]).to.deep.equal([["resolution", 1.01]]);
		expect([...deviceFor("screen, print")]).to.deep.equal([]);
		expect(
			["(width < 0px)", "print and (width < 1px) and (width > 2px)", "screen and"].map(deviceFor),
		).to.deep.equal([undefined, undefined, undefined]);
	});

	it("cannot read a query that refers to itself, or is not closed", () => {
		expect(() => media("(--loop)")).to.throw("refers to itself");
		expect(() => media("(a")).to.throw("not valid");
	});
});

describe("@container", () => {
	for (const [query, yes] of [
		["card (width > 400px)", { "container width > 400px": "on" }],
		["(orientation: portrait)", { "container orientation: portrait": "on" }],
		["scroll-state(stuck)", { "container scroll-state(stuck)": "on" }],
		["style(--mode: dark)", { "style --mode": "dark" }],
		["card style(--mode)", { "style --mode": "any" }],
		["not (not style((--a: 1) or (--b: 2 3)))", { "style --b": "2 3" }],
	]) {
		it(query, () => {
			const condition = parseContainer(query);
			expect([holdsOn(condition, yes), holdsOn(condition)]).to.deep.equal([true, false]);
			expect(environmentFor(condition, true, new Map()).size).to.equal(1);
		});
	}
});
