// A `var()` position may hold a bare 0, two positions or nothing, none of which can stand in `calc()`. So the
// stops added beside one get no positions, and the browser spaces them evenly.

import { writeColor } from "../writeColor.js";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import type { Interpolation } from "../../css/index.js";
import { evenStops, type Sample } from "./stops.js";

/** The stretch between two stops, with their positions as written. A stop without one has "". */
export interface SpacedSegment {
	from: string;
	to: string;
	path: Interpolation;
}

/** The segments between one written position and the next. The browser shares that stretch out among all its stops. */
function stretchesOf(segments: SpacedSegment[]): number[][] {
	const runs: number[][] = [];
	segments.forEach(({ from }, i) =>
		i === 0 || from !== "" ? runs.push([i]) : runs[runs.length - 1].push(i),
	);
	return runs;
}

export function spacedStops(segments: SpacedSegment[], samples: Sample[][], gamut: Gamut): string[] {
	const stops: string[] = [];
	for (const run of stretchesOf(segments)) {
		const chosen = evenStops(
			run.map(i => ({ path: segments[i].path, samples: samples[i] })),
			gamut,
		);
		const paints = chosen
			.flatMap((colors, i) => colors.slice(i === 0 ? 0 : 1))
			.map(color => writeColor(color, gamut, 1));
		const first = `${paints[0]} ${segments[run[0]].from}`.trim();
		const last = `${paints.at(-1)} ${segments[run[run.length - 1]].to}`.trim();
		stops.push(...(first === stops.at(-1) ? [] : [first]), ...paints.slice(1, -1), last);
	}
	return stops;
}
