// The edits that lead from a stylesheet to its fixed text, told so that a person can make them.

import type { Container, Declaration, Node } from "postcss";
import { isComponentPath, stylesOfComponent } from "../../common/index.js";
import { lineOf, parseSheet } from "./parse.js";

/** A declaration to change or to add. Its line is of the file before any edit. */
export type DeclarationEdit = { line: number; property: string; value: string } & (
	| { kind: "change"; old: string }
	/** `line` is where the rule starts. */
	| { kind: "add"; selector: string }
	/** The new rule is to follow `line`, or where that line goes on with more code, the rule `after`. Its preludes are given outermost first. */
	| { kind: "add-rule"; preludes: string[]; after?: string }
);

/** The blocks that a node stands in, outermost first. */
function blocksOf({ parent }: Node): Container[] {
	return !parent || parent.type === "root" ? [] : [...blocksOf(parent as Node), parent as Container];
}

function preludeOf(block: Container): string {
	const { selector, name, params } = block as Container & Record<string, string>;
	return (selector ?? `@${name} ${params}`).trim().replace(/\s+/g, " ");
}

function declarationsOf(text: string, file: string): Declaration[] {
	const all: Declaration[] = [];
	parseSheet(isComponentPath(file) ? stylesOfComponent(text) : text, file, true).root.walkDecls(node => {
		all.push(node);
	});
	return all;
}

/** Where a person puts a rule that is to follow a block: after its line, and after any comment that starts there. */
function placeAfter(block: Container, text: string): { line: number; after?: string } {
	const { offset, line } = block.source?.end as { offset: number; line: number };
	const [comments] =
		/^(?:[ \t]*\/\*(?:(?!\*\/)[^])*\*\/)*(?=[ \t]*(?:\r?\n|$))/.exec(text.slice(offset)) ?? [];
	return comments === undefined
		? { line, after: preludeOf(block) }
		: { line: line + comments.split("\n").length - 1 };
}

/** @param after The same text as `before`, but for changed values, added declarations and added rules. */
export function editsBetween(before: string, after: string, file: string): DeclarationEdit[] {
	const [olds, news] = [declarationsOf(before, file), declarationsOf(after, file)];
	const idOf = (node: Declaration): string => `${blocksOf(node).map(preludeOf)} ${node.prop}`;
	const oldBlocks = new Map<Container, Container>();
	let next = 0;
	const aligned = news.map(node => {
		const old = olds[next] && idOf(olds[next]) === idOf(node) ? olds[next++] : undefined;
		blocksOf(old ? node : ({} as Node)).forEach((block, depth) =>
			oldBlocks.set(block, blocksOf(old as Node)[depth]),
		);
		return { node, old, previous: olds[next - 1] };
	});
	return aligned.flatMap(({ node, old, previous }): DeclarationEdit[] => {
		const stated = { property: node.prop, value: node.value + (!old && node.important ? " !important" : "") };
		if (old) {
			return old.value === node.value
				? []
				: [{ ...stated, kind: "change", line: lineOf(old), old: old.value }];
		}
		const blocks = blocksOf(node);
		const depth = blocks.findIndex(block => !oldBlocks.has(block));
		if (depth < 0) {
			const block = oldBlocks.get(node.parent as Container) as Container;
			return [{ ...stated, kind: "add", line: lineOf(block), selector: preludeOf(block) }];
		}
		const isAtEnd = depth === 0 && previous === olds.at(-1) && !isComponentPath(file);
		const place = isAtEnd
			? { line: before.trimEnd().split("\n").length }
			: placeAfter(blocksOf(previous)[depth], before);
		return [{ ...stated, ...place, kind: "add-rule", preludes: blocks.slice(depth).map(preludeOf) }];
	});
}
