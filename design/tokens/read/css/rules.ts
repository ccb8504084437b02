import { parseBlocks, type Statement } from "../../../../support/css/blocks.js";
import { hasLineComments, listAt } from "../../../../support/css/pieces.js";
import type { Mode } from "../../../color/mode.js";
import { schemesWithin } from "./conditions.js";
import { parseSelectors, ROOT, type Selector } from "./selector.js";

/** A custom property's value as it is written, or `color-scheme`'s. */
export interface Declaration {
	name: string;
	value: string;
	isImportant: boolean;
	/** Whether it stands in Tailwind's `@theme`. */
	isInTheme: boolean;
	file: string;
	line: number;
}

/** A run of declarations, with all that decides where they apply. */
export interface StyleRule {
	selectors: Selector[];
	/** The user's preferences under which it applies. */
	schemes: Mode[];
	/** Its place among its sibling layers, at each depth. */
	layer: number[];
	declarations: Declaration[];
}

interface Scope {
	/** Selectors are parsed only for the rules that turn out to hold custom properties. */
	selectors: () => Selector[] | undefined;
	schemes: Mode[];
	layer: string[];
	isInTheme: boolean;
}

const DECLARATION = /^(--[^\s:]+|color-scheme)\s*:\s*(.*?)\s*(!\s*important)?$/is;
const AT_RULE = /^@([\w-]+)\s*(.*)$/s;
/** Below every layer of the stylesheet's own. */
const INITIAL_LAYER = [-1];

function once<T>(make: () => T): () => T {
	let made: [T] | undefined;
	return () => (made ??= [make()])[0];
}

function settingOf(block: Statement[], name: string): string | undefined {
	const statement = block.find(({ text }) => text.split(":")[0].trim() === name);
	return statement?.text.replace(/^[^:]*:\s*["']?|["']$/g, "");
}

/** The rules of a stylesheet that set custom properties. */
export function rulesOf(css: string, file: string): StyleRule[] {
	const rules: StyleRule[] = [];
	const layers = new Map<string, number>();
	// Tailwind's `dark` variant follows the user's preference, unless the stylesheet gives it a selector.
	const darkVariant = /@(?:custom-)?variant\s+dark\s*[({][^;]*?(\.[\w-]+|\[[^\]]+\])/.exec(css)?.[1];

	function rankOf(layer: string[]): number[] {
		return layer.map((_, i) => {
			const key = layer.slice(0, i + 1).join(".");
			layers.set(key, layers.get(key) ?? layers.size);
			return layers.get(key) ?? 0;
		});
	}

	function nested(scope: Scope, text: string): Scope {
		return { ...scope, selectors: once(() => parseSelectors(text, scope.selectors())) };
	}

	function scopeWithin(scope: Scope, name: string, prelude: string, block: Statement[]): Scope {
		if (name === "layer") {
			const layer = [...scope.layer, ...(prelude || ` ${layers.size}`).split(".")];
			rankOf(layer);
			return { ...scope, layer };
		}
		if (name === "theme") {
			return { ...scopeWithin(scope, "layer", "theme", block), selectors: () => ROOT, isInTheme: true };
		}
		if (name === "variant" && prelude === "dark") {
			return darkVariant ? nested(scope, `&:where(${darkVariant})`) : { ...scope, schemes: ["dark"] };
		}
		if (name === "plugin" && prelude.includes("daisyui/theme")) {
			const root = settingOf(block, "default") === "true" ? ":where(:root), " : "";
			return nested(scope, `${root}[data-theme="${settingOf(block, "name") ?? "custom"}"]`);
		}
		return { ...scope, schemes: schemesWithin(name, prelude, scope.schemes) };
	}

	function visit(statements: Statement[], scope: Scope): void {
		let run: Declaration[] | undefined;
		for (const { text, line, children } of statements) {
			const [, atName, prelude] = (text[0] === "@" && AT_RULE.exec(text)) || [];
			const name = atName?.toLowerCase();
			const declared = children ? null : DECLARATION.exec(text);
			if (declared && scope.selectors()) {
				if (!run) {
					run = [];
					rules.push({
						selectors: scope.selectors() ?? [],
						schemes: scope.schemes,
						layer: rankOf(scope.layer),
						declarations: run,
					});
				}
				const [, property, value, important] = declared;
				run.push({
					name: property,
					value,
					isImportant: Boolean(important),
					isInTheme: scope.isInTheme,
					file,
					line,
				});
			} else if (name === "property" && children) {
				const value = settingOf(children, "initial-value") ?? "initial";
				const declarations = [{ name: prelude, value, isImportant: false, isInTheme: false, file, line }];
				rules.push({ selectors: ROOT, schemes: scope.schemes, layer: INITIAL_LAYER, declarations });
			} else if (children) {
				visit(children, name ? scopeWithin(scope, name, prelude, children) : nested(scope, text));
				run = undefined;
			} else if (name === "layer") {
				listAt(prelude).items.forEach(item => rankOf([...scope.layer, ...item.split(".")]));
			}
		}
	}

	const top: Scope = { selectors: () => undefined, schemes: ["light", "dark"], layer: [], isInTheme: false };
	visit(parseBlocks(css, file, hasLineComments(file)), top);
	return rules;
}
