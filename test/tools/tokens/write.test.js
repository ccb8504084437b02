import { createRequire } from "node:module";
import tailwind4 from "@tailwindcss/postcss";
import { expect } from "chai";
import Color from "colorjs.io";
import { scale, theme as designTheme, TokenExporter } from "colorjs-helmlab/design";
import postcss from "postcss";
import { SaxesParser } from "saxes";
import { hex } from "../../helpers/colors.js";
import { expectClose } from "../../helpers/expect.js";
import { ROOT } from "../../helpers/project.js";

const theme = new TokenExporter({
	brand: { ...scale("#3b82f6"), DEFAULT: "#3b82f6" },
	text: { light: "#111111", dark: "#eeeeee" },
	veil: "#10203080",
	vivid: "color(display-p3 0 1 0)",
});
const NAMES = [
	"Brand Blue",
	"2xl",
	"default",
	"café",
	"__proto__",
	'a"b',
	"c<d",
	"e;f",
	"g*/h",
	"*/",
	"赤",
	"self",
	"i--j\n",
];
const awkward = new TokenExporter(
	Object.fromEntries(NAMES.map(name => [name, { light: "red", dark: "blue" }])),
);

/** `"parents name": value` for each declaration. */
function declarations(css) {
	const found = {};
	const headOf = node =>
		node.type === "root"
			? ""
			: `${headOf(node.parent)}${node.selector ?? `@${node.name} ${node.params}`.trim()} `;
	postcss.parse(css).walkDecls(({ parent, prop, value }) => {
		found[headOf(parent) + prop] = value;
	});
	return found;
}

function resources(xml) {
	const [parser, found] = [new SaxesParser(), {}];
	let name;
	parser.on("opentag", tag => (name = tag.attributes.name));
	parser.on("text", text => text.trim() && (found[name] = { value: text }));
	parser.on("comment", text => (found[name].hct = text.match(/[\d.]+/g).map(Number)));
	parser.write(xml).close();
	return found;
}

describe("tokens as CSS", () => {
	it("has a property for each colour, and a dark block", () => {
		expect(declarations(theme.css())).to.include({
			":root --color-brand": "#3b82f6",
			":root --color-brand-500": "#3b82f6",
			":root --color-veil": "#10203080",
			"@media (prefers-color-scheme: dark) :root --color-text": "#eeeeee",
		});
		expect(declarations(theme.css({ prefix: "", darkSelector: '[data-theme="dark"]' }))).to.include({
			'[data-theme="dark"] --text': "#eeeeee",
		});
	});

	for (const [format, start] of [
		["oklch", "oklch("],
		["p3", "color(display-p3 "],
		["helmgenlch", "color(--helmgenlch "],
	]) {
		it(`keeps wide colours and alpha as ${format}`, () => {
			const found = declarations(theme.css({ format }));
			Object.values(found).forEach(value => expect(value.startsWith(start), value).to.equal(true));
			expectClose(new Color(found[":root --color-vivid"]).p3, [0, 1, 0], 1e-3);
			expect(hex(found[":root --color-veil"])).to.equal("#10203080");
		});
	}

	it("maps into a gamut when asked", () => {
		const css = new TokenExporter(theme.tree, { gamut: "srgb" }).css({ format: "p3" });
		expect(new Color(declarations(css)[":root --color-vivid"]).inGamut("srgb")).to.equal(true);
	});

	it("keeps users' text from becoming CSS", () => {
		const names = Object.keys(declarations(awkward.css({ prefix: "};x" }))).filter(key =>
			key.startsWith(":root"),
		);
		expect(names.map(name => name.replace(":root --x-", "")).join(" ")).to.equal(
			"brand-blue 2xl default cafe proto a-b c-d e-f g-h u2a-u2f 赤 self i-j",
		);
		expect(() => theme.css({ darkSelector: "a{}b" })).to.throw("darkSelector must be");
	});
});

describe("tokens for Tailwind", () => {
	const classes = "bg-brand bg-brand-500/50 bg-text bg-text/50 bg-proto bg-2xl";
	const both = new TokenExporter({ ...theme.tree, ...awkward.tree });

	it("builds utilities in version 4", async () => {
		const source = `${both.tailwind()} @tailwind utilities source(none); @source inline("${classes}");`;
		const { css } = await postcss([tailwind4()]).process(source, { from: `${ROOT}/theme.css` });
		expect(declarations(css)).to.include({
			".bg-2xl background-color": "var(--color-2xl)",
			":root, :host --color-brand": "#3b82f6",
			"@media (prefers-color-scheme: dark) :root --color-text": "#eeeeee",
		});
	});

	it("keeps the dark block in version 3, though no scanned file has its class", async () => {
		for (const darkSelector of [".dark", "html.night.on", '[data-theme="dark"]']) {
			const { default: config } = await import(
				`data:text/javascript,${encodeURIComponent(both.tailwind({ version: 3, darkSelector }))}`
			);
			const plugin = createRequire(import.meta.url)("tailwindcss-3")({
				...config,
				content: [{ raw: classes }],
			});
			const { root } = await postcss([plugin]).process("@tailwind base;", { from: undefined });
			expect(`${root.nodes.find(rule => rule.selectors?.includes(darkSelector))}`).to.contain(
				"--color-text: #eeeeee",
			);
		}
	});

	it("builds utilities in version 3", async () => {
		const { default: config } = await import(
			`data:text/javascript,${encodeURIComponent(both.tailwind({ version: 3 }))}`
		);
		const tailwind3 = createRequire(import.meta.url)("tailwindcss-3");
		const plugin = tailwind3({ ...config, content: [{ raw: classes }] });
		const found = declarations(
			(await postcss([plugin]).process("@tailwind base; @tailwind utilities;", { from: undefined })).css,
		);
		expect(found).to.include({
			".bg-brand-500\\/50 background-color": "rgb(59 130 246 / 0.5)",
			".bg-text\\/50 background-color":
				"color-mix(in oklab, var(--color-text) calc(0.5 * 100%), transparent)",
			"@media (prefers-color-scheme: dark) :root --color-text": "#eeeeee",
		});
		expect(found).to.include.keys(".bg-brand background-color", ".bg-proto background-color");
	});
});

describe("tokens for Android", () => {
	it("has #AARRGGBB for day, and for night what differs", () => {
		const { day, night } = theme.android();
		expect([resources(day).brand_500.value, resources(day).veil.value]).to.deep.equal([
			"#FF3B82F6",
			"#80102030",
		]);
		expect(resources(night)).to.have.all.keys("text");
		expect(resources(night).text.value).to.equal("#FFEEEEEE");
	});

	it("gives Material's HCT for red, and names that Java accepts", () => {
		const found = resources(awkward.android().day);
		expectClose(found.cafe.hct, [27.4, 113.4, 53.2], 0.11);
		expect(Object.keys(found).join(" ")).to.equal(
			"brand_blue color_2xl color_default cafe proto a_b c_d e_f g_h u2a_u2f u8d64 self i_j",
		);
	});
});

describe("tokens for Swift", () => {
	it("has Display P3 values, and both modes", () => {
		expect(theme.swift()).to.contain(
			"static let vivid = Color(.displayP3, red: 0, green: 1, blue: 0, opacity: 1)",
		);
		// CSS Color 4 gives sRGB red as color(display-p3 0.91749 0.20029 0.13856).
		expect(awkward.swift()).to.match(
			/light: Color\(.displayP3, red: 0.9174\d+, green: 0.2002\d+.*\n +dark: Color\(.displayP3, red: 0, green: 0,/,
		);
	});

	it("has names that Swift accepts", () => {
		expect(
			awkward
				.swift({ name: "Brand" })
				.match(/(?<=enum |let )\S+/g)
				.join(" "),
		).to.equal("Brand brandBlue _2xl `default` cafe proto aB cD eF gH u2aU2f u8d64 _self iJ");
		["Color", "a {", 1].forEach(name => expect(() => theme.swift({ name })).to.throw("name must be"));
	});
});

describe("a token tree", () => {
	it("takes modes for a whole group, with some dark values missing", () => {
		const tokens = new TokenExporter({ light: { a: "red", b: ["lime"] }, dark: { a: "blue" } });
		expect(JSON.parse(tokens.json({ format: "hex" }))).to.deep.equal({ a: "#ff0000", "b-0": "#00ff00" });
		expect(JSON.parse(tokens.json({ format: "hex", mode: "dark" }))).to.deep.equal({
			a: "#0000ff",
			"b-0": "#00ff00",
		});
	});

	it("takes light and dark as names, beside others or at the top", () => {
		expect(new TokenExporter({ light: "red", dark: "blue" }).css()).to.contain("--color-dark:");
		expect(new TokenExporter({ a: { light: "red", main: "red", dark: "blue" } }).css()).to.contain(
			"--color-a-dark:",
		);
	});

	it("is copied", () => {
		const red = new Color("red");
		const tokens = new TokenExporter({ red });
		red.g = tokens.tree.red.b = 1;
		expect(tokens.css()).to.contain("#ff0000");
	});

	it("names both sides of a collision, in each target", () => {
		const tokens = new TokenExporter({ "Brand Blue": "red", brand: { blue: "blue" } });
		for (const [target, options] of [
			["css"],
			["tailwind"],
			["tailwind", { version: 3 }],
			["android"],
			["swift"],
			["json", { format: "hex" }],
		]) {
			expect(() => tokens[target](options)).to.throw('["Brand Blue"] and brand.blue would both be called');
		}
	});

	it("gives the path of what is wrong", () => {
		const loop = {};
		loop.again = loop;
		for (const [tree, message] of [
			[{ brand: { 500: "bleu" } }, "brand[500] is not a colour"],
			[{ text: { light: "red", dark: null } }, "text.dark is not a colour"],
			[{ light: { a: "red" }, dark: { b: "red" } }, "dark.b has no light colour"],
			[{ brand: {} }, "brand holds no colours"],
			[loop, "holds itself"],
			["red", "must be an object"],
		]) {
			expect(() => new TokenExporter(tree)).to.throw(message);
		}
	});
});

describe("two tokens that come to one name", () => {
	const tokensWith = other => new TokenExporter({ a: { b: { light: "#f00", dark: "#00f" } }, "a-b": other });

	it("are one if they agree in both modes, in whatever space", () => {
		const same = { light: new Color("#f00").to("oklab"), dark: new Color("#00f").to("p3") };
		expect(
			tokensWith(same)
				.css()
				.match(/--color-a-b/g),
		).to.have.length(2);
	});

	it("are refused if they differ in either mode, or only in their space", () => {
		for (const other of [
			{ light: "#f00", dark: "#0f0" },
			{ light: "#0f0", dark: "#00f" },
			{ light: "color(display-p3 1 0 0)", dark: "#00f" },
		]) {
			expect(() => tokensWith(other).css()).to.throw("would both be called");
		}
	});
});

describe("shadcn()", () => {
	it("drops a top group called color, but not a token of that name", () => {
		const { tokens } = designTheme("teal");
		const grouped = new TokenExporter({ colors: tokens.tree, color: "#123456" }).shadcn();
		expect(grouped).to.contain("\t--primary:").and.contain("\t--color:").and.not.contain("--colors-");
	});
});

describe("a colour brighter than white, or darker than black", () => {
	it("is written to JSON with a lightness from 0 to 1", () => {
		for (const color of [
			"color(srgb-linear 3 3 3)",
			"color(xyz 1.2 1.1 0.2)",
			"color(srgb -0.2 -0.2 -0.2)",
		]) {
			const { colorSpace, components } = JSON.parse(new TokenExporter({ a: color }).json()).a.$value;
			expect(colorSpace, color).to.equal("oklch");
			expect(components[0], color).to.be.within(0, 1);
		}
	});
});

describe("the notation p3", () => {
	it("maps a wider colour into Display P3", () => {
		const css = new TokenExporter({ a: "color(rec2020 0 1 0)" }, { gamut: "rec2020" }).css({ format: "p3" });
		new Color(/color\(display-p3.*?\)/.exec(css)[0]).coords.forEach(x => expect(x).to.be.within(0, 1));
	});
});

describe("a mode that does not exist", () => {
	it("is refused by the option's name", () => {
		expect(() => theme.json({ mode: "dusk" })).to.throw(/^mode must be/);
	});
});
