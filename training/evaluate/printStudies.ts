import { span, table } from "../print/table.js";
import { OURS } from "./methods.js";
import type { SetScores, Studies } from "./studies.js";

/** The methods that are also shown set by set: the first, and these. */
export function featured({ methods }: SetScores): string[] {
	return [Object.keys(methods)[0], OURS, "CIEDE2000", "(CIEDE2000 × CAM16-UCS)^0.315, touching"];
}

function tables(title: string, scores: SetScores): string[] {
	const { sets, methods } = scores;
	const [first] = Object.keys(methods);
	const ranked = Object.entries(methods).sort(([, one], [, two]) => one.mean - two.mean);
	return [
		title,
		table([
			[`Mean STRESS of ${sets.length} sets`, "Mean", "95% interval", `Less "${first}"`],
			...ranked.map(([name, { mean, interval, differenceInterval }]) => [
				name,
				mean,
				span(interval),
				name === first ? "" : span(differenceInterval),
			]),
		]),
		table([
			["Set", "Pairs", ...featured(scores)],
			...sets.map(({ name, pairs, touching }, i) => [
				touching ? `${name} (touching)` : name,
				`${pairs}`,
				...featured(scores).map(method => methods[method].stress[i]),
			]),
		]),
	];
}

export function printStudies({ fitted, unseen }: Studies): string[] {
	return [
		...(fitted ? tables("Sets that the broad checkpoint was fitted to:", fitted) : []),
		...(unseen ? tables("Sets that the broad checkpoint does not name as fitted:", unseen) : []),
		...(unseen?.sets.some(({ name }) => name === "OSA")
			? [`OSA is MacAdam 1974, which v21 was fitted to. It is not held out for ${OURS}.`]
			: []),
	];
}
