import { groupBy } from "../math/statistics.js";
import { table } from "../print/table.js";
import type { FairReport } from "./fair/run.js";
import type { PaperReport } from "./paper/run.js";
import { tallyOf, type Outcome, type Tally, type Verdict } from "./verdict.js";

function score({ wins, losses, ties }: Tally): string {
	return `${wins}–${losses}–${ties}`;
}

function figure(x: number): string {
	return Number.isInteger(x)
		? `${x}`
		: Math.abs(x) < 1e-4
			? x.toExponential(1)
			: x.toPrecision(Math.abs(x) < 1 ? 3 : 4);
}

function winner(verdict: Verdict, [first, second]: string[]): string {
	return verdict === "win" ? first : verdict === "loss" ? second : verdict;
}

export function outcomeTable(outcomes: Outcome[], spaces: string[]): string {
	return table([
		["Metric", "Better is", ...spaces, "Verdict"],
		...outcomes.map(({ name, direction, values, verdict, reason }) => [
			name,
			direction,
			...(values?.map(figure) ?? ["", ""]),
			reason ? `${verdict}: ${reason}` : winner(verdict, spaces),
		]),
	]);
}

function categoryTable(outcomes: Outcome[]): string {
	return table([
		["Category", "Wins–losses–ties"],
		...[...groupBy(outcomes, ({ category }) => category)].map(([name, own]) => [name, score(tallyOf(own))]),
	]);
}

function changedVerdicts({ metrics }: PaperReport, spaces: string[]): string[] {
	const rows = metrics.flatMap(({ name, verdict, published }) =>
		published && verdict !== "skipped" && verdict !== published.verdict
			? [[name, winner(published.verdict, spaces), winner(verdict, spaces), published.differs ?? "not known"]]
			: [],
	);
	return rows.length > 0 ? [table([["Verdict that differs", "Published", "Here", "Cause"], ...rows])] : [];
}

export function printColorBench(spaces: string[], paper: PaperReport, fair: FairReport): string {
	const skipped = [...paper.metrics, ...fair.metrics].filter(({ verdict }) => verdict === "skipped").length;
	return [
		"As published. ColorBench's author has since withdrawn these figures, and the paper's 65 wins to 9 with them.",
		outcomeTable(paper.metrics, spaces),
		categoryTable(paper.metrics),
		...changedVerdicts(paper, spaces),
		"Fair",
		outcomeTable(fair.metrics, spaces),
		categoryTable(fair.metrics),
		table([
			[`${spaces[0]} against ${spaces[1]}`, "Wins–losses–ties"],
			["The paper's method, run here", score(paper)],
			["Its gamut geometry, with no tolerance", score(paper.withoutTolerance)],
			["Fair", score(fair)],
		]),
		...(skipped > 0 ? [`${skipped} metrics were skipped for want of input. They are named above.`] : []),
	].join("\n\n");
}
