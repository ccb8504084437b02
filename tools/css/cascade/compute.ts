// The computed values of custom properties on a chain of elements.

import type { Budget } from "../budget.js";
import { inScheme, MAX_VALUE_LENGTH, type Scheme } from "../color/value.js";
import { fitsSyntax } from "../sheet/registration.js";
import type { Stated, Stylesheet } from "../sheet/stylesheet.js";
import { CSS_WIDE_KEYWORD } from "../syntax.js";
import { DeepMemo, type Memo } from "./deepMemo.js";
import { inEarlierLayers, winnerOf, type Contender } from "./precedence.js";
import { templateOfDeclaration, type Template } from "./references.js";

/** Why a property has no value. */
interface Fault {
	kind: "undefined" | "cycle" | "too-long";
	message: string;
}

/** A property's value with each `var()` replaced, or else its fault. */
export interface Computed extends Stated {
	/** The level of the element that the declaration applies to. Elements inside that one inherit the value. */
	level: number;
	text?: string | undefined;
	fault?: Fault | undefined;
	/** The values that its `var()`s took. */
	inputs: Computed[];
}

export interface Styling {
	/** The declarations of a property that apply at one level of the chain. */
	contendersAt(level: number, name: string): Contender[];
	/** A declaration with any value that is being tried in its place. */
	onTrial(stated: Stated): Stated;
	registrations: Stylesheet["registrations"];
	/** The colour scheme to use where no `color-scheme` is declared, and the user's preference. */
	schemes: { assumed: Scheme; preferred: Scheme };
	/** A computer whose scene has the same outermost `levels`. It answers for those, so they are worked out once. */
	outer?: { computer: Computer; levels: number } | undefined;
	spend: Budget;
}

export const SCHEME_PROPERTY = "color-scheme";

function cycleFault(names: string[]): Fault {
	const shown = names.length > 8 ? [...names.slice(0, 4), "…", ...names.slice(-3)] : names;
	return { kind: "cycle", message: `var() forms a cycle: ${shown.join(" → ")}` };
}

function usedScheme(declared: string | undefined, { assumed, preferred }: Styling["schemes"]): Scheme {
	if (declared === undefined) {
		return assumed;
	}
	const words = declared.toLowerCase().split(" ");
	return words.includes(preferred) ? preferred : words.includes("dark") ? "dark" : "light";
}

/** One property on one element. */
interface Cell extends Memo<Computed | undefined> {
	level: number;
	name: string;
	/** Set once it is found to lie on a cycle. */
	cycle: Fault | undefined;
}

/** Computes each value once, and only when it is asked for. */
export class Computer {
	/** By level, and then by name. */
	private readonly cells: Map<string, Cell>[] = [];
	private readonly evaluator = new DeepMemo<Cell, Computed | undefined>(
		cell => this.cascade(this.styling.contendersAt(cell.level, cell.name), cell),
		// As in a browser, the members of a cycle have no value, and what refers to them can fall back.
		cells => {
			const fault = cycleFault(cells.map(({ name }) => name));
			this.styling.spend(cells.length);
			cells.forEach(cell => (cell.cycle = fault));
			return undefined;
		},
	);

	constructor(private readonly styling: Styling) {}

	valueAt(level: number, name: string): Computed | undefined {
		const { outer } = this.styling;
		if (outer && level < outer.levels) {
			return outer.computer.valueAt(level, name);
		}
		const cells = (this.cells[level] ??= new Map());
		let cell = cells.get(name);
		if (!cell) {
			cell = { level, name, cycle: undefined, state: "new", result: undefined };
			cells.set(name, cell);
		}
		return this.evaluator.resultOf(cell);
	}

	/** The value that a declaration would have on an element, whether or not it applies there. */
	substitutedAt(level: number, stated: Stated): Computed {
		return this.substituted(this.styling.onTrial(stated), { level, cycle: undefined });
	}

	schemeAt(level: number): Scheme {
		return usedScheme(this.valueAt(level, SCHEME_PROPERTY)?.text, this.styling.schemes);
	}

	/** Replaces the references of a template. It notes the inputs, and any fault, on `result`. */
	private substitute(template: Template, cell: Pick<Cell, "level" | "cycle">, result: Computed): string {
		let text = "";
		for (const part of template) {
			if (typeof part === "string") {
				text += part;
				continue;
			}
			const input = this.valueAt(cell.level, part.name);
			if (input) {
				result.inputs.push(input);
			}
			result.fault ??= cell.cycle;
			if (input?.text === undefined && !part.fallback) {
				result.fault ??= input?.fault ?? { kind: "undefined", message: `${part.name} is not defined` };
			}
			if (result.fault) {
				break;
			}
			const inserted = input?.text ?? this.substitute(part.fallback ?? [], cell, result);
			// `var()` puts in tokens, not text. The spaces keep `var(--l)%` from becoming one percentage.
			text += template.length === 1 ? inserted : ` ${inserted} `;
			if (text.length > MAX_VALUE_LENGTH) {
				result.fault ??= { kind: "too-long", message: `its value grows past ${MAX_VALUE_LENGTH} characters` };
			}
		}
		return text;
	}

	private substituted({ rule, declaration }: Stated, cell: Pick<Cell, "level" | "cycle">): Computed {
		const result: Computed = {
			rule,
			declaration,
			level: cell.level,
			inputs: [],
			text: undefined,
			fault: undefined,
		};
		const template = templateOfDeclaration(declaration);
		this.styling.spend(template.length);
		const text = this.substitute(template, cell, result);
		if (!result.fault) {
			const isTidy = text === declaration.value || text === result.inputs[0]?.text;
			result.text = isTidy ? text : text.replace(/ +/g, " ").replace(/^ | $/g, "");
		}
		return result;
	}

	private initialOf(name: string): Computed | undefined {
		const rule = this.styling.registrations.get(name)?.initial;
		const declaration = rule?.declarations[0];
		return rule && declaration && { rule, declaration, level: 0, inputs: [], text: declaration.value };
	}

	private inherited({ level, name }: Cell): Computed | undefined {
		return level === 0 ? this.initialOf(name) : this.valueAt(level - 1, name);
	}

	private unset(cell: Cell): Computed | undefined {
		const inherits = this.styling.registrations.get(cell.name)?.inherits ?? true;
		return inherits ? this.inherited(cell) : this.initialOf(cell.name);
	}

	/** A registered property is checked against its syntax, and its `light-dark()` is settled where it is declared. */
	private validated(value: Computed, cell: Cell): Computed | undefined {
		const syntax = this.styling.registrations.get(cell.name)?.syntax ?? "*";
		if (syntax === "*") {
			return value;
		}
		return value.text === undefined || !fitsSyntax(value.text, syntax)
			? this.unset(cell)
			: { ...value, text: inScheme(value.text, this.schemeAt(cell.level)) };
	}

	private cascade(contenders: Contender[], cell: Cell): Computed | undefined {
		this.styling.spend(1 + contenders.length);
		const winner = winnerOf(contenders);
		if (!winner) {
			return this.unset(cell);
		}
		const value = this.substituted(winner, cell);
		switch (CSS_WIDE_KEYWORD.exec(value.text ?? "")?.[1].toLowerCase()) {
			case undefined:
				return this.validated(value, cell);
			case "initial": {
				const fault: Fault = { kind: "undefined", message: `${cell.name} is not defined` };
				return this.initialOf(cell.name) ?? { ...value, text: undefined, fault };
			}
			case "inherit":
				return this.inherited(cell);
			case "revert-layer":
				return this.cascade(inEarlierLayers(contenders, winner), cell);
			default:
				return this.unset(cell);
		}
	}
}
