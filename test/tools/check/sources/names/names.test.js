import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { PAGE } from "../../../../helpers/check.js";

/** With one colour for every name, each pair is a finding. */
const pairsAmong = (names, before = PAGE) =>
	check(`${before} :root { ${names.replace(/\S+/g, "--$&: #888;")} }`).findings.map(
		({ severity, message }) => `${severity} ${message}`,
	);

const IF_TEXT = ", if it is small text that is meant to be read";

describe("pairs from names", () => {
	for (const [names, expected] of [
		["a-fg a-bg a-background", ["error a-fg on a-bg"]],
		["a-foreground a a-bg", ["error a-foreground on a-bg"]],
		["a-text a", []],
		["text-on-a bg-a text-a", ["error text-on-a on bg-a"]],
		["text-on-a a", ["error text-on-a on a"]],
		["on-hover hover", ["error on-hover on hover"]],
		["color-on-background color-background", ["error color-on-background on color-background"]],
		["switch-on-bg switch-bg", []],
		["link-on-hover link-hover", []],
		["border-on-a border-a", [`warning border-on-a on border-a${IF_TEXT}`]],
		["a-border-color a-border-bg", []],
		["a-disabled-text a-disabled-bg", [`warning a-disabled-text on a-disabled-bg${IF_TEXT}`]],
		["switch-color switch-bg", [`warning switch-color on switch-bg${IF_TEXT}`]],
		["switch-label-color switch-label-bg", ["error switch-label-color on switch-label-bg"]],
		["a-color a-fg a-bg", ["error a-fg on a-bg"]],
		["a-content a-100", []],
		["base-content base-100 base-300 base-400", [100, 300].map(x => `error base-content on base-${x}`)],
		["a-text a-soft", []],
		["a-text a-soft a-foreground", ["error a-text on a-soft"]],
	]) {
		it(`are ${expected.length} among ${names}`, () => expect(pairsAmong(names)).to.deep.equal(expected));
	}

	it("are not repeated by Tailwind's names for them", () =>
		expect(
			pairsAmong("a on-a", "@theme inline { --color-a: var(--a); --color-on-a: var(--on-a) }"),
		).to.deep.equal(["error on-a on a"]));

	describe("beside the rules and the classes", () => {
		const TOKENS = `${PAGE} :root { --a-text: #888; --a-bg: #888; --dark: #000; --ink: var(--a-text); --paper: var(--a-bg) }`;
		const severityWith = (css, options) =>
			check(`${TOKENS} ${css}`, options).findings.find(({ message }) => message.startsWith("a-text on a-bg"));

		for (const [css, options, expected] of [
			[".b { color: var(--a-text); background: var(--dark) }", {}, "names that the rules do not pair"],
			[".b { color: var(--ink); background: var(--dark) }", {}, "names that the rules do not pair"],
			[".b { color: var(--ink); background: var(--paper) }", {}, ""],
			[".b { color: var(--a-text); background: var(--dark) } .c { color: var(--a-text) }", {}, ""],
			[".c { color: var(--a-text) } .b { color: var(--a-text); background: var(--dark) }", {}, ""],
			["", { content: '"text-black"' }, "names that no component uses"],
			["", { content: '"text-(--a-text)"' }, ""],
		]) {
			it(`are ${expected || "errors"} with ${css || options.content}`, () =>
				expect(severityWith(css, options)).to.include({
					severity: expected ? "warning" : "error",
					message: `a-text on a-bg${expected && `, in ${expected}`}`,
				}));
		}
	});
});

describe("pairs from Tailwind's names", () => {
	const CSS = `${PAGE} :root { --ink: #888; --paper: #888 } @theme { --color-a: var(--paper); --color-on-a: var(--ink) }`;
	const namedWith = content =>
		check(CSS, { content }).findings.find(({ foreground }) => foreground === "color-on-a");

	it("are borne out by the tokens that they pass on", () =>
		expect(namedWith('"text-(--ink) bg-(--paper)"').severity).to.equal("error"));

	it("get no fix if no component uses them", () =>
		expect(namedWith('"text-black"')).to.include({ severity: "warning" }).and.not.have.property("fix"));
});

describe("text tokens that are in no pair", () => {
	const unpairedIn = (body, options, rest = "") =>
		check(`:root { --a: #fff; --on-a: #000; ${body} } ${rest}`, options).unpaired;

	for (const [body, tokens, pairs] of [
		["--text: #000", ["text"], []],
		["--text: #000; --bg-color: #fff; --background: #fff", undefined],
		["--text-1: #000; --text-2: #111; --canvas: #fff", ["text-1", "text-2"], ["text-*:canvas"]],
		["--text-1: #000; --text-2: #eee; --canvas: #fff", ["text-1", "text-2"], ["text-1:canvas"]],
		["--text-1: #000; --paper: #fff", ["text-1"], ["text-1:paper"]],
		[
			"--fg-a: #000; --fg-b: #000; --text-c: #000; --page: #fff",
			["fg-a", "fg-b", "text-c"],
			["fg-*:page", "text-c:page"],
		],
		["--menu-text-1: #000; --page: #fff", ["menu-text-1"], []],
		["--text-500: #000; --text-border: #000; --text-inverse: #fff; --text-sm: 9px", undefined],
	]) {
		it(`are ${tokens ?? "none"} in ${body}`, () =>
			expect(unpairedIn(body)).to.deep.equal(tokens && { tokens, pairs }));
	}

	it("leave out one that a pair takes its colour from, and one whose pair is ignored", () => {
		expect(unpairedIn("--text-1: #000; --on-a: var(--text-1)")).to.equal(undefined);
		expect(unpairedIn("--b-text: #000; --b-bg: #fff", { ignore: ["b-text:b-bg"] })).to.equal(undefined);
	});

	it("are offered no pair where rules paint", () =>
		expect(unpairedIn("--text-1: #000; --page: #fff", {}, ".b { color: red }").pairs).to.deep.equal([]));
});
