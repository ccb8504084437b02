import { isFunctionNode, isTokenNode, isWhiteSpaceOrCommentNode } from "@csstools/css-parser-algorithms";
import { isTokenComma } from "@csstools/css-tokenizer";
import { attempt, componentsIn, nameOf, Problem } from "./syntax.js";

/** The name of the one function that `text` consists of, in lower case, and its arguments as they are written. */
export function callIn(text: string): { name: string; args: string[] } | undefined {
	const nodes = attempt(undefined, () => componentsIn(text));
	const [call, ...rest] =
		nodes instanceof Problem ? [] : nodes.filter(node => !isWhiteSpaceOrCommentNode(node));
	if (!isFunctionNode(call) || rest.length > 0) {
		return undefined;
	}
	const args = [""];
	for (const node of call.value) {
		if (isTokenNode(node) && isTokenComma(node.value)) {
			args.push("");
		} else {
			args[args.length - 1] += `${node}`;
		}
	}
	return { name: nameOf(call), args: args.map(argument => argument.trim()) };
}
