// Flattens a stylesheet, with all that it imports, into rules that set custom properties.

import { isTokenIdent, tokenize } from "@csstools/css-tokenizer";
import type { AtRule, Container, Declaration as DeclarationNode, Node } from "postcss";
import { coded } from "../../errors.js";
import { budgetOf, Unreadable } from "../budget.js";
import { normalizeValue } from "../color/value.js";
import { ROOT } from "../selector/parse.js";
import { list } from "../vendor.js";
import { definitionsOf, type Definitions } from "./definitions.js";
import { isURL } from "./importPaths.js";
import type { Importer } from "./imports.js";
import { layerNamed, topLayer, type Layer } from "./layers.js";
import { isCascaded, type ParsedSheet } from "./parse.js";
import { registrationOf, type Registration } from "./registration.js";
import { TOP, underAtRule, underSelector, type Scope } from "./scope.js";
import { daisySelectorOf, TAILWIND_LAYERS, variantNamed } from "./tailwind.js";

/** A custom property, or `color-scheme`. */
export interface Declaration {
	name: string;
	/** Without comments, and with single spaces. */
	value: string;
	isImportant: boolean;
	/** Its place in the order of the whole cascade. */
	order: number;
	file: string;
	line: number;
	node: DeclarationNode;
}

/** The custom properties of one block, with all that decides where they apply. */
export interface StyleRule extends Scope {
	block: Container;
	layer: number[];
	declarations: Declaration[];
}

/** A part of a stylesheet that was not read. */
interface Gap {
	kind: "import" | "syntax";
	text: string;
	reason: string;
	file: string;
	line: number;
}

export interface Stylesheet extends Definitions {
	rules: StyleRule[];
	registrations: Map<string, Registration & { initial: StyleRule }>;
	gaps: Gap[];
}

/** Where the walk over a stylesheet stands. */
interface Place {
	sheet: ParsedSheet;
	/** Built on first use, since most rules set no custom property. A variant can give a block several. */
	scopes: () => Scope[];
	layer: Layer;
	depth: number;
	/** The files whose imports have led here. */
	importers: ParsedSheet[];
}

const MAX_DEPTH = 32;
const MAX_IMPORT_DEPTH = 64;
/** A file that is imported twice is walked twice, so a few files can make a very large cascade. */
const MAX_NODES = 600_000;

function lineOf(node: Node): number {
	return node.source?.start?.line ?? 1;
}

function unescapedName(name: string): string {
	const [token] = name.includes("\\") ? tokenize({ css: name }) : [];
	return isTokenIdent(token) ? token[4].value : name.startsWith("--") ? name : name.toLowerCase();
}

/** The place inside a block whose scopes `narrow` makes of the outer ones. */
function narrowed(place: Place, prelude: string, narrow: (scope: Scope) => Scope | Scope[]): Place {
	function inner(outer: Scope): Scope | Scope[] {
		const scope = { ...outer, preludes: [...outer.preludes, prelude] };
		try {
			return scope.obstacle ? scope : narrow(scope);
		} catch (error) {
			if (error instanceof Unreadable) {
				return { ...scope, obstacle: error.message };
			}
			throw error;
		}
	}
	let scopes: Scope[] | undefined;
	return { ...place, scopes: () => (scopes ??= place.scopes().flatMap(inner)) };
}

/** Builds the one cascade of an entry file and its imports. */
class Flattener {
	readonly stylesheet: Stylesheet;
	private readonly top = topLayer();
	private readonly countNode = budgetOf(
		MAX_NODES,
		`The stylesheet and its imports have more than the limit of ${MAX_NODES} rules and declarations`,
	);

	constructor(
		entry: ParsedSheet,
		private readonly importer: Importer,
		private order: number,
	) {
		this.stylesheet = { ...definitionsOf(entry, importer), rules: [], registrations: new Map(), gaps: [] };
		this.addSheet({ sheet: entry, scopes: () => [TOP], layer: this.top, depth: 0, importers: [] });
	}

	private addSheet(place: Place): void {
		const { file, strays, root } = place.sheet;
		for (const { text, line } of strays) {
			this.stylesheet.gaps.push({
				kind: "syntax",
				text,
				reason: "it is neither a rule nor a declaration",
				file,
				line,
			});
		}
		this.addBlock(root, place);
	}

	private addBlock(block: Container, place: Place): void {
		const { file } = place.sheet;
		if (place.depth > MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(`${file} nests more than ${MAX_DEPTH} blocks deep, at line ${lineOf(block)}`),
			);
		}
		const inside = { ...place, depth: place.depth + 1 };
		const declarations: Declaration[] = [];
		for (const node of block.nodes ?? []) {
			this.countNode(1);
			if (node.type === "decl" && isCascaded(node)) {
				if (declarations.length === 0) {
					this.addRules(block, place, declarations);
				}
				declarations.push(this.declarationOf(node, unescapedName(node.prop), file));
			} else if (node.type === "rule") {
				this.addBlock(
					node,
					narrowed(inside, node.selector, scope => underSelector(scope, node.selector)),
				);
			} else if (node.type === "atrule") {
				this.addAtRule(node, inside);
			}
		}
	}

	private declarationOf(node: DeclarationNode, name: string, file: string): Declaration {
		const value = normalizeValue(node.value);
		return {
			name,
			value,
			isImportant: node.important === true,
			order: this.order++,
			file,
			line: lineOf(node),
			node,
		};
	}

	private addRules(block: Container, { scopes, layer }: Place, declarations: Declaration[]): void {
		for (const scope of scopes()) {
			const obstacle = scope.obstacle ?? (scope.selectors ? undefined : "it stands in no rule");
			this.countNode(1);
			this.stylesheet.rules.push({ ...scope, obstacle, block, layer: layer.rank, declarations });
		}
	}

	private addAtRule(node: AtRule, place: Place): void {
		const name = node.name.toLowerCase();
		this.addImports(node, place);
		if (name === "property") {
			this.addRegistration(node, place);
		} else if (name === "plugin" && /^["']daisyui["']$/.test(node.params)) {
			this.addGap(
				node,
				place,
				"daisyui",
				"its themes are built by JavaScript. Check daisyui/themes.css for them",
			);
		} else if (node.nodes) {
			this.addBlock(node, this.placeInside(place, name, node.params, node));
		} else if (name === "layer") {
			list.comma(node.params).forEach(item => layerNamed(place.layer, item));
		}
	}

	private placeInside(place: Place, name: string, prelude: string, node: AtRule): Place {
		const opening = `@${name} ${prelude}`.trim();
		if (name === "layer") {
			return { ...place, layer: layerNamed(place.layer, prelude.trim()) };
		}
		if (name === "theme") {
			const theme = /\bdefault\b/.test(prelude) ? "default" : "own";
			const layer = layerNamed(this.top, theme === "default" ? "theme.default" : "theme");
			return { ...narrowed(place, ":root", scope => ({ ...scope, selectors: ROOT, theme })), layer };
		}
		if (name === "utility" || (name === "plugin" && prelude.includes("daisyui/theme"))) {
			const selector = name === "utility" ? `.${prelude.replace("-*", "")}` : daisySelectorOf(node);
			return narrowed(place, selector, scope => underSelector(scope, selector));
		}
		return narrowed(place, opening, scope =>
			name === "variant"
				? this.underVariant(scope, prelude)
				: underAtRule(scope, name, prelude, this.stylesheet.customMedia),
		);
	}

	private underVariant(outer: Scope, name: string): Scope[] {
		const start: Scope = { ...outer, isDarkVariant: outer.isDarkVariant || name === "dark" };
		const scopes = variantNamed(name, this.stylesheet.variants).map(preludes =>
			preludes.reduce((scope, prelude) => {
				this.countNode(1);
				const [, atName, condition] = /^@([\w-]+)(.*)$/s.exec(prelude) ?? [];
				// Tailwind's usual `&:is(.dark *)` leaves out the element that has the class, though it is meant as the dark theme.
				return atName
					? underAtRule(scope, atName, condition, this.stylesheet.customMedia)
					: underSelector(scope, prelude, true);
			}, start),
		);
		return scopes.map(scope => ({ ...scope, isBareVariant: outer.selectors === undefined }));
	}

	private addGap(node: AtRule, { sheet }: Place, text: string, reason: string): void {
		this.stylesheet.gaps.push({ kind: "import", text, reason, file: sheet.file, line: lineOf(node) });
	}

	private addImports(node: AtRule, place: Place): void {
		const importers = (): ParsedSheet[] => [...place.importers, place.sheet];
		for (const { specifier, wrappers, sheet } of this.importer.importsOf(node, place.sheet.file)) {
			const inside = wrappers.reduce(
				(outer, [name, prelude]) => this.placeInside(outer, name, prelude, node),
				place,
			);
			if (specifier === "tailwindcss") {
				// The order of its layers is all that a stylesheet needs of it, unless a var() names one of its colours.
				TAILWIND_LAYERS.forEach(name => layerNamed(inside.layer, name));
			} else if (!sheet) {
				this.addGap(
					node,
					place,
					specifier,
					isURL(specifier) ? "no URL is fetched" : "the imported file was not found",
				);
			}
			if (place.importers.length >= MAX_IMPORT_DEPTH) {
				throw coded(
					"HELMLAB_LIMIT",
					new RangeError(`${place.sheet.file} lies more than ${MAX_IMPORT_DEPTH} imports deep`),
				);
			}
			// A browser ignores an import that closes a cycle.
			if (sheet && !importers().includes(sheet)) {
				this.addSheet({ ...inside, sheet, depth: 0, importers: importers() });
			}
		}
	}

	/** An initial value is kept as a rule that matches nothing, so that it is accounted for like any other declaration. */
	private addRegistration(node: AtRule, { sheet }: Place): void {
		const name = unescapedName(node.params.trim());
		const declarations = (node.nodes ?? [])
			.filter((child): child is DeclarationNode => child.type === "decl" && child.prop === "initial-value")
			.slice(-1)
			.map(child => this.declarationOf(child, name, sheet.file));
		const registration = registrationOf(node);
		const obstacle = registration ? undefined : "its @property rule is not valid, so a browser ignores it";
		const initial: StyleRule = { ...TOP, selectors: [], obstacle, block: node, layer: [], declarations };
		this.stylesheet.rules.push(initial);
		if (registration) {
			this.stylesheet.registrations.set(name, { ...registration, initial });
		}
	}
}

/** @param position The entry's place among those that a page links. A later entry's declarations come later in the cascade. */
export function flatten(entry: ParsedSheet, importer: Importer, position = 0): Stylesheet {
	return new Flattener(entry, importer, position * MAX_NODES).stylesheet;
}
