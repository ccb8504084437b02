import { fits, writeColor, type Gamut } from "../color/write.js";
import type { Tier } from "../tiers.js";
import { between, writePosition } from "./position.js";
import type { Gradient } from "./read.js";
import { chooseStops, joiningSpace, samplesOf } from "./stops.js";

export function gradientTier({ name, geometry, segments }: Gradient, gamut: Gamut): Tier {
	const samples = segments.map(({ path, isEmpty }) => samplesOf(path, gamut, isEmpty));

	function write(): string {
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
		const head = [geometry, gamut === "srgb" ? "" : `in ${joiningSpace(gamut)}`].filter(Boolean).join(" ");
		const texts = (distinct.length > 1 ? distinct : stops).map(({ text }) => text);
		return `${name}(${[head, ...texts].filter(Boolean).join(", ")})`;
	}

	return { fits: narrower => samples.flat().every(({ color }) => fits(color, narrower)), write };
}
