import { expect } from "chai";
import Color from "colorjs.io";
import { createConverter, createGenSpace } from "colorjs-helmlab";
import { check, ensureContrast, scale, theme, TokenExporter } from "colorjs-helmlab/design";
import { C } from "../helpers/tokens.js";

const { fromJSON } = TokenExporter;

describe("an error's code", () => {
	for (const [code, Class, call] of [
		["INVALID_ARGUMENT", RangeError, () => scale("red", { gamut: "cmyk" })],
		["INVALID_ARGUMENT", TypeError, () => createConverter("srgb", "lab").many("red")],
		["INVALID_ARGUMENT", TypeError, () => fromJSON({ a: C("red") }, { load: "a.json" })],
		["INVALID_ARGUMENT", TypeError, () => fromJSON({ a: C("red") }, { contexts: "dark" })],
		["INVALID_ARGUMENT", TypeError, () => fromJSON(Promise.resolve({}))],
		["INVALID_ARGUMENT", TypeError, () => new TokenExporter({ a: "red" }).css({ prefix: 1 })],
		["INVALID_TOKEN", TypeError, () => new TokenExporter({ "": "red" })],
		["INVALID_TOKEN", TypeError, () => fromJSON({ a: C("red"), b: { $extends: 1 } })],
		["INVALID_TOKEN", TypeError, () => fromJSON({ resolutionOrder: [1] })],
		["MISSING_REFERENCE", TypeError, () => fromJSON({ resolutionOrder: [{ $ref: "#/sets/a" }] })],
		["NO_COLORS", TypeError, () => new TokenExporter({})],
		["NO_COLORS", TypeError, () => new TokenExporter({ a: "inherit" })],
		[
			"LIMIT",
			RangeError,
			() =>
				theme("red", { colors: Object.fromEntries(Array.from({ length: 101 }, (_, i) => [`c${i}`, "red"])) }),
		],
		["UNKNOWN_OPTION", TypeError, () => theme("red", { contrats: "AA" })],
		["INVALID_COLOR", TypeError, () => theme("rde")],
		["NOT_FINITE", RangeError, () => new Color("helmgen", [1e300, 0, 0]).to("srgb")],
		["INVALID_CHECKPOINT", TypeError, () => createGenSpace({}, { id: "mine" })],
		["NAME_CONFLICT", TypeError, () => new TokenExporter({ aB: "red", "a-b": "blue" }).css()],
		["CONTRAST_UNREACHABLE", RangeError, () => ensureContrast("red", "gray", { ratio: 7 })],
		["SYNTAX", SyntaxError, () => fromJSON("{ a: ")],
		["SYNTAX", SyntaxError, () => check(":root { --a: red")],
		["INVALID_TOKEN", TypeError, () => fromJSON({ a: C({ colorSpace: "cmyk" }) })],
		["MISSING_REFERENCE", TypeError, () => fromJSON({ a: C("{b}") })],
		["CYCLE", TypeError, () => fromJSON({ a: C("{a}") })],
		["CYCLE", RangeError, () => check(":root { --a: var(--a); --on-a: red }")],
		[
			"AMBIGUOUS",
			TypeError,
			() => fromJSON({ resolutionOrder: [{ name: "brand", contexts: { a: [], b: [] } }] }),
		],
		["NO_COLORS", TypeError, () => fromJSON(":root { --gap: 0 }")],
		["NO_PAIRS", TypeError, () => check(":root { --a: red }")],
		["LIMIT", RangeError, () => check(`${".a{".repeat(40)}--a: red${"}".repeat(40)}`)],
		["CANNOT_READ", TypeError, () => fromJSON({ resolutionOrder: [{ sources: [{ $ref: "a.json" }] }] })],
		[
			"UNSUPPORTED_VERSION",
			RangeError,
			() => fromJSON({ $extensions: { "colorjs-helmlab": { formatVersion: 9 } } }),
		],
	]) {
		it(`is HELMLAB_${code}, on a ${Class.name}`, () =>
			expect(call).to.throw(Class).with.property("code", `HELMLAB_${code}`));
	}
});

describe("a skipped entry's kind", () => {
	it("says why each part of a token file was passed over", () => {
		const light = {
			a: C("#fff"),
			gap: { $type: "dimension", $value: "4px" },
			ink: C("currentcolor"),
			empty: {},
		};
		const { skipped } = fromJSON({
			"light.json": light,
			"more/light.json": { a: C("#eee") },
			"dark.json": { a: C("#111"), glow: C("red") },
		});
		expect(Object.fromEntries(skipped.map(({ path, kind }) => [path, kind]))).to.deep.equal({
			a: "overridden",
			gap: "not-a-color",
			ink: "run-time",
			empty: "unsupported",
			glow: "one-mode",
		});
	});
});
