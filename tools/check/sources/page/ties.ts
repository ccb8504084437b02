// Ties the declarations that the pages have to those of the source, which a build may have minified, merged or scoped.

import type { AtRule, Container, Declaration, Node, Rule } from "postcss";
import { addTo, groupBy, isComponentPath, memoized, uniqueBy } from "../../../common/index.js";
import { normalizeValue, type ParsedSheet } from "../../../css/index.js";
import type { MeasuredEntry } from "../../measure/entry.js";
import type { PageEvidence, ServedDeclaration } from "./reading.js";
import {
	colorPartOf,
	hashOf,
	isSameValue,
	literalColorOf,
	plainConditionsOf,
	plainSelectorsOf,
	scopeOf,
	shapeOf,
} from "./spelling.js";

/** A declaration of a stylesheet's text that sets a token, a text colour or a fill. */
export interface SourceDeclaration extends Pick<
	ServedDeclaration,
	"selectors" | "conditions" | "property" | "value"
> {
	sheet: ParsedSheet;
	node: Declaration;
	/** Whether it stands in Tailwind's `@theme`: in the user's, or in that of Tailwind's own palette. */
	theme: "own" | "default" | undefined;
}

export interface Ties {
	sources: SourceDeclaration[];
	/** The declarations of the source that a served one is made from. There are several if a minifier has merged them. */
	sourcesOf(served: ServedDeclaration): SourceDeclaration[];
	/** Whether those are rivals, of which only one may be its origin. */
	isAmbiguous(served: ServedDeclaration): boolean;
	servedOf(source: SourceDeclaration): ServedDeclaration[];
	/** The source of a served declaration, if that has been given another colour since the build. */
	newerSourceOf(served: ServedDeclaration): SourceDeclaration | undefined;
	/** The file whose very text is served at a URL. */
	fileAt(url: string): string | undefined;
}

/** A file is taken to be built into a served stylesheet only if they share this much of the declarations of either. */
const LEAST_SHARE = 0.5;

export function isModulePath(file: string): boolean {
	return /\.module\.\w+$/.test(file);
}

function blocksAround({ parent }: Node): Container[] {
	return !parent || parent.type === "root" ? [] : [...blocksAround(parent as Node), parent as Container];
}

export function declarationsIn(sheet: ParsedSheet): SourceDeclaration[] {
	const found: SourceDeclaration[] = [];
	sheet.root.walkDecls(/^(--|(color|background(-color)?)$)/i, node => {
		const blocks = blocksAround(node) as (Rule | AtRule)[];
		const paramsOf = (name: string): string[] =>
			blocks.flatMap(block =>
				block.type === "atrule" && block.name.toLowerCase() === name ? block.params : [],
			);
		const [theme] = paramsOf("theme");
		const selectors = [
			...paramsOf("utility").map(name => `.${name}`),
			...blocks.flatMap(block => (block.type === "rule" ? block.selector : [])),
		];
		found.push({
			sheet,
			node,
			selectors: theme === undefined ? selectors : [":root"],
			conditions: [...paramsOf("media"), ...paramsOf("variant")],
			property: node.prop.startsWith("--") ? node.prop : /^b/i.test(node.prop) ? "background-color" : "color",
			value: normalizeValue(node.value),
			theme: theme === undefined ? undefined : /\bdefault\b/.test(theme) ? "default" : "own",
		});
	});
	return found.filter(({ selectors }) => selectors.length > 0);
}

interface Candidate {
	source: SourceDeclaration;
	/** The one of the served rule's selectors that it accounts for. */
	selector: string;
	/** The served stylesheet, with the scope or the hash of the component or the module, if there is one. */
	unit: string;
	/** Whether the hash holds the file's name. */
	isNamed: boolean;
}

/** Returns a function that finds the sources with a served declaration's selector, media queries and, unless any will do, value. */
export function candidateFinder(
	sources: SourceDeclaration[],
	takesAnyValue = false,
): (served: ServedDeclaration) => Candidate[] {
	const index = new Map<string, { source: SourceDeclaration; selector: string }[]>();
	const keyOf = (
		selector: string,
		{ property, conditions }: SourceDeclaration | ServedDeclaration,
		isModule: boolean,
	): string =>
		[isModule ? shapeOf(selector) : selector, property, plainConditionsOf(conditions), isModule].join("|");
	for (const source of sources) {
		plainSelectorsOf(source.selectors).forEach(selector =>
			addTo(index, keyOf(selector, source, isModulePath(source.sheet.file)), { source, selector }),
		);
	}
	const colorOf = ({ value, property }: SourceDeclaration | ServedDeclaration): string =>
		colorPartOf(value, property) ?? value;
	return served => {
		const scope = scopeOf(served.selectors);
		return (served.selectors.length > 0 ? plainSelectorsOf(served.selectors) : []).flatMap(selector =>
			[false, true]
				.flatMap(isModule => index.get(keyOf(selector, served, isModule)) ?? [])
				.flatMap(({ source, selector: own }): Candidate[] => {
					const { file } = source.sheet;
					const hash = isModulePath(file) ? hashOf(own, selector) : "";
					const isInScope =
						scope === undefined || isComponentPath(file) || scopeOf(source.selectors) === scope;
					const stem = /([^/.]+)\.[^/]*$/.exec(file)?.[1] ?? file;
					return hash !== undefined &&
						isInScope &&
						(takesAnyValue || isSameValue(colorOf(source), colorOf(served)))
						? [
								{
									source,
									selector,
									unit: `${served.sheet} ${scope ?? hash}`,
									isNamed: hash.split(/[-_*]/).includes(stem),
								},
							]
						: [];
				}),
		);
	};
}

/** A browser may take other letters than ASCII's for another encoding's. */
function comparable(css: string): string {
	return css.replace(/[^!-~]+/g, " ").trim();
}

export function tiesOf(entries: MeasuredEntry[], { served, sheets }: PageEvidence): Ties {
	const files = uniqueBy(
		entries.flatMap(({ tokenIndex }) => (tokenIndex.origins ? [] : [...tokenIndex.sheet.stylesheet.sheets])),
		({ file }) => file,
	);
	const sources = files.flatMap(declarationsIn);
	const byText = groupBy(files, ({ text }) => comparable(text));
	const fileAt = memoized((url: string): string | undefined => {
		const same = (sheets.has(url) && byText.get(comparable(sheets.get(url)?.text ?? ""))) || [];
		const atPath = same.filter(({ file }) => `/${file}`.endsWith(new URL(url).pathname));
		return [same, atPath].find(some => some.length === 1)?.[0].file;
	});
	const loaded = new Set([...sheets.keys()].map(fileAt));
	const find = candidateFinder(sources);
	const candidates = new Map(
		served.map(one => {
			const file = fileAt(one.sheet);
			return [
				one,
				find(one).filter(({ source: { sheet } }) => (file ? sheet.file === file : !loaded.has(sheet.file))),
			];
		}),
	);

	const [sizes, servedSizes] = [
		groupBy(sources, ({ sheet }) => sheet),
		groupBy(served, ({ sheet }) => sheet),
	];
	const byUnit = groupBy(
		[...candidates.values()].flat(),
		({ unit, source }) => `${unit} ${source.sheet.file}`,
	);
	const sharedIn = memoized((key: string) => new Set(byUnit.get(key)?.map(({ source }) => source)).size);
	/** How well a candidate's whole file accounts for the served stylesheet, or for the component. */
	function fitOf({ source: { sheet, theme }, unit, isNamed }: Candidate, one: ServedDeclaration): number {
		const shared = sharedIn(`${unit} ${sheet.file}`);
		const size = sizes.get(sheet)?.length ?? 1;
		if (unit !== `${one.sheet} `) {
			return Number(isNamed) * served.length + shared + shared / size;
		}
		// Tailwind serves only those of a theme's tokens that are used.
		return Number(!!theme || shared >= LEAST_SHARE * Math.min(size, servedSizes.get(one.sheet)?.length ?? 1));
	}

	const tied = new Map<ServedDeclaration, { sources: SourceDeclaration[]; isAmbiguous: boolean }>();
	const copies = new Map<SourceDeclaration, ServedDeclaration[]>();
	for (const [one, all] of candidates) {
		const best = [...groupBy(all, ({ selector }) => selector).values()].map(rivals => {
			const most = Math.max(...rivals.map(rival => fitOf(rival, one)));
			const fitting = rivals
				.filter(rival => most > 0 && fitOf(rival, one) === most)
				.map(({ source }) => source);
			// A theme of the user's takes the place of Tailwind's.
			return fitting.some(({ theme }) => theme === "own")
				? fitting.filter(({ theme }) => theme !== "default")
				: fitting;
		});
		const own = [...new Set(best.flat())];
		tied.set(one, {
			sources: own,
			isAmbiguous: best.some(rivals => new Set(rivals.map(({ sheet }) => sheet)).size > 1),
		});
		own.forEach(source => addTo(copies, source, one));
	}
	const isPlain = ({ value }: { value: string }): boolean =>
		/^var\([^(),]+\)$/.test(value) || !!literalColorOf(value);
	const unserved = memoized(() =>
		candidateFinder(
			sources.filter(source => !copies.has(source) && source.theme !== "default" && isPlain(source)),
			true,
		),
	);
	const newerSourceOf = memoized((one: ServedDeclaration): SourceDeclaration | undefined => {
		const rivals = tied.get(one)?.sources.length === 0 && isPlain(one) ? unserved(0)(one) : [];
		return rivals.find(
			rival => sharedIn(`${rival.unit} ${rival.source.sheet.file}`) > 0 && fitOf(rival, one) > 0,
		)?.source;
	});
	return {
		sources,
		fileAt,
		newerSourceOf,
		sourcesOf: one => tied.get(one)?.sources ?? [],
		isAmbiguous: one => tied.get(one)?.isAmbiguous ?? false,
		servedOf: source => copies.get(source) ?? [],
	};
}
