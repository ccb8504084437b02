import { expect } from "chai";
import Color from "colorjs.io";
import { theme } from "colorjs-helmlab/design";
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { hex, hexColors, isInside } from "../../helpers/colors.js";
import { hueGap } from "../../helpers/expect.js";
import { BRANDS, isPrimaryHover, PAINTED, painted, ratioIn, simulated } from "../../helpers/painted.js";
import { paintedRatio, ratioOfBytes } from "../../helpers/wcag.js";

const ALL = [...BRANDS, "#fffc00", "navy", "black", "white", "#767676", "red", "lime", ...hexColors(15, 1)];
const STATUSES = ["destructive", "success", "warning", "info"];
const FILLS = [
	"card",
	"popover",
	"primary",
	"secondary",
	"muted",
	"accent",
	"sidebar",
	"sidebar-primary",
	"sidebar-accent",
	...STATUSES,
];
const CHARTS = [1, 2, 3, 4, 5].map(i => `chart-${i}`);
const MODES = ["light", "dark"];

const warningsOf = ({ checks }) => checks.filter(({ kind }) => kind === "warning");
const leastDifference = colors =>
	Math.min(...colors.flatMap((one, i) => colors.slice(0, i).map(two => one.deltaE2000(two))));
const colorOfBytes = bytes =>
	new Color(
		"srgb",
		bytes.map(byte => byte / 255),
	);

/** The painted pairs that fall short. Each must have a warning with its roles and its ratio or a lower one. */
function failuresOf(result, textRatio) {
	const failures = PAINTED.filter(pair => ratioIn(result, pair) < (pair.isText ? textRatio : 3));
	for (const pair of failures) {
		const front = pair.front.replace(/^\w+-|\/\d+$/g, "");
		const warning = warningsOf(result).find(
			({ mode, roles, ratio }) =>
				mode === pair.mode && roles[0] === front && ratio <= ratioIn(result, pair) + 1e-9,
		);
		expect(warning?.message, JSON.stringify(pair)).to.match(/is \d\.\d\d:1, and needs [\d.]+:1\. \w+/);
	}
	return failures;
}

function expectRolePromises(result, ratio, names = []) {
	for (const roles of [result.light, result.dark]) {
		const on = (over, unders, least) => unders.map(under => [over, under, least]);
		for (const [over, under, least] of [
			...[...FILLS, ...names].map(fill => [`${fill}-foreground`, fill, ratio]),
			...["primary", ...STATUSES, ...names].flatMap(name =>
				on(`${name}-text`, ["background", "card", `${name}-soft`], ratio),
			),
			...on("link", ["background", "card"], ratio),
			...["ring", "input", "sidebar-ring"].flatMap(name => on(name, ["background", "card"], 3)),
			...CHARTS.flatMap(name => on(name, ["card"], 3)),
		]) {
			expect(
				paintedRatio(roles[over], roles[under]),
				`${hex(result.light.primary)}: ${over} on ${under}`,
			).to.be.at.least(least);
		}
	}
	expect(paintedRatio(result.dark.border, result.dark.muted)).to.be.at.least(1.2);
	for (const surface of ["card", "popover", "sidebar", "muted", "secondary", "accent", "border"]) {
		expect(result.dark[surface].luminance, surface).to.be.above(result.dark.background.luminance);
	}
	expect(
		result.checks.filter(check => check.kind === "contrast" && !(check.ratio >= check.required)),
	).to.deep.equal([]);
}

describe("theme", () => {
	const themes = ALL.map(brand => theme(brand));

	it("is tested on all 101 text pairs", () => {
		expect(PAINTED.filter(pair => pair.isText)).to.have.length(101);
	});

	it("keeps the brand exactly, and fails no text but the light primary's hover, where no label would pass", () => {
		themes.forEach((result, i) => {
			expect(result.light.primary.coords).to.deep.equal(new Color(ALL[i]).coords);
			for (const pair of failuresOf(result, 4.5)) {
				expect(
					pair.isText ? isPrimaryHover(pair) : `${pair.mode} ${pair.front}` === "light bg-primary",
					ALL[i],
				).to.equal(true);
				expect(!pair.isText || paintedRatio("black", ALL[i]) < 4.51, ALL[i]).to.equal(true);
			}
			expectRolePromises(result, 4.5);
		});
	});

	it("passes all text with adjustBrand, with the least move and the label that APCA prefers", () => {
		for (const brand of ALL) {
			const result = theme(brand, { adjustBrand: true });
			const { primary, "primary-foreground": label } = result.light;
			expect(
				failuresOf(result, 4.5).filter(pair => pair.isText),
				brand,
			).to.deep.equal([]);
			const [white, black] = ["white", "black"].map(text => Math.abs(Color.contrastAPCA(brand, text)));
			expect(hex(label) === "#ffffff", brand).to.equal(white > black);
			if (hex(primary) !== hex(brand)) {
				expect(
					Math.min(...PAINTED.filter(isPrimaryHover).map(pair => ratioIn(result, pair))),
					brand,
				).to.be.below(4.65);
				expect(
					primary.helmgenlch.c < 0.01 || hueGap(primary.helmgenlch.h, new Color(brand).helmgenlch.h) < 0.1,
				).to.equal(true);
			}
		}
	});

	it("warns of what cannot hold at AAA, and keeps AA there", () => {
		for (const brand of ALL.slice(0, 19)) {
			const result = theme(brand, { contrast: "AAA", adjustBrand: true });
			expect(
				failuresOf(result, 7)
					.filter(pair => pair.isText)
					.map(pair => pair.front),
			).to.deep.equal(["text-foreground/60"]);
			expect(failuresOf(result, 4.5).filter(pair => pair.isText)).to.deep.equal([]);
			expectRolePromises(result, 7);
		}
		expectRolePromises(theme("#767676", { contrast: "AAA" }), 7);
	});

	it("keeps its promises with any colours that a team brings, and in wider gamuts", () => {
		const colors = ["black", "white", "lime", "#fffc00", "blue", ...hexColors(16, 2)];
		for (let i = 0; i < 12; i++) {
			const gamut = ["srgb", "srgb", "p3", "rec2020"][i % 4];
			const seeds = Object.fromEntries(
				["neutral", "accent", "secondary", ...STATUSES].map((name, j) => [name, colors[i + j]]),
			);
			const result = theme(`oklch(0.65 0.35 ${30 * i})`, {
				...seeds,
				colors: { promo: colors[i + 7] },
				gamut,
				adjustBrand: true,
			});
			expect(failuresOf(result, 4.5).filter(pair => pair.isText)).to.deep.equal([]);
			expectRolePromises(result, 4.5, ["promo"]);
			expect(Object.values(result.dark).every(color => isInside(color, gamut))).to.equal(true);
			for (const [name, seed] of Object.entries({ ...seeds, promo: colors[i + 7] })) {
				expect(Object.values(result.scales[name]).map(hex), name).to.include(hex(seed));
			}
			expect(["promo", "success", "warning", "info"].map(name => hex(result.light[name]))).to.deep.equal(
				[7, 4, 5, 6].map(j => hex(colors[i + j])),
			);
		}
	});

	it("keeps a seed that passes as it is", () => {
		const { light } = theme("teal", { secondary: "#fde68a", destructive: "#9f1239" });
		expect([light.secondary, light.destructive].map(hex)).to.deep.equal(["#fde68a", "#9f1239"]);
	});

	it("gives each status its usual hue, in each of its roles", () => {
		for (const [name, hue] of Object.entries({ destructive: 27, success: 155, warning: 75, info: 243 })) {
			for (const mode of MODES) {
				["", "-soft", "-text"].forEach(part =>
					expect(hueGap(themes[0][mode][name + part].oklch.h, hue), name + part).to.be.below(30),
				);
			}
		}
	});

	it("leaves primary and destructive usable as they are in the dark, and a focus halo that shows", () => {
		for (const result of themes) {
			const { dark } = result;
			expect(paintedRatio(dark.primary, dark.card)).to.be.at.least(4.5);
			expect(paintedRatio(dark.destructive, dark.card)).to.be.at.least(3.5);
			const halo = mode => ratioIn(result, { mode, front: "ring-ring/50", backdrop: "card" });
			expect(halo("light")).to.be.at.least(2);
			expect(halo("dark")).to.be.at.least(3);
		}
	});

	it("has chart colours of one family, apart under each vision", () => {
		for (const result of themes) {
			for (const mode of MODES) {
				const charts = CHARTS.map(name => result[mode][name]);
				expect(leastDifference(charts)).to.be.at.least(12);
				for (const filter of [filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit]) {
					expect(leastDifference(charts.map(color => simulated(color, filter)))).to.be.at.least(10);
				}
				charts.forEach(color =>
					expect(color.lab.l).to.be.within(...(mode === "light" ? [33, 62] : [49, 77])),
				);
				charts.slice(1).forEach(color => expect(color.oklch.c).to.be.within(0.09, 0.18));
			}
		}
		expect(hueGap(themes[0].light["chart-1"].oklch.h, new Color(ALL[0]).oklch.h)).to.be.below(2);
	});

	it("gives a menu's hover the brand's hue, or gray near red, and keeps it from the Delete hover", () => {
		for (const result of themes) {
			for (const [mode, layer] of [
				["light", "destructive/10"],
				["dark", "destructive/20"],
			]) {
				const roles = result[mode];
				expect(
					roles.accent.deltaE2000(colorOfBytes(painted(roles, layer, painted(roles, "popover")))),
				).to.be.at.least(5);
			}
		}
		expect(hueGap(themes[0].light.accent.oklch.h, new Color(ALL[0]).oklch.h)).to.be.below(8);
		expect(themes[0].light.accent.oklch.c).to.be.above(0.015);
		expect(themes[1].light.accent.oklch.c).to.be.below(0.005);
		expect(warningsOf(theme("teal", { accent: "red" })).at(-1).message).to.contain("from its Delete hover");
	});

	it("warns of a brand that reads as a status, until that status has another colour", () => {
		const warned = (...args) =>
			warningsOf(theme(...args))
				.flatMap(({ mode, roles }) => (mode ? [] : roles[1]))
				.join();
		expect(
			["red", "darkred", "green", "#1db954", "#f59e0b", "#3b82f6", "white"].map(brand => warned(brand)),
		).to.deep.equal(["destructive", "destructive", "success", "success", "warning", "", "background"]);
		expect(warned("red", { destructive: "#a21caf" })).to.equal("");
		expect(
			warningsOf(themes[0])
				.map(({ message }) => message)
				.at(-1),
		).to.equal(
			"In the light, button hover (nova): primary-foreground on primary/80 over card is 3.62:1, and needs 4.5:1. Let the brand move with the adjustBrand option",
		);
	});

	it("reports each pair's ratio and Lc as it is painted", () => {
		const [result] = themes;
		for (const check of result.checks.filter(({ kind }) => kind === "contrast")) {
			const roles = result[check.mode];
			const ground = painted(
				roles,
				`${check.background}/${100 * check.backgroundAlpha}`,
				check.backdrop && painted(roles, check.backdrop),
			);
			const shown = painted(roles, `${check.foreground}/${100 * check.foregroundAlpha}`, ground);
			expect(check.ratio).to.be.closeTo(ratioOfBytes(shown, ground), 0.01 * check.ratio);
			expect(check.apca).to.be.closeTo(colorOfBytes(ground).contrastAPCA(colorOfBytes(shown)), 1);
		}
	});

	it("takes any name that is free, and names bad input", () => {
		expect(theme("teal", { colors: { constructor: "red", café: "tan" } }).tokens.css()).to.contain(
			"--color-cafe-soft",
		);
		for (const [brand, options, message] of [
			["#f008", {}, "brand is translucent"],
			["red", { neutral: "greige" }, "neutral is not a colour"],
			["red", { contrast: 4.5 }, "contrast must be one of"],
			["red", { adjustBrand: "yes" }, "adjustBrand must be one of"],
			["red", { colors: ["red"] }, "colors must be an object"],
			["red", { colors: { promo: "nope" } }, "colors.promo is not a colour"],
			["red", { colors: { "a;b": "red" } }, "must be a letter and then"],
			["red", { colors: { Primary: "red" } }, "already has primary"],
			["red", { colors: { brand: "red" } }, "already has brand"],
			["red", { colors: { a: "red", aSoft: "red" } }, "already has a-soft"],
		]) {
			expect(() => theme(brand, options)).to.throw(message);
		}
	});
});

describe("a theme, under shadcn/ui's Tailwind 3 components", () => {
	it("passes AA in a hovered destructive badge", () => {
		for (const made of [...BRANDS.map(brand => theme(brand)), theme("teal", { destructive: "#ef4444" })]) {
			for (const [mode, backdrop] of MODES.flatMap(one => [
				[one, "background"],
				[one, "card"],
			])) {
				const pair = { mode, front: "text-destructive-foreground", fill: "destructive/80", backdrop };
				expect(ratioIn(made, pair), `${mode} ${backdrop}`).to.be.at.least(4.5);
			}
		}
	});
});
