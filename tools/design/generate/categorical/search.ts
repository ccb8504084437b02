// The search of `categorical`, over 8-bit colours.

import type { Vector } from "../../../../support/math/matrix.js";
import { seeded } from "../../../../support/math/random.js";
import { linearOfBytes, ratioOfBytes } from "../../contrast/wcag.js";
import { scoreOfDistance } from "../../matcher/look.js";
import { anneal, falling, nudged, type Offer } from "../anneal.js";
import { FAMILIES, hueCrowdingOf, leastScoreOf, misfitOf, seriesOf, toneOf, type Series } from "./series.js";

/** WCAG 2's 3:1 for a graphic, and enough more that it also holds by Color.js's own luminance. */
export const LEAST_RATIO = 3.005;
/** The `"helmlabBroad"` difference that is enough among n series is `scale / n ** power`. Beyond it, only looks count. */
const ENOUGH = { scale: 13.2, power: 0.255 };
const WEIGHTS = { closeness: 200, hueCrowding: 3 };
/** The degrees of hue that the series share out. */
const HUE_RANGE = 300;

/** Released results depend on these, down to the seed. */
const SEED = 11;
const STEPS = 13_000;
/** How much worse a step may make the set, and how far it moves a channel, at the start and at the end. */
const TEMPERATURE = { start: 5, end: 0.05 };
const REACH = { start: 60, end: 3 };
/** The share of the first steps that offer any colour at all. */
const LEAPS = 0.4;

/** A series, with the colour that the search moves. The user's own have none. */
type Searched = Series & { bytes?: Vector };

/** `count` colours that reach 3:1 on the page, and stand apart from each other and from the `given` series. */
export function searchSeries(count: number, given: Series[], page: Vector): Vector[] {
	const random = seeded(SEED);
	const isDark = ratioOfBytes(page, [255, 255, 255]) > ratioOfBytes(page, [0, 0, 0]);
	const family = FAMILIES[isDark ? "dark" : "light"];
	const total = count + given.length;
	const enough = scoreOfDistance(ENOUGH.scale / total ** ENOUGH.power);
	const costOf = (one: Series, two: Series): number =>
		WEIGHTS.closeness * Math.max(1 - leastScoreOf(one, two) / enough, 0) ** 2 +
		WEIGHTS.hueCrowding * hueCrowdingOf(one, two, HUE_RANGE / total);
	const anyColor = (): Vector => [0, 0, 0].map(() => Math.floor(256 * random())) as Vector;

	function offerOf(bytes: Vector): Offer<Searched> {
		const linear = linearOfBytes(bytes);
		const tone = toneOf(linear);
		return { misfit: misfitOf(tone, family), series: () => ({ ...seriesOf(linear, tone), bytes }) };
	}

	return anneal<Searched>({
		start: [
			// Black or white has 4.5:1 on any page, so the search starts from colours that pass.
			...Array.from({ length: count }, () => offerOf(isDark ? [255, 255, 255] : [0, 0, 0])),
			...given.map(series => ({ misfit: 0, series: (): Series => series })),
		],
		movable: count,
		steps: STEPS,
		temperature: TEMPERATURE,
		random,
		propose(series, _, progress) {
			const isLeap = random() < LEAPS * (1 - progress);
			const bytes = isLeap ? anyColor() : nudged(series.bytes as Vector, falling(REACH, progress), random);
			return ratioOfBytes(bytes, page) >= LEAST_RATIO ? offerOf(bytes) : undefined;
		},
		costOf,
	}).flatMap(({ bytes }) => (bytes ? [bytes] : []));
}
