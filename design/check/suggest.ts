import type Color from "colorjs.io";
import { bisect } from "../../support/math/bisect.js";
import { clamp } from "../../support/math/clamp.js";
import { holds, stackRatio, type Paint, type Stack } from "../contrast/stack.js";
import { toHex } from "../color/hex.js";
import { fitShade, shadeOf } from "../color/shade.js";
import { bytesOf, colorOfBytes } from "../contrast/wcag.js";

/** A pair's colours once a token has another paint, and the ratio that they need. */
export type Demand = [stackWith: (paint: Paint) => Stack, ratio: number];

/** Between two fills, the lightnesses that pass may be a narrow window. */
const STEP = 1 / 100;

/** A colour as a browser paints it on an sRGB display. */
export function clipped(color: Parameters<typeof bytesOf>[0]): Paint {
	const bytes = bytesOf(color);
	return { color: { ...colorOfBytes(bytes), alpha: color.alpha }, bytes };
}

/** As hex, the colour nearest in lightness, with the same hue, that meets every demand. It is made opaque only if it must be. */
export function nearestPassing(color: Color, demands: Demand[]): string | undefined {
	const shade = shadeOf(clipped(color).color);
	for (const alpha of new Set([Math.round(255 * shade.alpha) / 255, 1])) {
		const at = (l: number): Paint => clipped(fitShade({ ...shade, l: clamp(l, 0, 1), alpha }, "srgb"));
		const passes = (l: number): boolean => {
			const paint = at(l);
			return (
				demands.every(([stackWith, ratio]) => stackRatio(stackWith(paint)) >= ratio) &&
				demands.every(([stackWith, ratio]) => holds(stackWith(paint), ratio))
			);
		};
		for (let far = 0; far < Math.max(shade.l, 1 - shade.l) + STEP; far += STEP) {
			const sign = [-1, 1].find(
				way => Math.abs(shade.l + way * far - 0.5) < 0.5 + STEP && passes(shade.l + way * far),
			);
			if (sign !== undefined) {
				const distance = bisect(Math.max(far - STEP, 0), far, other => !passes(shade.l + sign * other), 1e-2);
				return toHex(at(shade.l + sign * distance).color);
			}
		}
	}
	return undefined;
}
