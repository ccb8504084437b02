import { expect } from "chai";
import { measure } from "../../../../../build/tools/check/run.js";
import { describe as inWords } from "../../../../../build/tools/check/sources/pair.js";
import { isRetired } from "../../../../../build/tools/check/sources/shadcn/shadcn.js";

const ROLES = "background foreground card primary primary-foreground muted-foreground";

/** A theme with one gray for each role. */
function themeOf(more = "", head = "", value = "#888") {
	return `${head} :root { ${`${ROLES} ${more}`.replace(/\S+/g, `--$&: ${value};`)} }`;
}

/** The pairs of one component, as the table gives them. */
function pairsFor(what, css, options = { style: "new-york" }) {
	return measure(css, options)
		.entries[0].outcomes.filter(({ pair }) => pair.what.startsWith(what))
		.map(({ pair, reader }) => `${pair.severity} ${inWords(pair, reader)}`);
}

describe("shadcn/ui's table", () => {
	const [V3, V4] = ["@tailwind base;", '@import "tailwindcss";'];
	const OURS = "primary-text primary-soft";
	const on = (text, severity = "error") =>
		["background", "card"].map(fill => `${severity} ${text} on ${fill}`);

	for (const [why, what, css, expected, options] of [
		["needs all of its telling roles", "link button", themeOf().replace("--primary-foreground", "--x"), []],
		["is not used with content", "link button", themeOf(), [], { content: '"text-white bg-black"' }],
		[
			"takes a text's token from its namespace",
			"link button",
			themeOf("text-color-primary"),
			on("text-color-primary"),
		],
		[
			"takes a mark's token from the fills' namespace",
			"switch on",
			themeOf("background-color-primary"),
			on("background-color-primary", "warning"),
		],
		[
			"takes a border's token from its namespace",
			"focus border",
			themeOf("ring border-color-ring"),
			on("border-color-ring", "warning"),
		],
		[
			"takes a fill's token from its namespace",
			"secondary button",
			themeOf("secondary-foreground background-color-secondary"),
			["error secondary-foreground on background-color-secondary"],
		],
		[
			"takes a backdrop's token from its namespace",
			"description",
			themeOf("background-color-popover"),
			[...on("muted-foreground"), "error muted-foreground on background-color-popover"],
		],
		[
			"needs no backdrop under an opaque fill",
			"menu shortcut",
			themeOf("accent"),
			["error muted-foreground on accent"],
		],
		["needs one under a translucent fill", "menu Delete hover", themeOf("destructive"), []],
		[
			"knows Tailwind 3's name for the sidebar",
			"sidebar label",
			themeOf("sidebar-background sidebar-foreground"),
			["error sidebar-foreground/70 on sidebar-background"],
		],
		[
			"paints white on a destructive button",
			"destructive button",
			themeOf("destructive destructive-foreground", V4),
			["error white on destructive"],
		],
		[
			"paints destructive-foreground there in Tailwind 3",
			"destructive button",
			themeOf("destructive destructive-foreground", V3),
			["error destructive-foreground on destructive"],
		],
		[
			"takes bare channels for Tailwind 3",
			"destructive button",
			themeOf("destructive destructive-foreground", "", "0 0% 53%"),
			["error destructive-foreground on destructive"],
		],
		[
			"takes no other colours for Tailwind 3",
			"destructive button",
			themeOf("destructive destructive-foreground"),
			["error white on destructive"],
		],
		["uses the text token of a theme of ours", "link button", themeOf(OURS), on("primary-text")],
		["uses that token for no mark", "switch on", themeOf(OURS), on("primary", "warning")],
		["leaves that token to Tailwind 4's @theme", "link button", themeOf(OURS, V4), on("primary")],
		[
			"warns that Tailwind 3's config may not map it",
			"link button, unless",
			themeOf(OURS, V3),
			on("primary", "warning"),
		],
		[
			"warns of an unused destructive-foreground",
			"older components",
			themeOf("destructive destructive-foreground"),
			["warning destructive-foreground on destructive"],
		],
		["does not in Tailwind 3", "older components", themeOf("destructive destructive-foreground", V3), []],
	]) {
		it(why, () => expect(pairsFor(what, css, options)).to.deep.equal(expected));
	}

	it("names the styles that paint a pair, unless all do", () => {
		const { failures } = measure(themeOf(), {});
		const described = failures.map(({ pair }) => `${pair.what} by ${pair.source.text}`);
		expect(described).to.include.members([
			"button hover (nova, maia, luma) by nova, maia, luma",
			"link button by new-york, nova, maia, luma",
		]);
	});

	it("keeps a component's name on a pair that names suggest too", () =>
		expect(
			measure(themeOf(), { pairs: ["primary:card"] }).failures.find(({ pair }) => pair.source.kind === "pair")
				.pair.what,
		).to.equal("link button"));

	for (const [role, what, head] of [
		["text-color-primary", "link button"],
		["border-color-ring", "focus border"],
		["background-color-card", "description"],
		["destructive-foreground", "destructive hover", V3],
	]) {
		it(`is checked again in a component that changes ${role}`, () => {
			const { failures } = measure(`${themeOf(`${role} destructive`, head)} p>b { --${role}: #777 }`, {
				style: "new-york",
			});
			expect(failures.filter(({ reader }) => reader.name === "p b").map(({ pair }) => pair.what)).to.include(
				what,
			);
		});
	}
});

describe("a retired role", () => {
	const { reader } = measure(themeOf("destructive-foreground"), {}).entries[0].outcomes[0];

	for (const [key, components, answer] of [
		["destructive-foreground", ["nova"], true],
		["color-destructive-foreground", ["nova"], true],
		["destructive-foreground", ["tailwind-3"], false],
		["card-foreground", ["nova"], false],
	]) {
		it(`is ${answer ? "" : "not "}${key} with ${components}`, () =>
			expect(isRetired(key, reader, components)).to.equal(answer));
	}
});
