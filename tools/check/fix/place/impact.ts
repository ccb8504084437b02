// What an edit at one site can change, and what it must not spoil.

import type Color from "colorjs.io";
import { memoized } from "../../../common/index.js";
import { serializeHex } from "../../../../support/colorjs/hex.js";
import { isBareHSL } from "../../../css/index.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { colorOf, colorOfBytes, contrastOf, layerOf, marginOf, type Layer } from "../../../design/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { isSamePaint } from "../../read/clipped.js";
import { hasColors, layersIn } from "../../measure/contrast.js";
import type { Key } from "../../read/keys.js";
import { keysIn, requiredOf, type ColorPair } from "../../sources/pair.js";
import type { ColorReader, ResolvedColor, TokenAt } from "../../read/colorReader.js";
import { visionFault, visionPairsWith, type VisionPair } from "../../measure/vision.js";
import type { Site } from "./sites.js";
import { Preview } from "./preview.js";

/** A pair as it stands before the edit. */
interface PairBefore {
	pair: ColorPair;
	ratio: number;
	required: number;
	/** Whether it passes however its colours are rounded. */
	isSafe: boolean;
}

/** What is at stake on one page. */
export interface Impact {
	reader: ColorReader;
	/** The site's own token before the edit. */
	token: ResolvedColor | undefined;
	pairs: PairBefore[];
	/** The colours that a colour-blind reader can tell apart, and must still be able to. */
	distinct: VisionPair[];
	/** The page's tokens as they would be with a colour at the site. */
	tokensWith(layer: Layer): TokenAt;
}

export type PairTest = (pair: ColorPair) => boolean;

/** A colour that no stylesheet is likely to have. The tokens that come out as it simply follow the site. */
const PROBE_BYTES: Vector = [11, 29, 47];

/** The margin of a demand that is not met, and that has no ratio to tell by how much. */
const SPOILT = 0.5;

export function colorOfLayer({ bytes, color }: Layer): Color {
	return colorOf({ ...colorOfBytes(bytes), alpha: color.alpha ?? 1 });
}

/** A colour to try, in a notation that is quick to read. Bare channels stay bare, since other values wrap them in `hsl()`. */
function trialText(layer: Layer, sample: string): string {
	if (isBareHSL(sample)) {
		return inNotationOf(sample, colorOfLayer(layer));
	}
	// Hex would round the alpha, which a function keeps.
	return layer.alpha === 1
		? serializeHex(colorOfBytes(layer.bytes).coords, 1)
		: `rgb(${layer.bytes.join(" ")} / ${layer.alpha})`;
}

/** Reads some pages' tokens with a colour at a site. The draft is left as it was. */
function trial<T>(preview: Preview, site: Site, owner: ColorReader, layer: Layer, read: () => T): T {
	const savepoint = preview.draft.length;
	preview.paint(site, owner, trialText(layer, (owner.token(site.key) as ResolvedColor).property.text ?? ""));
	const result = read();
	preview.draft.undoTo(savepoint);
	return result;
}

/**
 * The pages whose pairs a site can change. One probe tells which tokens follow the site, so that a search need not run
 * the cascade for each colour that it tries. Only a token that is worked out from the site, such as a mix, needs that.
 *
 * @param owner The page that the site was found for.
 */
export function impactsOf(preview: Preview, site: Site, owner: ColorReader): Impact[] {
	const readers = [...new Set([owner, ...preview.reachedBy(site)])];
	const keysOn = memoized((reader: ColorReader): Key[] => {
		const distinct = reader.scenario.kind === "context" ? [] : visionPairsWith(reader, site.key);
		return [
			...new Set([
				site.key,
				...preview.pairsWith(reader, site.key).flatMap(keysIn),
				...distinct.flatMap(({ keys }) => keys),
			]),
		];
	});
	const read = (reader: ColorReader): Map<Key, ResolvedColor | undefined> => {
		const tokenAt = preview.tokensOf(reader);
		return new Map(keysOn(reader).map(key => [key, tokenAt(key)]));
	};
	const probe = layerOf(colorOfBytes(PROBE_BYTES));
	const before = readers.map(read);
	const probed = trial(preview, site, owner, probe, () => readers.map(read));

	return readers.flatMap((reader, i): Impact[] => {
		const tokenAt: TokenAt = key => before[i].get(key);
		const moving = keysOn(reader).filter(
			key => probed[i].get(key)?.property.text !== tokenAt(key)?.property.text,
		);
		const follows = moving.every(key => isSamePaint(probed[i].get(key)?.color, probe.color));
		const tokensWith = (layer: Layer): TokenAt => {
			const tried = follows ? undefined : trial(preview, site, owner, layer, () => read(reader));
			const moved = { ...tokenAt(moving[0]), color: layer.color } as ResolvedColor;
			return key => (moving.includes(key) ? (tried ? tried.get(key) : moved) : tokenAt(key));
		};
		const pairs = preview
			.pairsWith(reader, site.key)
			.filter(pair => hasColors(pair, tokenAt) && keysIn(pair).some(key => moving.includes(key)))
			.map(pair => {
				const [layers, required] = [
					layersIn(pair, tokenAt),
					requiredOf(pair, preview.measurement.settings.textRatio),
				];
				return { pair, ratio: contrastOf(layers), required, isSafe: marginOf(layers, required) >= 1 };
			});
		const distinct = (reader.scenario.kind === "context" ? [] : visionPairsWith(reader, site.key)).filter(
			pair => !visionFault(pair, tokenAt),
		);
		const impact = { reader, token: tokenAt(site.key), pairs, distinct, tokensWith: memoized(tokensWith) };
		return moving.length > 0 ? [impact] : [];
	});
}

/**
 * For each demand on a page, how well some colours meet it: 1 or more does. A failing pair that `isTarget` must come to
 * pass. A pair that passes must still pass, and one that fails must get no worse.
 */
export function marginsOf({ pairs, distinct }: Impact, isTarget: PairTest): ((tokenAt: TokenAt) => number)[] {
	const ofPairs = pairs.flatMap(({ pair, ratio, required, isSafe }) => {
		const fails = ratio < required;
		if (fails && pair.isUnpainted) {
			return [];
		}
		const mustBeSafe = fails ? isTarget(pair) : isSafe;
		const marginBy = (layers: Layer[]): number =>
			mustBeSafe ? marginOf(layers, required) : contrastOf(layers) / Math.min(ratio, required);
		return (tokenAt: TokenAt): number =>
			hasColors(pair, tokenAt) ? marginBy(layersIn(pair, tokenAt)) : SPOILT;
	});
	const ofVision = (tokenAt: TokenAt): number =>
		distinct.some(pair => visionFault(pair, tokenAt)) ? SPOILT : 1;
	return distinct.length > 0 ? [...ofPairs, ofVision] : ofPairs;
}

/** Whether the draft as it stands has spoilt nothing on a page. */
export function isUnspoilt(preview: Preview, impact: Impact): boolean {
	const tokenAt = preview.tokensOf(impact.reader);
	return marginsOf(impact, () => false).every(margin => margin(tokenAt) >= 1);
}
