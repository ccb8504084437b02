// `@supports` and `@container`, which share the grammar of `not`, `and` and `or`.

import {
	isFunctionNode,
	isSimpleBlockNode,
	isWhiteSpaceOrCommentNode,
	type ComponentValue,
} from "@csstools/css-parser-algorithms";
import { Unreadable } from "../budget.js";
import { cssColorOf, mayBeColor, normalizeValue } from "../color/value.js";
import { attempt, componentsIn, CSS_WIDE_KEYWORD, keywordOf, nameOf, Problem } from "../syntax.js";
import { ALWAYS, NEVER, toggle, type Condition } from "./condition.js";

/** The start of a feature's name, if its value is that of a custom property on the parent element. */
export const STYLE_QUERY = "style ";

const DISPLAYS =
	/^((inline-)?(block|flex|grid|table)|inline|none|contents|flow(-root)?|list-item|math|ruby(-text)?|table-(cell|row|column|caption|(row|column|header|footer)-group)|-webkit-(inline-)?(box|flex))$/;
/** The properties that take one colour, and no keyword of their own. */
const PLAIN_COLOR = /^(background-|text-decoration-|border-(top|right|bottom|left)-)?color$/;

function wordsIn(nodes: ComponentValue[]): ComponentValue[] {
	return nodes.filter(node => !isWhiteSpaceOrCommentNode(node));
}

function wordsOfPrelude(prelude: string): ComponentValue[] {
	const nodes = attempt(undefined, () => componentsIn(prelude));
	if (nodes instanceof Problem) {
		throw new Unreadable("its condition is not valid");
	}
	return wordsIn(nodes);
}

/** @param ofTest Reads one test, such as `display: grid`, from its words. */
function parseLogic(words: ComponentValue[], ofTest: (words: ComponentValue[]) => Condition): Condition {
	const [first, second] = words;
	if (keywordOf(first) === "not") {
		return { kind: "not", parts: [parseLogic(words.slice(1, 2), ofTest)] };
	}
	const operator = keywordOf(second);
	if (operator === "and" || operator === "or") {
		return {
			kind: operator,
			parts: words.filter((_, i) => i % 2 === 0).map(word => parseLogic([word], ofTest)),
		};
	}
	return words.length === 1 && isSimpleBlockNode(first)
		? parseLogic(wordsIn(first.value), ofTest)
		: ofTest(words);
}

/** Whether a current browser supports a declaration, where that is known. */
function isSupported(property: string, value: string): boolean | undefined {
	if (/(^|\s)-(moz|ms|o)-/.test(`${property} ${value}`) && !property.startsWith("--")) {
		return false;
	}
	const isColor = /(^|-)color$/.test(property);
	const takesAnything = CSS_WIDE_KEYWORD.test(value) || value.includes("var(");
	if (property.startsWith("--") || (takesAnything && (isColor || property === "display"))) {
		return true;
	}
	if (PLAIN_COLOR.test(property)) {
		// Hex, or a function of numbers alone, would have been read if it were valid.
		return cssColorOf(value) !== undefined || (mayBeColor(value) && !/^#|^\w+\([^a-z]*\)$/i.test(value));
	}
	if (/^(accent|caret|scrollbar)-color$/.test(property) && value === "auto") {
		return true;
	}
	return property === "display" && !value.includes(" ") ? DISPLAYS.test(value.toLowerCase()) : undefined;
}

/** A test that `isSupported` cannot answer is taken to pass, and is handed to `onAssumed`. */
export function parseSupports(prelude: string, onAssumed: (test: string) => void): Condition {
	return parseLogic(wordsOfPrelude(prelude), words => {
		const answer =
			`${words[1]}` === ":" ? isSupported(keywordOf(words[0]), words.slice(2).join(" ")) : undefined;
		if (answer === undefined) {
			onAssumed(words.join(" ").replace(" :", ":"));
		}
		return answer === false ? NEVER : ALWAYS;
	});
}

function styleTest([name, , ...rest]: ComponentValue[]): Condition {
	const wanted = normalizeValue(rest.join(" "));
	return {
		kind: "feature",
		name: STYLE_QUERY + name,
		passes: value => (wanted === "" ? value !== "" : value === wanted),
		samples: [wanted || "on"],
	};
}

export function parseContainer(prelude: string): Condition {
	const words = wordsOfPrelude(prelude);
	const hasName = !["", "not"].includes(keywordOf(words[0]));
	return parseLogic(words.slice(hasName ? 1 : 0), test => {
		const [first] = test;
		return isFunctionNode(first) && nameOf(first) === "style"
			? parseLogic(wordsIn(first.value), styleTest)
			: toggle(`container ${test.join(" ").replace(" :", ":")}`);
	});
}
