// PostCSS exports its parser for custom syntaxes to extend, but without types. These are the members that we use.

declare module "postcss/lib/parser" {
	import type { Container, Input, Root } from "postcss";

	export type Token = [type: string, text: string, start?: number, end?: number];

	export default class Parser {
		constructor(input: Input);
		root: Root;
		current: Container;
		parse(): void;
		decl(tokens: Token[], isCustomProperty: boolean): void;
		end(token: Token): void;
		unknownWord(tokens: Token[]): void;
		unexpectedClose(token: Token): void;
		checkMissedSemicolon(tokens: Token[]): void;
		doubleColon(token: Token): void;
		unnamedAtrule(node: unknown, token: Token): void;
	}
}

declare module "postcss-scss/lib/scss-parser" {
	export { default } from "postcss/lib/parser";
}
