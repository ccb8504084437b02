import Color from "colorjs.io";
import { convert } from "../../../support/colorjs/graph.js";
import type { Vector } from "../../../support/math/matrix.js";

/** How far from its 8-bit value a channel may land, in steps. Browsers convert in single precision. */
const SLACK = 0.45;
const MAX_DECIMALS = 7;

/** A colour in another space, with the fewest decimals that keep its 8-bit values in its own space and in sRGB. */
export function shortest(color: Color, spaceId: string): Color {
	const { srgb, [spaceId]: space } = Color.spaces;
	const isSRGB = color.spaceId === "srgb";
	const judges = (isSRGB ? [srgb] : [color.space, srgb]).map(judge => ({
		judge,
		bytes: convert(color.space, judge, color.coords).map(x => Math.round(255 * x)),
	}));
	const exact = convert(
		color.space,
		space,
		isSRGB ? (judges[0].bytes.map(byte => byte / 255) as Vector) : color.coords,
	);
	const rounded = (decimals: number[]): Vector =>
		exact.map((x, i) => Math.round((x ?? 0) * 10 ** decimals[i]) / 10 ** decimals[i] + 0) as Vector;
	const keeps = (decimals: number[]): boolean =>
		judges.every(({ judge, bytes }) =>
			convert(space, judge, rounded(decimals)).every(
				(x, i) => Math.abs(255 * x - bytes[i]) < (isSRGB ? SLACK : 0.5),
			),
		);

	// A hue has about two digits more before its point.
	const evenly = (count: number): number[] => [count, count, space.isPolar ? count - 2 : count];
	let count = 3;
	while (count < MAX_DECIMALS && !keeps(evenly(count))) {
		count++;
	}
	const fewer = (decimals: number[]): number[] | undefined =>
		[2, 1, 0]
			.map(i => decimals.with(i, decimals[i] - 1))
			.find(other => Math.min(...other) >= 0 && keeps(other));
	let decimals = evenly(count);
	for (let next = fewer(decimals); next; next = fewer(next)) {
		decimals = next;
	}
	return new Color(space, rounded(decimals), color.alpha);
}
