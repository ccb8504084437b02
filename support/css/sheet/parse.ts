import type { CssSyntaxError, Declaration, Root } from "postcss";
import type { Token } from "postcss/lib/parser";
import { coded } from "../../errors.js";
import { budgetOf } from "../budget.js";
import { CSSParser, Input, SCSSParser } from "../vendor.js";

/** A stylesheet, parsed. It keeps only the rules that bear on custom properties, and of their other declarations, only `background`. */
export interface ParsedSheet {
	file: string;
	text: string;
	root: Root;
	/** Text that is no rule and no declaration, and that a browser would skip. */
	strays: { text: string; line: number }[];
}

/** PostCSS needs about 1 kB of memory for each. */
const MAX_DECLARATIONS = 250_000;
/** A colour function that takes its channels from a custom property, as in `hsl(var(--primary))`. */
const CHANNELS_IN_USE = /(?:hsla?|rgba?|oklch)\(\s*var\(/i;

export function isPreprocessed(path: string): boolean {
	return /\.(scss|less)$/i.test(path);
}

export function isCascaded({ prop }: Declaration): boolean {
	return prop.startsWith("--") || prop.toLowerCase() === "color-scheme";
}

export function isBackground({ prop }: Declaration): boolean {
	return /^background(-color)?$/i.test(prop);
}

function isKept(declaration: Declaration): boolean {
	// The declarations of an at-rule may be its descriptors, as in `@property`.
	const { parent } = declaration;
	const isDescriptor = parent?.type === "atrule" && /^(property|plugin)$/i.test(parent.name);
	return isDescriptor || isCascaded(declaration) || CHANNELS_IN_USE.test(declaration.value);
}

/** Runs one of PostCSS's parsers. It drops ordinary declarations as it goes, and recovers where a browser would. */
function parseWith(Base: typeof CSSParser, text: string, file: string): ParsedSheet {
	// With `map: false`, PostCSS opens no file that a source map comment names.
	const input = new Input(text, { map: false });
	const strays: ParsedSheet["strays"] = [];
	const countDeclaration = budgetOf(
		MAX_DECLARATIONS,
		`${file} has more than the limit of ${MAX_DECLARATIONS} custom properties`,
	);

	class Parser extends Base {
		override decl(tokens: Token[], isCustomProperty: boolean): void {
			super.decl(tokens, isCustomProperty);
			if (isKept(this.current.last as Declaration)) {
				countDeclaration(1);
			} else if (!isBackground(this.current.last as Declaration)) {
				this.current.nodes?.pop();
			}
		}

		override end(token: Token): void {
			const closed = this.current;
			super.end(token);
			if (closed.type === "rule" && closed.nodes?.every(node => node.type === "decl" && !isKept(node))) {
				this.current.nodes?.pop();
			}
		}

		override unknownWord(tokens: Token[]): void {
			const stray = tokens.map(token => token[1]).join("");
			// In Less, these are calls of mixins.
			if (!isPreprocessed(file) || stray.includes("--")) {
				strays.push({ text: stray.trim(), line: input.fromOffset(tokens[0][2] ?? 0)?.line ?? 1 });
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
	return { file, text, root: parser.root, strays };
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
export function parseSheet(text: string, file: string): ParsedSheet {
	const errors: CssSyntaxError[] = [];
	for (const Parser of isPreprocessed(file) ? [SCSSParser] : [CSSParser, SCSSParser]) {
		try {
			return parseWith(Parser, text, file);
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
