// Flattens a stylesheet, with all that it imports, into lists of rules.

import { isTokenIdent, tokenize } from "@csstools/css-tokenizer";
import type { AtRule, Container, Declaration as DeclarationNode } from "postcss";
import { coded } from "../../../support/errors.js";
import { addTo } from "../../common/index.js";
import { budgetOf, MAX_SIZE, Unreadable } from "../budget.js";
import { normalizeValue } from "../color/value.js";
import { holds, settingOf, testsIn } from "../condition/condition.js";
import { ROOT } from "../selector/parse.js";
import { list } from "../vendor.js";
import { definitionsOf } from "./definitions.js";
import { isURL } from "./importPaths.js";
import type { Importer } from "./imports.js";
import { layerNamed, rankLayers, topLayer, type CascadeLayer } from "./layers.js";
import { isPaint, longhandsOf } from "./paint.js";
import { isCascaded, isPreprocessed, lineOf, MAX_PAINT_DECLARATIONS, type ParsedSheet } from "./parse.js";
import { registrationOf } from "./registration.js";
import { TOP, underAtRule, underSelector, type Scope } from "./scope.js";
import { checkCascadeSize, MAX_IMPORT_DEPTH } from "./size.js";
import type { Declaration, Gap, StyleRule, Stylesheet } from "./stylesheet.js";
import {
	bucketPlacedBy,
	daisySelectorOf,
	TAILWIND_3_LAYERS,
	TAILWIND_LAYERS,
	variantNamed,
} from "./tailwind.js";

/** Where the walk over a stylesheet stands. */
interface Place {
	sheet: ParsedSheet;
	/** Built on first use, since most rules set no custom property. A variant can give a block several. */
	scopes: () => Scope[];
	layer: CascadeLayer;
	/** The layer of Tailwind 3 that it lies in, which is no cascade layer. */
	bucket?: string;
	depth: number;
	/** The files whose imports have led here. */
	importers: ParsedSheet[];
}

const MAX_DEPTH = 32;
/** Each entry's declarations take their order from a range of this size. */
const ORDERS_PER_ENTRY = 1e7;

/** Tailwind's reset paints too, and that is not the user's to answer for. */
const TAILWINDS_OWN = /(^|\/)node_modules\/tailwindcss\//;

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

/** Whether some conditions hold on the default device. */
function holdsByDefault({ conditions }: Scope): boolean {
	return conditions.every(condition => holds(condition, name => settingOf(new Map(), name)));
}

/** Builds the one cascade of an entry file and its imports. */
class Flattener {
	readonly stylesheet: Stylesheet;
	private readonly top = topLayer();
	/** Variants and nested imports multiply rules in ways that `checkCascadeSize` does not see. */
	private readonly countNode = budgetOf(
		2 * MAX_SIZE,
		`The stylesheet's variants and imports grow past the limit of ${MAX_SIZE} rules and declarations`,
	);
	/** For each layer of Tailwind 3: its declarations, and the order of the `@tailwind` rule that they move to. */
	private readonly buckets = new Map<string, Declaration[]>();
	private readonly directives = new Map<string, number>();

	constructor(
		entry: ParsedSheet,
		private readonly importer: Importer,
		private order: number,
	) {
		const lists = { rules: [], paints: [], applied: [], gaps: [] };
		this.stylesheet = { ...definitionsOf(entry, importer), ...lists, registrations: new Map() };
		this.addSheet({ sheet: entry, scopes: () => [TOP], layer: this.top, depth: 0, importers: [] });
		rankLayers(this.top);
		for (const [name, order] of this.directives) {
			this.buckets.get(name)?.forEach((moved, i, all) => (moved.order = order + i / all.length));
		}
	}

	private addSheet(place: Place): void {
		const { file, strays, root, paintEndsAt } = place.sheet;
		const { gaps } = this.stylesheet;
		strays.forEach(stray => gaps.push({ kind: "syntax", ...stray, file }));
		if (paintEndsAt !== undefined) {
			const reason = `only the first ${MAX_PAINT_DECLARATIONS} colours, backgrounds and fonts of a file are read`;
			gaps.push({ kind: "unreadable", text: "rules", reason, file, line: paintEndsAt });
		}
		this.addBlock(root, place);
	}

	private addBlock(block: Container, place: Place): void {
		if (place.depth > MAX_DEPTH) {
			throw coded(
				"HELMLAB_LIMIT",
				new RangeError(
					`${place.sheet.file} nests more than ${MAX_DEPTH} blocks deep, at line ${lineOf(block)}`,
				),
			);
		}
		const inside = { ...place, depth: place.depth + 1 };
		const [properties, paints]: Declaration[][] = [[], []];
		for (const node of block.nodes ?? []) {
			this.countNode(1);
			if (node.type === "rule") {
				this.addBlock(
					node,
					narrowed(inside, node.selector, scope => underSelector(scope, node.selector)),
				);
			} else if (node.type === "atrule") {
				this.addAtRule(node, inside);
			} else if (
				node.type === "decl" &&
				(isCascaded(node) || (isPaint(node) && !TAILWINDS_OWN.test(place.sheet.file)))
			) {
				const declarations = isPaint(node) ? paints : properties;
				if (declarations.length === 0) {
					this.addRules(block, place, declarations, isPaint(node));
				}
				const name = unescapedName(node.prop);
				declarations.push(
					...(isPaint(node) ? longhandsOf(name) : [name]).map(one => this.declarationOf(node, one, place)),
				);
			}
		}
	}

	private declarationOf(node: DeclarationNode, name: string, { sheet, bucket }: Place): Declaration {
		const declaration = {
			name,
			value: normalizeValue(node.value),
			isImportant: node.important === true,
			order: this.order++,
			file: sheet.file,
			line: lineOf(node),
			node,
		};
		if (bucket !== undefined) {
			addTo(this.buckets, bucket, declaration);
		}
		return declaration;
	}

	private addRules(block: Container, place: Place, declarations: Declaration[], arePaint: boolean): void {
		for (const scope of place.scopes()) {
			const obstacle = scope.obstacle ?? (scope.selectors ? undefined : "it stands in no rule");
			this.countNode(1);
			const rule = { ...scope, obstacle, block, layer: place.layer.rank, declarations, isPaint: arePaint };
			this.stylesheet[arePaint ? "paints" : "rules"].push(rule);
		}
	}

	/** Mentions a layer. Under a condition that other devices meet, the order of the layers may differ there. */
	private layerIn(place: Place, name: string, node: AtRule): CascadeLayer {
		const scopes = place.scopes();
		const isNew = place.layer.sublayers.get(name)?.isDormant ?? true;
		if (isNew && name !== "" && scopes.some(({ conditions }) => conditions.flatMap(testsIn).length > 0)) {
			const reason =
				"it is first named under a condition, and was given the place that it has on a default device";
			this.addGap("assumed", `@layer ${name}`, reason, node, place);
		}
		return layerNamed(place.layer, name, scopes.some(holdsByDefault));
	}

	private addAtRule(node: AtRule, place: Place): void {
		const name = node.name.toLowerCase();
		const bucket = bucketPlacedBy(node);
		if (bucket !== undefined) {
			this.directives.set(bucket, this.order++);
		}
		this.addImports(node, place);
		if (name === "apply") {
			this.stylesheet.applied.push({ text: node.params, file: place.sheet.file, line: lineOf(node) });
		} else if (name === "property") {
			this.addRegistration(node, place);
		} else if (name === "plugin" && /^["']daisyui["']$/.test(node.params)) {
			const reason = "its themes are built by JavaScript. Check daisyui/themes.css for them";
			this.addGap("import", "daisyui", reason, node, place);
		} else if (node.nodes) {
			this.addBlock(node, this.placeInside(place, name, node.params, node));
		} else if (name === "layer") {
			list.comma(node.params).forEach(item => this.layerIn(place, item, node));
		}
	}

	private placeInside(place: Place, name: string, prelude: string, node: AtRule): Place {
		const opening = `@${name} ${prelude}`.trim();
		if (name === "layer") {
			const isBucket = this.stylesheet.tailwind === 3 && TAILWIND_3_LAYERS.includes(prelude.trim());
			return isBucket
				? { ...place, bucket: prelude.trim() }
				: { ...place, layer: this.layerIn(place, prelude.trim(), node) };
		}
		if (name === "theme") {
			const theme = /\bdefault\b/.test(prelude) ? "default" : "own";
			const layer = layerNamed(this.top, theme === "default" ? "theme.default" : "theme");
			const isInline = /\binline\b/.test(prelude);
			return {
				...narrowed(place, ":root", scope => ({ ...scope, selectors: ROOT, theme, isInline })),
				layer,
			};
		}
		if (name === "utility" || (name === "plugin" && prelude.includes("daisyui/theme"))) {
			const selector = name === "utility" ? `.${prelude.replace("-*", "")}` : daisySelectorOf(node);
			const layer = name === "utility" ? layerNamed(this.top, "utilities") : place.layer;
			return { ...narrowed(place, selector, scope => underSelector(scope, selector)), layer };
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

	private addGap(kind: Gap["kind"], text: string, reason: string, node: AtRule, { sheet }: Place): void {
		this.stylesheet.gaps.push({ kind, text, reason, file: sheet.file, line: lineOf(node) });
	}

	private addImports(node: AtRule, place: Place): void {
		const importers = (): ParsedSheet[] => [...place.importers, place.sheet];
		// Tailwind and the preprocessors follow an import wherever it stands.
		const isLate =
			(node.source?.start?.offset ?? 0) > place.sheet.firstRule &&
			this.stylesheet.tailwind === undefined &&
			!isPreprocessed(place.sheet.file);
		for (const { specifier, wrappers, sheet } of this.importer.importsOf(node, place.sheet.file)) {
			if (isLate) {
				this.addGap("import", specifier, "it comes after a rule, so a browser ignores it", node, place);
				continue;
			}
			const inside = wrappers.reduce(
				(outer, [name, prelude]) => this.placeInside(outer, name, prelude, node),
				place,
			);
			if (specifier === "tailwindcss") {
				// The order of its layers is all that a stylesheet needs of it, unless a var() names one of its colours.
				TAILWIND_LAYERS.forEach(name => layerNamed(inside.layer, name));
			} else if (!sheet && bucketPlacedBy(node) === undefined) {
				const reason = isURL(specifier) ? "no URL is fetched" : "the imported file was not found";
				this.addGap("import", specifier, reason, node, place);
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
	private addRegistration(node: AtRule, place: Place): void {
		const name = unescapedName(node.params.trim());
		const declarations = (node.nodes ?? [])
			.filter((child): child is DeclarationNode => child.type === "decl" && child.prop === "initial-value")
			.slice(-1)
			.map(child => this.declarationOf(child, name, place));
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
	checkCascadeSize(entry, importer);
	return new Flattener(entry, importer, position * ORDERS_PER_ENTRY).stylesheet;
}
