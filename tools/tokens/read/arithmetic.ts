/**
 * The value of `0.1 * (2 + 1)` or `40%`, as Tokens Studio allows in a number, or else NaN. The bundled `calc()` parser
 * would not do: it needs spaces round `+` and `-`, and cannot add `40%` to a number.
 */
export function evaluateArithmetic(text: string): number {
	const words = text.match(/(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?|\S/gi) ?? [];
	let at = 0;

	function take(...symbols: string[]): string | undefined {
		return symbols.includes(words[at]) ? words[at++] : undefined;
	}

	function factor(): number {
		if (take("-")) {
			return -factor();
		}
		if (take("(")) {
			const inner = sum();
			return take(")") ? inner : NaN;
		}
		const word = words[at++] ?? "";
		return parseFloat(word) / (word.endsWith("%") ? 100 : 1);
	}

	function product(): number {
		let value = factor();
		for (let symbol = take("*", "/"); symbol; symbol = take("*", "/")) {
			value = symbol === "*" ? value * factor() : value / factor();
		}
		return value;
	}

	function sum(): number {
		let value = product();
		for (let symbol = take("+", "-"); symbol; symbol = take("+", "-")) {
			value = symbol === "+" ? value + product() : value - product();
		}
		return value;
	}

	const value = sum();
	return at === words.length ? value : NaN;
}
