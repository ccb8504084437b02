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
import { keysIn, requiredOf, type TokenPair } from "../../sources/pair.js";
import type { Subject, PageToken, TokenAt } from "../../read/colorReader.js";
import { visionFault, visionPairsWith, type VisionPair } from "../../measure/vision.js";
import type { Site } from "./sites.js";
import { Workbench } from "./preview.js";

/** A pair as it stands before the edit. */
interface Standing {
	pair: TokenPair;
	ratio: number;
	required: number;
	/** Whether it passes however its colours are rounded. */
	isSafe: boolean;
}

/** What is at stake on one page. */
export interface Stake {
	subject: Subject;
	/** The site's own token before the edit. */
	token: PageToken | undefined;
	pairs: Standing[];
	/** The colours that a colour-blind reader can tell apart, and must still be able to. */
	distinct: VisionPair[];
	/** The page's tokens as they would be with a colour at the site. */
	tokensWith(layer: Layer): TokenAt;
}

export type PairTest = (pair: TokenPair) => boolean;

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
function trial<T>(bench: Workbench, site: Site, owner: Subject, layer: Layer, read: () => T): T {
	const mark = bench.draft.length;
	bench.paint(site, owner, trialText(layer, (owner.token(site.key) as PageToken).property.text ?? ""));
	const result = read();
	bench.draft.undoTo(mark);
	return result;
}

/**
 * The pages whose pairs a site can change. One probe tells which tokens follow the site, so that a search need not run
 * the cascade for each colour that it tries. Only a token that is worked out from the site, such as a mix, needs that.
 *
 * @param owner The page that the site was found for.
 */
export function stakesAt(bench: Workbench, site: Site, owner: Subject): Stake[] {
	const subjects = [...new Set([owner, ...bench.reachedBy(site)])];
	const keysOn = memoized((subject: Subject): Key[] => {
		const distinct = subject.page.kind === "context" ? [] : visionPairsWith(subject, site.key);
		return [
			...new Set([
				site.key,
				...bench.pairsWith(subject, site.key).flatMap(keysIn),
				...distinct.flatMap(({ keys }) => keys),
			]),
		];
	});
	const read = (subject: Subject): Map<Key, PageToken | undefined> => {
		const tokenAt = bench.tokensOf(subject);
		return new Map(keysOn(subject).map(key => [key, tokenAt(key)]));
	};
	const probe = layerOf(colorOfBytes(PROBE_BYTES));
	const before = subjects.map(read);
	const probed = trial(bench, site, owner, probe, () => subjects.map(read));

	return subjects.flatMap((subject, i): Stake[] => {
		const tokenAt: TokenAt = key => before[i].get(key);
		const moving = keysOn(subject).filter(
			key => probed[i].get(key)?.property.text !== tokenAt(key)?.property.text,
		);
		const follows = moving.every(key => isSamePaint(probed[i].get(key)?.color, probe.color));
		const tokensWith = (layer: Layer): TokenAt => {
			const tried = follows ? undefined : trial(bench, site, owner, layer, () => read(subject));
			const moved = { ...tokenAt(moving[0]), color: layer.color } as PageToken;
			return key => (moving.includes(key) ? (tried ? tried.get(key) : moved) : tokenAt(key));
		};
		const pairs = bench
			.pairsWith(subject, site.key)
			.filter(pair => hasColors(pair, tokenAt) && keysIn(pair).some(key => moving.includes(key)))
			.map(pair => {
				const [layers, required] = [
					layersIn(pair, tokenAt),
					requiredOf(pair, bench.survey.settings.textRatio),
				];
				return { pair, ratio: contrastOf(layers), required, isSafe: marginOf(layers, required) >= 1 };
			});
		const distinct = (subject.page.kind === "context" ? [] : visionPairsWith(subject, site.key)).filter(
			pair => !visionFault(pair, tokenAt),
		);
		const stake = { subject, token: tokenAt(site.key), pairs, distinct, tokensWith: memoized(tokensWith) };
		return moving.length > 0 ? [stake] : [];
	});
}

/**
 * For each demand on a page, how well some colours meet it: 1 or more does. A failing pair that `isTarget` must come to
 * pass. A pair that passes must still pass, and one that fails must get no worse.
 */
export function marginsOf({ pairs, distinct }: Stake, isTarget: PairTest): ((tokenAt: TokenAt) => number)[] {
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
export function isUnspoilt(bench: Workbench, stake: Stake): boolean {
	const tokenAt = bench.tokensOf(stake.subject);
	return marginsOf(stake, () => false).every(margin => margin(tokenAt) >= 1);
}
