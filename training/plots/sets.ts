import { featured } from "../evaluate/printStudies.js";
import type { SetScores } from "../evaluate/studies.js";
import { max } from "../math/statistics.js";
import { ACCENT, element, line, svg, text, ticks } from "./svg.js";

const [LEFT, WIDTH, TOP, ROW] = [190, 520, 116, 21];

/** A shape as well as a colour for each method. */
const MARKS: ((x: number, y: number) => string)[] = [
	(cx, cy): string => element("circle", { cx, cy, r: 5, fill: ACCENT }),
	(x, y): string => element("rect", { x: x - 4, y: y - 4, width: 8, height: 8, fill: "#d97706" }),
	(x, y): string => element("rect", { x: x - 1, y: y - 7, width: 2, height: 14, fill: "#111" }),
	(cx, cy): string =>
		element("circle", { cx, cy, r: 5.5, fill: "none", stroke: "#6b7280", "stroke-width": 1.5 }),
];

/** STRESS set by set, and its mean. */
export function setsPlot(scores: SetScores): string {
	const names = featured(scores);
	const series = names.map(name => [...scores.methods[name].stress, scores.methods[name].mean]);
	const labels = [
		...scores.sets.map(({ name, touching }) => (touching ? `${name} (touching)` : name)),
		"Mean",
	];
	const marks = ticks(max(series.flat()));
	const x = (value: number): number => LEFT + (WIDTH * value) / max(marks);
	const bottom = TOP + ROW * labels.length;

	return svg(LEFT + WIDTH + 30, bottom + 30, [
		text(LEFT, 22, "STRESS on each set. Lower is better.", "start", { "font-weight": "bold" }),
		...names.flatMap((name, i) => [
			MARKS[i](LEFT + 6, 40 + 19 * i),
			text(LEFT + 20, 44 + 19 * i, name, "start"),
		]),
		...marks.flatMap(mark => [line(x(mark), TOP, x(mark), bottom), text(x(mark), bottom + 18, `${mark}`)]),
		...labels.flatMap((label, row) => {
			const y = TOP + ROW * (row + 0.5);
			const weight = row === labels.length - 1 ? "bold" : "normal";
			return [
				text(LEFT - 8, y + 4, label, "end", { "font-weight": weight }),
				line(LEFT, y, LEFT + WIDTH, y),
				...series.map((values, i) => MARKS[i](x(values[row]), y)).reverse(),
			];
		}),
	]);
}
