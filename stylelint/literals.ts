// Finds the places in a stylesheet where a colour is written out.

import type { AtRule, Container, Declaration, Root, Rule } from "postcss";
import { literalOf, type Literal } from "../design/check/literal.js";
import { isOfOtherKind } from "../design/tokens/read/color.js";
import { listAt, OPAQUE } from "../support/css/pieces.js";
import { writtenValue } from "../support/css/writtenValue.js";

/** A colour in a declaration's value. */
export interface Occurrence {
	declaration: Declaration;
	text: string;
	literal: Literal;
	/** Its index in the value. */
	at: number;
	isFallback: boolean;
	/** Whether a preprocessor's function is handed it, which could not take a `var()`. */
	isArgument: boolean;
}

/** A mask is left out: only the opacity of its colours counts. */
const COLOR_PROPERTY =
	/^(-\w+-)?((.+-)?color|background(-image)?|border(-(top|right|bottom|left|block|inline)(-start|-end)?|-image(-source)?)?|outline|(box|text)-shadow|(column-|row-)?rule|text-(decoration|emphasis|stroke)|caret|fill|stroke|(backdrop-)?filter|list-style-image)$/i;
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|helm[\w-]+)$/;
/** CSS's functions whose arguments may be colours. */
const TAKES_COLORS =
	/^((-\w+-)?(repeating-)?(linear|radial|conic)-gradient|color-mix|light-dark|contrast-color|drop-shadow|cross-fade)$/;
const PIECES = new RegExp(
	String.raw`${OPAQUE}|//.*|[#@]\{[^{}]*\}|[#$@]?[\w\u0080-\uffff.%-]+\(?|[()]`,
	"gi",
);

export function isVariable({ prop }: Declaration): boolean {
	return /^(--|[$@])/.test(prop);
}

function isNativeFunction(name: string): boolean {
	return name === "var" || name === "from" || TAKES_COLORS.test(name);
}

/** The colour of each text that has been met. */
type Memo = Map<string, Literal | undefined>;

/** @param takesWords Whether a bare word such as `tan` is a colour at the top of this value. */
function findIn(declaration: Declaration, takesWords: boolean, memo: Memo, found: Occurrence[]): void {
	const value = writtenValue(declaration);
	const open: string[] = [];

	function add(text: string, at: number): boolean {
		const literal = (memo.has(text) ? memo : memo.set(text, literalOf(text))).get(text);
		if (literal) {
			found.push({
				declaration,
				text,
				literal,
				at,
				isFallback: open.includes("var"),
				isArgument: !open.every(isNativeFunction),
			});
		}
		return literal !== undefined;
	}

	PIECES.lastIndex = 0;
	for (let match; (match = PIECES.exec(value));) {
		const [piece] = match;
		if (piece === ")") {
			open.pop();
		} else if (piece.endsWith("(") && !/^["'/]/.test(piece)) {
			const name = piece.slice(0, -1).toLowerCase();
			const isColor = COLOR_FUNCTION.test(name);
			const isRelative = isColor && /^\s*from\s/i.test(value.slice(PIECES.lastIndex));
			const end = isColor && !isRelative ? listAt(value, PIECES.lastIndex).end + 1 : 0;
			if (end > 0 && add(value.slice(match.index, end), match.index)) {
				PIECES.lastIndex = end;
			} else {
				open.push(isRelative ? "from" : name);
			}
		} else if (/^#[\da-f]+$/i.test(piece)) {
			if (!open.at(-1)?.endsWith("element")) {
				add(piece, match.index);
			}
		} else if (
			/^[a-z]{3,20}$/i.test(piece) &&
			open.every(isNativeFunction) &&
			(takesWords || open.some(name => name !== "var"))
		) {
			add(piece, match.index);
		}
	}
}

/** Descriptors and CSS Modules' data look like declarations, and are none. */
function holdsStyles(node: Container): boolean {
	return node.type === "atrule"
		? !/^(font-.*|property|counter-style|color-profile)$/i.test((node as AtRule).name)
		: !/^:(export|import)\b/.test((node as Rule).selector ?? "");
}

/** Both rules read the same stylesheet, and most of its colours come many times. */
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
			}
			if ("nodes" in node && holdsStyles(node)) {
				visit(node);
			}
		}
	}
	visit(root);
	return found;
}

/** Where a colour stands in its declaration, as stylelint wants it. */
export function reportedRange({ declaration, at, text }: Occurrence): {
	node: Declaration;
	index: number;
	endIndex: number;
} {
	const index = declaration.prop.length + (declaration.raws.between ?? ":").length + at;
	return { node: declaration, index, endIndex: index + text.length };
}
