import { expect } from "chai";
import Color from "colorjs.io";
import { solve } from "../../../../build/tools/check/fix/solve.js";
import { seeded } from "../../../helpers/random.js";
import { paintedRatio } from "../../../helpers/wcag.js";
import { paints, previewOf } from "../../../helpers/preview.js";

/** Some tokens, and pairs of them as two letters each: the text, and then the fill. */
function solved(tokens, pairs, options) {
	const declarations = Object.entries(tokens).map(([name, value]) => `--${name}: ${value}`);
	const work = previewOf(
		`:root { ${declarations.join(";")} } ${pairs.map(pair => paints(...pair)).join(" ")}`,
		options,
	);
	solve(work.preview, work.failures);
	const colors = Object.fromEntries(Object.keys(tokens).map(name => [name, work.hexOf(name)]));
	return {
		colors,
		moved: Object.keys(tokens)
			.filter(name => !new Color(tokens[name]).equals(colors[name]))
			.join(""),
		left: pairs.filter(
			([text, fill]) => paintedRatio(colors[text], colors[fill]) < (options?.contrast ? 7 : 4.5),
		),
	};
}

describe("the solver", () => {
	for (const [why, tokens, pairs, moved, options] of [
		["moves the fill, if the text would have to change sides", { t: "#fff", f: "#888" }, ["tf"], "f"],
		["moves the text, if both have as far to go", { t: "#888", f: "#fff" }, ["tf"], "t"],
		["moves the text first on request", { t: "#fff", f: "#888" }, ["tf"], "t", { movesTextFirst: true }],
		["moves one fill before its two labels", { t: "#fdfdfd", u: "#fefefe", f: "#777" }, ["tf", "uf"], "f"],
		[
			"moves one text before its five fills",
			{ t: "#fafafa", a: "#757575", b: "#757576", c: "#757675", d: "#767575", e: "#767676" },
			["ta", "tb", "tc", "td", "te"],
			"t",
		],
		[
			"moves the fill, if the text is needed elsewhere",
			{ t: "#767676", f: "#eee", g: "#040404" },
			["tf", "tg"],
			"f",
		],
		["moves both, if neither will do alone", { t: "#888", f: "#777" }, ["tf"], "tf", { contrast: "AAA" }],
		[
			"comes back to a pair once another edit has made room",
			{ t: "#777", f: "#fff", g: "#060606", u: "#757575" },
			["tf", "tg", "ug"],
			"tg",
			{ keep: ["f", "u"] },
		],
	]) {
		it(why, () => expect(solved(tokens, pairs, options)).to.deep.include({ moved, left: [] }));
	}

	it("mends the pairs that it can, where one text cannot pass on all its fills", () => {
		const tokens = { t: "#aaa", f: "#fff", g: "#888" };
		expect(solved(tokens, ["tf", "tg"], { keep: ["f", "g"], contrast: "AAA" }).left).to.deep.equal(["tg"]);
	});

	it("mends random pairs of grays, spoils none, and changes nothing that is in no failing pair", () => {
		const random = seeded(3);
		const gray = () =>
			`#${Math.floor(256 * random())
				.toString(16)
				.padStart(2, "0")
				.repeat(3)}`;
		for (let i = 0; i < 20; i++) {
			const tokens = { t: gray(), u: gray(), f: gray(), g: gray(), x: "#000000", y: "#ffffff" };
			const { left, moved } = solved(tokens, ["tf", "tg", "ug", "xy"]);
			expect(left, JSON.stringify(tokens)).to.deep.equal([]);
			expect(moved).to.not.match(/[xy]/);
		}
	});

	it("does not move a fill by more than plainly shows, when its label can share the change", () => {
		const { colors } = solved({ t: "#999", f: "#777" }, ["tf"]);
		expect(new Color("#777").deltaE(colors.f, "helmlabBroad")).to.be.below(1);
		expect(new Color(colors.t).luminance).to.be.above(0.9);
	});
});
