// What an edit at one site can change, and what it must not spoil.

import type Color from "colorjs.io";
import { serializeHex } from "../../../../support/colorjs/hex.js";
import type { Vector } from "../../../../support/math/matrix.js";
import { memoized } from "../../../common/index.js";
import { isBareHSL } from "../../../css/index.js";
import { colorOf, colorOfBytes, layerOf, type Layer } from "../../../design/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { hasColors, layersIn } from "../../measure/contrast.js";
import { visionFault, visionPairsWith, type VisionPair } from "../../measure/vision.js";
import { isSamePaint } from "../../read/clipped.js";
import type { ColorReader, ResolvedColor, TokenAt } from "../../read/colorReader.js";
import type { Key } from "../../read/keys.js";
import { keysIn, requiredOf, type ColorPair } from "../../sources/pair.js";
import { marginAfter, standingOf, type Standing } from "../choose/chooseColor.js";
import { Preview } from "./preview.js";
import type { Site } from "./sites.js";

/** What an edit can change in one scenario. */
export interface Impact {
	reader: ColorReader;
	/** The site's own token before the edit. */
	token: ResolvedColor | undefined;
	pairs: (Standing & { pair: ColorPair })[];
	/** The colours that a colour-blind reader can tell apart, and must still be able to. */
	distinct: VisionPair[];
	/** The scenario's tokens as they would be with a colour at the site. */
	tokensWith(layer: Layer): TokenAt;
}

export type PairTest = (pair: ColorPair) => boolean;

/** A colour that no stylesheet is likely to have. The tokens that come out as it simply follow the site. */
const PROBE_BYTES: Vector = [11, 29, 47];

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

/** Reads tokens with a colour at a site. The draft is left as it was. */
function trial<T>(preview: Preview, site: Site, owner: ColorReader, layer: Layer, read: () => T): T {
	const savepoint = preview.draft.length;
	preview.paint(site, owner, trialText(layer, (owner.token(site.key) as ResolvedColor).property.text ?? ""));
	const result = read();
	preview.draft.undoTo(savepoint);
	return result;
}

/**
 * The scenarios whose pairs a site can change. One probe tells which tokens follow the site, so that a search need not run
 * the cascade for each colour that it tries. Only a token that is worked out from the site, such as a mix, needs that.
 *
 * @param owner The scenario that the site was found for.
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
			.map(pair => ({
				pair,
				...standingOf(layersIn(pair, tokenAt), requiredOf(pair, preview.measurement.settings.textRatio)),
			}))
			.filter(({ pair, ratio, required }) => ratio >= required || !pair.isUnpainted);
		const distinct = (reader.scenario.kind === "context" ? [] : visionPairsWith(reader, site.key)).filter(
			pair => !visionFault(pair, tokenAt),
		);
		const impact = { reader, token: tokenAt(site.key), pairs, distinct, tokensWith: memoized(tokensWith) };
		return moving.length > 0 ? [impact] : [];
	});
}

export function layersIfAny(pair: ColorPair, tokenAt: TokenAt): Layer[] | undefined {
	return hasColors(pair, tokenAt) ? layersIn(pair, tokenAt) : undefined;
}

export function staysDistinct({ distinct }: Impact, tokenAt: TokenAt): boolean {
	return !distinct.some(pair => visionFault(pair, tokenAt));
}

/** Whether the draft, as it stands, has made no pair of a scenario fail, or fail worse. */
export function isUnspoilt(preview: Preview, impact: Impact): boolean {
	const tokenAt = preview.tokensOf(impact.reader);
	return (
		impact.pairs.every(one => marginAfter(one, layersIfAny(one.pair, tokenAt)) >= 1) &&
		staysDistinct(impact, tokenAt)
	);
}
