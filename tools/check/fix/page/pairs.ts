// Turns what the pages showed, and what the source settles, into the plain pairs that colours are chosen for.

import type { PlainColorObject } from "colorjs.io";
import { clamp } from "../../../../support/math/clamp.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { closureOf, groupBy, memoized, uniqueBy } from "../../../common/index.js";
import type { Computed, Declaration } from "../../../css/index.js";
import {
	colorOfBytes,
	contrastOf,
	flattened,
	layerOf,
	withAlpha,
	type Layer,
} from "../../../design/index.js";
import { colorOfText } from "../../../stylesheet/index.js";
import type { Measurement } from "../../measure/summary.js";
import { clipped, isSamePaint } from "../../read/clipped.js";
import type { ResolvedColor } from "../../read/colorReader.js";
import { backgroundOf } from "../../sources/background.js";
import { isJudged, requiredOfText, type PageResult } from "../../sources/page/findings.js";
import { themeSelectorOf, type PagePaint, type PageText } from "../../sources/page/reading.js";
import { literalColorOf } from "../../sources/page/spelling.js";
import type { SourceDeclaration, Ties } from "../../sources/page/ties.js";
import { isPainted, keysIn, opaque, requiredOf, type PairLayer } from "../../sources/pair.js";
import { layersUnder, type Couple, type PlainLayer, type PlainPair, type Slot } from "../choose/problem.js";
import { stepsAmong } from "../choose/steps.js";
import type { DeclarationSlot, PageSlot, Slots } from "./slots.js";

export interface PageProblem {
	pairs: PlainPair[];
	/** The steps of scales, and a colour at rest beside its hover or focus. */
	couples: Couple[];
	/** Those of `couples` that are of a state. */
	stateCouples: Set<Couple>;
	/** The pairs of tokens whose names go together. */
	namedPairs: PlainPair[];
	/** The last pair of each text. */
	pairOfText: Map<PageText, PlainPair>;
	/** How many texts have each pair. */
	counts: Map<PlainPair, number>;
}

/** A model of a text's layers is trusted if it comes this near to the measured ratio. A blend mode or a shadow puts it off. */
const MODEL_TOLERANCE = 0.03;
/** No pair has more, so one that requires it may only get no worse. */
const MOST_CONTRAST = 21;

function fixedLayer(color: string): PlainLayer {
	return { color: colorOfText(color) as PlainColorObject, opacity: 1, slots: [] };
}

/** What shows through a faded element, worked back from the ground that was measured. */
function veilOf({ opacity, colors }: PageText, pair: PlainPair): Layer | undefined {
	if (opacity === 1 || !colors) {
		return undefined;
	}
	const unfaded = flattened(layersUnder(new Map(), pair).slice(0, -1));
	const { bytes } = clipped(fixedLayer(colors[1]).color);
	const under = bytes.map((byte, i) =>
		clamp(Math.round((byte - opacity * unfaded[i]) / (1 - opacity)), 0, 255),
	) as Vector;
	return withAlpha(layerOf(colorOfBytes(under)), 1 - opacity);
}

/**
 * A text's pair or, on a picture, one pair for each extreme of the pixels under it. An icon or a hidden text is taken to
 * lie on its ancestors' fills. If those have a picture, it may lose contrast neither with black nor with white, and so cannot change.
 */
export function pairsOfText(
	seen: PageText,
	theme: string,
	slotsOf: Slots["of"],
	textRatio: number,
): PlainPair[] {
	const { text, fills, grounds, colors, doubt, ratio, isOnPage, isOnPicture } = seen;
	if (seen.unmeasured === "exempt" || ![text, ...fills].every(({ color }) => colorOfText(color))) {
		return [];
	}
	// What is hidden by its opacity will have all of it once it shows.
	const layerOfPaint = (paint: PagePaint): PlainLayer => ({
		...fixedLayer(paint.color),
		opacity: paint.opacity || 1,
		slots: slotsOf(paint),
	});
	const required = seen.kind === "icon" ? 3 : requiredOfText(seen, textRatio);
	const onGrounds = (all: string[], least: number): PlainPair[] =>
		all.map(ground => ({
			theme,
			required: least,
			isTarget: false,
			layers: [fixedLayer(ground), layerOfPaint(text)],
		}));
	if (grounds || (ratio === undefined && isOnPicture)) {
		return grounds ? onGrounds(grounds, required) : onGrounds(["#000", "#fff"], MOST_CONTRAST);
	}
	const layers = [text, ...fills].map(layerOfPaint).reverse();
	const plain: PlainPair = {
		theme,
		required,
		isOnPage,
		isTarget: !doubt && isJudged(seen),
		layers: fills.length > 0 && layers[0].color.alpha === 1 ? layers : [fixedLayer("#fff"), ...layers],
	};
	if (ratio === undefined || !colors) {
		return [plain];
	}
	const pair = { ...plain, veil: veilOf(seen, plain) };
	// A veil is only known to the nearest 8-bit step, so a fix under one leaves some room.
	const room = pair.veil && ratio < required ? 1 + MODEL_TOLERANCE : 1;
	return Math.abs(contrastOf(layersUnder(new Map(), pair)) / ratio - 1) <= MODEL_TOLERANCE
		? [{ ...pair, required: required * room }]
		: onGrounds([colors[1]], required);
}

/** The pairs that the source settles, and no page shows. They must not be spoilt either. */
function pairsOfSource(
	{ entries, settings, pages }: Measurement,
	slots: Slots,
): { pair: PlainPair; isNamed: boolean }[] {
	const sources = new Map(pages?.ties?.sources.map(source => [source.node, source]));
	const certain = entries
		.flatMap(({ outcomes }) => outcomes)
		.filter(({ pair, omissions }) => !omissions && !pair.isUnpainted);
	return certain.map(({ reader, pair }) => {
		const layerOfKey = ({ name, alpha }: PairLayer, rule?: Declaration): PlainLayer => {
			const { color, property } = reader.token(name) as ResolvedColor;
			const isPassedOn = (input: Computed): boolean => isSamePaint(literalColorOf(input.text ?? ""), color);
			const chain = [...closureOf<Computed>([property], ({ inputs }) => inputs.filter(isPassedOn))].reverse();
			const own = [...chain.map(({ declaration }) => declaration), ...(rule ? [rule] : [])]
				.flatMap(({ node }) => sources.get(node) ?? [])
				.flatMap(source => slots.forSource(source) ?? []);
			return { color, opacity: alpha, slots: [...new Set(own)].map(slot => ({ slot, share: 1 })) };
		};
		const [ofText, ofFill] = pair.declarations ?? [];
		const ground = pair.fill
			? [layerOfKey(opaque(pair.backdrop)), layerOfKey(pair.fill, ofFill)]
			: [layerOfKey(opaque(pair.backdrop), ofFill)];
		const layers = [...ground, layerOfKey(pair.front, ofText)];
		// An edit of a stylesheet that no page has would be proved by nothing. Nor is a palette moved for a class that no page shows.
		const isOnPages = layers.some(layer =>
			layer.slots.some(({ slot }) => (slot as PageSlot).served.length > 0),
		);
		return {
			isNamed: !isPainted(pair),
			pair: {
				theme: themeSelectorOf(reader.scenario),
				layers,
				required: requiredOf(pair, settings.textRatio),
				isTarget: pair.severity === "error" && isOnPages && pair.source.kind !== "class",
				isOnPage: keysIn(pair)[1] === backgroundOf(reader),
			},
		};
	});
}

/** The neighbouring steps of each scale, in each theme that uses any of its steps. A build may have dropped those that are unused. */
function couplesOfScales({ pages }: Measurement, slots: Slots, pairs: PlainPair[]): Couple[] {
	const uses = groupBy(
		pairs.flatMap(({ theme, layers }) =>
			layers.flatMap(layer => layer.slots.map(({ slot }) => ({ slot, theme }))),
		),
		({ slot }) => slot,
	);
	const own = (pages?.ties?.sources ?? [])
		.filter(({ property }) => /^--.*\d$/.test(property))
		.flatMap(source => slots.ofSource(source) ?? []);
	const overrides = ([...uses.keys()] as PageSlot[]).filter(({ kind }) => kind === "override");
	const declarationOf = (
		slot: PageSlot,
	): Pick<DeclarationSlot["sources"][0], "selectors" | "conditions" | "property" | "value"> =>
		slot.kind === "declaration" ? slot.sources[0] : slot.served[0];
	const families = groupBy(new Set([...own, ...overrides]), slot => {
		const { selectors, conditions, property } = declarationOf(slot);
		return `${conditions} ${selectors[0].replace(/,.*/, "")} ${property.replace(/\d+$/, "")}`;
	});
	return [...families.values()].flatMap(family => {
		const byName = new Map(family.map(slot => [declarationOf(slot).property, slot]));
		const colorOfStep = (name: string): PlainColorObject | undefined =>
			literalColorOf(declarationOf(byName.get(name) as PageSlot).value);
		const layerOfStep = (name: string): PlainLayer => ({
			color: colorOfStep(name) as PlainColorObject,
			opacity: 1,
			slots: [{ slot: byName.get(name) as Slot, share: 1 }],
		});
		const themes = new Set(family.flatMap(slot => (uses.get(slot) ?? []).map(({ theme }) => theme)));
		return stepsAmong([...byName.keys()], colorOfStep).flatMap(([one, two]) =>
			[...themes].map((theme): Couple => ({ theme, layers: [layerOfStep(one), layerOfStep(two)] })),
		);
	});
}

/** What shows that an element is hovered or focused, with the same at rest: its fill if that changes, and else its text. */
function couplesOfStates(rest: PlainPair, other: PlainPair): Couple[] {
	const hasSameFill = isSamePaint(rest.layers.at(-2)?.color, other.layers.at(-2)?.color);
	const places = hasSameFill ? [-1] : rest.layers.length === other.layers.length ? [-2] : [];
	return places
		.map(i => ({ theme: rest.theme, layers: [rest.layers.at(i), other.layers.at(i)] as Couple["layers"] }))
		.filter(({ layers: [one, two] }) => !isSamePaint(one.color, two.color));
}

/** A declaration behind a text's colours that has changed since the pages were built. What they show of that text is out of date. */
export function newerSourceIn({ text, fills }: PageText, ties: Ties): SourceDeclaration | undefined {
	return [text, ...fills].flatMap(({ inputs }) =>
		inputs.flatMap(input => ties.newerSourceOf(input) ?? []),
	)[0];
}

export function problemOf(measurement: Measurement, slots: Slots): PageProblem {
	const { evidence, ignored, ties } = measurement.pages as Required<PageResult>;
	const idOfLayer = ({ color, opacity, slots: own }: PlainLayer): string =>
		`${color.coords} ${color.alpha} ${opacity} ${own.map(({ slot }) => (slot as PageSlot).id)}`;
	const idOf = ({ theme, layers, veil, required, isTarget }: PlainPair): string =>
		[theme, layers.map(idOfLayer), veil?.bytes, veil?.alpha, required, isTarget].join();
	const known = new Map<string, PlainPair>();
	const intern = (pair: PlainPair): PlainPair => memoized(() => pair, known)(idOf(pair)) as PlainPair;
	const [pairOfText, counts] = [new Map<PageText, PlainPair>(), new Map<PlainPair, number>()];
	const atRest = new Map<string, PlainPair>();
	const couples: Couple[] = [];
	for (const { page, theme, state, texts } of evidence.readings) {
		for (const text of texts) {
			for (const found of pairsOfText(text, theme, slots.of, measurement.settings.textRatio)) {
				const isOpen = !ignored.has(text) && !newerSourceIn(text, ties);
				const pair = intern({ ...found, isTarget: found.isTarget && isOpen });
				counts.set(pair, (counts.get(pair) ?? 0) + 1);
				pairOfText.set(text, pair);
			}
			const [element, pair] = [
				`${page} ${theme} ${text.selector}`,
				text.grounds || !text.colors ? undefined : pairOfText.get(text),
			];
			if (pair && state === "rest") {
				atRest.set(element, pair);
			} else if (pair && atRest.has(element)) {
				couples.push(...couplesOfStates(atRest.get(element) as PlainPair, pair));
			}
		}
	}
	const onPages = [...counts].sort(([, one], [, two]) => two - one).map(([pair]) => pair);
	const ofSource = pairsOfSource(measurement, slots).map(one => ({ ...one, pair: intern(one.pair) }));
	const pairs = [...new Set([...onPages, ...ofSource.map(({ pair }) => pair)])];
	const stateCouples = new Set(uniqueBy(couples, ({ theme, layers }) => theme + layers.map(idOfLayer)));
	return {
		pairs,
		pairOfText,
		counts,
		stateCouples,
		namedPairs: ofSource.filter(({ isNamed }) => isNamed).map(({ pair }) => pair),
		couples: [...stateCouples, ...couplesOfScales(measurement, slots, pairs)],
	};
}
