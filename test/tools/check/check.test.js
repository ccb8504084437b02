import { expect } from "chai";
import Color from "colorjs.io";
import { check, ensureContrast, theme } from "colorjs-helmlab/design";
import { hex, hexColors } from "../../helpers/colors.js";
import { expectClose } from "../../helpers/expect.js";
import { BRANDS, PAINTED, ratioIn } from "../../helpers/painted.js";
import { C } from "../../helpers/tokens.js";
import { paintedRatio } from "../../helpers/wcag.js";

const root = properties =>
	`:root {\n${Object.entries(properties)
		.map(([name, value]) => `--${name}: ${value};\n`)
		.join("")}}\n`;
const pairsIn = (...args) =>
	check(...args).findings.map(({ foreground, background }) => `${foreground}:${background}`);
const SOUND = { ok: "#fff", "on-ok": "#000" };

describe("check", () => {
	for (const [front, fill] of [
		["card-foreground", "card"],
		["foreground", "background"],
		["color-primary-content", "color-primary"],
		["base-content", "base-200"],
		["on-primary", "primary"],
		["md-sys-color-on-surface", "md-sys-color-surface"],
		["onPrimaryContainer", "primaryContainer"],
		["text-on-brand", "bg-brand"],
		["btn-color", "btn-bg"],
		["btn-text", "btn-background"],
		["btn-text-color", "btn-background-color"],
	]) {
		it(`pairs ${front} with ${fill}`, () =>
			expect(pairsIn(root({ [front]: "#777", [fill]: "#888" }))).to.deep.equal([`${front}:${fill}`]));
	}

	for (const names of [
		["card-border-color", "card-border-bg"],
		["switch-on-bg", "switch-bg"],
		["text-on-brand", "text-brand"],
		["btn-text", "btn"],
	]) {
		it(`does not pair ${names.join(" with ")}`, () =>
			expect(pairsIn(root({ ...SOUND, [names[0]]: "#777", [names[1]]: "#888" }))).to.deep.equal([]));
	}

	it("gives a finding's place, ratio and nearest passing colour", () => {
		const { checked, findings, skipped } = check({
			"a.css": `${root({ card: "#fff", "card-foreground": "#aaa" })}.dark {\n--card: #000 }`,
		});
		expect({ checked, skipped }).to.deep.equal({ checked: 2, skipped: [] });
		expect(findings).to.have.length(1);
		expect(findings[0]).to.include({
			kind: "contrast",
			severity: "error",
			theme: "light",
			required: 4.5,
			suggestion: "#767676",
			file: "a.css",
			line: 3,
		});
		expect(findings[0].ratio).to.be.closeTo(paintedRatio("#aaa", "#fff"), 1e-9);
		expect(check(root({ a: "#fff", "on-a": "#767676" }), { contrast: "AAA" }).findings[0]).to.include({
			required: 7,
			suggestion: "#595959",
		});
	});

	it("blends alpha over the page, and clips wide colours", () => {
		const ratioOf = properties => check(root(properties)).findings[0].ratio;
		expect(ratioOf({ a: "#fff", "on-a": "#0006" })).to.be.closeTo(paintedRatio("#999", "#fff"), 1e-9);
		expect(ratioOf({ "page-bg": "#000", a: "#fff6", "on-a": "#888" })).to.be.closeTo(
			paintedRatio("#888", "#666"),
			1e-9,
		);
		expect(ratioOf({ a: "color(display-p3 0 1 0)", "on-a": "#fff" })).to.be.closeTo(
			paintedRatio("#0f0", "#fff"),
			1e-9,
		);
		for (const unknown of [{ a: "#fff6" }, { background: "#fff", a: "transparent" }]) {
			expect(check(root({ ...SOUND, ...unknown, "on-a": "#fff" })).skipped[0].reason).to.contain(
				"what lies behind it",
			);
		}
	});

	it("suggests a colour that passes all of a token's pairs, or else a fill", () => {
		const colors = hexColors(90, 4);
		let tried = 0;
		for (let i = 0; i < 30; i++) {
			const properties = {
				"base-100": colors[i],
				"base-200": colors[30 + i],
				"base-content": colors[60 + i],
			};
			const { findings } = check(root(properties));
			const [finding] = findings;
			if (finding?.suggestion && !findings.some(({ backgroundSuggestion }) => backgroundSuggestion)) {
				tried++;
				const least = Math.min(
					paintedRatio(finding.suggestion, colors[i]),
					paintedRatio(finding.suggestion, colors[30 + i]),
				);
				expect(least).to.be.within(4.5, 4.65);
			}
		}
		expect(tried).to.be.above(10);
		const [finding] = check(root({ a: "#777", "on-a": "#fff" }), { contrast: "AAA" }).findings;
		expect([finding.suggestion, finding.backgroundSuggestion]).to.deep.equal([undefined, "#595959"]);
		expect(check(root({ a: "#fff", "on-a": "#0001" })).findings[0].suggestion).to.equal("#0000008a");
	});

	it("suggests the colour that ensureContrast gives", () => {
		const colors = hexColors(600, 7);
		const failing = Array.from({ length: 300 }, (_, i) => [colors[i], colors[300 + i]]).filter(
			pair => paintedRatio(...pair) < 4.5,
		);
		expect(failing.length).to.be.above(200);
		for (const [text, fill] of failing) {
			expect(check(root({ a: fill, "on-a": text })).findings[0].suggestion, `${text} on ${fill}`).to.equal(
				hex(ensureContrast(text, fill)),
			);
		}
	});

	it("checks each theme once, and a component's class only for what it changes", () => {
		const css = `:root, [data-theme=day] { --a: #fff; --on-a: #aaa; --b: #000; --on-b: #fff } [data-theme=sea], .theme-sea { --a: #abc }
			html.sepia { --a: #fed } .promo { --b: #ccc } .btn.small { --b: #fff } .btn-dark { --btn-bg: #000; --btn-color: #000 }`;
		expect(check(css).findings.map(({ theme: name, foreground }) => `${name} ${foreground}`)).to.deep.equal([
			"day on-a",
			"sea on-a",
			"sepia on-a",
			"promo on-b",
			".btn.small on-b",
			".btn-dark btn-color",
		]);
	});

	it("passes our own theme, in each export", () => {
		for (const [i, brand] of BRANDS.entries()) {
			const { tokens } = theme(brand, { adjustBrand: true, colors: { promo: "#f5a000" } });
			const { checked, findings } = check(tokens[["shadcn", "css", "tailwind", "json"][i % 4]]());
			expect(checked).to.be.above(150);
			expect(
				findings.filter(({ severity, kind }) => severity === "error" || kind === "vision"),
			).to.deep.equal([]);
		}
	});

	it("finds each painted pair that fails in a shadcn/ui theme, and honours --text-color-*", () => {
		const made = theme("#2563eb", { adjustBrand: true });
		const { light, dark } = made;
		const plain = {
			light: { ...light, "primary-text": light.primary, "destructive-text": light.destructive },
			dark: { ...dark, "primary-text": dark.primary, "destructive-text": dark.destructive },
		};
		const expected = PAINTED.filter(pair => pair.isText)
			.map(pair => ratioIn(plain, pair))
			.filter(ratio => ratio < 4.5);
		const errors = check(made.tokens.shadcn().replace(/--text-color-.*/g, "")).findings.filter(
			({ required }) => required === 4.5,
		);
		expect(expected.length).to.be.above(5);
		// A blend that lands halfway between two 8-bit values may round either way.
		const [ours, theirs] = [errors.map(({ ratio }) => ratio), expected].map(ratios =>
			[...new Set(ratios)].sort(),
		);
		expect(ours).to.have.length(theirs.length);
		expectClose(ours, theirs, 0.03);
	});

	it("warns of a faint mark, and of colours that colour-blind readers confuse", () => {
		const { findings } = check(
			root({
				"switch-color": "#fff",
				"switch-bg": "#ccc",
				"chart-1": "#d62728",
				"chart-2": "#2ca02c",
				"chart-3": "#00f",
				success: "#5a9216",
				error: "#d9480f",
				danger: "#d9480f",
			}),
		);
		expect(
			findings.map(({ kind, severity, foreground, background, required }) =>
				[kind, severity, foreground, background, required].join(" ").trim(),
			),
		).to.deep.equal([
			"contrast warning switch-color switch-bg 4.5",
			"vision warning chart-2 chart-1",
			"vision warning error success",
			"vision warning danger success",
		]);
	});

	it("takes pairs from the caller", () => {
		const css = root({ link: "#58f", "color-card": "#fff" });
		expect(pairsIn(css, { pairs: ["--link:card", "white:link"] })).to.deep.equal([
			"link:color-card",
			"white:link",
		]);
		expect(check(css, { pairs: ["link/50:card"] }).findings[0].ratio).to.be.closeTo(
			paintedRatio(new Color("srgb", [1 / 3, 8 / 15, 1], 0.5), "#fff"),
			0.02,
		);
	});

	it("checks every theme of a token file, with lines", () => {
		const set = color => ({ button: { text: C(color), background: C("#fff") } });
		const $themes = ["Light", "Sea", "Sun"].map(name => ({ name, selectedTokenSets: { [name]: "enabled" } }));
		const text = JSON.stringify({ Light: set("#000"), Sea: set("#9cf"), Sun: set("#fc0"), $themes }, null, 1);
		const { checked, findings } = check({ "t.json": text });
		expect(checked).to.equal(3);
		expect(
			findings.map(({ theme: name, foreground, file, line }) => [
				name,
				foreground,
				file,
				text.split("\n")[line + 1].trim(),
			]),
		).to.deep.equal([
			["Sea", "button.text", "t.json", '"$value": "#9cf"'],
			["Sun", "button.text", "t.json", '"$value": "#fc0"'],
		]);
		const resolver = {
			resolutionOrder: [{ name: "brand", contexts: { a: [{ $ref: "a.json" }], b: [set("#000")] } }],
		};
		const load = () =>
			"// ours\n{ a: { $value: '#fff' },\n/* x\n*/ onA: { $value: 'light-dark(#000, #eee)' } }";
		expect(
			check(resolver, { load }).findings.map(({ theme: name, file, line }) => [name, file, line]),
		).to.deep.equal([["a dark", "a.json", 4]]);
	});

	it("lets no file hide another's failure, and lets one use another's colours", () => {
		for (const files of [
			{ "a.css": root({ a: "#fff", "on-a": "#eee" }), "b.css": root({ a: "#fff", "on-a": "#000" }) },
			{ "a.json": { a: C("#fff"), "on-a": C("#eee") }, "b.json": { a: C("#fff"), "on-a": C("#000") } },
			{ "a.css": root({ a: "var(--white)", "on-a": "#eee" }), "b.css": root({ white: "#fff" }) },
		]) {
			expect(pairsIn(files)).to.deep.equal(["on-a:a"]);
		}
	});

	it("lists a half of a pair that has no colour", () => {
		expect(check(root({ ...SOUND, a: "var(--gone)", "on-a": "#fff" })).skipped).to.deep.equal([
			{ kind: "undefined", path: ["a"], reason: "--gone is not defined", line: 4 },
		]);
	});

	for (const [css, options, message] of [
		[root({ a: "red" }), {}, "There is no pair of colours to check"],
		[root({ a: "var(--on-a)", "on-a": "var(--a)" }), {}, "var() forms a cycle"],
		[root(SOUND), { pairs: ["a:b"] }, 'No theme has both colours of the pair "a:b"'],
		[root(SOUND), { pairs: ["a"] }, "must be written as text:fill"],
		[root(SOUND), { pairs: "a:b" }, "must be written as text:fill"],
		[root(SOUND), { contrast: "A" }, "contrast must be one of"],
	]) {
		it(`refuses with "${message}"`, () => expect(() => check(css, options)).to.throw(message));
	}
});
