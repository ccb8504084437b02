import { fits, writeColor } from "../writeColor.js";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import type { Tier } from "../tiers.js";
import { between, writePosition } from "./position.js";
import type { Gradient, Segment } from "./read.js";
import { spacedStops } from "./spaced.js";
import { chooseStops, joiningSpace, samplesOf, type Sample } from "./stops.js";

function placedStops(segments: Segment[], samples: Sample[][], gamut: Gamut): string[] {
	const stops = segments.flatMap(({ from, to }, i) =>
		chooseStops(samples[i], gamut).map(({ t, color }) => {
			const [paint, position] = [writeColor(color, gamut, 1), writePosition(between(from, to, t))];
			return {
				text: `${paint} ${position}`,
				paint: color.alpha ? paint : "transparent",
				position,
				isStart: t === 0,
			};
		}),
	);
	// Segments share their ends, unless a missing component has taken a different value on each side.
	const distinct = stops.filter(
		({ paint, position, isStart }, i) =>
			paint !== stops[i - 1]?.paint || !(isStart || position === stops[i - 1].position),
	);
	return (distinct.length > 1 ? distinct : stops).map(({ text }) => text);
}

export function gradientTier(gradient: Gradient, gamut: Gamut): Tier {
	const samples =
		"spaced" in gradient
			? gradient.spaced.map(({ path }) => samplesOf(path, gamut, false))
			: gradient.segments.map(({ path, isEmpty }) => samplesOf(path, gamut, isEmpty));

	function write(): string {
		const head = [gradient.geometry, gamut === "srgb" ? "" : `in ${joiningSpace(gamut)}`]
			.filter(Boolean)
			.join(" ");
		const stops =
			"spaced" in gradient
				? spacedStops(gradient.spaced, samples, gamut)
				: placedStops(gradient.segments, samples, gamut);
		return `${gradient.name}(${[head, ...stops].filter(Boolean).join(", ")})`;
	}

	return { fits: narrower => samples.flat().every(({ color }) => fits(color, narrower)), write };
}
