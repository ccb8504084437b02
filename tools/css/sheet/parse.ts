import type { CssSyntaxError, Declaration, Node, Root } from "postcss";
import type { Token } from "postcss/lib/parser";
import { coded } from "../../../support/errors.js";
import { budgetOf, sizeBudget } from "../budget.js";
import { CSSParser, Input, SCSSParser } from "../vendor.js";
import { isPaint } from "./paint.js";

/** A stylesheet, parsed. It keeps only the rules that bear on custom properties and, on request, on colours of text. */
export interface ParsedSheet {
	file: string;
	text: string;
	root: Root;
	/** Text that a browser would skip, and why. */
	strays: { text: string; reason: string; line: number }[];
	/** What it counts toward `MAX_SIZE`. */
	size: number;
	/** The offset of its first rule. A browser ignores an `@import` after that. */
	firstRule: number;
	/** The line from which no paint was kept, since there was too much. */
	paintEndsAt?: number;
}

/** PostCSS needs about 1 kB of memory for each. */
const MAX_DECLARATIONS = 250_000;
export const MAX_PAINT_DECLARATIONS = 50_000;
/** A colour function that takes its channels from a custom property, as in `hsl(var(--primary))`. */
const CHANNELS_IN_USE = /(?:hsla?|rgba?|oklch)\(\s*var\(/i;

export function isPreprocessed(path: string): boolean {
	return /\.(scss|less)$/i.test(path);
}

export function isCascaded({ prop }: Declaration): boolean {
	return prop.startsWith("--") || prop.toLowerCase() === "color-scheme";
}

/** The declarations of an at-rule may be its descriptors, as in `@property`. */
function isDescriptor({ parent }: Declaration): boolean {
	return parent?.type === "atrule" && /^(property|plugin)$/i.test(parent.name);
}

function isKept(declaration: Declaration): boolean {
	return isDescriptor(declaration) || isCascaded(declaration) || CHANNELS_IN_USE.test(declaration.value);
}

export function lineOf(node: Node): number {
	return node.source?.start?.line ?? 1;
}

/** Runs one of PostCSS's parsers. It drops ordinary declarations as it goes, and recovers where a browser would. */
function parseWith(Base: typeof CSSParser, text: string, file: string, keepsPaint: boolean): ParsedSheet {
	// PostCSS counts only LF as a line's end. With `map: false`, it opens no file that a source map comment names.
	const input = new Input(text.replace(/\r(?!\n)/g, "\n"), { map: false });
	const sheet: Omit<ParsedSheet, "root"> = {
		file,
		text,
		strays: [],
		size: 0,
		firstRule: Infinity,
	};
	const countDeclaration = budgetOf(
		MAX_DECLARATIONS,
		`${file} has more than the limit of ${MAX_DECLARATIONS} custom properties`,
	);
	const countSize = sizeBudget();
	let paints = 0;

	function grow(size: number): void {
		countSize(size);
		sheet.size += size;
	}

	/** Counts a declaration toward the limits, and returns whether to keep it. */
	function take(node: Declaration): boolean {
		if (keepsPaint && !isDescriptor(node) && isPaint(node)) {
			if (++paints <= MAX_PAINT_DECLARATIONS) {
				return true;
			}
			sheet.paintEndsAt ??= lineOf(node);
			return false;
		}
		if (isKept(node)) {
			countDeclaration(1);
			grow(1);
			return true;
		}
		if (/^[\s\p{Cf}]+--/u.test(node.prop)) {
			const code = (node.prop.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
			const reason = `it starts with U+${code}, which is no white space in CSS, so a browser drops it`;
			sheet.strays.push({ text: node.prop.slice(node.prop.indexOf("--")), reason, line: lineOf(node) });
		}
		return false;
	}

	class Parser extends Base {
		override decl(tokens: Token[], isCustomProperty: boolean): void {
			super.decl(tokens, isCustomProperty);
			if (!take(this.current.last as Declaration)) {
				this.current.nodes?.pop();
			}
		}

		override end(token: Token): void {
			const closed = this.current;
			super.end(token);
			if (closed.type !== "root") {
				sheet.firstRule = Math.min(sheet.firstRule, closed.source?.start?.offset ?? 0);
			}
			if (closed.type === "rule" && closed.nodes?.length === 0) {
				this.current.nodes?.pop();
			} else if (closed.nodes?.some(node => node.type === "decl" && isCascaded(node))) {
				grow(2);
			}
		}

		override unknownWord(tokens: Token[]): void {
			const stray = tokens.map(token => token[1]).join("");
			// In Less, these are calls of mixins.
			if (!isPreprocessed(file) || stray.includes("--")) {
				const line = input.fromOffset(tokens[0][2] ?? 0)?.line ?? 1;
				sheet.strays.push({ text: stray.trim(), reason: "it is neither a rule nor a declaration", line });
			}
		}

		override unexpectedClose(token: Token): void {
			this.unknownWord([token]);
		}

		// A browser drops just the declaration or the at-rule that has one of these faults.
		override checkMissedSemicolon(): void {}
		override doubleColon(): void {}
		override unnamedAtrule(): void {}
	}

	const parser = new Parser(input);
	parser.parse();
	return { ...sheet, root: parser.root };
}

export class SheetError extends SyntaxError {
	/** @param unclosed What is still open at the end of the file, if that is the fault: a bracket, a comment or a string. */
	constructor(
		message: string,
		readonly unclosed: string | undefined,
		cause: unknown,
	) {
		super(message, { cause });
	}
}

function isSyntaxError(error: unknown): error is CssSyntaxError {
	return (error as Error).name === "CssSyntaxError";
}

/** Some `.css` files are written for a build step that allows `//` comments, so SCSS is tried after CSS. */
export function parseSheet(text: string, file: string, keepsPaint = false): ParsedSheet {
	const errors: CssSyntaxError[] = [];
	for (const Parser of isPreprocessed(file) ? [SCSSParser] : [CSSParser, SCSSParser]) {
		try {
			return parseWith(Parser, text, file, keepsPaint);
		} catch (error) {
			if (!isSyntaxError(error)) {
				throw error;
			}
			errors.push(error);
		}
	}
	const [{ reason, line }] = errors;
	// PostCSS's errors have no code. Its reason is passed on, in a sentence if it is of the usual form.
	const unclosed = /^Unclosed (\w+)/.exec(reason)?.[1].replace("block", "bracket");
	const fault = unclosed
		? `a ${unclosed} at line ${line} that is not closed`
		: `an error at line ${line}: ${reason}`;
	throw coded("HELMLAB_SYNTAX", new SheetError(`${file} has ${fault}`, unclosed, errors[0]));
}
