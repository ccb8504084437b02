import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import Color from "colorjs.io";
import helmlab from "colorjs-helmlab/postcss";
import cssnano from "cssnano";
import postcss from "postcss";
import customProperties from "postcss-custom-properties";
import mixins from "postcss-mixins";
import nested from "postcss-nested";
import presetEnv from "postcss-preset-env";
import simpleVars from "postcss-simple-vars";
import { useBrowser } from "../../helpers/browser.js";
import { expectClose } from "../../helpers/expect.js";
import { compile } from "../../helpers/postcss.js";
import { ROOT } from "../../helpers/project.js";

const run = (plugins, css) => postcss(plugins).process(css, { from: `${ROOT}/input.css` });
const rgbOf = color => new Color(color).to("srgb").coords;
const ROSE = rgbOf("color(--helmgen 0.6 0.1 0)");

describe("beside other plugins, and in Chromium", () => {
	const browser = useBrowser();

	for (const [name, others, css] of [
		["postcss-simple-vars", () => [simpleVars()], "$l: 0.6; p { background: helmgen($l 0.1 0) }"],
		[
			"postcss-mixins",
			() => [mixins()],
			"@define-mixin m $l { background: helmgen($l 0.1 0) } p { @mixin m 0.6 }",
		],
		[
			"mixins, variables and nesting together",
			() => [mixins(), simpleVars(), nested()],
			"$a: 0.1; @define-mixin m $l { p { background: helmgen($l $a 0) } } body { color: helmgen(0.7 -0.6 0); @mixin m 0.6 }",
		],
		[
			"postcss-custom-properties",
			() => [customProperties({ preserve: false })],
			":root { --l: 0.6 } p { background: helmgen(var(--l) 0.1 0) }",
		],
		[
			"postcss-preset-env",
			() => [presetEnv({ preserve: false, browsers: "ie 11" })],
			":root { --c: helmgen(0.6 0.2 0) } p { background: color-mix(in helmgen, var(--c), helmgen(0.6 0 0)) }",
		],
		[
			"Tailwind",
			() => [tailwind()],
			"@theme { --color-rose: helmgen(0.6 0.1 0) } @tailwind utilities source(none); p { @apply bg-rose }",
		],
		[
			"cssnano",
			() => [cssnano()],
			"p { background: helmgenlch(from helmgen(0.5 0.1 0) calc(l + 0.1) c 0deg) }",
		],
	]) {
		it(`paints wherever it stands beside ${name}`, async () => {
			for (let at = 0; at <= others().length; at++) {
				const result = await run(others().toSpliced(at, 0, helmlab()), css);
				expect(result.warnings().map(String)).to.deep.equal([]);
				expect(result.css).not.to.contain("helm");
				expectClose((await browser.draw(result.css))(200, 200), ROSE, 1 / 255, `at ${at}`);
			}
		});
	}

	it("shows later plugins its output, in each of their hooks", async () => {
		const seen = {};
		const last = hook => root => root.walkDecls("color", ({ value }) => void (seen[hook] = value));
		const spy = {
			postcssPlugin: "spy",
			Once: last("once"),
			Declaration: { color: ({ value }) => void (seen.visitor = value) },
			OnceExit: last("exit"),
		};
		await run([helmlab(), spy], "a { color: helmgen(1 0 0) }");
		expect(seen).to.deep.equal({
			once: "rgb(255 255 255)",
			visitor: "rgb(255 255 255)",
			exit: "rgb(255 255 255)",
		});
		await run(
			[simpleVars(), helmlab(), spy],
			"$l: 0; a { color: color-mix(in helmgen, helmgen($l 0 0), var(--b)) }",
		);
		expect([seen.visitor, seen.exit]).to.deep.equal(
			Array(2).fill("color-mix(in oklab, rgb(0 0 0), var(--b))"),
		);
	});

	it("warns once, and gives a variable's colour its overrides", async () => {
		const result = await run(
			[helmlab(), simpleVars()],
			"$c: helmgen(0.7 -0.6 0); a { color: $c; top: helmgen(x) }",
		);
		expect(result.warnings()).to.have.length(1);
		expect(result.css).to.contain("color: color(display-p3");
	});

	it("paints Tailwind's bg-linear-to-r/helmgen, with a warning", async () => {
		const css = `@tailwind utilities source(none); p { @apply bg-linear-to-r/helmgen from-[red] to-[blue] }`;
		for (const plugins of [
			[tailwind(), helmlab()],
			[helmlab(), tailwind()],
		]) {
			const result = await run(plugins, css);
			expect(result.warnings()[0].text).to.contain("oklab stands in");
			expectClose((await browser.draw(result.css))(399, 9), [0, 0, 1], 0.06);
		}
	});

	// Each is drawn beside a form that the browser knows by itself.
	for (const [ours, native] of [
		["color-mix(in helmgen, var(--b), white)", "color-mix(in oklab, blue, white)"],
		[
			"linear-gradient(in helmgen, var(--b), currentColor, light-dark(red, blue))",
			"linear-gradient(in oklab, blue, black, red)",
		],
		["linear-gradient(var(--m), blue, white)", "linear-gradient(in oklab, blue, white)"],
		["linear-gradient(in helmgen, teal var(--p), white)", "linear-gradient(in oklab, teal 0, white)"],
		["linear-gradient(in helmgenlch longer hue, red)", "red"],
		["color-mix(in oklch, helmgenlch(.6 .1 none) 0%, red)", "red"],
		["color-mix(in helmgen, hsl(120, 150%, 50%), white)", "color-mix(in oklab, lime, white)"],
		["helmgenlch(from #36c calc(l + .1) c h)", "oklch(from #36c calc(l + .09) c h)"],
		[
			"color-mix(in helmgen, red, lime, blue)",
			"color-mix(in oklab, color-mix(in oklab, red, lime), blue 33%)",
		],
		["color-mix(in helmgen, red)", "red"],
		["helmgen(calc(-infinity) 0 0)", "black"],
	]) {
		it(`paints ${ours}`, async () => {
			const draw = value =>
				browser.draw(compile(`p { --b: blue; --p: 0; --m: in helmgen; background: ${value} }`).css);
			const [one, two] = [await draw(ours), await draw(native)];
			for (const y of [0, 100, 200, 399]) {
				expectClose(one(9, y), two(9, y), 0.06, `at ${y}`);
			}
		});
	}
});
