import { expect } from "chai";
import { TokenExporter } from "colorjs-helmlab/design";
import { C, read } from "../../helpers/tokens.js";

const bg = color => ({ bg: C(color) });
const [WHITE, BLACK, NAVY, CREAM] = ["#fff", "#111", "#024", "#fed"].map(bg);
const BOTH = { bg: "#ffffff #111111" };

const sets = content => ({ ...content, $metadata: { tokenSetOrder: Object.keys(content) } });
const themes = content => ({
	...content,
	$themes: Object.keys(content).map(name => ({ name, selectedTokenSets: { [name]: "enabled" } })),
});
const figma = (mode, content) => ({ ...content, $extensions: { "com.figma.modeName": mode } });
const resolver = (contexts, rest) => ({
	modifiers: {
		theme: {
			contexts: Object.fromEntries(Object.entries(contexts).map(([name, x]) => [name, [x]])),
			...rest,
		},
	},
	resolutionOrder: [{ $ref: "#/modifiers/theme" }],
});

describe("light and dark in token files", () => {
	for (const [name, input, expected = BOTH, options] of [
		...["dark", "dark/common", "color-scheme-dark/button", "themeDark", "Night", "dark/light-blue"].map(
			set => [
				`a set called ${set}`,
				sets({ brand: { sea: C("#36c") }, common: WHITE, [set]: BLACK }),
				{ sea: "#3366cc", ...BOTH },
			],
		),
		["a dark set that comes first", sets({ dark: BLACK, common: WHITE })],
		[
			"several dark sets",
			sets({ common: { ...WHITE, ink: C("#000") }, "dark/a": BLACK, "dark/b": { ink: C("#eee") } }),
			{ ...BOTH, ink: "#000000 #eeeeee" },
		],
		[
			"a palette that is only called dark",
			sets({ core: WHITE, "dark-blue": { navy: C("#024") } }),
			{ bg: "#ffffff", navy: "#002244" },
		],
		[
			"a variant beside the dark set",
			sets({ light: WHITE, dark: BLACK, "dark-dimmed": NAVY, "light-warm": CREAM }),
		],
		[
			"a dark set under one theme",
			{
				...sets({ a: WHITE, dark: BLACK }),
				$themes: [{ name: "Acme", selectedTokenSets: { a: "enabled", dark: "enabled" } }],
			},
		],
		[
			"a set that the caller names",
			sets({ common: WHITE, abyss: BLACK, dark: NAVY }),
			BOTH,
			{ modes: { dark: "Abyss" } },
		],
		["themes Light and Midnight", themes({ Midnight: BLACK, Light: WHITE })],
		["themes Default and Dark", themes({ Dark: BLACK, Default: WHITE, Sepia: CREAM })],
		["themes Acme and Acme Dark", themes({ "Acme Dark": BLACK, Other: NAVY, Acme: WHITE })],
		["a theme whose colours show that it is light", themes({ Dark: BLACK, Acme: WHITE })],
		[
			"the first brand's themes",
			themes({ "B Dark": BLACK, "A Dark": NAVY, "A Light": CREAM, "B Light": WHITE }),
		],
		[
			"themes that the caller names",
			themes({ A: BLACK, B: NAVY, C: WHITE }),
			BOTH,
			{ modes: { light: "c", dark: "a" } },
		],
		["the one theme left by the caller", themes({ A: BLACK, B: WHITE }), BOTH, { modes: { dark: "A" } }],
		["a light theme, with none that is dark", themes({ Ocean: NAVY, Light: WHITE }), { bg: "#ffffff" }],
		[
			"a chosen theme",
			themes({ Dark: BLACK, Midnight: NAVY }),
			{ bg: "#002244" },
			{ contexts: { theme: "Midnight" } },
		],
		["Figma's files", [figma("Light", WHITE), figma("Dark", BLACK)]],
		[
			"Figma's files, dark first",
			[figma("SDS Dark", BLACK), figma("SDS Light", WHITE), figma("Sepia", CREAM)],
		],
		[
			"Figma's files under other names",
			{ "light.json": figma("Night", BLACK), "dark.json": figma("Day", WHITE) },
		],
		[
			"a chosen Figma mode",
			[figma("Sea", NAVY), figma("Sun", CREAM)],
			{ bg: "#ffeedd" },
			{ contexts: { mode: "Sun" } },
		],
		[
			"a Figma alias into another collection",
			[
				figma("Mode 1", {
					card: C("#fff", { $extensions: { "com.figma.aliasData": { targetVariableName: "ui/bg" } } }),
				}),
				figma("Light", { ui: WHITE }),
				figma("Dark", { ui: BLACK }),
				...["Phone", "Desktop"].map(mode => figma(mode, { gap: { $type: "number", $value: 4 } })),
			],
			{ card: BOTH.bg, "ui-bg": BOTH.bg },
		],
		[
			"a Figma alias whose collection is missing",
			{ bg: C("#fff", { $extensions: { "com.figma.aliasData": { targetVariableName: "a/b" } } }) },
			{ bg: "#ffffff" },
		],
		["files by their names", { "a/colors.dark.json": BLACK, "a/colors.json": WHITE }],
		[
			"files by their folders",
			new Map([
				["t\\dark\\a.json", BLACK],
				["t\\light\\a.json", WHITE],
			]),
		],
		[
			"files that the caller names",
			{ "a.json": BLACK, "b.json": WHITE },
			BOTH,
			{ modes: { dark: "./a.json" } },
		],
		["a resolver's inline contexts", resolver({ light: WHITE, dark: BLACK })],
		[
			"a resolver with a default among several",
			resolver({ sea: CREAM, sun: WHITE, dark: BLACK }, { default: "sun" }),
		],
		[
			"a folder with a resolver",
			{
				"r.json": resolver({
					light: { $ref: "a.json" },
					dark: { $ref: "./x/b.json" },
					sepia: { $ref: "z.json" },
				}),
				"a.json": WHITE,
				"x/b.json": BLACK,
				"z.json": CREAM,
			},
		],
		[
			"a Tokens Studio folder",
			{
				"$metadata.json": { tokenSetOrder: ["z", "a", "x/dark"] },
				"$themes.json": "[]",
				"a.json": WHITE,
				"x/dark.json": BLACK,
				"z.json": CREAM,
			},
		],
		[
			"Tokens Studio's metadata, with the rest loaded",
			{ tokenSetOrder: ["a", "x/b"] },
			BOTH,
			{
				load: name =>
					({
						"a.json": WHITE,
						"x/b.json": BLACK,
						"$themes.json": [
							["Light", "a"],
							["Dark", "x/b"],
						].map(([theme, set]) => ({ name: theme, selectedTokenSets: { [set]: "enabled" } })),
					})[name],
			},
		],
		[
			"Tokens Studio's themes, with its metadata loaded",
			{ "$themes.json": [{ name: "A", selectedTokenSets: { b: "enabled", a: "enabled" } }] },
			{ bg: "#ffeedd" },
			{
				load: name =>
					({ "$metadata.json": { tokenSetOrder: ["a", "b"] }, "a.json": WHITE, "b.json": CREAM })[name],
			},
		],
		[
			"Tokens Studio's themes, known by their content",
			[themes({ Light: WHITE, Dark: BLACK }).$themes],
			BOTH,
			{ load: name => ({ "Light.json": WHITE, "Dark.json": BLACK })[name] },
		],
		["light-dark()", bg("light-dark(#fff, #111)")],
		[
			"light-dark() of functions and aliases",
			{ a: C("#111"), ...bg(" Light-Dark(rgb(255, 255, 255), light-dark(red, {a}))") },
			{ a: "#111111", ...BOTH },
		],
		["a value with default and dark", bg({ default: "#fff", dark: "#111" })],
		["a value with light and dark", bg({ light: "#fff", dark: { $value: "#111" }, dim: "#222" })],
		["a value with base and _dark", { bg: { value: { base: "#fff", _dark: "#111" } } }],
		["a value with light alone", bg({ light: "#fff" }), { bg: "#ffffff" }],
		["a value with dark alone", { a: C({ dark: "#111" }), ...WHITE }, { bg: "#ffffff" }],
		[
			"modes called Light Mode and Dark Mode",
			{ bg: C("#111", { $extensions: { mode: { "Dark Mode": "#111", "Light Mode": "#fff" } } }) },
		],
		["darkValue", { bg: { value: "#fff", darkValue: "#111" } }],
		[
			"shades beside a token that is skipped",
			{ brand: { light: C("#9cf"), dark: C("#036"), main: C("var(--x)") } },
			{ "brand-light": "#99ccff", "brand-dark": "#003366" },
			{ groupsAsModes: true },
		],
		[
			"a dark group whose light is skipped",
			{ a: { light: C("var(--x)"), dark: C("#036") }, ...WHITE },
			{ bg: "#ffffff" },
			{ groupsAsModes: true },
		],
	]) {
		it(`reads ${name}`, () => expect(read(input, options)).to.deep.equal(expected));
	}

	for (const [name, input, message = "with the modes option", options] of [
		["themes Dark and Midnight", themes({ Dark: BLACK, Midnight: NAVY })],
		["themes Dark and Dracula", themes({ Dark: BLACK, Dracula: NAVY }), "with the contexts option"],
		["a dark default", resolver({ dark: BLACK, dim: NAVY }, { default: "dark" })],
		["two dark themes for one light", themes({ Light: WHITE, "Dark Blue": NAVY, "Dark Gray": BLACK })],
		["two dark sets and no other", sets({ "sea-dark": NAVY, "coal-dark": BLACK })],
		["a third file", { "light.json": WHITE, "dark.json": BLACK, "ocean.json": NAVY }],
		["Figma modes with no names", [figma("Mode 1", WHITE), figma("Mode 2", BLACK)]],
		["a name that nothing has", WHITE, 'is called "dusk"', { modes: { dark: "dusk" } }],
		["modes of another form", WHITE, "modes must be an object", { modes: { night: "a" } }],
		["modes that are no names", WHITE, "modes must be an object", { modes: { dark: [1] } }],
		[
			"a file that is not there",
			{ "r.json": resolver({ light: { $ref: "a.json" } }) },
			'"a.json" is not among the files',
		],
	]) {
		it(`refuses ${name}`, () => expect(() => read(input, options)).to.throw(message));
	}

	it("picks one of the groups that each have both modes", () => {
		const { $themes, ...content } = themes({
			"A Light": WHITE,
			"A Dark": BLACK,
			"B Light": CREAM,
			"B Dark": NAVY,
		});
		const file = { ...content, $themes: $themes.map(theme => ({ ...theme, group: theme.name[0] })) };
		expect(read(file, { contexts: { group: "A" } })).to.deep.equal(BOTH);
		expect(TokenExporter.fromJSON(file).notes.join()).to.contain('"A", "B" are merged');
		expect(() => read(file, { contexts: { group: "C" } })).to.throw('one of "A", "B"');
	});

	it("notes what it concluded, and nothing else", () => {
		const notesOf = (...args) => TokenExporter.fromJSON(...args).notes.join();
		expect(notesOf(themes({ Dark: BLACK }))).to.contain("is the only mode");
		expect(notesOf([figma("Dark", BLACK)])).to.contain("there is one mode");
		expect(notesOf(themes({ Dark: BLACK, Acme: WHITE }))).to.contain('"Acme" is read as the light mode');
		expect(notesOf({ schemes: { dark: { primary: "#111" } } })).to.contain("no light scheme");
		expect(notesOf(themes({ Dark: BLACK, Light: WHITE }))).to.equal("");
		expect(notesOf({ "light.json": WHITE, "dark.json": { ink: C("#000") } })).to.equal("");
		expect(notesOf({ "a.json": WHITE, "b.json": BLACK }, { modes: { dark: "b" } })).to.equal("");
	});
});
