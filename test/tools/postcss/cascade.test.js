import { expect } from "chai";
import postcss from "postcss";
import { runsOf, scopeOf, takesOverrides } from "../../../build/tools/postcss/cascade.js";
import { spaceHolders } from "../../../build/tools/postcss/looseMethod.js";

function declarationIn(css) {
	const found = [];
	postcss.parse(css).walkDecls(node => found.push(node));
	return found[0];
}

describe("where a declaration's overrides go", () => {
	for (const [css, scope, takes = scope !== undefined] of [
		...["media", "supports", "layer", "container", "scope", "starting-style"].map(name => [
			`@${name} x { a { b: c } }`,
			"a",
		]),
		...["utility", "variant", "nest", "define-mixin"].map(name => [`@${name} x { b: c }`, name]),
		["a { @media x { b: c } }", "media"],
		["@media x { @-webkit-keyframes k { to { b: c } } }", "-webkit-keyframes"],
		["@PROPERTY --a { b: c }", "PROPERTY"],
		["a { @keyframes k { to { b: c } } }"],
		["a { @scope (x) { b: c } }"],
		["@media x { b: c }"],
		["@page { b: c }"],
		["@unknown { a { b: c } }"],
		[":export { b: c }"],
		["@theme { --b: c }", undefined, true],
		["@theme inline { --b: c }"],
		["@theme reference { --b: c }"],
	]) {
		it(`is ${scope ?? "no block"} in ${css}`, () => {
			const found = scopeOf(declarationIn(css));
			expect([found?.selector ?? found?.name, takesOverrides(declarationIn(css))]).to.deep.equal([
				scope,
				takes,
			]);
		});
	}
});

describe("the runs of a rule whose first declaration has overrides", () => {
	for (const [body, lengths] of [
		["color: x; margin: 0", [2]],
		["color: x; /* note */ margin: 0", [3]],
		["border-color: x; margin: 0; BORDER: 0; border-top: 0", [2, 2]],
		["column-rule-color: x; rule: 0", [1, 1]],
		["-webkit-mask: x; mask-image: 0", [1, 1]],
		["color: x; all: unset", [1, 1]],
		["color: x; b { margin: 0 }", [1, 1]],
		["--a-b: x; --a-c: 0; --a-b: 0", [2, 1]],
	]) {
		it(`are ${lengths} long in ${body}`, () => {
			const { nodes } = postcss.parse(`a { ${body} }`).first;
			expect(runsOf(nodes, new Map([[nodes[0], {}]])).map(run => run.length)).to.deep.equal(lengths);
		});
	}
});

describe("a property that holds a space's name", () => {
	const holds = spaceHolders(postcss.parse("a { color: color-mix(in var(--m), red, blue); font: var(--f) }"));

	for (const [property, answer] of Object.entries({
		"--m": true,
		"--mix-space": true,
		"--colourspace": true,
		"--interpolation-method": true,
		"--f": false,
		"--space-2": false,
	})) {
		it(`is ${answer ? "" : "not "}${property}`, () => expect(holds(property)).to.equal(answer));
	}
});
