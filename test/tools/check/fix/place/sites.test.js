import { expect } from "chai";
import { sidesOf, sitesOf, sourceOf, withColor } from "../../../../../build/tools/check/fix/place/sites.js";
import { cardSheet } from "../../../../helpers/check.js";
import { previewOf } from "../../../../helpers/preview.js";

/** Each site as its selector and property. One that would add a declaration ends in `+`. */
const sitesIn = (css, scenario, key = "card-foreground") =>
	sitesOf(previewOf(cardSheet(css)).on(scenario), key).map(
		({ rule, property, declaration, side }) =>
			`${rule.preludes.join(" ").replaceAll('"', "")} ${property.replace("--card-foreground", "F")}${side ? ` ${side}` : ""}${declaration ? "" : "+"}`,
	);

describe("the sites of a colour", () => {
	const ROOT = ":root{B:#fff;F:#000}";

	for (const [css, scenario, expected, key] of [
		[ROOT, "light", [":root F"]],
		[`${ROOT} .dark{B:#000}`, "dark", [".dark F+"]],
		[`${ROOT} p>b{B:#000}`, "p b", ["p>b F+", ":root F"]],
		[`${ROOT} p>b{F:#111}`, "p b", ["p>b F"]],
		[`html.dark{B:#000;--a:0} ${ROOT} .dark{--b:0}`, "dark", [".dark F+", "html.dark F+"]],
		[
			`${ROOT} .dark{B:#000} ${[1, 2, 3, 4].map(i => `.dark{--a${i}:0}`).join("")}`,
			"dark",
			Array(4).fill(".dark F+"),
		],
		[
			":root{B:#eee;F:#000} .dark{B:#000;F:#fff} [data-theme=sea]{F:#222;--a:0}",
			"sea dark",
			["[data-theme=sea] F", ".dark[data-theme=sea] F+", ".dark F"],
		],
		[":root{B:#fff;F:var(--ink);--ink:#000}", "light", [":root F", ":root --ink"]],
		["@theme default{--ink:#000} :root{B:#fff;F:var(--ink)}", "light", [":root F"]],
		[
			`@theme default{--ink:#000} @theme{--a:0} @theme inline{--b:0} ${ROOT}`,
			"light",
			[":root --ink+", ":root --ink+"],
			"ink",
		],
		[`@theme{--a:0} ${ROOT}`, "light", [":root F"]],
		[":root{color-scheme:light dark;B:light-dark(#fff,#000);F:#777}", "dark", [":root F dark"]],
	]) {
		it(`are ${expected.join(", ")} on ${scenario} in ${css}`, () =>
			expect(sitesIn(css, scenario, key)).to.deep.equal(expected));
	}

	it("go on to the first token that it is made of and that is a colour", () => {
		const css = cardSheet(
			":root{B:#fff;--p:50%;--a:red;--b:blue;F:color-mix(in srgb,var(--p) var(--a),var(--b))}",
		);
		expect(sourceOf(previewOf(css).on(), "card-foreground")).to.equal("a");
	});
});

describe("a value with a new colour", () => {
	it("has two sides, which only light-dark() parts", () =>
		expect(["light-dark(a, b)", "rgb(1, 2, 3)"].map(sidesOf)).to.deep.equal([
			["a", "b"],
			["rgb(1, 2, 3)", "rgb(1, 2, 3)"],
		]));

	for (const [value, expected] of [
		["var(--unset, #000)", "var(--unset, red)"],
		["var(--card, #000)", "red"],
		["var(--unset)", "red"],
	]) {
		it(`is ${expected} for ${value}`, () =>
			expect(withColor(value, "red", previewOf(cardSheet(":root{B:#fff;F:#000}")).on().scenario)).to.equal(
				expected,
			));
	}
});
