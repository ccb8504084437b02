// The `var()`s in a value.

import {
	isFunctionNode,
	isSimpleBlockNode,
	isTokenNode,
	type ComponentValue,
	type FunctionNode,
} from "@csstools/css-parser-algorithms";
import { isTokenComma, isTokenIdent } from "@csstools/css-tokenizer";
import { memoizedWeakly } from "../../common/index.js";
import { MAX_VALUE_LENGTH } from "../color/value.js";
import { attempt, componentsIn, nameOf, partsOf, Problem } from "../syntax.js";

interface Reference {
	name: string;
	fallback: Template | undefined;
}

/** A value as runs of text, and the references between them. */
export type Template = (string | Reference)[];

const PLAIN_ALIAS = /^var\((--[\w-]+)\)$/;

function referenceOf(node: FunctionNode): Reference {
	const [first] = partsOf(node);
	const comma = node.value.findIndex(child => isTokenNode(child) && isTokenComma(child.value));
	return {
		name: isTokenNode(first) && isTokenIdent(first.value) ? first.value[4].value : `${node}`,
		fallback: comma < 0 ? undefined : node.value.slice(comma + 1).flatMap(templateOfNode),
	};
}

function templateOfNode(node: ComponentValue): Template {
	if (isFunctionNode(node)) {
		return nameOf(node) === "var"
			? [referenceOf(node)]
			: [node.name[1], ...node.value.flatMap(templateOfNode), ")"];
	}
	return isSimpleBlockNode(node)
		? [node.startToken[1], ...node.value.flatMap(templateOfNode), node.endToken[1]]
		: [`${node}`];
}

export function templateOf(value: string): Template {
	if (value.length > MAX_VALUE_LENGTH || !/var\(/i.test(value)) {
		return [value];
	}
	// Most references stand alone, and need no tokenizer.
	const alias = PLAIN_ALIAS.exec(value)?.[1];
	if (alias !== undefined) {
		return [{ name: alias, fallback: undefined }];
	}
	const nodes = attempt(undefined, () => componentsIn(value));
	return nodes instanceof Problem ? [value] : nodes.flatMap(templateOfNode);
}

/** Every property that a value may take a part from, fallbacks included. */
export function namesIn(template: Template): string[] {
	return template.flatMap(part =>
		typeof part === "string" ? [] : [part.name, ...namesIn(part.fallback ?? [])],
	);
}

const knownTemplateOf = memoizedWeakly(({ value }: { value: string }) => templateOf(value));

/** A declaration's template. It is parsed once, however many scenes it is worked out for. */
export function templateOfDeclaration(declaration: { value: string }): Template {
	if (!declaration.value.includes("(")) {
		return [declaration.value];
	}
	return knownTemplateOf(declaration);
}
