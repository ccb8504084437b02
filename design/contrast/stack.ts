// The contrast of colours that are painted over one another, as a browser does it on an sRGB display.

import type { PlainColorObject } from "colorjs.io";
import { clamp } from "../../support/math/clamp.js";
import type { Vector } from "../../support/math/matrix.js";
import { bytesOf, measureAgainst, paintedBlends, paintedForms, ratioOfBytes } from "../wcag.js";

/** A colour, with the 8-bit values that a browser clips it to. */
export interface Paint {
	color: PlainColorObject;
	bytes: Vector;
}

/** A paint at some opacity, which takes the place of the colour's own. */
export interface Coat {
	paint: Paint;
	alpha: number;
}

/** From the bottom up. The first is opaque, and the last is the front. */
export type Stack = Coat[];

/** No rounding of two blends moves a ratio by as much as this. */
const SAFE_MARGIN = 1.05;
/** An export rounds a wide colour within one 8-bit step, which a wide display can show. */
const WIDE_MARGIN = 1.01;

export function paintOf(color: PlainColorObject): Paint {
	return { color, bytes: bytesOf(color) };
}

function over({ paint: { bytes }, alpha }: Coat, under: Vector): Vector {
	return alpha === 1
		? bytes
		: (bytes.map((x, i) => Math.round(alpha * x + (1 - alpha) * under[i])) as Vector);
}

/** The 8-bit colour that the lowest `count` coats come to. */
export function flattened(stack: Stack, count = stack.length): Vector {
	let shown = stack[0].paint.bytes;
	for (let i = 1; i < count; i++) {
		shown = over(stack[i], shown);
	}
	return shown;
}

/** WCAG 2's ratio between the front and what lies under it. */
export function stackRatio(stack: Stack): number {
	const ground = flattened(stack, stack.length - 1);
	return ratioOfBytes(over(stack[stack.length - 1], ground), ground);
}

function formsOver({ paint, alpha }: Coat, under: Vector): Vector[] {
	const forms = paintedForms(paint.color);
	// A checker may blend a colour as it is written, which can be half a step from its 8-bit value.
	const written = (form: Vector): Vector[] =>
		[-0.5, 0.5].map(bias => form.map(x => clamp(x + bias, 0, 255)) as Vector);
	return alpha === 1 ? forms : forms.flatMap(written).flatMap(form => paintedBlends(form, under, alpha));
}

/** The lowest ratio, however a browser or a checker rounds. */
function lowestRatio(stack: Stack): number {
	const [front, below] = [stack[stack.length - 1], stack[stack.length - 2]];
	if (front.alpha === 1 && below.alpha === 1) {
		return measureAgainst(below.paint.color)(front.paint.color);
	}
	let grounds = paintedForms(stack[0].paint.color);
	for (const coat of stack.slice(1, -1)) {
		grounds = grounds.flatMap(under => formsOver(coat, under));
	}
	return Math.min(
		...grounds.flatMap(ground => formsOver(front, ground).map(shown => ratioOfBytes(shown, ground))),
	);
}

/** Whether a stack has the ratio in every browser and checker. */
export function holds(stack: Stack, ratio: number): boolean {
	const usual = stackRatio(stack);
	if (usual < ratio) {
		return false;
	}
	return stack.every(({ paint }) => paint.color.space.id === "srgb")
		? usual >= SAFE_MARGIN * ratio || lowestRatio(stack) >= ratio
		: lowestRatio(stack) >= WIDE_MARGIN * ratio;
}
