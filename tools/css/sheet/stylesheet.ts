// A stylesheet and its imports as plain data: flat lists of rules.

import type { Container, Declaration as DeclarationNode } from "postcss";
import type { Definitions } from "./definitions.js";
import type { Registration } from "./registration.js";
import type { Scope } from "./scope.js";

/** A custom property, `color-scheme`, or a longhand that paints, such as `background-color`. */
export interface Declaration {
	name: string;
	/** Without comments, and with single spaces. A longhand has the whole value of the shorthand that sets it. */
	value: string;
	isImportant: boolean;
	/** Its place in the order of the whole cascade. No two declarations of one name share it. */
	order: number;
	file: string;
	line: number;
	node: DeclarationNode;
}

/** Some declarations of one block, with all that decides where they apply. */
export interface StyleRule extends Scope {
	block: Container;
	layer: number[];
	declarations: Declaration[];
	/** Whether the declarations are the block's paint, and not its custom properties. */
	isPaint?: boolean | undefined;
	/** For a rule that the stylesheet does not have yet: the block that it would be written after. */
	wouldFollow?: Container;
}

/** A declaration, and the rule that it stands in. */
export interface Stated {
	rule: StyleRule;
	declaration: Declaration;
}

/** A part of a stylesheet that was not read, or was read on an assumption. */
export interface Gap {
	kind: "import" | "syntax" | "assumed" | "unreadable";
	text: string;
	reason: string;
	file: string;
	line: number;
}

export interface Stylesheet extends Definitions {
	/** The rules that set custom properties. */
	rules: StyleRule[];
	/** The rules that colour text or a fill, or size text. */
	paints: StyleRule[];
	/** The class names of each of Tailwind's `@apply` rules. */
	applied: { text: string; file: string; line: number }[];
	registrations: Map<string, Registration & { initial: StyleRule }>;
	gaps: Gap[];
}

/** The declarations of some rules, each with its rule. */
export function statedIn(rules: StyleRule[]): Stated[] {
	return rules.flatMap(rule => rule.declarations.map(declaration => ({ rule, declaration })));
}
