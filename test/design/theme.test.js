import { expect } from "chai";
import Color from "colorjs.io";
import { theme, TokenExporter } from "colorjs-helmlab/design";
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { hex, hexColors, isInside } from "../helpers/colors.js";
import { hexOf } from "../helpers/tokens.js";
import { paintedRatio } from "../helpers/wcag.js";

const BRANDS = [
	"#3b82f6",
	"#fffc00",
	"navy",
	"black",
	"white",
	"gray",
	"#767676",
	"red",
	"green",
	"lime",
	...hexColors(20, 1),
];
const FILLS =
	"card popover primary secondary muted accent destructive success warning info sidebar sidebar-primary sidebar-accent".split(
		" ",
	);
const CHARTS = [1, 2, 3, 4, 5].map(i => `chart-${i}`);

/** culori's copy of Machado's matrices, applied to linear light as the paper has it. */
function simulated(color, filter) {
	const [r, g, b] = color.srgb_linear;
	const seen = filter(1)({ mode: "rgb", r, g, b });
	return new Color(
		"srgb-linear",
		[seen.r, seen.g, seen.b].map(x => Math.min(Math.max(x, 0), 1)),
	);
}

const leastDifference = colors =>
	Math.min(...colors.flatMap((one, i) => colors.slice(0, i).map(two => one.deltaE2000(two))));

function expectPromises(result, ratio, label) {
	for (const roles of [result.light, result.dark]) {
		const onPage = (names, least) =>
			names.flatMap(name => ["background", "card"].map(under => [name, under, least]));
		for (const [over, under, least] of [
			...FILLS.map(fill => [`${fill}-foreground`, fill, ratio]),
			...onPage(["foreground", "muted-foreground", "link"], ratio),
			...onPage(["ring", "input"], 3),
		]) {
			expect(paintedRatio(roles[over], roles[under]), `${label}: ${over} on ${under}`).to.be.at.least(least);
		}
		expect(leastDifference(CHARTS.map(name => roles[name])), label).to.be.at.least(12);
	}
	for (const surface of ["card", "popover", "sidebar", "muted", "secondary", "accent"]) {
		expect(result.dark[surface].luminance, `${label}: ${surface}`).to.be.above(
			result.dark.background.luminance,
		);
	}
	result.checks
		.filter(({ kind }) => kind === "contrast")
		.forEach(check => expect(check.ratio, label).to.be.at.least(check.required));
}

describe("theme", () => {
	it("has shadcn/ui's roles, four more, and seven scales", () => {
		const { light, dark, scales } = theme("teal");
		const plain = [
			"background",
			"foreground",
			"border",
			"input",
			"ring",
			"link",
			"sidebar-border",
			"sidebar-ring",
		];
		[light, dark].forEach(roles =>
			expect(roles).to.have.all.keys(
				...plain,
				...CHARTS,
				...FILLS.flatMap(fill => [fill, `${fill}-foreground`]),
			),
		);
		expect(scales).to.have.all.keys(
			"brand",
			"neutral",
			"accent",
			"success",
			"warning",
			"destructive",
			"info",
		);
	});

	it("keeps the brand exactly at AA, and its promises at both levels", () => {
		for (const brand of BRANDS) {
			const result = theme(brand);
			expect(result.light.primary.coords).to.deep.equal(new Color(brand).coords);
			expectPromises(result, 4.5, brand);
			expectPromises(theme(brand, { contrast: "AAA" }), 7, brand);
		}
	});

	it("keeps them with any neutral and accent, and in wider gamuts", () => {
		["black", "white", "lime", "#fffc00", "blue", ...hexColors(10, 2)].forEach((neutral, i) => {
			const gamut = ["srgb", "p3", "rec2020"][i % 3];
			const result = theme(`oklch(0.65 0.35 ${25 * i})`, {
				neutral,
				accent: BRANDS[i],
				contrast: i % 2 ? "AA" : "AAA",
				gamut,
			});
			expectPromises(result, i % 2 ? 4.5 : 7, neutral);
			expect(Object.values(result.dark).every(color => isInside(color, gamut))).to.equal(true);
			expect(Object.values(result.scales.neutral).map(hex)).to.include(hex(neutral));
		});
	});

	it("lets APCA choose the text where WCAG allows either", () => {
		const [white, black] = ["white", "black"].map(text => [
			paintedRatio(text, "#767676"),
			Math.abs(Color.contrastAPCA("#767676", text)),
		]);
		expect(black[0]).to.be.above(white[0]).and.above(4.5);
		expect(white[1]).to.be.above(black[1]);
		expect(hex(theme("#767676").light["primary-foreground"])).to.equal("#ffffff");
	});

	it("keeps chart colours apart under each deficiency", () => {
		for (const { light, dark } of BRANDS.map(brand => theme(brand))) {
			for (const filter of [filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit]) {
				[light, dark].forEach(roles =>
					expect(leastDifference(CHARTS.map(name => simulated(roles[name], filter)))).to.be.above(10),
				);
			}
		}
	});

	it("warns of a brand that reads as a status", () => {
		const warned = brand =>
			theme(brand).checks.flatMap(({ kind, roles }) => (kind === "warning" ? roles[1] : []));
		expect(["red", "darkred", "green", "#1db954", "#f59e0b", "#3b82f6", "white"].map(warned)).to.deep.equal([
			["destructive"],
			["destructive"],
			["success"],
			["success"],
			["warning"],
			[],
			["background"],
		]);
	});

	it("reports each pair's ratio and Lc", () => {
		const { checks, dark } = theme("teal");
		const check = checks.find(
			({ mode, foreground, background }) => `${[mode, foreground, background]}` === "dark,link,card",
		);
		expect(check.ratio).to.be.closeTo(paintedRatio(dark.link, dark.card), 1e-9);
		expect(check.apca).to.be.closeTo(dark.card.contrastAPCA(dark.link), 1e-9).and.below(0);
	});

	it("exports its roles and scales, and reads them back", () => {
		const { tokens, light, dark, scales } = theme("teal");
		const names = hexOf(TokenExporter.fromJSON(tokens.json()));
		expect(names).to.include({
			accent: `${hex(light.accent)} ${hex(dark.accent)}`,
			"accent-500": hex(scales.accent[500]),
		});
		expect(tokens.shadcn()).to.match(
			/^:root \{\n\t--background: oklch[^]*\n\.dark \{[^]*@theme inline \{[^]*--color-chart-5: var\(--chart-5\);/,
		);
	});

	it("names bad input", () => {
		expect(() => theme("#f008")).to.throw("brand is translucent");
		expect(() => theme("red", { neutral: "greige" })).to.throw("neutral is not a colour");
		expect(() => theme("red", { contrast: 4.5 })).to.throw("contrast must be one of");
	});
});
