// What an edit must not spoil in one theme.

import { requiredRatio } from "../../contrast/pairs.js";
import { contrastOf } from "../../contrast/layers.js";
import { marginOf } from "../../contrast/rounding.js";
import { clipped, layersIn } from "../contrast.js";
import { keysIn, type TokenPair } from "../pairs/pair.js";
import type { Subject } from "../survey.js";
import type { FileTheme, Key, ThemeToken } from "../themes/theme.js";
import { checkVision, visionPairsIn, type VisionPair } from "../vision.js";

export type TokenAt = FileTheme["token"];

/** A pair's ratio divided by the one that it must keep or reach: 1 or more passes. */
export type PairMargin = (tokenAt: TokenAt) => number;

export function paintsTheSame(one: ThemeToken | undefined, two: ThemeToken | undefined): boolean {
	const [first, second] = [one, two].map(
		token => token && `${clipped(token.color).bytes} ${token.color.alpha}`,
	);
	return first === second;
}

/** The state of the pairs that one token bears on, before an edit. */
export class Guard {
	/** The token before the edit. */
	readonly token: ThemeToken | undefined;
	/** Every token of the guarded pairs. */
	readonly keys: Key[];
	private readonly pairs: { pair: TokenPair; ratio: number; required: number; isSafe: boolean }[];
	private readonly distinct: VisionPair[];

	/** @param keys The token, and then the tokens that take their value from it. */
	constructor(
		readonly subject: Subject,
		keys: Key[],
		tokenAt: TokenAt,
		textRatio: number,
	) {
		const { theme, finder, visionKeys } = subject;
		this.token = tokenAt(keys[0]);
		this.pairs = finder.pairsIn(theme, keys).pairs.map(pair => {
			const [layers, required] = [layersIn(pair, tokenAt), requiredRatio(pair, textRatio)];
			return { pair, ratio: contrastOf(layers), required, isSafe: marginOf(layers, required) >= 1 };
		});
		const hasVisionPairs = theme.kind !== "context" && keys.some(key => visionKeys.includes(key));
		this.distinct = (hasVisionPairs ? visionPairsIn(theme, visionKeys) : []).filter(
			pair => pair.keys.some(key => keys.includes(key)) && !checkVision(pair, theme, tokenAt),
		);
		this.keys = [
			...new Set([
				...this.pairs.flatMap(({ pair }) => keysIn(pair)),
				...this.distinct.flatMap(pair => pair.keys),
			]),
		];
	}

	/** A failing pair that `isTarget` must come to pass. A pair that passes must still pass, and no error may get worse. */
	margins(isTarget: (pair: TokenPair) => boolean): PairMargin[] {
		return this.pairs.flatMap(({ pair, ratio, required, isSafe }): PairMargin[] => {
			const fails = ratio < required;
			if (fails ? isTarget(pair) : isSafe) {
				return [(tokenAt): number => marginOf(layersIn(pair, tokenAt), required)];
			}
			const least = Math.min(ratio, required);
			return fails && pair.severity === "warning"
				? []
				: [(tokenAt): number => contrastOf(layersIn(pair, tokenAt)) / least];
		});
	}

	/** 1 if the colours that a colour-blind reader could tell apart still can be, and less if not. */
	visionMargin(tokenAt: TokenAt): number {
		return this.distinct.some(pair => checkVision(pair, this.subject.theme, tokenAt)) ? 0.5 : 1;
	}

	holds(tokenAt: TokenAt): boolean {
		return this.margins(() => false).every(margin => margin(tokenAt) >= 1) && this.visionMargin(tokenAt) >= 1;
	}
}
