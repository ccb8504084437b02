import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { TokenExporter } from "colorjs-helmlab/design";
import helmlab from "colorjs-helmlab/postcss";
import postcss from "postcss";
import { hex, hexColors } from "../../helpers/colors.js";
import { expectWorst } from "../../helpers/expect.js";
import { compile, valuesOf } from "../../helpers/postcss.js";
import { ROOT } from "../../helpers/project.js";

const fixture = name => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const VIVID = "helmgenlch(0.7 0.6 150)";

describe("the PostCSS plugin's values", () => {
	it("turns input.css into input.expect.css", () => {
		expect(compile(fixture("input.css")).css).to.equal(fixture("input.expect.css"));
	});

	it("gives back an sRGB colour from its serialized form in each space, blue too, with no override", () => {
		for (const color of ["#0000ff", "#000080", "#ffff00", ...hexColors(30, 1)]) {
			for (const id of [
				"helmlab-metric",
				"helmlab-metric-neutral",
				"helmlab",
				"helmlch",
				"helmgen",
				"helmgenlch",
				"helmlab-broad",
			]) {
				expect(valuesOf(`${new Color(color).to(id)}`).map(hex), id).to.deep.equal([color]);
			}
		}
	});

	it("reads every way of writing a component alike", () => {
		const hues = [
			"90deg",
			"100GRAD",
			"0.25turn",
			`${Math.PI / 2}rad`,
			"450",
			"calc(45deg + 0.125turn)",
			"9e1",
			"min(90, 100)",
		];
		const others = [
			"helmgenlch(60% 10% 90)",
			"helmgenlch(calc(30% * 2) 0.065 90 / 2)",
			"helmgen(.6 none +.065)",
		];
		for (const value of [...hues.map(hue => `helmgenlch(0.6 0.065 ${hue})`), ...others]) {
			expect(valuesOf(value).map(hex), value).to.deep.equal([hex("color(--helmgen 0.6 0 0.065)")]);
		}
	});

	it("mixes opaque colours as Color.js does, in each space", () => {
		for (const space of ["helmlab-metric", "helmlab", "helmlch", "helmgen", "helmgenlch"]) {
			const expected = gamutMap(Color.mix("teal", "gold", 0.25, { space }));
			expect(hex(valuesOf(`color-mix(in ${space}, teal, 25% gold)`)[0])).to.equal(hex(expected));
		}
	});

	it("adds an override only for a gamut that shows more, and that was chosen", () => {
		const notations = (...args) => valuesOf(...args).map(value => value.match(/rgb|display-p3|xyz-d65/)[0]);
		expect(notations(VIVID)).to.deep.equal(["rgb", "display-p3", "xyz-d65"]);
		expect(notations(`${new Color("p3", [0, 1, 0]).to("helmgen")}`)).to.deep.equal(["rgb", "display-p3"]);
		expect(notations("helmgen(2 0 0)")).to.deep.equal(["rgb"]);
		expect(notations(VIVID, { gamuts: ["rec2020"] })).to.deep.equal(["rgb", "xyz-d65"]);
		expect(notations(VIVID, { gamuts: [] })).to.deep.equal(["rgb"]);
		expect(() => compile("", { gamuts: "p3" })).to.throw("gamuts must be an array");
		expect(() => compile("", { gamut: "p3" })).to.throw("no option gamut");
	});

	it("joins its stops within 1 CIEDE2000 of the mapped path, in every tier", () => {
		const ts = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
		hexColors(12, 1).forEach((start, i) => {
			const [space, end] = [["helmgen", "helmgenlch"][i % 2], `color(--helmgenlch 0.6 0.6 ${30 * i})`];
			const path = Color.range(start, end, { space });
			valuesOf(`linear-gradient(in ${space}, ${start}, ${end})`).forEach((value, tier) => {
				const gamut = ["srgb", "p3", "rec2020"][tier];
				const stops = [...value.matchAll(/((?:rgb|color)\(.*?\)) ([\d.]+)%/g)].map(match => [
					match[1],
					match[2] / 100,
				]);
				const error = t => {
					const next = stops.findIndex(stop => stop[1] > t);
					const [[from, low], [to, high]] = stops.slice(next - 1);
					const drawn = Color.mix(from, to, (t - low) / (high - low), { space: tier ? "oklab" : "srgb" });
					return drawn
						.to(gamut)
						.toGamut({ method: "clip" })
						.deltaE2000(gamutMap(path(t), gamut));
				};
				expectWorst(ts, error, 1);
			});
		});
	});

	it("uses few stops", () => {
		const count = value => valuesOf(value)[0].match(/rgb/g).length;
		expect(count("linear-gradient(in helmgen, #777, #888)")).to.equal(2);
		expect(count("linear-gradient(in helmgen, red, transparent)")).to.equal(2);
		expect(count("linear-gradient(in helmgen, #3b82f6, #ef4444)")).to.be.within(3, 6);
	});
});

describe("the PostCSS plugin's warnings", () => {
	for (const [value, culprit, cause] of [
		["helmgen(0.5 var(--a) 0)", "var(--a)", "cannot be known at build time"],
		["helmgen(var(--all) / var(--alpha))", "var(--all)", "cannot be known at build time"],
		["color-mix(in helmgen, helmgen(1 0 0), currentColor)", "currentColor", "cannot be known at build time"],
		["linear-gradient(in helmgen, red, Canvas)", "Canvas", "not a colour"],
		["helmgen(0.5 0.1)", "helmgen", "three coordinates"],
		["helmgen()", "helmgen", "three coordinates"],
		["helmgen(0.5, 0.1, 0)", "helmgen", "three coordinates"],
		["helmgen(0.5 /* ok */ oops 0)", "oops", "Expected a finite number"],
		["helmgen(0.5 1px 0)", "1px", "Expected a finite number"],
		["helmgenlch(0.5 0.1 50%)", "50%", "an angle"],
		["helmgen(1e300 1e300 0)", "helmgen", "finite"],
		["color-mix(in helmgen, red 120%, blue)", "120%", "from 0% to 100%"],
		["color-mix(in helmgen)", "color-mix", "one or more colours"],
		["helmgen(from red l c h)", "c h", "Expected a finite number"],
		["helmgenlhc(.6 .1 20)", "helm", "Did you mean helmgenlch?"],
		["hemlgen(.6 .1 0)", "heml", "Did you mean helmgen?"],
		["color(--helmlab-brod .6 .1 0)", "color", "Did you mean helmlab-broad?"],
		["color-mix(in helmgn, red, blue)", "helmgn", "Did you mean helmgen?"],
		["color-mix(in helmgen longer hue, red, blue)", "longer", "has no hue"],
		["color-mix(in helmgenlch widest hue, red, blue)", "widest", "hue method"],
		["linear-gradient(in helmgen)", "linear", "colour stops"],
		["linear-gradient(in helmgen red, blue)", "red", "or a comma"],
		["linear-gradient(in helmgen, 10%, red, blue)", "10%", "between two colours"],
		["linear-gradient(in helmgen, red 10deg, blue)", "10deg", "a length"],
		["linear-gradient(in helmgen, red 10px, 30%, blue)", "30%", "one unit"],
	]) {
		it(`leaves ${value}, and points at ${culprit}`, () => {
			const css = `a {\n  color: ${value};\n}`;
			const result = compile(css, { unresolved: "keep" });
			expect(() => compile(css, { unresolved: "error" }).css).to.throw(cause);
			expect(result.css).to.equal(css);
			expect(result.warnings()).to.have.length(1);
			expect(result.warnings()[0]).to.include({ line: 2, column: 10 + value.indexOf(culprit) });
			expect(result.warnings()[0].text).to.contain(cause);
		});
	}

	it("still compiles the rest of the value", () => {
		expect(compile("a { b: helmgen(x) helmgen(1 0 0) }").css).to.equal(
			"a { b: helmgen(x) rgb(255 255 255) }",
		);
	});

	it("takes 32 levels of nesting, and warns past that", () => {
		const nested = depth =>
			`a { color: ${"color-mix(in helmgen, red, ".repeat(depth)}red${")".repeat(depth)} }`;
		expect(compile(nested(32)).css).to.equal("a { color: rgb(255 0 0) }");
		for (const depth of [33, 20000]) {
			expect(
				compile(nested(depth))
					.warnings()
					.map(warning => warning.text),
			).to.deep.equal(["The value nests more than 32 levels deep"]);
		}
	});
});

describe("the PostCSS plugin's stylesheets", () => {
	const css = `a { color: ${VIVID}; b { top: 0 } }\n@keyframes k { to { color: ${VIVID} } }\ni {\n  fill: ${VIVID} }`;

	it("leaves CSS without Helmlab byte for byte", () => {
		const plain =
			'@charset "x";\r\n.helmet{--helm : {a:b} ;;color:color-mix( in oklab,RED /**/ ,var(--helmgen));*zoom:1\\9}\n\n';
		expect(compile(plain).css).to.equal(plain);
		expect(compile(plain).warnings()).to.deep.equal([]);
	});

	it("leaves Color.js able to read rgb() percentages", () => {
		expect(compile(css).css).to.contain("rgb(");
		expect(new Color("rgb(100% 0% 0%)").coords).to.deep.equal([1, 0, 0]);
	});

	it("compiles what an earlier plugin writes in any of its hooks", () => {
		const write = root =>
			void root.walkDecls(
				declaration => void (declaration.value = declaration.value.replace("WHITE", "helmgen(1 0 0)")),
			);
		const idle = { postcssPlugin: "idle", Once() {} };
		const late = { postcssPlugin: "late", Once() {}, Root: write };
		for (const others of [[late], [idle, late], [late, idle]]) {
			expect(postcss([...others, helmlab()]).process("a { color: WHITE }").css).to.equal(
				"a { color: rgb(255 255 255) }",
			);
		}
	});

	it("changes nothing the second time", () => {
		expect(compile(compile(css).css).css)
			.to.equal(compile(css).css)
			.and.not.contain("helm");
	});

	it("maps each override to its source line", () => {
		const result = compile(css, {}, { to: "output.css", map: { inline: false } });
		const map = new SourceMap(result.map.toJSON());
		const origins = result.css
			.split("\n")
			.flatMap((line, i) =>
				[...line.matchAll(/fill/g)].map(({ index }) => map.findEntry(i, index).originalLine),
			);
		expect(origins).to.deep.equal([3, 3, 3]);
	});

	it("compiles what Tailwind makes of a theme of Helmlab tokens", async () => {
		const theme = new TokenExporter({ leaf: "color(display-p3 0 1 0)" }).tailwind({ format: "helmgenlch" });
		const source = `${theme} @tailwind utilities source(none); @source inline("bg-leaf/50");`;
		const result = await postcss([tailwind(), helmlab]).process(source, { from: `${ROOT}/theme.css` });
		expect(result.warnings()).to.deep.equal([]);
		expect(result.css).not.to.contain("helm");
		expect(
			new Color(result.css.match(/--color-leaf: (color.*);/)[1]).deltaE2000("color(display-p3 0 1 0)"),
		).to.be.below(0.01);
	});

	it("writes only the fallback where no override can stand", () => {
		for (const head of ["@theme", "@page", "@font-palette-values --x", ":export"]) {
			expect(compile(`${head} { --x: ${VIVID} }`).css).to.equal(`${head} { --x: ${valuesOf(VIVID)[0]} }`);
		}
	});
});
