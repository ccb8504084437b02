import { predict, type Difference } from "../color/samples.js";
import type { JudgedPair } from "../data/types.js";
import { bestScale, groupBy, max, quantiles, range } from "../math/statistics.js";
import { ACCENT, element, line, svg, text, ticks } from "./svg.js";

const [LEFT, TOP, SIZE, CELLS] = [60, 40, 320, 40];

/** Predicted against judged, for each method. Pairs are counted in cells, so the picture does not carry the data. */
export function agreementPlot(methods: Record<string, Difference>, pairs: JudgedPair[]): string {
	const judged = pairs.map(pair => pair.judged);
	const marks = ticks(quantiles(judged, [0.99])[0]);
	const [top, bottom, cell] = [max(marks), TOP + SIZE, SIZE / CELLS];

	const panels = Object.entries(methods).flatMap(([name, method], panel) => {
		const left = LEFT + panel * (SIZE + LEFT);
		const predicted = predict(method, pairs);
		const scale = bestScale(predicted, judged, range(pairs.length));
		const places = judged.map((dv, i) =>
			[dv, scale * predicted[i]].map(value => Math.floor((CELLS * value) / top)),
		);
		const shown = places.filter(place => max(place) < CELLS);
		const cells = [...groupBy(shown, String).values()];
		const most = max(cells.map(group => group.length));

		return [
			text(left + SIZE / 2, 24, `${name} (${pairs.length - shown.length} pairs lie beyond the axes)`),
			...marks.flatMap(mark => {
				const [x, y] = [left + (SIZE * mark) / top, bottom - (SIZE * mark) / top];
				return [
					line(x, TOP, x, bottom),
					line(left, y, left + SIZE, y),
					text(x, bottom + 18, `${mark}`),
					text(left - 6, y + 4, `${mark}`, "end"),
				];
			}),
			...cells.map(group => {
				const [x, y] = [left + cell * group[0][0], bottom - cell * (group[0][1] + 1)];
				return element("rect", {
					x,
					y,
					width: cell,
					height: cell,
					fill: ACCENT,
					opacity: Math.log(1 + group.length) / Math.log(1 + most),
				});
			}),
			line(left, bottom, left + SIZE, TOP, "#000"),
			text(left + SIZE / 2, bottom + 38, "Judged difference"),
		];
	});
	const label = text(0, 0, "Predicted, scaled to fit", "middle", {
		transform: `translate(22 ${TOP + SIZE / 2}) rotate(-90)`,
	});
	return svg(Object.keys(methods).length * (SIZE + LEFT) + 20, bottom + 52, [...panels, label]);
}
