import { expect } from "chai";
import helmlab from "colorjs-helmlab/postcss";
import postcss from "postcss";

export const compile = (css, options, processOptions) =>
	postcss([helmlab(options)]).process(css, { from: "input.css", ...processOptions });

/** What a value becomes: the fallback, then each override. */
export function valuesOf(value, options) {
	const result = compile(`a { --x: ${value}; }`, options);
	expect(result.warnings().map(String), value).to.deep.equal([]);
	const values = [];
	result.root.walkDecls(declaration => void values.push(declaration.value));
	return values;
}
