import { join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import helmlab from "colorjs-helmlab/postcss";
import cssnano from "cssnano";
import { transformSync } from "esbuild";
import { transform } from "lightningcss";
import postcss from "postcss";
import { useBrowser } from "../../helpers/browser.js";
import { hexColors } from "../../helpers/colors.js";
import { blocksOf } from "../../helpers/manual.js";
import { evaluateIn, OTHER_BROWSERS } from "../../helpers/otherBrowsers.js";
import { ROOT } from "../../helpers/project.js";

const EDGES =
	"#000 #fff #808080 #010101 #fefefe #00f #f00 #0f0 #ff0 #0ff #f0f #000033 #000001 #100000 #feffff #2563eb #71717a #f8fafc #fafaf9 #fefeff #fffffe".split(
		" ",
	);
const COLORS = [...EDGES, ...hexColors(32, 37)];
const lch = color => new Color(color).to("helmgenlch");
const changed = (color, change) => new Color("helmgenlch", change(...lch(color).coords.map(x => x ?? 0)));
const mixed = (one, two, share, options) =>
	new Color(one).mix(two, share, { outputSpace: "srgb", ...options });

/** Premultiplying is mixing further toward the more opaque colour. */
function mixedWithAlpha(one, two) {
	const color = mixed(one, two, 0.75 / (0.25 + 0.75), { space: "helmgen" });
	return new Color("srgb", color.coords, (0.25 + 0.75) / 2);
}

/** Each form, with Color.js's answer for the colours of `--a` and `--b`. */
const FORMS = [
	["helmgen(from var(--a) l a b)", a => new Color(a)],
	[
		"color(from var(--a) --helmgenlch l c h / calc(alpha / 2))",
		a => new Color("srgb", new Color(a).coords, 0.5),
	],
	[
		"helmgenlch(from var(--a) calc(l * .5 + .3) calc(c / 3) calc(h + 40))",
		a => changed(a, (l, c, h) => [l / 2 + 0.3, c / 3, h + 40]),
	],
	["helmgenlch(from currentColor 60% 10% h)", a => changed(a, (l, c, h) => [0.6, 0.065, h])],
	[
		"helmgen(from light-dark(var(--b), red) l calc(a / 2) -5%)",
		(a, b) =>
			new Color(
				"helmgen",
				new Color(b).helmgen.map((x, i) => [x, x / 2, -0.03][i]),
			),
	],
	["helmgenlch(from var(--a) .95 c h)", a => changed(a, (l, c, h) => [0.95, c, h])],
	["helmgenlch(from var(--a) .2 c h)", a => changed(a, (l, c, h) => [0.2, c, h])],
	["helmgenlch(from var(--a) l calc(c * 1.5) h)", a => changed(a, (l, c, h) => [l, 1.5 * c, h])],
	["helmgenlch(from var(--a) 1 c h)", () => new Color("white")],
	["helmgenlch(from var(--a) 0 c h)", () => new Color("black")],
	[
		"color-mix(in helmgen, var(--a) 25%, white 25%, var(--b))",
		(a, b) => mixed(mixed(a, "white", 0.5, { space: "helmgen" }), b, 0.5, { space: "helmgen" }),
	],
	["helmgenlch(from Canvas calc(l - .5) c h)", () => new Color("helmgen", [0.5, 0, 0])],
	["helmgenlch(.6 .08 var(--hue))", a => new Color("helmgenlch", [0.6, 0.08, lch(a).h ?? 0])],
	["color(--helmgen var(--lab) / .5)", a => new Color("helmgen", new Color(a).helmgen.map(Number), 0.5)],
	["helmgenlch(from teal l c var(--hue))", a => changed("teal", (l, c) => [l, c, lch(a).h ?? 0])],
	["color-mix(in helmgen, var(--a) 70%, var(--b))", (a, b) => mixed(a, b, 0.3, { space: "helmgen" })],
	[
		"color-mix(in --helmgen, white var(--share), var(--a))",
		a => mixed("white", a, 0.75, { space: "helmgen" }),
	],
	["color-mix(in helmgen, rgb(from var(--a) r g b / .25), rgb(from var(--b) r g b / .75))", mixedWithAlpha],
	[
		"color-mix(in helmgen, 20% var(--a), var(--b) 20%)",
		(a, b) => new Color("srgb", mixed(a, b, 0.5, { space: "helmgen" }).coords, 0.4),
	],
	...["shorter", "longer", "increasing", "decreasing"].map(hue => [
		`color-mix(in helmgenlch ${hue} hue, helmgenlch(from var(--a) .6 .05 h), helmgenlch(.7 .04 100))`,
		a =>
			mixed(
				changed(a, (l, c, h) => [0.6, 0.05, h]),
				new Color("helmgenlch", [0.7, 0.04, 100]),
				0.5,
				{ space: "helmgenlch", hue },
			),
	]),
	[
		"color-mix(in helmgenlch, var(--a), helmgenlch(.5 none none))",
		a => changed(a, (l, c, h) => [l / 2 + 0.25, c, h]),
	],
	["color-mix(in helmgenlch, var(--a), var(--b))", (a, b) => mixed(a, b, 0.5, { space: "helmgenlch" })],
	[
		"color-mix(in helmgenlch, var(--gray), var(--a) 30%)",
		a => mixed("#808080", a, 0.3, { space: "helmgenlch" }),
	],
];

const CASES = FORMS.flatMap(([form, answer], i) =>
	COLORS.map((a, j) => {
		const b = COLORS[(j + 9) % COLORS.length];
		const style = `color:${a};--a:${a};--b:${b};--gray:#808080;--share:25%;--hue:${lch(a).h ?? 0}deg;--lab:${new Color(a).helmgen.map(x => x.toFixed(7)).join(" ")}`;
		return {
			label: `${form} with ${a} and ${b}`,
			html: `<p class="f${i}" style="${style}"></p>`,
			expected: answer(a, b),
		};
	}),
);

const SOURCE = FORMS.map(([form], i) =>
	i % 2 ? `.f${i} { --own: ${form}; background-color: var(--own) }` : `.f${i} { background-color: ${form} }`,
).join("\n");
const READ = '[...document.querySelectorAll("p")].map(p => getComputedStyle(p).backgroundColor)';
const pageOf = css => `<!doctype html><style>${css}</style>${CASES.map(({ html }) => html).join("")}`;

async function through(plugins, css) {
	const result = await postcss(plugins).process(css, { from: join(ROOT, "test/live.css") });
	expect(result.warnings().map(String)).to.deep.equal([]);
	return result.css;
}
const compiled = () => through([helmlab({ unresolved: "live" })], `:root { color-scheme: light } ${SOURCE}`);

/** Inside sRGB, a colour is within 0.3 CIEDE2000 of Color.js's. Outside, 95% are within 0.7 of `gamutMap`'s, and all within 4. */
function expectRight(painted) {
	expect(painted).to.have.length(CASES.length);
	const errors = CASES.map(({ label, expected }, i) => {
		const color = new Color(painted[i]).to("srgb").toGamut({ method: "clip" });
		expect(color.alpha, label).to.be.closeTo(expected.alpha, 0.005);
		const error = color.deltaE2000(gamutMap(expected));
		const isInside = expected.inGamut("srgb", { epsilon: 1e-6 });
		expect(error, label).to.be.below(isInside ? 0.3 : 4);
		return isInside ? [] : [error];
	}).flat();
	expect(errors.length).to.be.above(150);
	expect(errors.filter(error => error > 0.7).length / errors.length).to.be.below(0.05);
}

describe('unresolved: "live", in Chromium', () => {
	const browser = useBrowser();

	for (const [name, build] of Object.entries({
		"as it is": css => css,
		"through Lightning CSS": css =>
			`${transform({ filename: "a.css", code: Buffer.from(css), minify: true, targets: { chrome: 111 << 16, safari: 16 << 16 } }).code}`,
		"through esbuild": css => transformSync(css, { loader: "css", minify: true, target: "chrome111" }).code,
		"through cssnano": css =>
			postcss([cssnano()])
				.process(css, { from: undefined })
				.then(result => result.css),
		"through Tailwind 4": css =>
			through([tailwind({ optimize: true })], `@import "tailwindcss" source(none); ${css}`),
	})) {
		it(`paints what a constant would, ${name}`, async () => {
			await browser.page.setContent(pageOf(await build(await compiled())));
			expectRight(await browser.page.evaluate(READ));
		});
	}

	it("keeps a P3 display's wider colours", async () => {
		const source = "p { background-color: helmgenlch(from var(--a) .8 .6 h) }";
		const css = await through([helmlab({ unresolved: "live", gamuts: ["p3"] })], source);
		const brands = ["#0d9488", "#dc2626", "#16a34a"];
		const html = brands.map(brand => `<p style="--a:${brand}"></p>`).join("");
		await browser.page.setContent(`<style>${css.replace("(color-gamut: p3)", "all")}</style>${html}`);
		for (const [i, painted] of (await browser.page.evaluate(READ)).entries()) {
			const expected = gamutMap(
				changed(brands[i], (l, c, h) => [0.8, 0.6, h]),
				"p3",
			);
			expect(expected.inGamut("srgb")).to.equal(false);
			expect(new Color(painted).deltaE2000(expected)).to.be.below(0.7);
		}
	});

	it("paints the guide's page from its colour input, in light and dark", async () => {
		const { page } = browser;
		const file = name => blocksOf("docs/guide/css.md").find(({ title }) => title === name).code;
		const css = await through([helmlab({ unresolved: "live" })], file("brand.css"));
		await page.setContent(file("index.html").replace(/<link.*>/, `<style>${css}</style>`));
		await page.fill("input", "#0d9488");
		const fillOf = async selector =>
			new Color(await page.$eval(selector, one => globalThis.getComputedStyle(one).backgroundColor));
		for (const [colorScheme, lightness, share] of [
			["dark", 0.12, 0.08],
			["light", 0.98, 0.03],
		]) {
			await page.emulateMedia({ colorScheme });
			const body = changed("#0d9488", (l, c, h) => [lightness, share * c, h]);
			expect((await fillOf("body")).deltaE2000(body)).to.be.below(0.3);
			expect((await fillOf("p")).deltaE2000(mixed("#0d9488", body, 0.85, { space: "helmgen" }))).to.be.below(
				0.3,
			);
		}
	});

	it("follows a variable from Tailwind's @theme", async () => {
		const source =
			'@import "tailwindcss" source(none); @source inline("bg-tint"); @theme { --color-tint: helmgenlch(from var(--brand) .15 .03 h) } :root { --brand: #2563eb }';
		const css = await through([helmlab({ unresolved: "live" }), tailwind()], source);
		await browser.page.setContent(`<style>${css}</style><p class="bg-tint">`);
		const [painted] = await browser.page.evaluate(READ);
		expect(new Color(painted).deltaE2000(changed("#2563eb", (l, c, h) => [0.15, 0.03, h]))).to.be.below(0.3);
	});
});

describe('unresolved: "live"', () => {
	for (const name of Object.keys(OTHER_BROWSERS)) {
		it(`paints what a constant would in ${name}`, async function () {
			this.timeout(120_000);
			const painted = await evaluateIn(name, pageOf(await compiled()), READ);
			if (!painted) {
				console.log(
					`\n  Skipping ${name}: it is not installed, or unshare cannot cut it off from the network.`,
				);
				this.skip();
			}
			expectRight(painted);
		});
	}
});
