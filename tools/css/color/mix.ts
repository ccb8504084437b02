import type { ComponentValue, FunctionNode } from "@csstools/css-parser-algorithms";
import Color, { type PlainColorObject } from "colorjs.io";
import { clamp } from "../../../support/math/clamp.js";
import { isMath, quantityOf } from "../quantity.js";
import { argumentsOf, fail } from "../syntax.js";
import { unboundedOf } from "./component.js";
import { carryInto, interpolate } from "./interpolate.js";
import { readMethod, spaceNameOf } from "./method.js";

const DEFAULT_METHOD = { method: { space: Color.spaces.oklab, hue: "shorter" }, rest: [] } as const;

function readShare(node: ComponentValue): number {
	const { value = NaN, unit } = quantityOf(node) ?? unboundedOf(node) ?? {};
	if (unit !== "%" || !(isMath(node) || (value >= 0 && value <= 100))) {
		fail(node, `Expected a percentage from 0% to 100%, not ${node}`);
	}
	return clamp(value / 100, 0, 1);
}

const USAGE = "color-mix() takes a colour space and one or more colours, each with a percentage or without";

type Ingredient = [color: ComponentValue, share?: ComponentValue];

/** The colours of a mix, from its arguments after the method. A percentage may stand before its colour. */
export function ingredientsOf(node: FunctionNode, groups: ComponentValue[][]): Ingredient[] {
	if (groups.length === 0 || groups.some(words => words.length < 1 || words.length > 2)) {
		fail(node, USAGE);
	}
	return groups.map(words =>
		words.length === 2 && (isMath(words[0]) || quantityOf(words[0])) ? words.toReversed() : words,
	) as Ingredient[];
}

/** Each colour's share, from 0 to 1. Colours without a percentage share what the others leave. */
export function sharesOf(ingredients: Ingredient[]): number[] {
	const shares = ingredients.map(([, share]) => share && readShare(share));
	const given = shares.filter(share => share !== undefined);
	const left = Math.max(1 - given.reduce((sum, share) => sum + share, 0), 0);
	return shares.map(share => share ?? left / (shares.length - given.length));
}

/** `color-mix()`, by CSS Color 5: each colour is mixed into the mix of those before it. */
export function readMix(
	node: FunctionNode,
	readColor: (node: ComponentValue) => PlainColorObject,
): PlainColorObject {
	const groups = argumentsOf(node);
	const { method, rest } = spaceNameOf(groups[0]) ? readMethod(groups.shift() ?? []) : DEFAULT_METHOD;
	if (rest.length > 0) {
		fail(node, USAGE);
	}
	const ingredients = ingredientsOf(node, groups);
	const colors = ingredients.map(([color]) => readColor(color));
	const shares = sharesOf(ingredients);

	let mixed: PlainColorObject = {
		space: method.space,
		coords: carryInto(method.space, colors[0]),
		alpha: colors[0].alpha,
	};
	let total = shares[0];
	for (let i = 1; i < colors.length; i++) {
		total += shares[i];
		mixed = interpolate(mixed, colors[i], method)(total > 0 ? shares[i] / total : 0.5);
	}
	return total < 1 - 1e-12 ? { ...mixed, alpha: (mixed.alpha ?? 1) * total } : mixed;
}
