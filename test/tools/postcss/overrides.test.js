import { expect } from "chai";
import { compile } from "../../helpers/postcss.js";

const WIDE = "helmgenlch(0.7 0.35 150)";
const LIVE = "helmgenlch(from var(--a) 0.5 c h)";

/** The blocks of a stylesheet, with the names of their properties. A test of support is left out. */
function outline({ nodes }) {
	const preludeOf = ({ selector, name, params }) =>
		selector ?? (name === "supports" ? "@supports" : `@${name} ${params}`.trim());
	return nodes.map(node => node.prop ?? `${preludeOf(node)}{${outline(node)}}`).join(" ");
}

describe("the overrides for a wider gamut", () => {
	const p3 = inner => `@supports{@media (color-gamut: p3){${inner}}}`;
	const inTheme = "@layer theme{:root, :host{--b}}";

	for (const [css, expected, options] of [
		[`a{top:0;color:${WIDE}}`, `a{top color} ${p3("a{color}")}`],
		[`@utility u{top:0;color:${WIDE}}`, `@utility u{top color ${p3("color")}}`],
		[
			`@keyframes k{to{top:0;color:${WIDE}}}`,
			`@keyframes k{to{top color}} ${p3("@keyframes k{to{top color}}")}`,
		],
		[
			`@theme{--a:red;--b:${LIVE}}`,
			`@theme{--a --b} @supports{${inTheme}}`,
			{ unresolved: "live", gamuts: ["srgb"] },
		],
	]) {
		it(`follow ${css}`, () =>
			expect(outline(compile(css, { gamuts: ["srgb", "p3"], ...options }).root)).to.equal(expected));
	}

	it("copy the rest of an animation as it is", () => {
		const values = [];
		compile(`@keyframes k{to{top:0;color:${WIDE}}}`, { gamuts: ["srgb", "p3"] }).root.walkDecls(node =>
			values.push(node.value.split(" ")[0]),
		);
		expect(values.join(" ")).to.match(/^0 \S+ 0 color\(display-p3$/);
	});
});
