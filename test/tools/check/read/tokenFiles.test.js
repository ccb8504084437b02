import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { readEntries } from "../../../../build/tools/check/read/entries.js";
import { readersIn } from "../../../../build/tools/check/read/colorReader.js";
import { expectClose } from "../../../helpers/expect.js";
import { C } from "../../../helpers/tokens.js";

const GAP = { $type: "dimension", $value: "4px" };
const SOUND = { ok: C("#fff"), "on-ok": C("#000") };

function readerOf(tokens) {
	const [tokenIndex] = readEntries(tokens, {});
	return readersIn(tokenIndex)(tokenIndex.sheet.plain);
}

describe("a token file, as check reads it", () => {
	for (const [coords, alpha] of [
		[[0, 0.2, 1], 1],
		[[0, 0.2, 1], 0.3],
		[[0, 0.3, 1], 1],
		[[0, 2 / 382.5, 0], 1],
		[[2, 0, 0], 1],
		[[-1, 0, 0], 1],
	]) {
		it(`keeps color(srgb ${coords.join(" ")} / ${alpha}) exactly`, () => {
			const { color } = readerOf({ a: C(`color(srgb ${coords.join(" ")} / ${alpha})`) }).token("a");
			expectClose([...color.coords, color.alpha], [...coords, alpha], 1e-9);
		});
	}

	it("keeps an alias, so that a fix to its target is followed", () =>
		expect(readerOf({ a: C("#fff"), b: C("{a}") }).sourcesOf("b")).to.deep.equal(["b", "a"]));

	it("counts a pair with a token that is no colour, under the file's own name", () => {
		const { unchecked, skipped } = check({ ...SOUND, btn: { bg: GAP, text: C("#000") } });
		expect(unchecked).to.equal(1);
		expect(skipped[0].path).to.deep.equal(["btn", "bg"]);
		expect(skipped[0].kind).to.equal("not-a-color");
		expect(readerOf({ ...SOUND, btn: { bg: GAP } }).nameOf("btn-bg")).to.equal("btn.bg");
	});

	const modifier = (name, count) => ({
		name,
		contexts: Object.fromEntries(Array.from({ length: count }, (_, i) => [`${name}${i}`, [SOUND]])),
	});
	const namesOf = (input, options = {}) => readEntries(input, options).map(({ sheet }) => sheet.plain.name);

	it("is read in each combination of the choices that have no default", () =>
		expect(namesOf({ resolutionOrder: [modifier("a", 2), modifier("b", 2)] })).to.deep.equal([
			"a0 b0",
			"a0 b1",
			"a1 b0",
			"a1 b1",
		]));

	it("is read once more for each choice beside the defaults", () => {
		const resolutionOrder = ["a", "b"].map(name => ({ ...modifier(name, 2), default: `${name}0` }));
		expect(namesOf({ resolutionOrder })).to.deep.equal(["a0 b0", "a1", "b1"]);
	});

	it("is refused past 200 readings", () => {
		expect(namesOf({ resolutionOrder: [modifier("a", 199)] })).to.have.length(199);
		expect(() => namesOf({ resolutionOrder: [modifier("a", 200)] }))
			.to.throw(RangeError, "more than 200 themes")
			.that.includes({ code: "HELMLAB_LIMIT" });
	});

	it("takes the options of the token reader", () => {
		const input = { resolutionOrder: [modifier("a", 3)] };
		expect(check(input, { contexts: { a: "a1" }, modes: undefined, groupsAsModes: false }).checked).to.equal(
			1,
		);
	});

	it("has a light and a dark page if a token has both", () =>
		expect(namesOf({ a: C("light-dark(#fff, #000)") })).to.deep.equal(["light", "dark"]));

	it("reads a file that another overrides once more, last", () => {
		const files = { "a.json": { x: C("#111") }, "b.json": { x: C("#222"), y: C("#333") } };
		const texts = readEntries(files, {})
			.map(one => readersIn(one)(one.sheet.plain))
			.map(one => ["x", "y"].map(key => one.token(key).property.text));
		expect(texts).to.deep.equal([
			["#222222", "#333333"],
			["#111111", "#333333"],
		]);
	});

	it("loads a file once, however many themes refer to it", () => {
		const loads = [];
		const contexts = { x: [{ $ref: "a.json" }], y: [{ $ref: "a.json" }] };
		check({ resolutionOrder: [{ name: "m", contexts }] }, { load: path => (loads.push(path), SOUND) });
		expect(loads).to.deep.equal(["a.json"]);
	});

	for (const [name, text, line] of [
		[
			"after lists, and in one",
			`{ resolutionOrder: [{ name: "s", sources: [\n{ ok: { $value: "#fff", $extensions: { a: [[], [1]] } } },\n{\n"on-ok": { $value: "#eee" } }] }] }`,
			4,
		],
		["with old line ends", `{\rok: { $value: "#fff" },\r\n'on-ok': { $value: "#eee" } }`, 3],
	]) {
		it(`gives a token's line ${name}`, () =>
			expect(check({ "a.json5": text }).findings[0].line).to.equal(line));
	}
});
