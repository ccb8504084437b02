// Turns what the pages showed, and what the source settles, into the plain pairs that colours are chosen for.

import type { PlainColorObject } from "colorjs.io";
import { clamp } from "../../../../support/math/clamp.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { closureOf, groupBy, uniqueBy } from "../../../common/index.js";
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
import {
	themeSelectorOf,
	type PagePaint,
	type PageText,
	type ServedDeclaration,
} from "../../sources/page/reading.js";
import { keysIn, opaque, requiredOf, type PairLayer } from "../../sources/pair.js";
import { layersUnder, type Couple, type PlainLayer, type PlainPair, type Slot } from "../choose/problem.js";
import { stepsAmong } from "../choose/steps.js";
import { literalColorOf, type SourceSlot } from "./slots.js";

type Slots = Map<ServedDeclaration, SourceSlot>;

export interface PageProblem {
	pairs: PlainPair[];
	couples: Couple[];
	/** The pair of each text that was measured by its colours. */
	pairOfText: Map<PageText, PlainPair>;
}

/** A model of a text's layers is trusted if it comes this near to the measured ratio. A blend mode or a shadow puts it off. */
const MODEL_TOLERANCE = 0.03;

function fixedLayer(color: string): PlainLayer {
	return { color: colorOfText(color) as PlainColorObject, opacity: 1, slots: [] };
}

function layerOfPaint({ color, opacity, from }: PagePaint, slots: Slots): PlainLayer {
	return {
		...fixedLayer(color),
		opacity,
		slots: from.flatMap(({ declaration, share }) =>
			slots.has(declaration) ? { slot: slots.get(declaration) as SourceSlot, share } : [],
		),
	};
}

/** What shows through a faded element, worked back from the ground that was measured. */
function veilOf({ opacity, colors }: PageText, pair: PlainPair): Layer | undefined {
	const unfaded = flattened(layersUnder(new Map(), pair).slice(0, -1));
	const { bytes } = clipped(fixedLayer(colors?.[1] as string).color);
	const under = bytes.map((byte, i) =>
		clamp(Math.round((byte - opacity * unfaded[i]) / (1 - opacity)), 0, 255),
	) as Vector;
	return opacity < 1 ? withAlpha(layerOf(colorOfBytes(under)), 1 - opacity) : undefined;
}

/** A text's pair or, on a picture, one pair for each extreme of the pixels under it. */
export function pairsOfText(seen: PageText, theme: string, slots: Slots, textRatio: number): PlainPair[] {
	const { text, fills, grounds, doubt, ratio, isOnPage } = seen;
	const common = {
		theme,
		required: requiredOfText(seen, textRatio),
		isTarget: !doubt && isJudged(seen),
		isOnPage,
	};
	if (ratio === undefined || ![text, ...fills].every(({ color }) => colorOfText(color))) {
		return [];
	}
	if (grounds) {
		return grounds.map(ground => ({ ...common, layers: [fixedLayer(ground), layerOfPaint(text, slots)] }));
	}
	const layers = [text, ...fills].map(paint => layerOfPaint(paint, slots)).reverse();
	const plain = {
		...common,
		layers: fills.length > 0 && layers[0].color.alpha === 1 ? layers : [fixedLayer("#fff"), ...layers],
	};
	const pair = { ...plain, veil: veilOf(seen, plain) };
	// A veil is only known to the nearest 8-bit step, so a fix under one leaves some room.
	const required = pair.required * (pair.veil && ratio < pair.required ? 1 + MODEL_TOLERANCE : 1);
	return Math.abs(contrastOf(layersUnder(new Map(), pair)) / ratio - 1) <= MODEL_TOLERANCE
		? [{ ...pair, required }]
		: [];
}

/** The pairs that the source settles. A page may not show them, and they must not be spoilt either. */
function pairsOfSource({ entries, settings }: Measurement, slots: SourceSlot[]): PlainPair[] {
	const byNode = new Map(
		slots.flatMap(slot => slot.sources.map(({ declaration }) => [declaration.node, slot])),
	);
	const certain = entries
		.flatMap(({ outcomes }) => outcomes)
		.filter(({ pair, omissions }) => !omissions && !pair.isUnpainted);
	return certain.map(({ reader, pair }) => {
		const layerOfKey = ({ name, alpha }: PairLayer, rule?: Declaration): PlainLayer => {
			const { color, property } = reader.token(name) as ResolvedColor;
			const isPassedOn = (input: Computed): boolean => isSamePaint(literalColorOf(input.text ?? ""), color);
			const chain = [...closureOf<Computed>([property], ({ inputs }) => inputs.filter(isPassedOn))].reverse();
			const own = new Set(
				[...chain.map(({ declaration }) => declaration), ...(rule ? [rule] : [])].flatMap(
					({ node }) => byNode.get(node) ?? [],
				),
			);
			return { color, opacity: alpha, slots: [...own].map(slot => ({ slot, share: 1 })) };
		};
		const [ofText, ofFill] = pair.declarations ?? [];
		const ground = pair.fill
			? [layerOfKey(opaque(pair.backdrop)), layerOfKey(pair.fill, ofFill)]
			: [layerOfKey(opaque(pair.backdrop), ofFill)];
		return {
			theme: themeSelectorOf(reader.scenario),
			layers: [...ground, layerOfKey(pair.front, ofText)],
			required: requiredOf(pair, settings.textRatio),
			isTarget: pair.severity === "error",
			isOnPage: keysIn(pair)[1] === backgroundOf(reader),
		};
	});
}

/** The neighbouring steps of each scale, in each theme that uses any of its steps. */
function couplesOfScales(slots: SourceSlot[], pairs: PlainPair[]): Couple[] {
	const themes = new Map<Slot, Set<string>>(slots.map(slot => [slot, new Set()]));
	pairs.forEach(({ theme, layers }) =>
		layers.flatMap(layer => layer.slots).forEach(({ slot }) => themes.get(slot)?.add(theme)),
	);
	const families = groupBy(
		slots.filter(({ isToken }) => isToken),
		({ served: [{ selectors, property }] }) => `${selectors} ${property.replace(/\d+$/, "")}`,
	);
	return [...families.values()].flatMap(family => {
		const byName = new Map(family.map(slot => [slot.served[0].property, slot]));
		const colorOfStep = (name: string): PlainColorObject | undefined =>
			literalColorOf(byName.get(name)?.served[0].value ?? "");
		const layerOfStep = (name: string): PlainLayer => ({
			color: colorOfStep(name) as PlainColorObject,
			opacity: 1,
			slots: [{ slot: byName.get(name) as Slot, share: 1 }],
		});
		const used = new Set(family.flatMap(slot => [...(themes.get(slot) ?? [])]));
		return stepsAmong([...byName.keys()], colorOfStep).flatMap(([one, two]) =>
			[...used].map((theme): Couple => ({ theme, layers: [layerOfStep(one), layerOfStep(two)] })),
		);
	});
}

/** The text and the top fill of a hovered or focused element, each with the same at rest. */
function couplesOfStates(rest: PlainPair, other: PlainPair): Couple[] {
	const places = rest.layers.length === other.layers.length ? [-1, -2] : [-1];
	return places.map(i => ({
		theme: rest.theme,
		layers: [rest.layers.at(i), other.layers.at(i)] as Couple["layers"],
	}));
}

export function problemOf(
	measurement: Measurement,
	{ evidence, ignored }: PageResult,
	slots: Slots,
): PageProblem {
	const all = [...new Set(slots.values())];
	const places = new Map<Slot, number>(all.map((slot, i) => [slot, i]));
	const idOfLayer = ({ color, opacity, slots: own }: PlainLayer): string =>
		`${color.coords} ${color.alpha} ${opacity} ${own.map(({ slot }) => places.get(slot))}`;
	const idOf = ({ theme, layers, veil, required, isTarget }: PlainPair): string =>
		[theme, layers.map(idOfLayer), veil?.bytes, veil?.alpha, required, isTarget].join();
	const counts = new Map<string, { pair: PlainPair; count: number }>();
	const pairOfText = new Map<PageText, PlainPair>();
	const atRest = new Map<string, PlainPair>();
	const couples: Couple[] = [];
	for (const { page, theme, state, texts } of evidence.readings) {
		for (const text of texts) {
			for (const found of pairsOfText(text, theme, slots, measurement.settings.textRatio)) {
				const pair = { ...found, isTarget: found.isTarget && !ignored.has(text) };
				const known = counts.get(idOf(pair)) ?? { pair, count: 0 };
				counts.set(idOf(pair), { ...known, count: known.count + 1 });
				pairOfText.set(text, known.pair);
			}
			const [element, pair] = [
				`${page} ${theme} ${text.selector}`,
				text.grounds ? undefined : pairOfText.get(text),
			];
			if (pair && state === "rest") {
				atRest.set(element, pair);
			} else if (pair && atRest.has(element)) {
				couples.push(...couplesOfStates(atRest.get(element) as PlainPair, pair));
			}
		}
	}
	const onPages = [...counts.values()].sort((one, two) => two.count - one.count).map(({ pair }) => pair);
	const pairs = uniqueBy([...onPages, ...pairsOfSource(measurement, all)], idOf);
	const differing = couples.filter(({ layers: [one, two] }) => !isSamePaint(one.color, two.color));
	return {
		pairs,
		pairOfText,
		couples: [
			...uniqueBy(differing, ({ theme, layers }) => theme + layers.map(idOfLayer)),
			...couplesOfScales(all, pairs),
		],
	};
}
