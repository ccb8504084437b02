import { expect } from "chai";
import "colorjs-helmlab";
import { followsScript } from "../../../build/tools/browser/readPage.js";
import {
	fitsPage,
	forcedThemes,
	isNamedIn,
	themeOf,
	themeSwitchesIn,
} from "../../../build/tools/browser/themes.js";

const selectorsOf = switches => switches.map(one => themeOf([one], "light", false).selector);

describe("the theme switches of a page's CSS", () => {
	for (const [css, expected, hosts] of [
		[":root{--a:#000} body.dark-theme{--a:#fff} .dark-theme p{color:red}", ["body.dark-theme"], ["body"]],
		["[data-theme=sepia] p{color:red}", ['[data-theme="sepia"]'], [""]],
		[":root{--x:red} .dark\\:a:is(.dark *){--x:blue} .dark\\:b:is(.dark *){color:red}", [".dark"], [""]],
		[":root{--a:#000} .btn-dark{--a:#fff} :root:has(:checked){--a:red}", [], []],
		[".dark{--a:#fff} body.dark{color:red}", ["body.dark"], ["body"]],
		["#app{--a:#000} #app.dark{--a:#fff}", ["#app.dark"], ["#app"]],
		[".shell[data-theme=dark] p{color:red}", ['.shell[data-theme="dark"]'], [".shell"]],
		[".dark{--a:#fff} [data-brand=b]{--a:#036} .card{--a:red}", [".dark", '[data-brand="b"]'], ["", ""]],
	]) {
		it(`are ${expected} in ${css}`, () => {
			const switches = themeSwitchesIn(css);
			expect(selectorsOf(switches)).to.deep.equal(expected);
			expect(switches.map(({ parts }) => parts[0].host)).to.deep.equal(hosts);
		});
	}

	for (const [selector, code, isNamed] of [
		[".dark", 'classList.toggle("dark")', true],
		[".dark", '"dark:bg-black darker"', false],
		[".theme-sea", "`theme-${name}`", true],
		["[data-color-mode=dark]", "root.dataset.colorMode = mode", true],
		["[data-color-mode=dark]", "setAttribute('data-color-mode', mode)", true],
		["[data-color-mode=dark]", "'dark'", false],
	]) {
		it(`take ${code} to ${isNamed ? "" : "not "}name ${selector}`, () =>
			expect(isNamedIn(code, themeSwitchesIn(`${selector}{--a:red}`)[0])).to.equal(isNamed));
	}

	it("fit a page that has their element, and no component with their attribute", () => {
		const state = { fits: true, isInUse: false, isInUseWithin: true };
		expect([
			fitsPage({ mayBeLocal: false }, state),
			fitsPage({ mayBeLocal: true }, state),
			fitsPage({ mayBeLocal: true }, { ...state, isInUse: true }),
			fitsPage({ mayBeLocal: false }, { ...state, fits: false }),
		]).to.deep.equal([true, false, true, false]);
	});
});

describe("the themes to force", () => {
	const switches = themeSwitchesIn(
		":root{--background:#fff;--a:#000} .dark{--background:#000;--a:#fff} .theme-sea{--a:#06c} .theme-paper{--background:#fed}",
	);
	const namesOf = (usable, loaded) =>
		forcedThemes(switches, usable, loaded).map(
			({ on }) =>
				themeOf(
					on.map(i => switches[i]),
					"light",
					false,
				).name,
		);

	it("put a theme in the dark too, unless it has its own page colour", () =>
		expect(namesOf([0, 1, 2], [])).to.deep.equal(["dark", "theme-sea", "theme-sea dark", "theme-paper"]));
	it("turn the dark off on a page that starts in it", () =>
		expect(namesOf([0], [0])).to.deep.equal(["light", "dark"]));
	it("leave a page dark that cannot be otherwise", () => expect(namesOf([], [0])).to.deep.equal([]));

	it("are the device's where the CSS asks for it, and no switch says", () =>
		expect([true, false].map(asks => themeOf([], "dark", asks).selector)).to.deep.equal([
			"@media (prefers-color-scheme: dark)",
			"",
		]));

	for (const [selectors, property, follows] of [
		[[], "--a", true],
		[[":root"], "--ink", true],
		[[":root"], "--a", false],
		[[], "color", false],
	]) {
		it(`${follows ? "doubt" : "trust"} ${property} in ${selectors[0] ?? "a style attribute"}`, () =>
			expect(
				followsScript(
					{ text: { inputs: [] }, fills: [{ inputs: [{ selectors, property }] }] },
					new Set(["--ink"]),
				),
			).to.equal(follows));
	}
});
