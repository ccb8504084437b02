import Color, { type Coords, type PlainColorObject } from "colorjs.io";
import { convertedTo, interpolate, type Interpolation } from "../../css/index.js";
import { clip, intoGamut, withChromaReduced } from "../writeColor.js";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";

/**
 * The most that a drawn gradient may differ from the true one at a sample, in CIEDE2000. The manual promises 1; the
 * rest covers rounding, and what happens between samples.
 */
const TOLERANCE = 0.8;
/**
 * A path is first sampled at this many even steps. Steps are then halved until neighbours are this close in CIEDE2000,
 * or in position.
 */
const [FIRST_SAMPLES, SAMPLE_GAP, MIN_WIDTH] = [100, 0.4, 2e-5];

export interface Sample {
	t: number;
	color: PlainColorObject;
	looks: PlainColorObject[];
}

/** How a colour looks, in Lab, over black, gray and white. An opaque one has a single look. */
function onBackdrops(color: PlainColorObject): PlainColorObject[] {
	const alpha = color.alpha ?? 0;
	return (alpha > 1 - 1e-9 ? [0] : [0, 0.5, 1]).map(backdrop =>
		convertedTo("lab", {
			...color,
			coords: color.coords.map(x => alpha * (x ?? 0) + (1 - alpha) * backdrop) as Coords,
		}),
	);
}

function difference(one: PlainColorObject[], two: PlainColorObject[]): number {
	const count = Math.max(one.length, two.length);
	return Math.max(
		...Array.from({ length: count }, (_, i) =>
			Color.deltaEMethods.deltaE2000(one[i] ?? one[0], two[i] ?? two[0]),
		),
	);
}

function sampleAt(path: Interpolation, t: number, gamut: Gamut): Sample {
	const color = (t > 0 && t < 1 ? withChromaReduced : intoGamut)(path(t), gamut);
	return { t, color, looks: onBackdrops(color) };
}

/** The gamut-mapped path, sampled most closely where it changes fastest, and so on both sides of a jump. */
export function samplesOf(path: Interpolation, gamut: Gamut, isEmpty: boolean): Sample[] {
	const at = (t: number): Sample => sampleAt(path, t, gamut);
	if (isEmpty) {
		return [at(0), at(1)];
	}

	const samples = [at(0)];
	const waiting = Array.from({ length: FIRST_SAMPLES }, (_, i) => at(1 - i / FIRST_SAMPLES));
	for (let next; (next = waiting.pop());) {
		const last = samples[samples.length - 1];
		if (next.t - last.t > MIN_WIDTH && difference(last.looks, next.looks) > SAMPLE_GAP) {
			waiting.push(next, at((last.t + next.t) / 2));
		} else {
			samples.push(next);
		}
	}
	return samples;
}

/** The space in which the browser joins a tier's stops. */
export function joiningSpace(gamut: Gamut): string {
	return gamut === "srgb" ? "srgb" : "oklab";
}

/** Whether a sample is close enough to what the browser draws between two stops. */
function closenessTo(
	from: Pick<Sample, "t" | "color">,
	to: Pick<Sample, "t" | "color">,
	gamut: Gamut,
): (sample: Sample) => boolean {
	const drawn = interpolate(from.color, to.color, {
		space: Color.spaces[joiningSpace(gamut)],
		hue: "shorter",
	});
	return ({ t, looks }) =>
		difference(looks, onBackdrops(clip(drawn((t - from.t) / (to.t - from.t)), gamut))) <= TOLERANCE;
}

/**
 * The numbers of even steps to try. The last is used whatever its error, since even steps cannot follow the jump where
 * the gamut folds near blue.
 */
const EVEN_COUNTS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];

/** For each path, the colours at the fewest even steps that serve them all. */
export function evenStops(
	paths: { path: Interpolation; samples: Sample[] }[],
	gamut: Gamut,
): PlainColorObject[][] {
	const stopsOf = (path: Interpolation, count: number): Sample[] =>
		Array.from({ length: count + 1 }, (_, i) => sampleAt(path, i / count, gamut));
	const serves = (count: number): boolean =>
		paths.every(({ path, samples }) => {
			const stops = stopsOf(path, count);
			const tests = stops.slice(1).map((stop, i) => closenessTo(stops[i], stop, gamut));
			return samples.every(sample => tests[Math.min(Math.floor(sample.t * count), count - 1)](sample));
		});
	const count = EVEN_COUNTS.find(serves) ?? Math.max(...EVEN_COUNTS);
	return paths.map(({ path }) => stopsOf(path, count).map(stop => stop.color));
}

/** The samples to write as stops. Each is as far from the one before as the tolerance allows. */
export function chooseStops(samples: Sample[], gamut: Gamut): Sample[] {
	function canJoin(first: number, last: number): boolean {
		const isClose = closenessTo(samples[first], samples[last], gamut);
		// The middle sample is the likeliest to be too far, so it is tested first.
		return isClose(samples[(first + last) >> 1]) && samples.slice(first + 1, last).every(isClose);
	}

	const stops = [samples[0]];
	for (let start = 0; start < samples.length - 1;) {
		let [reached, tooFar] = [start + 1, samples.length];
		for (let end = tooFar - 1; end > reached; end = (reached + tooFar) >> 1) {
			[reached, tooFar] = canJoin(start, end) ? [end, tooFar] : [reached, end];
		}
		stops.push(samples[(start = reached)]);
	}
	return stops;
}
