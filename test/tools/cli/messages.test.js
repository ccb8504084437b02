import { cli, put, useFolder } from "../../helpers/cli.js";
import { expectUnchanged } from "../../helpers/expected.js";
import { C } from "../../helpers/tokens.js";

const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`t${i}`, make(i)]));
const colors = (count, color) => many(count, () => C(color));
const lines = (count, make) => Object.values(many(count, make)).join(" ");
const studioTheme = (group, name, set) => ({ group, name, selectedTokenSets: { [set]: "enabled" } });
const resolver = (contexts, rest) => ({
	version: "2025.10",
	resolutionOrder: [
		{
			type: "modifier",
			name: "theme",
			contexts: Object.fromEntries(
				Object.entries(contexts).map(([name, color]) => [name, [{ a: C(color) }]]),
			),
			...rest,
		},
	],
});

/** Inputs of which something is lost, guessed or refused. */
const CASES = {
	"a dark value that is no colour": {
		"a.css": ":root { --a: #fff; --b: #eee } .dark { --a: var(--gone); --b: #111; --c: 4px }",
	},
	"many var() without a value": {
		"a.css": `:root { --a: #fff; ${lines(12, i => `--t${i}: var(--gone-${i});`)} }`,
	},
	"a colour that needs a page": {
		"a.css": ":root { --a: #fff; --b: color-mix(in srgb, currentColor, red) }",
	},
	"light-dark() inside a mix": {
		"a.css": ":root { --a: color-mix(in srgb, light-dark(#fff, #000), #808080) }",
	},
	"many cycles": { "a.css": `:root { --a: #fff; ${lines(12, i => `--t${i}: var(--t${i});`)} }` },
	"a variant of the dark": {
		"light.json": colors(3, "#fff"),
		"dark.json": colors(3, "#000"),
		"dark-dimmed.json": { ...colors(2, "#222"), own: C("#333") },
	},
	"a third mode": {
		"1-light.json": colors(3, "#fff"),
		"2-dark.json": colors(3, "#000"),
		"3-sepia.json": colors(2, "#eda"),
	},
	"a colour in the dark alone": {
		"light.json": colors(1, "#fff"),
		"dark.json": { ...colors(2, "#000"), gap: { $type: "dimension", $value: "1px" } },
	},
	"two groups of themes": {
		"a.json": {
			a: { a: C("#fff") },
			b: { a: C("#000") },
			c: { b: C("#eee") },
			d: { b: C("#111") },
			$themes: [
				studioTheme("Web", "Light", "a"),
				studioTheme("Web", "Dark", "b"),
				studioTheme("App", "Light", "c"),
				studioTheme("App", "Dark", "d"),
			],
		},
	},
	"a dark set that no theme uses": {
		"a.json": {
			day: { a: C("#fff") },
			dark: { a: C("#000") },
			"dark-2": { a: C("#111") },
			"dark-3": { a: C("#222") },
			$themes: [
				studioTheme(undefined, "Light", "day"),
				studioTheme(undefined, "Dark", "dark"),
				studioTheme(undefined, "Extra", "dark-3"),
			],
		},
	},
	"a variant with a one-letter suffix": {
		"light.json": colors(2, "#fff"),
		"dark.json": colors(2, "#000"),
		"dark-a.json": colors(2, "#222"),
	},
	"a group that extends a token": { "a.json": { a: C("#fff"), b: { $extends: "{a}", c: C("#000") } } },
	"a group that extends an empty group": { "a.json": { a: {}, b: { $extends: "{a}", c: C("#000") } } },
	"Style Dictionary's attributes": {
		"a.json": {
			sea: {
				value: "#36c",
				attributes: { category: "color", tint: { value: "#fff" } },
				light: { value: "#9cf" },
			},
		},
	},
	"components by reference": {
		"a.json": {
			a: C({ colorSpace: "srgb", components: [0.2, 0.4, 0.8] }),
			b: C({ colorSpace: "srgb", components: { $ref: "#/a/$value/components" }, alpha: 0.5 }),
		},
	},
	"an alias that many sets could mean": {
		"a.json": {
			...many(5, () => ({ sea: { value: "#36c", type: "color" } })),
			use: { link: { value: "{sea}", type: "color" } },
		},
	},
	"no context that is plainly light": { "a.json": resolver({ paper: "#fff", sepia: "#eda", dark: "#000" }) },
	"a default context": {
		"a.json": resolver({ paper: "#fff", sepia: "#eda", dark: "#000" }, { default: "sepia" }),
	},
	"an alpha beside a value, and a token called alpha": {
		"a.json": { veil: C("#000", { alpha: 0.5 }), black: { alpha: C("#0008") } },
	},
};

describe("what the tokens command says", () => {
	useFolder();

	for (const [name, files] of Object.entries(CASES)) {
		it(`is unchanged for ${name}`, () => {
			put(files);
			const { status, stdout, stderr } = cli(["tokens", ...Object.keys(files)]);
			expectUnchanged(
				`messages/${name.replace(/\W+/g, "-")}.txt`,
				`${stderr}${stdout}Exit status ${status}\n`,
			);
		});
	}
});
