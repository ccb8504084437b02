import {
	isFunctionNode,
	isSimpleBlockNode,
	isTokenNode,
	isWhiteSpaceOrCommentNode,
	parseListOfComponentValues,
	type ComponentValue,
	type FunctionNode,
} from "@csstools/css-parser-algorithms";
import {
	isTokenComma,
	isTokenEOF,
	isTokenIdent,
	tokenize,
	TokenType,
	type CSSToken,
} from "@csstools/css-tokenizer";

/** How deep brackets may nest in a value. */
const MAX_DEPTH = 32;

/**
 * A quick test for whether a value may mention Helmlab, which spares most values the parser. It also matches
 * misspellings of "helm", and a backslash, which may escape a letter.
 */
export const MAY_BE_OURS = /h(elm|lem|eml|lm)|(hem|hel|elm)[gl]|\\/i;

export const CSS_WIDE_KEYWORD = /^(initial|inherit|unset|revert|revert-layer)$/i;

/** Why a part of a value cannot be compiled. `start` and `end` are indices into the value. */
export class Problem extends Error {
	readonly start: number;
	readonly end: number;
	/** Whether the value is valid CSS that only a browser can work out, as one with `var()` is. */
	isDeferred = false;

	constructor(message: string, tokens: CSSToken[]) {
		super(message);
		const real = tokens.filter(token => token && !isTokenEOF(token));
		this.start = real[0][2];
		this.end = real[real.length - 1][3] + 1;
	}
}

export function fail(node: ComponentValue, message: string): never {
	throw new Problem(message, node.tokens());
}

export function defer(node: ComponentValue, message: string): never {
	throw Object.assign(new Problem(message, node.tokens()), { isDeferred: true });
}

/** The result of a step, or its problem. */
export function attempt<T>(node: ComponentValue | undefined, step: () => T): T | Problem {
	try {
		return step();
	} catch (error) {
		// The spaces throw a RangeError for coordinates so large that they overflow.
		if (node && error instanceof RangeError) {
			return new Problem(error.message, node.tokens());
		}
		if (error instanceof Problem) {
			return error;
		}
		throw error;
	}
}

const OPENING = [TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly];
const CLOSING = [TokenType.CloseParen, TokenType.CloseSquare, TokenType.CloseCurly];

/** Checks the tokens before anything recurses over them. */
function checkBrackets(tokens: CSSToken[]): void {
	const open: CSSToken[] = [];
	for (const token of tokens) {
		if (OPENING.includes(token[0]) && open.push(token) > MAX_DEPTH) {
			throw new Problem(`The value nests more than ${MAX_DEPTH} levels deep`, [token]);
		}
		if (CLOSING.includes(token[0])) {
			open.pop();
		}
	}
	if (open.length > 0) {
		throw new Problem(`${open[0][1]} is not closed`, [open[0]]);
	}
}

/** The nodes of a value, or none if it has nothing like the `names` outside its strings, URLs and comments. */
export function parseValue(css: string, names: string[]): ComponentValue[] {
	const tokens = tokenize({ css });
	const isNamed = (token: CSSToken): boolean =>
		(token[0] === TokenType.Ident || token[0] === TokenType.Function) &&
		(names.includes(token[4].value.toLowerCase()) || MAY_BE_OURS.test(token[4].value));
	return tokens.some(isNamed) ? parseTokens(tokens) : [];
}

function parseTokens(tokens: CSSToken[]): ComponentValue[] {
	checkBrackets(tokens);
	return parseListOfComponentValues(tokens);
}

/** The nodes of any value. */
export function componentsIn(css: string): ComponentValue[] {
	return parseTokens(tokenize({ css }));
}

/** The name of a function, in lower case. */
export function nameOf(node: ComponentValue | undefined): string {
	return isFunctionNode(node) ? node.getName().toLowerCase() : "";
}

/** A keyword, in lower case. */
export function keywordOf(node: ComponentValue | undefined): string {
	return isTokenNode(node) && isTokenIdent(node.value) ? node.value[4].value.toLowerCase() : "";
}

/** A function's contents, without white space and comments. */
export function partsOf(node: FunctionNode): ComponentValue[] {
	return node.value.filter(child => !isWhiteSpaceOrCommentNode(child));
}

/** The words between a function's commas. */
export function argumentsOf(node: FunctionNode): ComponentValue[][] {
	const groups: ComponentValue[][] = [[]];
	for (const word of partsOf(node)) {
		if (isTokenNode(word) && isTokenComma(word.value)) {
			groups.push([]);
		} else {
			groups[groups.length - 1].push(word);
		}
	}
	return groups;
}

const RUN_TIME = [
	"var",
	"env",
	"attr",
	"if",
	"light-dark",
	"contrast-color",
	"currentcolor",
	"sibling-index",
	"sibling-count",
];

/** The first thing in `node` whose value only the browser knows. */
export function findRunTime(node: ComponentValue): ComponentValue | undefined {
	if (RUN_TIME.includes(nameOf(node) || keywordOf(node)) || nameOf(node).startsWith("--")) {
		return node;
	}
	return isFunctionNode(node) || isSimpleBlockNode(node)
		? node.value.map(findRunTime).find(Boolean)
		: undefined;
}

export function refuseRunTime(node: ComponentValue): void {
	const found = findRunTime(node);
	if (found) {
		defer(found, `${found} cannot be known at build time`);
	}
}
