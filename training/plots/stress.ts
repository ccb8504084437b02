import { BROAD, OURS } from "../evaluate/methods.js";
import type { Scores } from "../evaluate/scores.js";
import { max } from "../math/statistics.js";
import { ACCENT, element, line, MUTED, svg, text, ticks } from "./svg.js";

const [LEFT, WIDTH, TOP, ROW] = [150, 480, 40, 22];

export function stressPlot({ pairs, methods }: Scores): string {
	const rows = Object.entries(methods).sort(([, one], [, two]) => one.stress - two.stress);
	const marks = ticks(max(rows.map(([, { interval }]) => interval[1])));
	const x = (value: number): number => LEFT + (WIDTH * value) / max(marks);
	const bottom = TOP + ROW * rows.length;

	return svg(LEFT + WIDTH + 60, bottom + 30, [
		text(
			LEFT,
			24,
			`STRESS on ${pairs.toLocaleString("en")} pairs, with 95% intervals. Lower is better.`,
			"start",
		),
		...marks.flatMap(mark => [line(x(mark), TOP, x(mark), bottom), text(x(mark), bottom + 18, `${mark}`)]),
		...rows.flatMap(([name, { stress, interval }], i) => {
			const y = TOP + ROW * (i + 0.5);
			return [
				text(LEFT - 8, y + 4, name, "end"),
				element("rect", {
					x: LEFT,
					y: y - 8,
					width: x(stress) - LEFT,
					height: 16,
					fill: name === OURS || name === BROAD ? ACCENT : MUTED,
				}),
				line(x(interval[0]), y, x(interval[1]), y, "#000"),
				text(x(interval[1]) + 6, y + 4, stress.toFixed(1), "start"),
			];
		}),
	]);
}
