import { clamp } from "../../support/math/clamp.js";
import type { FairReport } from "../colorbench/fair/run.js";
import { groupBy } from "../math/statistics.js";
import { ACCENT, element, line, MUTED, svg, text } from "./svg.js";

const [LEFT, WIDTH, TOP, ROW, REACH] = [370, 440, 52, 17, 50];
const COLORS: Record<string, string> = { win: ACCENT, loss: "#d97706", tie: MUTED };

/** Each fair metric's lead, as a share of the larger score, with its interval. */
export function fairPlot([first, second]: string[], { metrics }: FairReport): string {
	const x = (lead: number): number => LEFT + (WIDTH * (clamp(lead, -REACH, REACH) + REACH)) / (2 * REACH);
	const parts: string[] = [];
	let y = TOP;

	for (const [category, rows] of groupBy(
		metrics.filter(({ interval }) => interval),
		row => row.category,
	)) {
		y += ROW + 4;
		parts.push(text(LEFT - 10, y + 4, category, "end", { "font-weight": "bold" }));
		for (const { name, direction, verdict, values = [], interval = [] } of rows) {
			y += ROW;
			const unit = (direction === "lower" ? -100 : 100) / (Math.max(...values) || 1);
			const fill = COLORS[verdict];
			parts.push(
				text(LEFT - 10, y + 4, name, "end", { "font-size": 12 }),
				line(x(unit * interval[0]), y, x(unit * interval[1]), y, fill),
				element("circle", { cx: x(unit * (values[0] - values[1])), cy: y, r: 4, fill }),
			);
		}
	}
	const bottom = y + ROW;
	return svg(LEFT + WIDTH + 30, bottom + 30, [
		text(x(0), 22, "Lead in %, with 95% intervals. Gray is a tie."),
		text(x(0) - 10, 44, `← ${second} is better`, "end", { fill: "#b45309" }),
		text(x(0) + 10, 44, `${first} is better →`, "start", { fill: ACCENT }),
		...[-50, -25, 0, 25, 50].flatMap(mark => [
			line(x(mark), TOP, x(mark), bottom, mark === 0 ? "#000" : undefined),
			text(x(mark), bottom + 18, Math.abs(mark) === REACH ? `${REACH}+` : `${Math.abs(mark)}`),
		]),
		...parts,
	]);
}
