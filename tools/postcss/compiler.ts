import type { AtRule, Container, Declaration, Helpers, Node, Root } from "postcss";
import { coded } from "../../support/errors.js";
import { MAY_BE_OURS, writtenValue, type Problem } from "../css/index.js";
import { takesOverrides, type Wide } from "./cascade.js";
import { spaceHolders } from "./looseMethod.js";
import type { Settings } from "./options.js";
import { addOverrides } from "./overrides.js";
import { rewriteValue, type Rewriting, type Rewritten } from "./value.js";

type Compilable = Declaration | AtRule;

/**
 * Collects the nodes that may mention Helmlab. It is faster than PostCSS's `walk`, which allows for changes on the
 * way.
 */
function findCandidates(container: Container, found: Compilable[]): Compilable[] {
	for (const node of container.nodes ?? []) {
		if (
			node.type === "decl"
				? MAY_BE_OURS.test(node.value)
				: node.type === "atrule" && MAY_BE_OURS.test(node.params)
		) {
			found.push(node as Compilable);
		}
		if (node.type !== "decl" && "nodes" in node) {
			findCandidates(node, found);
		}
	}
	return found;
}

function setValue(node: Compilable, value: string): void {
	if (node.type === "decl") {
		node.value = value;
		delete node.raws.value;
	} else {
		node.params = value;
		delete node.raws.params;
	}
	markChanged(node);
}

/** Has other plugins' visitors see the node again. PostCSS does this by itself only for changes made in a visitor. */
export function markChanged(node: Node): void {
	(node as unknown as { markDirty(): void }).markDirty();
}

function problemRange(node: Compilable, { start, end }: Problem): { index?: number; endIndex?: number } {
	const head =
		node.type === "decl"
			? node.prop + (node.raws.between ?? ": ")
			: `@${node.name}${node.raws.afterName ?? " "}`;
	return node.source?.start ? { index: head.length + start, endIndex: head.length + end } : {};
}

/**
 * Whether a node is in a mixin or the like. Another plugin will copy it into rules, and it is compiled there, where it
 * can have overrides.
 */
function isTemplate(node: Compilable): boolean {
	return node.type === "atrule" || node.prop.startsWith("$") || (node.parent as AtRule).name === "theme";
}

/**
 * Compiles a stylesheet, and says whether anything is left. Unless it `isFinal`, it leaves what another plugin
 * may yet make compilable.
 */
export type Compile = (root: Root, helpers: Helpers, isFinal: boolean) => boolean;

export function compiler({ gamuts, unresolved }: Settings): Compile {
	const known = new Map<string, Rewritten>();
	const reported = new Set<string>();

	function rewrite(
		node: Compilable,
		value: string,
		isSpaceHolder: (property: string) => boolean,
		live?: Rewriting["live"],
	): Rewritten {
		const isCustomProperty = node.type === "decl" && node.prop.startsWith("--");
		const holdsSpace = isCustomProperty && !value.includes("(") && isSpaceHolder(node.prop);
		const key = `${isCustomProperty} ${holdsSpace} ${live} ${value}`;
		const approximates = unresolved === "approximate" || unresolved === "live";
		const rewritten =
			known.get(key) ?? rewriteValue(value, { gamuts, isCustomProperty, holdsSpace, approximates, live });
		known.set(key, rewritten);
		return rewritten;
	}

	function report(node: Compilable, problem: Problem, { result }: Helpers): void {
		if (unresolved === "error") {
			throw coded(
				"HELMLAB_INVALID_COLOR",
				node.error(problem.message, { ...problemRange(node, problem), plugin: "colorjs-helmlab" }),
			);
		}
		// A value that is left as written is met again in later passes and in copies of its rule. It is warned of only
		// once.
		const key = JSON.stringify([node.source?.input.from, node.source?.start, problem.message]);
		if (!reported.has(key)) {
			reported.add(key);
			node.warn(result, problem.message, problemRange(node, problem));
		}
	}

	return (root, helpers, isFinal) => {
		const wide: Wide = new Map();
		const isSpaceHolder = spaceHolders(root);
		let isAnyLeft = false;

		for (const node of findCandidates(root, [])) {
			const value = writtenValue(node);
			const rewritten = rewrite(node, value, isSpaceHolder, unresolved === "live" ? "stand-in" : undefined);
			const { values, problems } = rewritten;
			if (!isFinal && (problems.length > 0 || isTemplate(node))) {
				isAnyLeft = true;
				continue;
			}
			const exact =
				unresolved === "live" && problems.length > 0 && takesOverrides(node)
					? rewrite(node, value, isSpaceHolder, "exact")
					: undefined;
			(exact?.problems ?? problems).forEach(problem => report(node, problem, helpers));
			if (values[0] !== value) {
				setValue(node, values[0]);
			}
			if (node.type === "decl" && (exact?.isLive || values.some(other => other !== values[0]))) {
				wide.set(node, exact?.isLive ? { ...rewritten, values: [...values, ...exact.values] } : rewritten);
			}
		}
		addOverrides(wide, gamuts, helpers);
		return isAnyLeft;
	};
}
