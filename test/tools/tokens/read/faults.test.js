import { expect } from "chai";
import { readTokenFiles } from "../../../../build/tools/tokens/read/index.js";

const color = ($value, more) => ({ $type: "color", $value, ...more });
const resolver = (order, more) => ({ version: "2025.10", resolutionOrder: order, ...more });
const set = (...sources) => ({ sources });
const times = count => [...Array(count).keys()];
const modes = { contexts: { light: [{ a: color("#fff") }], dark: [{ a: color("#000") }] } };

describe("readTokenFiles", () => {
	for (const [name, file, code, message] of [
		[
			"a resolver's file, with no load",
			resolver([set({ $ref: "a.json" })]),
			"CANNOT_READ",
			"Pass a load function",
		],
		[
			"an item that is no object",
			resolver([3]),
			"INVALID_TOKEN",
			"Each item of the resolver must be an object, not 3",
		],
		[
			"a reference to a number",
			resolver([{ $ref: "#/x" }], { x: 3 }),
			"INVALID_TOKEN",
			"#/x must be an object",
		],
		[
			"a reference to nothing",
			resolver([{ $ref: "#/sets/no" }]),
			"MISSING_REFERENCE",
			'"#/sets/no", which does not exist',
		],
		[
			"a set that holds itself",
			resolver([{ $ref: "#/sets/a" }], { sets: { a: set({ $ref: "#/sets/a" }) } }),
			"CYCLE",
			"form a cycle: #/sets/a → #/sets/a",
		],
		[
			"a context that is no list",
			resolver([{ name: "m", contexts: { light: {}, dark: [] } }]),
			"INVALID_TOKEN",
			"must be arrays",
		],
		[
			"a set that holds a modifier",
			resolver([set({ $ref: "#/modifiers/m" })], { modifiers: { m: modes } }),
			"INVALID_TOKEN",
			"#/modifiers/m is a modifier or a resolver",
		],
		[
			"a default that is no context",
			resolver([{ name: "m", ...modes, default: "dim" }]),
			"INVALID_ARGUMENT",
			'The default of "m" must be one of',
		],
		[
			"an alpha that is no number",
			{ a: color("rgba(#f00, half)") },
			"INVALID_TOKEN",
			'The alpha of a must be a number, not "half"',
		],
		[
			"a pointer into another file",
			{ a: color({ $ref: "b.json#/b/$value" }) },
			"MISSING_REFERENCE",
			'refer to it as "#/b/$value"',
		],
		["a file that is still a promise", Promise.resolve({}), "INVALID_ARGUMENT", "is a promise"],
		[
			"groups 33 deep",
			times(33).reduce(inner => ({ g: inner }), { a: color("#fff") }),
			"LIMIT",
			"nests deeper than 32",
		],
		[
			"a chain of 300 groups that extend each other",
			Object.fromEntries(
				times(300).map(i => [`g${i}`, i < 299 ? { $extends: `{g${i + 1}}` } : { a: color("#fff") }]),
			),
			"LIMIT",
			"over 200 groups",
		],
		[
			"a chain of 40 sets",
			resolver([{ $ref: "#/sets/0" }], {
				sets: Object.fromEntries(times(40).map(i => [i, set({ $ref: `#/sets/${i + 1}` })])),
			}),
			"LIMIT",
			"nest deeper than 32",
		],
	]) {
		it(`refuses ${name}`, () => {
			expect(() => readTokenFiles(file, {}))
				.to.throw(message)
				.with.property("code", `HELMLAB_${code}`);
		});
	}

	it("works out a mix of an alias, by a share that is one", () => {
		const file = {
			a: color("#f00"),
			share: { $value: "25%" },
			b: color("color-mix(in srgb, {a} {share}, #00f)"),
		};
		expect(readTokenFiles(file, {}).tokens.at(-1).light.coords).to.deep.equal([0.25, 0, 0.75]);
	});

	it("lists a resolver's set that nothing refers to", () => {
		const { tokens, skipped } = readTokenFiles(
			resolver([{ name: "m", ...modes }], { sets: { spare: set() } }),
			{},
		);
		expect(tokens.map(({ light, dark }) => `${light.coords} ${dark.coords}`)).to.deep.equal(["1,1,1 0,0,0"]);
		expect(skipped.map(({ kind, path }) => [kind, ...path])).to.deep.equal([["not-chosen", "sets", "spare"]]);
	});
});
