// The places at which a fix may give a colour of the pages another value.

import { closureOf, groupBy, memoized, uniqueBy } from "../../../common/index.js";
import type { ParsedSheet } from "../../../css/index.js";
import type { Measurement } from "../../measure/summary.js";
import { matchesToken } from "../../sources/given/patterns.js";
import { fails, isJudged, type PageResult } from "../../sources/page/findings.js";
import type {
	Holder,
	PageEvidence,
	PagePaint,
	PageText,
	ServedDeclaration,
} from "../../sources/page/reading.js";
import { colorPartOf, literalColorOf } from "../../sources/page/spelling.js";
import type { SourceDeclaration } from "../../sources/page/ties.js";
import type { PlainLayer, Slot } from "../choose/problem.js";
import type { FixOptions } from "../edit.js";
import type { ClassPlace } from "./classes.js";
import { nameOfDeclaration, type Origins } from "./origins.js";

interface SlotBase extends Slot {
	/** The same in every reading of the files. */
	id: string;
	served: ServedDeclaration[];
}

/** Declarations of the user's stylesheets that the pages show as one, and so change together. */
export interface DeclarationSlot extends SlotBase {
	kind: "declaration";
	sources: SourceDeclaration[];
}

/** A package's token, to be overridden at the end of a stylesheet of the user's. */
export interface OverrideSlot extends SlotBase {
	kind: "override";
	home: ParsedSheet;
}

/** A token that does not exist yet, such as `--brand-text` or `--brand-fill`, for the rules that fail in `--brand`. */
export interface NewTokenSlot extends SlotBase {
	kind: "new-token";
	token: string;
	name: string;
	rules: DeclarationSlot[];
}

/** A Tailwind class in some class strings, with the elements that have it from those. */
export interface ClassSlot extends SlotBase {
	kind: "class";
	places: ClassPlace[];
	holders: Holder[];
}

export type PageSlot = DeclarationSlot | OverrideSlot | NewTokenSlot | ClassSlot;

export interface Slots {
	/** The slots that a colour follows, the widest first. */
	of(paint: PagePaint): PlainLayer["slots"];
	ofSource(source: SourceDeclaration): DeclarationSlot | undefined;
	/** The same, or for a package's token that the pages have, its override. */
	forSource(source: SourceDeclaration): PageSlot | undefined;
	/** Whether a token may not change, by `--keep` or by its name. */
	isHeld(name: string): boolean;
}

type Options = Pick<FixOptions, "canEdit" | "keep"> & { isClosed(id: string): boolean };

/** A fill under this many colours of text is a surface. */
const SURFACE_COLORS = 3;

/** Whether a text is lighter than its ground. */
const isLight = ({ colors = ["", ""] }: PageText): boolean =>
	colors
		.map(hex => (hex.match(/\w\w/g) ?? []).reduce((sum, byte) => sum + parseInt(byte, 16), 0))
		.reduce((one, two) => one - two) > 0;

/** The rules that fail in one token as text, on the same side of their grounds, get one new token between them. So do those that have it as a fill. */
function newTokensOf(
	measurement: Measurement,
	slotOf: (served: ServedDeclaration) => DeclarationSlot | undefined,
): NewTokenSlot[] {
	const { evidence, ties } = measurement.pages as Required<PageResult>;
	const failing = evidence.readings
		.flatMap(({ texts }) => texts)
		.filter(text => isJudged(text) && !text.doubt && fails(text, measurement.settings.textRatio));
	const uses = failing.flatMap(text =>
		Object.entries({ text: text.text, fill: text.fills.at(0) }).flatMap(([role, paint]) => {
			const [source, rule] = (paint?.from ?? []).slice(-2).map(({ declaration }) => slotOf(declaration));
			const token = source?.served[0].property as string;
			return source && rule?.sources.every(({ value }) => value === `var(${token})`)
				? { token, base: `${token}-${role}`, rule, isLight: isLight(text) }
				: [];
		}),
	);
	const taken = new Set([...evidence.served, ...ties.sources].map(({ property }) => property));
	return [...groupBy(uses, ({ base }) => base)].flatMap(([base, own]) => {
		const sides = groupBy(
			uniqueBy(own, ({ rule }) => rule),
			use => use.isLight,
		);
		const [rules] = [...sides.values()]
			.map(side => side.map(({ rule }) => rule))
			.sort((one, two) => two.length - one.length);
		const name = [base, `${base}-strong`].find(one => !taken.has(one));
		const served = rules.flatMap(rule => rule.served);
		return name && rules.length > 1
			? { kind: "new-token", id: name, isToken: true, token: own[0].token, name, rules, served }
			: [];
	});
}

/** The fills that lie under several colours of text. To swap the class of such a surface would change the look of the page. */
function surfacesOf(evidence: PageEvidence): Set<ServedDeclaration | undefined> {
	const texts = evidence.readings.flatMap(reading => reading.texts);
	const byFill = groupBy(texts, ({ fills }) => fills.at(0)?.from.at(-1)?.declaration);
	const isSurface = (own: PageText[]): boolean =>
		new Set(own.map(({ colors }) => colors?.[0])).size >= SURFACE_COLORS;
	return new Set([...byFill].flatMap(([fill, own]) => (fill && isSurface(own) ? fill : [])));
}

/** Each class that the pages' colours follow, by its place in the templates. Places that one element may have it from change together. */
function classSlotsOf({ evidence }: PageResult, origins: Origins): Map<ClassPlace, ClassSlot> {
	const uses = evidence.readings
		.flatMap(({ texts }) => texts.flatMap(({ text, fills }) => [text, ...fills]))
		.flatMap(({ from, holder }) => {
			const rule = from.at(-1)?.declaration;
			const places =
				rule && holder && origins.of(rule, holder).kind === "class" ? origins.placesOf(rule, holder) : [];
			return places.map(place => ({
				place,
				places,
				rule: rule as ServedDeclaration,
				holder: holder as Holder,
			}));
		});
	const usesAt = groupBy(uses, ({ place }) => place);
	const keyOf = ({ rule, holder }: (typeof uses)[number]): string => `${rule.selectors} ${holder.classes}`;
	const placesOfClasses = groupBy(uses, keyOf);
	const slots = new Map<ClassPlace, ClassSlot>();
	for (const first of usesAt.keys()) {
		const places = slots.has(first)
			? []
			: [...closureOf([first], place => (usesAt.get(place) ?? []).flatMap(use => use.places))];
		const own = places.flatMap(place => usesAt.get(place) ?? []);
		const slot: ClassSlot = {
			kind: "class",
			id: `${first.file}:${first.line} ${own[0]?.rule.selectors}`,
			isToken: false,
			served: [...new Set(own.map(({ rule }) => rule))],
			places,
			// An element's words may change by themselves, so they count only where its classes do not tell it from others.
			holders: uniqueBy(
				own.map(use =>
					placesOfClasses.get(keyOf(use))?.every(({ place }) => places.includes(place))
						? { ...use.holder, words: "" }
						: use.holder,
				),
				({ classes, words }) => classes + words,
			),
		};
		places.forEach(place => slots.set(place, slot));
	}
	return slots;
}

export function slotsOf(
	measurement: Measurement,
	origins: Origins,
	{ canEdit, keep, isClosed }: Options,
): Slots {
	const { ties } = origins;
	const { entries } = measurement;
	const pages = measurement.pages as PageResult;

	const isHeld = memoized(
		(name: string): boolean =>
			/^--([\w-]+-)?(white|black)(-rgb)?$/.test(name) ||
			entries.some(({ tokenIndex, readers: [reader] }) => {
				const key = keep.length > 0 ? tokenIndex.keyOf(name) : undefined;
				return (
					key !== undefined &&
					tokenIndex.dependentsOf([key]).some(one => keep.some(pattern => matchesToken(pattern, one, reader)))
				);
			}),
	);

	const known = new Map<SourceDeclaration, DeclarationSlot | undefined>();
	function ofSource(first: SourceDeclaration): DeclarationSlot | undefined {
		if (!known.has(first)) {
			const sources = [...closureOf([first], source => ties.servedOf(source).flatMap(ties.sourcesOf))];
			const served = [...new Set(sources.flatMap(ties.servedOf))];
			const [id] = sources
				.map(source => `${source.sheet.file} ${source.conditions} ${source.selectors} ${source.property}`)
				.sort();
			const isOpen =
				!isClosed(id) &&
				!isHeld(first.property) &&
				served.every(one => origins.of(one, undefined).kind === "stylesheet") &&
				sources.every(
					({ sheet, theme, value, property }) =>
						canEdit(sheet.file) && theme !== "default" && colorPartOf(value, property),
				);
			const slot: DeclarationSlot = {
				kind: "declaration",
				id,
				isToken: first.property.startsWith("--"),
				sources,
				served,
			};
			sources.forEach(source => known.set(source, isOpen ? slot : undefined));
		}
		return known.get(first);
	}
	const ofServed = (served: ServedDeclaration): DeclarationSlot | undefined =>
		ties.sourcesOf(served).map(ofSource)[0];

	const loadedFiles = new Set([
		...[...pages.evidence.sheets.keys()].map(ties.fileAt),
		...pages.evidence.served.flatMap(ties.sourcesOf).map(({ sheet }) => sheet.file),
	]);
	const overrideOf = memoized((served: ServedDeclaration): OverrideSlot | undefined => {
		const [source] = ties.sourcesOf(served);
		const homes = entries
			.map(({ tokenIndex: { sheet } }) => ({ all: [...sheet.stylesheet.sheets], file: sheet.file }))
			.filter(({ file }) => canEdit(file) && /(?<!\.module)\.\w*ss$/.test(file));
		const home =
			homes.find(({ all }) => all.includes(source?.sheet)) ??
			homes.findLast(({ file }) => loadedFiles.has(file));
		const id = `${served.conditions} ${served.selectors} ${nameOfDeclaration(served)}`;
		return home &&
			served.property.startsWith("--") &&
			!isHeld(served.property) &&
			!isClosed(id) &&
			(literalColorOf(served.value) || served.value.includes("("))
			? { kind: "override", id, isToken: true, served: [served], home: home.all[0] }
			: undefined;
	});

	const classSlots = classSlotsOf(pages, origins);
	const surfaces = surfacesOf(pages.evidence);
	function slotOf(declaration: ServedDeclaration, holder: Holder | undefined): PageSlot | undefined {
		const { kind } = origins.of(declaration, holder);
		if (kind === "class") {
			const slot = classSlots.get(origins.placesOf(declaration, holder as Holder)[0]);
			return slot && !isClosed(slot.id) && !surfaces.has(declaration) ? slot : undefined;
		}
		return kind === "package"
			? overrideOf(declaration)
			: kind === "stylesheet"
				? ofServed(declaration)
				: undefined;
	}
	const newTokens = new Map(
		newTokensOf(measurement, ofServed)
			.filter(({ id }) => !isClosed(id))
			.flatMap(slot => slot.rules.map((rule): [PageSlot, NewTokenSlot] => [rule, slot])),
	);

	const shown = new Set(
		pages.evidence.readings
			.flatMap(({ texts }) => texts.flatMap(({ text, fills }) => [text, ...fills]))
			.flatMap(({ inputs }) => inputs.flatMap(ties.sourcesOf)),
	);
	const unshownTokens = new Set(
		ties.sources
			.filter(source => !shown.has(source) && !/^(:root|html)\b(?![.:[])/.test(source.selectors[0]))
			.map(({ property }) => `var(${property})`),
	);
	/** Whether a rule's token has values that no page shows, as each of Bootstrap's buttons gives `--bs-btn-color`. A colour in its place would override them. */
	const servesUnshown = (slot: PageSlot | undefined): boolean =>
		slot?.kind === "declaration" && !slot.isToken && unshownTokens.has(slot.sources[0].value);

	return {
		ofSource,
		forSource(source): PageSlot | undefined {
			const slot = ofSource(source) ?? ties.servedOf(source).map(served => slotOf(served, undefined))[0];
			return servesUnshown(slot) ? undefined : slot;
		},
		isHeld,
		of({ from, holder }): PlainLayer["slots"] {
			// A rule that follows a script's token must go on following it.
			const isScripted = from.some(
				({ declaration: { selectors, property } }) => selectors.length === 0 && property.startsWith("--"),
			);
			return (isScripted ? [] : from).flatMap(({ declaration, share }) => {
				const own = slotOf(declaration, holder);
				return [own && newTokens.get(own), own].flatMap(slot =>
					slot && !servesUnshown(slot) ? { slot, share } : [],
				);
			});
		},
	};
}
