// The computed values of custom properties on a chain of elements.

import { solver, type Task } from "../../tasks.js";
import type { Budget } from "../budget.js";
import { inScheme, MAX_VALUE_LENGTH, type Scheme } from "../color/value.js";
import { fitsSyntax } from "../sheet/registration.js";
import type { Declaration, StyleRule, Stylesheet } from "../sheet/rules.js";
import { inEarlierLayers, winnerOf, type Contender } from "./precedence.js";
import { templateOfDeclaration, type Template } from "./references.js";

/** Why a property has no value. */
interface Fault {
	kind: "undefined" | "cycle" | "too-long";
	message: string;
}

/** A property's value with each `var()` replaced, or else its fault. */
export interface Computed {
	rule: StyleRule;
	declaration: Declaration;
	text?: string | undefined;
	fault?: Fault | undefined;
	/** The values that its `var()`s took. */
	inputs: Computed[];
}

export interface Styling {
	/** The declarations of a property that apply at one level of the chain. */
	contendersAt(level: number, name: string): Contender[];
	registrations: Stylesheet["registrations"];
	/** The colour scheme to use where no `color-scheme` is declared, and the user's preference. */
	schemes: { assumed: Scheme; preferred: Scheme };
	spend: Budget;
}

export interface Computer {
	valueAt(level: number, name: string): Computed | undefined;
	schemeAt(level: number): Scheme;
}

/** A level and a property's name, as in `"1 --card"`. */
type Key = string;
type Computing<T> = Task<Key, Computed | undefined, T>;

export const SCHEME_PROPERTY = "color-scheme";
const CSS_WIDE_KEYWORD = /^(initial|inherit|unset|revert|revert-layer)$/i;

function nameIn(key: Key): string {
	return key.slice(key.indexOf(" ") + 1);
}

function cycleFault(keys: Key[]): Fault {
	const shown = keys.length > 8 ? [...keys.slice(0, 4), " …", ...keys.slice(-3)] : keys;
	return { kind: "cycle", message: `var() forms a cycle: ${shown.map(nameIn).join(" → ")}` };
}

function usedScheme(declared: string | undefined, { assumed, preferred }: Styling["schemes"]): Scheme {
	if (declared === undefined) {
		return assumed;
	}
	const words = declared.toLowerCase().split(" ");
	return words.includes(preferred) ? preferred : words.includes("dark") ? "dark" : "light";
}

/** Computes each value once, and only when it is asked for. */
export function computerFor({ contendersAt, registrations, schemes, spend }: Styling): Computer {
	const cycles = new Map<Key, Fault>();

	/** Replaces the references of a template. It notes the inputs, and any fault, on `result`. */
	function* substitute(template: Template, level: number, result: Computed): Computing<string> {
		let text = "";
		for (const part of template) {
			if (typeof part === "string") {
				text += part;
				continue;
			}
			const input = yield `${level} ${part.name}`;
			result.inputs.push(...(input ? [input] : []));
			result.fault ??= cycles.get(`${level} ${result.declaration.name}`);
			if (input?.text === undefined && !part.fallback) {
				result.fault ??= input?.fault ?? { kind: "undefined", message: `${part.name} is not defined` };
			}
			if (result.fault) {
				break;
			}
			// `var()` puts in tokens, not text. The spaces keep `var(--l)%` from becoming one percentage.
			text += ` ${input?.text ?? (yield* substitute(part.fallback ?? [], level, result))} `;
			if (text.length > MAX_VALUE_LENGTH) {
				result.fault ??= { kind: "too-long", message: `its value grows past ${MAX_VALUE_LENGTH} characters` };
			}
		}
		return text;
	}

	function* substituted({ rule, declaration }: Contender, level: number): Computing<Computed> {
		const result: Computed = { rule, declaration, inputs: [] };
		const template = templateOfDeclaration(declaration);
		spend(template.length);
		const text = yield* substitute(template, level, result);
		if (!result.fault) {
			result.text = text === declaration.value ? text : text.replace(/ +/g, " ").trim();
		}
		return result;
	}

	function initialOf(name: string): Computed | undefined {
		const rule = registrations.get(name)?.initial;
		const declaration = rule?.declarations[0];
		return rule && declaration && { rule, declaration, text: declaration.value, inputs: [] };
	}

	function* inherited(level: number, name: string): Computing<Computed | undefined> {
		return level === 0 ? initialOf(name) : yield `${level - 1} ${name}`;
	}

	function* unset(level: number, name: string): Computing<Computed | undefined> {
		return registrations.get(name)?.inherits === false ? initialOf(name) : yield* inherited(level, name);
	}

	/** A registered property is checked against its syntax, and its `light-dark()` is settled where it is declared. */
	function* validated(value: Computed, level: number): Computing<Computed | undefined> {
		const { name } = value.declaration;
		const syntax = registrations.get(name)?.syntax ?? "*";
		if (syntax === "*") {
			return value;
		}
		if (value.text === undefined || !fitsSyntax(value.text, syntax)) {
			return yield* unset(level, name);
		}
		const declared = yield `${level} ${SCHEME_PROPERTY}`;
		return { ...value, text: inScheme(value.text, usedScheme(declared?.text, schemes)) };
	}

	function* cascade(contenders: Contender[], level: number, name: string): Computing<Computed | undefined> {
		spend(1 + contenders.length);
		const winner = winnerOf(contenders);
		if (!winner) {
			return yield* unset(level, name);
		}
		const value = yield* substituted(winner, level);
		switch (CSS_WIDE_KEYWORD.exec(value.text ?? "")?.[1].toLowerCase()) {
			case undefined:
				return yield* validated(value, level);
			case "initial":
				return (
					initialOf(name) ?? {
						...value,
						text: undefined,
						fault: { kind: "undefined", message: `${name} is not defined` },
					}
				);
			case "inherit":
				return yield* inherited(level, name);
			case "revert-layer":
				return yield* cascade(inEarlierLayers(contenders, winner), level, name);
			default:
				return yield* unset(level, name);
		}
	}

	const valueOf = solver<Key, Computed | undefined>(
		key => {
			const [level, name] = [parseInt(key), nameIn(key)];
			return cascade(contendersAt(level, name), level, name);
		},
		// As in a browser, the members of a cycle have no value, and what refers to them can fall back.
		keys => {
			const fault = cycleFault(keys);
			spend(keys.length);
			keys.forEach(key => cycles.set(key, fault));
			return undefined;
		},
	);

	return {
		valueAt: (level, name) => valueOf(`${level} ${name}`),
		schemeAt: level => usedScheme(valueOf(`${level} ${SCHEME_PROPERTY}`)?.text, schemes),
	};
}
