// Finds the places in a stylesheet where a colour is written out.

import type { AtRule, Container, Declaration, Root, Rule } from "postcss";
import { literalOf, type Literal } from "../check/index.js";
import { isOfOtherKind } from "../design/index.js";
import { sourceValue, visitColorSpans, type ColorSpan } from "../css/index.js";

/** A colour in a declaration's value, or among a mixin's arguments. */
export interface Occurrence {
	node: Declaration | AtRule;
	text: string;
	literal: Literal;
	/** Its index in the value. */
	at: number;
	isFallback: boolean;
	/** Whether a preprocessor computes with it, in a function, a mixin or a sum. A `var()` could not take its place. */
	isComputed: boolean;
}

/** The properties that take colours. Masks are left out, since only the opacity of their colours counts. */
const COLOR_PROPERTY =
	/^(-\w+-)?((.+-)?color|background(-image)?|border(-(top|right|bottom|left|block|inline)(-start|-end)?|-image(-source)?)?|outline|(box|text)-shadow|(column-|row-)?rule|text-(decoration|emphasis|stroke)|caret|fill|stroke|(backdrop-)?filter|list-style-image)$/i;
/** CSS's functions whose arguments may be colours. */
const TAKES_COLORS =
	/^((-\w+-)?(repeating-)?(linear|radial|conic)-gradient|color-mix|light-dark|contrast-color|drop-shadow|cross-fade)$/;

export function isVariable(node: Declaration | AtRule): boolean {
	return node.type === "decl" && /^(--|[$@])/.test(node.prop);
}

/** Sass's `@include tint(#36c)`, or Less's `.tint(#36c)`. */
function isMixinCall(node: AtRule): boolean {
	return node.name === "include" || "mixin" in node;
}

function isNativeFunction(name: string): boolean {
	return name === "var" || name === "from" || TAKES_COLORS.test(name);
}

/** The colour of each text that has been met. */
type Memo = Map<string, Literal | undefined>;

/** @param takesWords Whether a bare word such as `tan` is a colour at the top of this value. */
function findIn(node: Declaration | AtRule, takesWords: boolean, memo: Memo, found: Occurrence[]): void {
	function mayBeColor({ text, isWord, inside }: ColorSpan): boolean {
		if (!isWord) {
			return !inside.at(-1)?.endsWith("element");
		}
		return (
			/^[a-z]{3,20}$/i.test(text) &&
			inside.every(isNativeFunction) &&
			(takesWords || inside.some(name => name !== "var"))
		);
	}

	const literalFor = (text: string): Literal | undefined =>
		(memo.has(text) ? memo : memo.set(text, literalOf(text))).get(text);
	const value = sourceValue(node);
	// Most values, such as `1px solid var(--line)`, have no colour, and need no tokenizer.
	const rest = value.replace(/var\(--[\w-]+\)/g, "");
	if (!/[#(\\]/.test(rest) && !rest.match(/[a-z]{3,}/gi)?.some(literalFor)) {
		return;
	}

	visitColorSpans(value, span => {
		const { text, at, inside, isOperand } = span;
		const literal = mayBeColor(span) ? literalFor(text) : undefined;
		if (literal) {
			const isComputed = isOperand || node.type === "atrule" || !inside.every(isNativeFunction);
			found.push({ node, text, literal, at, isFallback: inside.includes("var"), isComputed });
		}
		return literal !== undefined;
	});
}

/** Whether a block's declarations are styles. An at-rule's descriptors and CSS Modules' `:export` data are not. */
function holdsStyles(node: Container): boolean {
	return node.type === "atrule"
		? !/^(font-.*|property|counter-style|color-profile)$/i.test((node as AtRule).name)
		: !/^:(export|import)\b/.test((node as Rule).selector ?? "");
}

/** The colours parsed so far in each stylesheet. Both rules read the same one, and most of its colours come many times. */
const memos = new WeakMap<Root, Memo>();

export function occurrencesIn(root: Root): Occurrence[] {
	const memo: Memo = memos.get(root) ?? new Map();
	memos.set(root, memo);
	const found: Occurrence[] = [];

	function visitDeclaration(declaration: Declaration): void {
		const { prop, value } = declaration;
		if (isVariable(declaration)) {
			// A variable's value can be anything, so a word is a colour only if it stands alone.
			findIn(
				declaration,
				/^[a-z]+(\s*!default)?$/i.test(value.trim()) && !isOfOtherKind([prop]),
				memo,
				found,
			);
		} else if (COLOR_PROPERTY.test(prop) && !/^progid:/i.test(value)) {
			findIn(declaration, true, memo, found);
		}
	}

	function visit(container: Container): void {
		for (const node of container.nodes ?? []) {
			if (node.type === "decl") {
				visitDeclaration(node);
			} else if (node.type === "atrule" && isMixinCall(node)) {
				findIn(node, false, memo, found);
			}
			if ("nodes" in node && holdsStyles(node)) {
				visit(node);
			}
		}
	}
	visit(root);
	return found;
}

/** Where a colour stands in its node, as stylelint wants it. */
export function reportedRange({ node, at, text }: Occurrence): {
	node: Declaration | AtRule;
	index: number;
	endIndex: number;
} {
	const lead =
		node.type === "decl"
			? node.prop + (node.raws.between ?? ":")
			: `@${node.name}${node.raws.afterName ?? " "}`;
	return { node, index: lead.length + at, endIndex: lead.length + at + text.length };
}
