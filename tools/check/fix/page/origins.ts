// Where each colour of a page is set. There is one small locator for each kind of origin.

import { addTo, memoized, uniqueBy } from "../../../common/index.js";
import { lineOf, parseSheet } from "../../../css/index.js";
import type { ColorOrigin } from "../../finding.js";
import type { Measurement } from "../../measure/summary.js";
import type { PageResult } from "../../sources/page/findings.js";
import {
	isLibrary,
	type Holder,
	type PagePaint,
	type ServedDeclaration,
} from "../../sources/page/reading.js";
import {
	candidateFinder,
	declarationsIn,
	type SourceDeclaration,
	type Ties,
} from "../../sources/page/ties.js";
import type { FixOptions } from "../edit.js";
import { classLocator, utilityOf, type ClassPlace } from "./classes.js";

export interface OriginOptions extends Pick<FixOptions, "canEdit" | "templates"> {
	/** Looks a position up in the source map of a served stylesheet. Lines and columns count from 1. */
	originalOf?(
		map: string,
		line: number,
		column: number,
		servedFile: string | undefined,
	): { file: string; line: number } | undefined;
}

export interface Origins {
	ties: Ties;
	/** The origin of one declaration, for the element that has it. */
	of(declaration: ServedDeclaration, holder: Holder | undefined): ColorOrigin;
	/** The origin that says the most of a colour: a script's or a class, or else its widest declaration's. */
	ofPaint(paint: PagePaint | undefined): ColorOrigin;
	/** The places of a Tailwind class that an element may have it from. */
	placesOf(declaration: ServedDeclaration, holder: Holder): ClassPlace[];
}

type Locator = (
	declaration: ServedDeclaration,
	holder: Holder | undefined,
) => Omit<ColorOrigin, "name"> | undefined;

const placeOf = ({ sheet: { file }, node }: SourceDeclaration): { file: string; line: number } => ({
	file,
	line: lineOf(node),
});
const pathOf = (url: string): string => decodeURIComponent(new URL(url).pathname);

export function nameOfDeclaration({
	selectors,
	property,
}: Pick<ServedDeclaration, "selectors" | "property">): string {
	return property.startsWith("--") || selectors.length === 0
		? property
		: `${selectors.join(" ")} { ${property} }`;
}

export function originsOf({ entries, pages }: Measurement, options: OriginOptions): Origins {
	const { evidence, ties } = pages as Required<PageResult>;
	const { canEdit, templates = new Map<string, string>() } = options;
	const hasTailwind =
		entries.some(({ tokenIndex }) => tokenIndex.sheet.stylesheet.tailwind) ||
		evidence.served.some(({ property }) => property.startsWith("--tw-")) ||
		[...evidence.sheets.values()].some(({ text }) => text.includes("tailwindcss"));

	const locateClass = classLocator(new Map([...templates].filter(([file]) => canEdit(file))));
	const placesOf: Origins["placesOf"] = ({ selectors }, holder) =>
		locateClass(utilityOf(selectors)?.name ?? "", holder);
	const isUtility = ({ selectors, property }: ServedDeclaration, holder?: Holder): boolean =>
		hasTailwind &&
		!property.startsWith("--") &&
		!!holder?.classes.split(/\s+/).includes(utilityOf(selectors)?.name ?? " ");

	/** The elements on the pages that may have their class from each place. */
	const holdersAt = memoized((): Map<ClassPlace, string[]> => {
		const holders = new Map<ClassPlace, string[]>();
		for (const { page, texts } of evidence.readings) {
			for (const {
				inputs: [rule],
				holder,
			} of texts.flatMap(({ text, fills }) => [text, ...fills])) {
				if (rule && holder && isUtility(rule, holder)) {
					placesOf(rule, holder).forEach(place => addTo(holders, place, `${page} ${holder.selector}`));
				}
			}
		}
		return holders;
	});

	const inAttribute: Locator = ({ selectors, property }, holder) => {
		const places = holder && !property.startsWith("--") ? [{ file: holder.selector }] : [];
		return selectors.length === 0 ? { kind: "attribute", places } : undefined;
	};

	const inClass: Locator = (declaration, holder) => {
		// A rule that the user wrote is theirs, whatever its name. In Tailwind's output, it would be generated again.
		const isWritten = ties
			.sourcesOf(declaration)
			.some(({ sheet }) => !/--tw-[\w-]+:|\/\*! ?tailwindcss/.test(sheet.text));
		if (!holder || isWritten || !isUtility(declaration, holder)) {
			return undefined;
		}
		const places = placesOf(declaration, holder);
		// Equal strings are all taken to be shown, if the pages have an element for each.
		const elements = new Set(places.flatMap(place => holdersAt(0).get(place) ?? []));
		const isAmbiguous =
			places.length > 1 &&
			(elements.size < places.length || uniqueBy(places, ({ names }) => `${names}`).length > 1);
		return {
			kind: isAmbiguous ? "ambiguous" : "class",
			places: places.map(({ file, line }) => ({ file, line })),
		};
	};

	const finderAt = memoized((url: string) => {
		const { text = "", map } = evidence.sheets.get(url) ?? {};
		try {
			return map === undefined
				? undefined
				: candidateFinder(declarationsIn(parseSheet(text, "served.css", true)));
		} catch {
			// A browser reads on past faults that stop the parser. The origin is then told without the map.
			return undefined;
		}
	});
	const inPreprocessor: Locator = declaration => {
		const [sources, file] = [ties.sourcesOf(declaration), ties.fileAt(declaration.sheet)];
		const { source } =
			(sources.length === 0 || file ? finderAt(declaration.sheet)?.(declaration).at(-1) : undefined) ?? {};
		const { line = 0, column = 0 } = source?.node.source?.start ?? {};
		const map = evidence.sheets.get(declaration.sheet)?.map as string;
		// Sass maps a value that comes from a variable to that variable's own line.
		const places = (
			source ? [column, column + source.node.prop.length + (source.node.raws.between?.length ?? 1)] : []
		)
			.flatMap(at => options.originalOf?.(map, line, at, file) ?? [])
			.filter(place => /\.(s[ac]ss|less|styl)$/.test(place.file) && (!file || canEdit(place.file)));
		return places.length > 0
			? { kind: "preprocessor", places: uniqueBy(places, place => `${place.file}:${place.line}`) }
			: undefined;
	};

	const inSource: Locator = declaration => {
		const sources = ties.sourcesOf(declaration);
		const isOwn = sources.every(({ sheet, theme }) => theme !== "default" && canEdit(sheet.file));
		const kind = ties.isAmbiguous(declaration) ? "ambiguous" : isOwn ? "stylesheet" : "package";
		return sources.length > 0 ? { kind, places: sources.map(placeOf) } : undefined;
	};

	const isOfPackage = memoized(
		(url: string) => url.includes("/node_modules/") || isLibrary(evidence.sheets.get(url)?.text ?? ""),
	);
	const inServedSheet: Locator = ({ sheet }) =>
		/^https?:/.test(sheet)
			? { kind: isOfPackage(sheet) ? "package" : "unnamed", places: [{ file: pathOf(sheet) }] }
			: { kind: "style-element", places: [] };

	const locators = [inAttribute, inClass, inPreprocessor, inSource, inServedSheet];
	const known = memoized<ServedDeclaration, Map<string, ColorOrigin>>(() => new Map());
	function locate(declaration: ServedDeclaration, holder: Holder | undefined): ColorOrigin {
		const origin = locators.reduce<ReturnType<Locator>>(
			(found, locator) => found ?? locator(declaration, holder),
			undefined,
		);
		const [source = declaration] = ties.sourcesOf(declaration);
		const name = isUtility(declaration, holder)
			? utilityOf(declaration.selectors)?.name
			: nameOfDeclaration(source);
		return { ...origin, name } as ColorOrigin;
	}
	const of: Origins["of"] = (declaration, holder) => {
		const dependsOnHolder = declaration.selectors.length === 0 || isUtility(declaration, holder);
		return memoized(
			() => locate(declaration, holder),
			known(declaration),
		)(dependsOnHolder ? JSON.stringify(holder) : "") as ColorOrigin;
	};

	return {
		ties,
		of,
		placesOf,
		ofPaint(paint): ColorOrigin {
			const all = (paint?.from ?? []).map(({ declaration }) => of(declaration, paint?.holder));
			const telling =
				all.find(({ kind }) => kind === "attribute") ?? all.find(({ kind }) => kind === "ambiguous");
			// A package's token is not the user's to change, so a class or a rule that uses it says more.
			return (
				telling ??
				all.find(({ kind }) => kind !== "package") ??
				all[0] ?? { kind: "browser", name: "", places: [] }
			);
		},
	};
}
