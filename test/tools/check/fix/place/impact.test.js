import { expect } from "chai";
import Color from "colorjs.io";
import {
	colorOfLayer,
	isUnspoilt,
	layersIfAny,
	staysDistinct,
	impactsOf,
} from "../../../../../build/tools/check/fix/place/impact.js";
import { marginAfter } from "../../../../../build/tools/check/fix/choose/chooseColor.js";
import { layerOf } from "../../../../../build/tools/design/contrast/layers.js";
import { cardSheet, PAGE } from "../../../../helpers/check.js";
import { hex } from "../../../../helpers/colors.js";
import { paintedRatio } from "../../../../helpers/wcag.js";
import { paints, previewOf } from "../../../../helpers/preview.js";

const layer = text => layerOf(new Color(text));

function impactsIn(css, key, options) {
	const work = previewOf(cardSheet(css), options);
	return { ...work, impacts: impactsOf(work.preview, work.siteOf(key), work.on()) };
}

describe("what an edit puts at stake", () => {
	it("is each page that inherits the value, and no other", () => {
		const css = ":root{B:#fff;F:#aaa} .dark{B:#000;F:#fff} html.sea{B:#eef} p>b{B:#eee} p>i{--x:0}";
		expect(impactsIn(css, "card-foreground").impacts.map(({ reader }) => reader.name)).to.deep.equal([
			"light",
			"sea",
			"p b",
			"p b in sea",
		]);
	});

	it("is each pair with the colour, as it stands", () => {
		const css = `:root{--t:#767676;--a:#fff;--b:#eee;--c:#000} ${[..."abc"].map(fill => paints("t", fill)).join("")}`;
		const [{ pairs }] = impactsIn(css, "t").impacts;
		expect(pairs.map(({ ratio, required }) => [ratio.toFixed(6), required])).to.deep.equal(
			["#fff", "#eee", "#000"].map(fill => [paintedRatio("#767676", fill).toFixed(6), 4.5]),
		);
		expect(pairs.map(({ isSafe }) => isSafe)).to.deep.equal([true, false, true]);
	});

	for (const [tokens, tried, expected] of [
		["--g:#aaa;F:var(--g)", "#123456", "#123456"],
		["--g:#aaa;F:color-mix(in srgb,var(--g),#000)", "#666666", "#333333"],
		["--g:#aaa;F:rgb(from var(--g) b g r)", "#12345666", "#56341266"],
		["--g:0 0% 60%;F:hsl(var(--g) / 0.4)", "#333333", "#33333366"],
	]) {
		it(`follows ${tried} through ${tokens}`, () => {
			const { impacts, edits } = impactsIn(`${PAGE} :root{B:#fff;${tokens}}`, "g");
			const tokenAt = impacts[0].tokensWith(layer(tried));
			expect(["card-foreground", "card"].map(key => hex(tokenAt(key).color))).to.deep.equal([
				expected,
				"#ffffff",
			]);
			expect(edits()).to.deep.equal([]);
		});
	}

	it("keeps a layer's opacity in its colour", () =>
		expect(hex(colorOfLayer(layer("#12345666")))).to.equal("#12345666"));
});

describe("the demands on an edit", () => {
	const STATUSES = "--success:#000;--on-success:#fff;--warning:#555;--error:#fff";

	for (const [tokens, key, isTarget, met, missed] of [
		["B:#fff;F:#aaa", "card-foreground", true, "#767676", "#777"],
		["B:#fff;F:#aaa", "card-foreground", false, "#aaa", "#ababab"],
		["B:#fff;F:#000", "card-foreground", false, "#767676", "#777"],
		[STATUSES, "success", false, "#111", "#555"],
	]) {
		it(`are met by ${met} and not by ${missed} in ${tokens}`, () => {
			const [impact] = impactsIn(`:root{${tokens}}`, key).impacts;
			const meets = text => {
				const tokenAt = impact.tokensWith(layer(text));
				const margins = impact.pairs.map(one => marginAfter(one, layersIfAny(one.pair, tokenAt), isTarget));
				return Math.min(...margins) >= 1 && staysDistinct(impact, tokenAt);
			};
			expect([met, missed].map(meets)).to.deep.equal([true, false]);
		});
	}

	it("leave out a failing pair that nothing paints", () => {
		const css = `:root{B:#fff;F:#aaa;--dark:#000} ${paints("card-foreground", "dark")}`;
		expect(impactsIn(css, "card-foreground").impacts[0].pairs).to.have.length(1);
	});

	for (const [value, expected] of [
		["#999", true],
		["#bbb", false],
		["#555", false],
		["var(--t)", false],
	]) {
		it(`tell that ${value} ${expected ? "spoils nothing" : "spoils a pair"}`, () => {
			const css = `:root{--t:#aaa;--a:#fff;--b:#000} ${paints("t", "a")} ${paints("t", "b")}`;
			const { preview, impacts, paint } = impactsIn(css, "t");
			paint("t", value);
			expect(isUnspoilt(preview, impacts[0])).to.equal(expected);
		});
	}
});
