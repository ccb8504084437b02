import { listAt } from "../../../../support/css/pieces.js";
import { solver, type Task } from "../tasks.js";
import type { Declaration, StyleRule } from "./rules.js";
import { matches, specificityOf, type Page } from "./selector.js";

/** A property's value with each `var()` replaced, or why it has none. */
export interface Computed {
	declaration: Declaration;
	text?: string | undefined;
	fault?: string | undefined;
	/** The files that gave a part of the value. */
	files: string[];
}

/** Each `var()` could otherwise double a value's length. */
const MAX_TEXT = 10_000;
const MAX_FALLBACKS = 32;

/** An unlayered rule beats a layered one, and so at each depth. */
function compareLayers(one: number[], two: number[]): number {
	const at = [...one, Infinity].findIndex((rank, i) => rank !== (two[i] ?? Infinity));
	return at < 0 ? 0 : Math.sign((one[at] ?? Infinity) - (two[at] ?? Infinity));
}

/** The declaration that wins each property at one level of the page. */
function winnersAt(rules: StyleRule[], page: Page, level: number): Map<string, Declaration> {
	const matching = rules.flatMap(rule => {
		const weights = rule.selectors.filter(selector => matches(selector, page, level)).map(specificityOf);
		return weights.length > 0 ? { rule, weight: Math.max(...weights) } : [];
	});
	const winners = new Map<string, Declaration>();
	// Important declarations come last, and among them the order of layers is reversed.
	for (const sign of [1, -1]) {
		const ordered = matching.toSorted(
			(one, two) => sign * compareLayers(one.rule.layer, two.rule.layer) || one.weight - two.weight,
		);
		for (const declaration of ordered.flatMap(({ rule }) => rule.declarations)) {
			// `--font-sans: var(--font-sans)` in `@theme inline` only gives Tailwind the name.
			const isName = declaration.isInTheme && declaration.value === `var(${declaration.name})`;
			if (declaration.isImportant === sign < 0 && !isName) {
				winners.set(declaration.name, declaration);
			}
		}
	}
	return winners;
}

export const CYCLE = "var() forms a cycle";

/** Whether a cycle is why a property has no value. */
export function isCycle(reason: string): boolean {
	return reason.includes(CYCLE);
}

class Cycle extends Error {
	constructor(readonly names: string[]) {
		const shown = names.length > 8 ? [...names.slice(0, 4), "…", ...names.slice(-3)] : names;
		super(`${CYCLE}: ${shown.join(" → ")}`);
	}
}

function computeLevel(
	own: Map<string, Declaration>,
	inherited: Map<string, Computed>,
): Map<string, Computed> {
	const cycles = new Map<string, string>();

	function* substitute(
		text: string,
		result: Computed,
		depth: number,
	): Task<string, Computed | undefined, string> {
		let done = "";
		for (let match; (match = /(?<![\w-])var\(/i.exec(text)) && !result.fault;) {
			const {
				items: [name, ...fallback],
				end,
			} = listAt(text, match.index + match[0].length);
			const target = own.has(name) ? yield name : inherited.get(name);
			result.files = [...new Set([...result.files, ...(target?.files ?? [])])];
			if (target?.text === undefined && (fallback.length === 0 || depth >= MAX_FALLBACKS)) {
				result.fault = target?.fault ?? `${name} is not defined`;
			}
			done +=
				text.slice(0, match.index) +
				(target?.text ?? (yield* substitute(fallback.join(", "), result, depth + 1)));
			text = text.slice(end + 1);
			if (done.length > MAX_TEXT) {
				result.fault = `its value grows past ${MAX_TEXT} characters`;
			}
		}
		return done + text;
	}

	function* compute(name: string): Task<string, Computed | undefined> {
		const declaration = own.get(name) as Declaration;
		if (/^(inherit|unset|revert(-layer)?)$/i.test(declaration.value)) {
			return inherited.get(name);
		}
		const fault = /^initial$/i.test(declaration.value) ? `${name} is not defined` : cycles.get(name);
		const result: Computed = { declaration, files: [declaration.file], fault };
		const text = yield* substitute(declaration.value, result, 0);
		return result.fault ? result : { ...result, text };
	}

	const valueOf = solver(compute, names => new Cycle(names));
	const all = new Map(inherited);
	for (const name of own.keys()) {
		// As in a browser, a cycle takes the value from its own members, and the rest can fall back.
		for (let isDone = false; !isDone;) {
			try {
				const value = valueOf(name);
				isDone = true;
				if (value) {
					all.set(name, value);
				}
			} catch (error) {
				if (!(error instanceof Cycle)) {
					throw error;
				}
				error.names.forEach(member => cycles.set(member, error.message));
			}
		}
	}
	return all;
}

/** Each property's computed value on a page's `body`. */
export function cascade(rules: StyleRule[], page: Page): Map<string, Computed> {
	return computeLevel(winnersAt(rules, page, 1), computeLevel(winnersAt(rules, page, 0), new Map()));
}
