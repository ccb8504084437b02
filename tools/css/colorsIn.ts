// Finds what may be a colour in a value, which may be written for Sass, Less or a JavaScript template.

import { isTokenHash, isTokenIdent, tokenize, TokenType, type CSSToken } from "@csstools/css-tokenizer";

/** A hex colour, a word, or a call of a colour function. */
export interface ColorSpan {
	text: string;
	/** Its index in the value. */
	at: number;
	isWord: boolean;
	/** The functions around it, outermost first. Plain brackets are `""`, and a relative colour is `"from"`. */
	inside: string[];
	/** Whether an operator stands beside it, as in `#fff - #111`. */
	isOperand: boolean;
}

const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|helm[\w-]+)$/;
/** A value that is one of these needs no tokenizer. */
const LONE_COLOR = /^(#[\da-f]+|[a-z]+|[a-z]+\([\d\s.,/%]+\))$/i;
const MAX_DEPTH = 32;
const OPERATORS = "+-*/%=<>";
/** A word after one of these is a variable or a member, as in `$tan` and `colors.tan`. */
const SIGILS = "$.%&\\";

function isDelimiter(token: CSSToken | undefined, characters: string): boolean {
	return token?.[0] === TokenType.Delim && characters.includes(token[1]);
}

/** The index of the token that closes the bracket at `start`, or of the last token. */
function closingIndex(tokens: CSSToken[], start: number, opening: TokenType[], closing: TokenType): number {
	let depth = 0;
	for (let i = start; i < tokens.length; i++) {
		depth += opening.includes(tokens[i][0]) ? 1 : tokens[i][0] === closing ? -1 : 0;
		if (depth === 0) {
			return i;
		}
	}
	return tokens.length - 1;
}

/** A value's tokens, without white space and comments. CSS does not know `//` comments, so the text after one is read anew. */
function wordsOf(value: string): CSSToken[] {
	const blanked = (css: string, start: number): string =>
		css.slice(0, start) + css.slice(start).replace(/.*/, line => " ".repeat(line.length));
	for (let css = value; ;) {
		const tokens = tokenize({ css });
		const comment = tokens.find((token, i) => isDelimiter(token, "/") && isDelimiter(tokens[i + 1], "/"));
		if (!comment) {
			return tokens.filter(
				([type]) => type !== TokenType.Whitespace && type !== TokenType.Comment && type !== TokenType.EOF,
			);
		}
		css = blanked(css, comment[2]);
	}
}

/** Less reads `#fff -#111` and `#fff +1` as sums, where CSS has a sign. */
function isOperator(token: CSSToken | undefined, neighbour: CSSToken): boolean {
	const touches = token !== undefined && token[2] === neighbour[3] + 1;
	return isDelimiter(token, OPERATORS) || (touches && /^[+-]/.test(token[1]));
}

/**
 * Calls `visit` for each span. If it returns true for a function, the function is one colour, and is not looked into.
 * What stands in braces, such as `${white}`, `#{$a}` or Svelte's `{white}`, is code, and is passed over.
 */
export function visitColorSpans(value: string, visit: (span: ColorSpan) => boolean): void {
	const isLone =
		LONE_COLOR.test(value) &&
		(!value.endsWith(")") || COLOR_FUNCTION.test(value.split("(")[0].toLowerCase()));
	if (isLone) {
		visit({ text: value, at: 0, isWord: /^[a-z]+$/i.test(value), inside: [], isOperand: false });
		return;
	}
	const tokens = wordsOf(value);
	const inside: string[] = [];

	function visitFrom(first: number, last: number): boolean {
		const [before, start, end, after] = [tokens[first - 1], tokens[first], tokens[last], tokens[last + 1]];
		const isJoined =
			(before?.[3] === start[2] - 1 && (isDelimiter(before, SIGILS) || before[0] === TokenType.CloseCurly)) ||
			(after?.[2] === end[3] + 1 && (isDelimiter(after, `${SIGILS}#@`) || after[0] === TokenType.OpenCurly));
		const isOperand = isDelimiter(before, OPERATORS) || isOperator(after, end);
		const span = {
			text: value.slice(start[2], end[3] + 1),
			at: start[2],
			isWord: isTokenIdent(start),
			inside: [...inside],
			isOperand,
		};
		return !isJoined && visit(span);
	}

	for (let i = 0; i < tokens.length; i++) {
		const token = tokens[i];
		if (token[0] === TokenType.OpenCurly) {
			i = closingIndex(tokens, i, [TokenType.OpenCurly], TokenType.CloseCurly);
		} else if (token[0] === TokenType.Function) {
			const name = token[4].value.toLowerCase();
			const isRelative = COLOR_FUNCTION.test(name) && tokens[i + 1]?.[1].toLowerCase() === "from";
			const isColor = COLOR_FUNCTION.test(name) && !isRelative && inside.length < MAX_DEPTH;
			const last = isColor
				? closingIndex(tokens, i, [TokenType.Function, TokenType.OpenParen], TokenType.CloseParen)
				: i;
			if (isColor && visitFrom(i, last)) {
				i = last;
			} else {
				inside.push(isRelative ? "from" : name);
			}
		} else if (token[0] === TokenType.OpenParen) {
			inside.push("");
		} else if (token[0] === TokenType.CloseParen) {
			inside.pop();
		} else if ((isTokenHash(token) || isTokenIdent(token)) && inside.length < MAX_DEPTH) {
			visitFrom(i, i);
		}
	}
}
