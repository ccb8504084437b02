import { expect } from "chai";
import { TokenExporter } from "colorjs-helmlab/design";
import postcss from "postcss";
import tailwind from "tailwindcss/colors";
import { C, hexOf, read, skippedOf } from "../../helpers/tokens.js";

const srgb = (...components) => ({ colorSpace: "srgb", components });
const modify = modifier => ({ $extensions: { "studio.tokens": { modify: modifier } } });
const primer = overrides => ({ $extensions: { "org.primer.overrides": overrides } });
const a = C("#36c");

describe("reading token files", () => {
	for (const [name, file, expected, options] of [
		[
			"a modifier",
			{ a: C("#3366cc", modify({ type: "alpha", value: "0.5", space: "srgb" })) },
			{ a: "#3366cc80" },
		],
		[
			"a modifier with references and arithmetic",
			{
				a: C("#fff"),
				n: { $type: "number", $value: "0.1 * 2" },
				b: C("{a}", modify({ type: "darken", value: "({n} + 0.2) * 2", space: "srgb" })),
			},
			{ a: "#ffffff", b: "#333333" },
		],
		[
			"an alias whose accent is encoded otherwise than its target's",
			{ "caf\u00e9": a, "the\u0301": C("#fff"), b: C("{cafe\u0301}"), c: C("{th\u00e9.value}") },
			{ cafe: "#3366cc", the: "#ffffff", b: "#3366cc", c: "#ffffff" },
		],
		[
			"a sibling alpha",
			{ a: C("#3366cc", { alpha: 0.2 }), b: C("{a}", { alpha: 1 }) },
			{ a: "#3366cc33", b: "#3366cc" },
		],
		[
			"Terrazzo's modes, through an alias",
			{ a: C("#fff", { $extensions: { mode: { light: "#eee", dark: srgb(0, 0, 0) } } }), b: C("{a}") },
			{ a: "#eeeeee #000000", b: "#eeeeee #000000" },
		],
		[
			"Primer's overrides, with and without their own alpha",
			{
				a,
				b: C("#fff", { alpha: 0.2, ...primer({ dark: "{a}" }) }),
				c: C("#fff", primer({ light: { alpha: 0.4 }, dark: { $value: "{a}", alpha: 0.6 } })),
			},
			{ a: "#3366cc", b: "#ffffff33 #3366cc33", c: "#ffffff66 #3366cc99" },
		],
		[
			"light and dark as two tokens",
			{ sea: { light: C("#9cf"), dark: C("#036") } },
			{ "sea-light": "#99ccff", "sea-dark": "#003366" },
		],
		[
			"light and dark as modes, if asked",
			{ sea: { light: C("#9cf"), dark: C("#036") }, fixed: C("{sea.light}") },
			{ sea: "#99ccff #003366", fixed: "#99ccff" },
			{ groupsAsModes: true },
		],
		[
			"a colour with no type",
			{ b: { $value: "#cc3366" }, c: { $value: srgb(1, 0, 0) }, d: { $value: "4px" } },
			{ b: "#cc3366", c: "#ff0000" },
		],
		[
			"a token that holds a token",
			{ a: C("#36c", { hover: C("{a}") }) },
			{ a: "#3366cc", "a-hover": "#3366cc" },
		],
		[
			"an untyped alias in a group of another type",
			{ a, size: { $type: "dimension", b: { $value: "{a}" }, c: { $value: "{gone}" } } },
			{ a: "#3366cc", "size-b": "#3366cc" },
		],
		[
			"values that CSS clamps",
			{ a: C("rgb(300, 0, -9)"), b: C("hsl(120, 150%, 50%)"), c: C("oklch(0.5 -1 0 / 2)") },
			{ a: "#ff0000", b: "#00ff00", c: "#636363" },
		],
		[
			"$ref, to a value, a token and a component",
			{
				"a/b": C(srgb(0.2, 0.4, 0.8)),
				b: { $ref: "#/a~1b/$value" },
				c: { $ref: "#/b" },
				d: C(srgb({ $ref: "#/c/$value/components/2" }, 0, 0)),
				e: C({ $ref: "#/d/$value" }),
			},
			{ "a-b": "#3366cc", b: "#3366cc", c: "#3366cc", d: "#cc0000", e: "#cc0000" },
		],
		[
			"$extends and $ref to groups, merged deeply",
			{
				c: { $ref: "#/b" },
				a: { $type: "color", x: { y: { $value: "red" }, z: { $value: "blue" } } },
				b: { $extends: "{a}", x: { y: { $value: "{c.x.z}" } } },
			},
			{
				"a-x-y": "#ff0000",
				"a-x-z": "#0000ff",
				"b-x-y": "#0000ff",
				"b-x-z": "#0000ff",
				"c-x-y": "#0000ff",
				"c-x-z": "#0000ff",
			},
		],
		[
			"$extends of a sibling",
			{ g: { a: { x: a }, b: { $extends: "{g.a}" } } },
			{ "g-a-x": "#3366cc", "g-b-x": "#3366cc" },
		],
		[
			"the older form",
			{ a: { value: "#3366cc", type: "color" }, b: { value: "{a.value}" }, value: { value: "$a" } },
			{ a: "#3366cc", b: "#3366cc", value: "#3366cc" },
		],
		[
			"the older form's sets",
			{ global: { sea: { value: "#36c", type: "color" } }, app: { link: { value: "{sea}", type: "color" } } },
			{ "global-sea": "#3366cc", "app-link": "#3366cc" },
		],
		[
			"aliases across sets",
			{ core: { sea: a }, app: { link: C("{sea}") }, $metadata: { tokenSetOrder: ["core", "app"] } },
			{ sea: "#3366cc", link: "#3366cc" },
		],
		[
			"sets called light and dark",
			{ core: { a }, dark: { b: C("{a}") }, light: { b: C("#fff") }, $themes: [] },
			{ a: "#3366cc", b: "#ffffff #3366cc" },
		],
		[
			"rgba() of a colour",
			{
				a,
				o: { $type: "opacity", $value: "20%" },
				b: C("rgba({a}, 0.4)"),
				c: C("rgba(#36c, {o})"),
				n: { $type: "other", $value: "0, 0, 255" },
				d: C("rgba({n}, 0.2)"),
			},
			{ a: "#3366cc", b: "#3366cc66", c: "#3366cc33", d: "#0000ff33" },
		],
		[
			"a list of files, in order",
			[{ a, b: C("red") }, '{ "b": { "$value": "{c}" }, "c": { "$value": "{a}" } }'],
			{ a: "#3366cc", b: "#3366cc", c: "#3366cc" },
		],
		[
			"one group typed differently in two files",
			[{ g: { $type: "color", a: { $value: "red" } } }, { g: { $type: "number", b: { $value: 1 } } }],
			{ "g-a": "#ff0000" },
		],
		[
			"Style Dictionary's built JSON",
			{ sea: { value: "#36c", original: { value: "#36c" }, path: ["sea"] } },
			{ sea: "#3366cc" },
		],
		[
			"the same in DTCG's spelling",
			{ sun: C("#fc0", { original: C("#fc0"), name: "sun" }) },
			{ sun: "#ffcc00" },
		],
		[
			"a token called original",
			{ sea: C("#36c", { original: C("#00f") }) },
			{ sea: "#3366cc", "sea-original": "#0000ff" },
		],
		[
			"rgba() of the first Tokens Studio's alias, and of a function",
			{
				sea: { value: "#36c" },
				o: { value: 0.1 },
				a: { value: "rgba($sea, $o * 2)" },
				b: { value: "rgba(rgb(255, 0, 0), 0.5 - 0.1)" },
			},
			{ sea: "#3366cc", a: "#3366cc33", b: "#ff000066" },
		],
		[
			"a modifier that is an alias",
			{
				fade: { value: { type: "alpha", value: "{o}", space: "srgb" } },
				bare: { type: "alpha", value: "1 / 5" },
				o: { value: "-(0.2 - 0.6)" },
				a: { value: "#000", ...modify("{fade}") },
				b: { value: "#000", ...modify("{bare}") },
				c: { value: "#fff", ...modify("{fade.value}") },
			},
			{ a: "#00000066", b: "#00000033", c: "#ffffff66" },
		],
		[
			"past all that depends on a value that only a browser knows",
			{
				a,
				v: C("var(--x)"),
				o: { $type: "number", $value: "var(--o)" },
				b: C("rgba({v}, 0.5)"),
				c: C("red", modify({ type: "mix", value: 0.5, space: "srgb", color: "{v}" })),
				d: C("CanvasText"),
				e: C("red", { alpha: "{o}" }),
				f: C("rgb(0 0 0 / {o})"),
				g: C("red", modify({ type: "mix", value: 0.5, space: "srgb", color: "currentColor" })),
			},
			{ a: "#3366cc" },
		],
		[
			"past words that only look like colours",
			{
				fontWeight: { heavy: { value: "black" } },
				title: { value: "{fontWeight.heavy}" },
				font: { family: { value: "Tan" }, color: { value: "black" }, ink: { value: "#111" } },
			},
			{ "font-color": "#000000", "font-ink": "#111111" },
		],
		[
			"channels",
			{
				a: { value: { r: 51, g: 102, b: 204 } },
				b: { value: { h: 220, s: 0.6, l: 50, a: 0.4 } },
				c: { value: { h: 0, s: "100%", v: 1 } },
			},
			{ a: "#3366cc", b: "#3366cc66", c: "#ff0000" },
		],
		[
			"each kind of shared modifier",
			{
				...Object.fromEntries(["lighten", "darken"].map(type => [type, { type, value: 0.5, space: "srgb" }])),
				mix: { type: "mix", value: 0.5, space: "srgb", color: "#00f" },
				...Object.fromEntries(
					["lighten", "darken", "mix"].map(type => [`${type}ed`, { value: "#f00", ...modify(`{${type}}`) }]),
				),
			},
			{ lightened: "#ff8080", darkened: "#800000", mixed: "#800080" },
		],
		[
			"lighten in P3",
			{ a: C("#000", modify({ type: "lighten", value: 0.4, space: "p3" })) },
			{ a: "#666666" },
		],
		[
			"a built token's attributes",
			{ a: C("#36c", { path: ["a"], attributes: { tone: C("red") } }) },
			{ a: "#3366cc" },
		],
		["JSON5", "// ours\r\n{ a: { $value: '#36c', /* sea */ }, }", { a: "#3366cc" }],
		[
			"two spellings of one name",
			{ lightBlue: a, "light-blue": C("{lightBlue}") },
			{ "light-blue": "#3366cc" },
		],
	]) {
		it(`reads ${name}, and again after json()`, () => {
			const tokens = TokenExporter.fromJSON(file, options);
			expect(hexOf(tokens)).to.deep.equal(expected);
			expect(read(tokens.json())).to.deep.equal(expected);
		});
	}

	it("reads bytes as people save them", () => {
		const text = JSON.stringify({ café: a }, null, 2).replaceAll("\n", "\r\n");
		const wide = [`\uFEFF${text}`, text].map(form => Buffer.from(form, "utf16le"));
		const narrow = [
			Buffer.from(`\uFEFF${text}`),
			new TextEncoder().encode(text),
			new TextEncoder().encode(text).buffer,
		];
		for (const bytes of [...narrow, ...wide, ...wide.map(form => Buffer.from(form).swap16())]) {
			expect(TokenExporter.fromJSON(bytes).tree).to.have.all.keys("café");
		}
		expect(() => read(Buffer.from(text, "latin1"))).to.throw("Save it as UTF-8");
	});

	for (const [file, message] of [
		[{ g: { $root: a, DEFAULT: C("red") } }, "g.$root and g.DEFAULT would both be"],
		[{ g: C("red", { $root: a }) }, "g and g.$root would both be"],
		[{ a: C(srgb(51, 102, 204)) }, "run from 0 to 1"],
		[{ a: C({ colorSpace: "oklch", components: [62, 0.1, 20] }) }, "run from 0 to 1"],
		[{ a: C("3366cc") }, 'Did you mean "#3366cc"?'],
		[{ a: C("220 60% 50%") }, 'Did you mean "hsl(220 60% 50%)"?'],
		[{ a: C("51, 102, 204") }, 'Did you mean "rgb(51, 102, 204)"?'],
		[{ a: C("red", { alpha: 20 }) }, "alpha from 0 to 1"],
		[{ a: C("red", modify({ type: "spin", value: 1, space: "hsl" })) }, "The modifier of a must be one of"],
		[{ a: C("{b}"), b: C("rgba({c}, 1)"), c: C("{a}") }, "a → b → c → a"],
		[{ a: { $ref: "#/b" }, b: { $ref: "#/a" } }, "cycle"],
		[{ a: C(srgb({ $ref: "#/a/$value/components/0" }, 0, 0)) }, "cycle"],
		[{ a: { $extends: "{b}" }, b: { $extends: "{a}" } }, "cycle: a → {b}, b → {a}"],
		[{ a: { x: a, b: { $extends: "{a}" } } }, "cycle: a.b → {a}"],
		[{ a: { b: { $extends: "{c}" } }, c: { d: { $extends: "{a}" } } }, "cycle"],
		[{ a: { $ref: "#/constructor" } }, "not a token"],
		[{ a: { $ref: "https://example.invalid/a.json#/a" } }, "Pass that file in the list"],
		[
			{ x: { s: { value: "red" } }, y: { s: { value: "blue" } }, z: { t: { value: "{s}" } } },
			'"x.s" or "y.s"',
		],
		["[]", "not an array"],
		[
			Object.fromEntries(
				Array.from({ length: 40 }, (_, i) => [`g${i}`, i === 0 ? { a } : { x: { $extends: `{g${i - 1}}` } }]),
			),
			"grows deeper than 32 levels",
		],
		[{ "": a }, "has no name"],
		[{ g: { " ": a } }, "has no name"],
		[{ a: C("g.b") }, 'Did you mean "{g.b}"?'],
		[{ a: C({ r: 1, g: "x", b: 3 }) }, "must have a number for g"],
		[{ a, b: C("red", modify("{a}")) }, "which is no modifier"],
		[{ a: C("red", { alpha: "1 +" }) }, "must be a number"],
		[{ a: C("red", { alpha: "(1 1" }) }, "must be a number"],
		[
			`{"a":{"$value":"red","$extensions":${'{"a":'.repeat(20000)}1${"}".repeat(20000)}}}`,
			"a.$extensions nests too deep",
		],
		[new Uint8Array(100_000_001), "over the limit of 100 MB"],
	]) {
		it(`refuses with "${message}"`, () => {
			expect(() => read(file)).to.throw(message);
		});
	}

	const chain = (length, first, next) =>
		Object.fromEntries(
			Array.from({ length }, (_, i) => [`t${i}`, i === length - 1 ? first : next(`t${i + 1}`)]),
		);

	it("follows long chains", () => {
		for (const next of [name => C(`{${name}}`), name => ({ $ref: `#/${name}` })]) {
			expect(TokenExporter.fromJSON(chain(10000, a, next)).skipped).to.deep.equal([]);
		}
	});

	it("refuses a file that doubles at each step", () => {
		expect(() =>
			read(chain(30, { a }, name => ({ x: { $extends: `{${name}}` }, y: { $ref: `#/${name}` } }))),
		).to.throw("grow past");
		expect(() => read(chain(60, { $value: "ab" }, name => ({ $value: `{${name}}{${name}}` })))).to.throw(
			"grows past",
		);
	});

	it("lists what it passes over", () => {
		const tokens = TokenExporter.fromJSON([
			{
				a: C("red"),
				gap: { $type: "dimension", $value: "4px" },
				ink: C("currentColor"),
				pen: C("{ink}"),
				empty: {},
				note: "hello",
			},
			{
				a: C("#36c", primer({ "dark-dimmed": "#000" })),
				sky: C("linear-gradient(90deg, {a} 0%, #fff 100%)"),
			},
		]);
		expect(skippedOf(tokens)).to.have.members([
			"a",
			"gap",
			"ink",
			"pen",
			"empty",
			"note",
			"sky",
			"a.$extensions.org.primer.overrides.dark-dimmed",
		]);
		expect(tokens.skipped).to.deep.include({
			kind: "not-a-color",
			path: ["gap"],
			reason: 'its type is "dimension"',
		});
	});

	it("takes Tailwind's colour object", () => {
		const tokens = new TokenExporter(tailwind);
		expect(skippedOf(tokens)).to.have.members(["inherit", "current"]);
		expect(tokens.css()).to.contain("--color-white: #ffffff;");
	});

	it("keeps __proto__ as a name", () => {
		const tokens = TokenExporter.fromJSON(
			"{ __proto__: { x: { $value: 'red' } }, b: { $extends: '{__proto__}' }, c: { $value: '{__proto__.x}' } }",
		);
		expect(Object.keys(TokenExporter.fromJSON(tokens.json()).tree)).to.deep.equal(["__proto__", "b", "c"]);
		expect({}.x).to.equal(undefined);
	});
});

describe("what a token file says beside its colours", () => {
	const $description = '*/ } --> </resources> \n\\(x) "';
	const about = { $description, $deprecated: "Use b", $extensions: { "org.example": { id: [1] } } };
	const file = {
		...about,
		g: {
			...about,
			a: C("#fff", { ...about, $extensions: { ...about.$extensions, mode: { dark: "#000" } } }),
		},
		b: C("{g.a}"),
	};
	const tokens = TokenExporter.fromJSON(file);

	it("is kept by json()", () => {
		const json = JSON.parse(tokens.json());
		for (const node of [json, json.g, json.g.a]) {
			expect(node).to.include({ $description, $deprecated: "Use b" });
			expect(node.$extensions).to.deep.include(about.$extensions);
		}
		expect(json.b).to.deep.equal(C("{g.a}"));
		expect(read(tokens.json({ mode: "dark" }))).to.deep.equal({ "g-a": "#000000", b: "#000000" });
	});

	it("cannot break out of any other output", () => {
		for (const text of [
			tokens.css(),
			tokens.tailwind({ version: 3 }),
			tokens.android().day,
			tokens.swift(),
		]) {
			expect(text).not.to.contain("(x)");
		}
	});

	it("writes aliases as var(), if asked", () => {
		const values = options => {
			const found = [];
			postcss.parse(tokens.css(options)).walkDecls("--color-b", ({ value }) => void found.push(value));
			return found;
		};
		expect(values()).to.deep.equal(["#ffffff", "#000000"]);
		expect(values({ aliases: true })).to.deep.equal(["var(--color-g-a)", "var(--color-g-a)"]);
	});
});
