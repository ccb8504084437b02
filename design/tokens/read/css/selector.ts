// As much of Selectors as tells which rules apply to a page's `html` and `body`.

import { listAt } from "../../../../support/css/pieces.js";

type Simple =
	| { kind: "tag"; name: string }
	/** A class or an id is an attribute too. */
	| { kind: "attribute"; name: string; operator: string; value: string; weight: number }
	| { kind: "is" | "where" | "not"; list: Selector[] }
	| { kind: "root" | "other" };

/** Compound selectors, each inside the one before. */
export type Selector = Simple[][];

/** The attributes of `html`, and of `body`. */
export type Page = [html: Map<string, string>, body: Map<string, string>];

const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\.)+`;
const SIMPLE = new RegExp(
	String.raw`(?<gap>\s*>\s*|\s+)|(?<sign>[.#])(?<id>${NAME})|(?<tag>${NAME}|\*)|(?<pseudo>:${NAME}\(?)|(?<nesting>&)` +
		String.raw`|\[\s*(?<attribute>${NAME})\s*(?:(?<operator>[~|^$*]?=)\s*(?<value>"[^"]*"|'[^']*'|${NAME})\s*[is]?\s*)?\]|[^]`,
	"y",
);
const WEIGHT = { id: 1e6, class: 1e3, tag: 1 };
/** Nested selector lists are worked through by recursion. */
const MAX_DEPTH = 8;

function pseudoClass(name: string, list: Selector[] | undefined): Simple[] {
	if (name === ":root" || name === ":host" || name === ":host(") {
		return [{ kind: "root" }, ...(list ? [{ kind: "is" as const, list }] : [])];
	}
	const kind = (["is", "where", "not"] as const).find(other => name === `:${other}(`);
	return [kind && list ? { kind, list } : { kind: "other" }];
}

function parseSelector(text: string, parents: Selector[], depth: number): Selector {
	const selector: Selector = [[]];
	for (let at = 0; at < text.length;) {
		SIMPLE.lastIndex = at;
		const {
			gap,
			sign,
			id,
			tag,
			pseudo,
			nesting,
			attribute,
			operator = "",
			value = "",
		} = SIMPLE.exec(text)?.groups ?? {};
		const compound = selector[selector.length - 1];
		at = SIMPLE.lastIndex;
		if (gap) {
			selector.push([]);
		} else if (sign) {
			const name = sign === "." ? "class" : "id";
			compound.push({
				kind: "attribute",
				name,
				operator: "~=",
				value: id.replaceAll("\\", ""),
				weight: WEIGHT[name],
			});
		} else if (attribute) {
			compound.push({
				kind: "attribute",
				name: attribute,
				operator,
				value: value.replace(/^["']|["']$/g, ""),
				weight: WEIGHT.class,
			});
		} else if (pseudo) {
			const inner = pseudo.endsWith("(") ? listAt(text, at) : undefined;
			const list =
				depth < MAX_DEPTH ? inner?.items.map(item => parseSelector(item, parents, depth + 1)) : undefined;
			compound.push(...pseudoClass(pseudo.toLowerCase(), list));
			at = inner ? inner.end + 1 : at;
		} else {
			compound.push(
				nesting
					? { kind: "is", list: parents }
					: tag
						? { kind: "tag", name: tag.toLowerCase() }
						: { kind: "other" },
			);
		}
	}
	return selector;
}

/** @param parents The selectors of the rule that this one is nested in, if it is. */
export function parseSelectors(text: string, parents?: Selector[]): Selector[] {
	return listAt(text).items.map(item =>
		parseSelector(parents && !item.includes("&") ? `& ${item}` : item, parents ?? ROOT, 0),
	);
}

export const ROOT: Selector[] = [[[{ kind: "root" }]]];

function hasAttribute(actual: string | undefined, operator: string, value: string): boolean {
	if (actual === undefined || operator === "") {
		return actual !== undefined;
	}
	const tests: Record<string, boolean> = {
		"~=": actual.split(" ").includes(value),
		"^=": actual.startsWith(value),
		"$=": actual.endsWith(value),
		"*=": actual.includes(value),
	};
	return tests[operator] ?? actual === value;
}

function matchesSimple(simple: Simple, page: Page, level: number): boolean {
	switch (simple.kind) {
		case "tag":
			return simple.name === "*" || simple.name === ["html", "body"][level];
		case "attribute":
			return hasAttribute(page[level].get(simple.name), simple.operator, simple.value);
		case "is":
		case "where":
		case "not":
			return simple.list.some(selector => matches(selector, page, level)) !== (simple.kind === "not");
		default:
			return simple.kind === "root" && level === 0;
	}
}

/** @param level 0 for `html`, and 1 for `body`. */
export function matches(selector: Selector, page: Page, level: number): boolean {
	const first = level + 1 - selector.length;
	return (
		first >= 0 &&
		selector.every(
			(compound, i) =>
				compound.length > 0 && compound.every(simple => matchesSimple(simple, page, first + i)),
		)
	);
}

export function specificityOf(selector: Selector): number {
	const weightOf = (simple: Simple): number => {
		if ("list" in simple) {
			return simple.kind === "where" ? 0 : Math.max(...simple.list.map(specificityOf));
		}
		return simple.kind === "attribute"
			? simple.weight
			: simple.kind === "tag"
				? Number(simple.name !== "*")
				: WEIGHT.class;
	};
	return selector.flat().reduce((sum, simple) => sum + weightOf(simple), 0);
}

/** An attribute that a selector asks for. */
export interface Wish {
	level: number;
	name: string;
	value: string;
}

/** A list such as `:is(a, b):is(c, d)` multiplies the ways. */
const MAX_WAYS = 16;

/** The attributes to set, for each way in which a selector might come to match at a level. */
export function wishesOf(selector: Selector, level: number): Wish[][] {
	const first = level + 1 - selector.length;
	let ways: Wish[][] = first < 0 ? [] : [[]];
	selector.forEach((compound, i) => {
		for (const simple of ways.length > 0 ? compound : []) {
			const options =
				simple.kind === "attribute"
					? [[{ level: first + i, name: simple.name, value: simple.value }]]
					: simple.kind === "is" || simple.kind === "where"
						? simple.list.flatMap(inner => wishesOf(inner, first + i))
						: [[]];
			ways = ways.flatMap(way => options.map(option => [...way, ...option])).slice(0, MAX_WAYS);
		}
	});
	return ways;
}

export function pageWith(wishes: Wish[]): Page {
	const page: Page = [new Map(), new Map()];
	for (const { level, name, value } of wishes) {
		const before = name === "class" ? page[level].get(name) : undefined;
		page[level].set(name, before === undefined ? value : `${before} ${value}`);
	}
	return page;
}
