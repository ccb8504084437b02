// Chooses a new colour from the pairs that it is in. Nothing here knows of stylesheets.

import type { PlainColorObject } from "colorjs.io";
import {
	contrastOf,
	layerOf,
	marginOf,
	passingBothWays,
	shadeOf,
	type Layer,
	type Tolerance,
} from "../../../design/index.js";
import { clipped } from "../../read/clipped.js";
import { costOf, type Cover } from "./cost.js";

/** Within one 8-bit step, and in a third of the tries that an exact search takes. */
export const NEAR_ENOUGH: Tolerance = { margin: 0.002, lightness: 0.001 };
/** The margin of a demand that is not met, and that has no ratio to tell by how much. */
export const UNMET = 0.5;

/** A pair's contrast before a change. */
export interface Standing {
	ratio: number;
	required: number;
	/** Whether it passes however its colours are rounded. */
	isSafe: boolean;
}

/** A pair that a new colour must suit. */
export interface Demand extends Standing {
	/** Whether the change is meant to mend this pair. */
	isTarget: boolean;
	/** The pair's layers with the new colour, unless that leaves one without a colour. */
	layersWith(color: Layer): Layer[] | undefined;
}

interface ChoiceOptions {
	/** What the colour covers, which weighs its change. */
	covers: Cover[];
	/** Whether to take the least change of lightness, exactly, in place of the least visible change. */
	isNearest?: boolean;
	/** Further demands. Each returns 1 or more for a colour that meets it. */
	margins?: ((color: Layer) => number)[];
}

export function standingOf(layers: Layer[], required: number): Standing {
	return { ratio: contrastOf(layers), required, isSafe: marginOf(layers, required) >= 1 };
}

/**
 * How well a pair does after a change: 1 or more is well enough. A failing target must come to pass, a passing pair must
 * still pass, and any other must get no worse.
 */
export function marginAfter(
	{ ratio, required, isSafe }: Standing,
	layers: Layer[] | undefined,
	isTarget = false,
): number {
	if (!layers) {
		return UNMET;
	}
	const mustBeSafe = ratio < required ? isTarget : isSafe;
	return mustBeSafe ? marginOf(layers, required) : contrastOf(layers) / Math.min(ratio, required);
}

/** The colour at the lowest whole percentage of opacity that meets every margin, if any does. */
function withLeastAlpha(from: PlainColorObject, margins: ((color: Layer) => number)[]): [Layer] | undefined {
	for (let percent = Math.ceil(100 * (from.alpha ?? 0)); percent <= 100; percent++) {
		const layer = layerOf({ ...clipped(from).color, alpha: percent / 100 });
		if (margins.every(margin => margin(layer) >= 1)) {
			return [layer];
		}
	}
	return undefined;
}

/** The least visible change of lightness that meets every demand. Failing that, a translucent colour gains the least alpha that does. */
export function chooseColor(
	from: PlainColorObject,
	demands: Demand[],
	{ covers, isNearest, margins: further = [] }: ChoiceOptions,
): { layer: Layer; cost: number } | undefined {
	const margins = [
		...demands.map(
			demand =>
				(color: Layer): number =>
					marginAfter(demand, demand.layersWith(color), demand.isTarget),
		),
		...further,
	];
	const shade = shadeOf(clipped(from).color);
	const passing = (alpha: number): Layer[] =>
		passingBothWays(
			{ shade: { ...shade, alpha }, gamut: "srgb", margins },
			isNearest ? undefined : NEAR_ENOUGH,
		);
	const found = passing(shade.alpha);
	const choices = (
		found.length === 0 && shade.alpha < 1 ? (withLeastAlpha(from, margins) ?? passing(1)) : found
	)
		.map(layer => ({ layer, cost: costOf(from, layer.color, covers) }))
		.filter(({ cost }) => cost < Infinity);
	return (isNearest ? choices : choices.sort((one, two) => one.cost - two.cost))[0];
}
