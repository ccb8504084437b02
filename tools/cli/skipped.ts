import type { Omission } from "../design/index.js";
import { showPath } from "../tokens/index.js";
import { groupBy } from "../common/index.js";

/** Up to this many items with one cause get a line each. More are counted on one line. */
const FEW = 3;

function labelOf({ kind, path }: Omission): string {
	return kind === "import" ? `the import of ${JSON.stringify(path[0])}` : showPath(path);
}

export function omissionText(item: Omission): string {
	const { reason, file, line } = item;
	const place = line === undefined ? "" : ` (${file ?? "line"}:${line})`;
	return `${labelOf(item)}${place}: ${reason}`;
}

function lineOf(item: Omission): string {
	return `${item.isLoss ? "Lost" : "Skipped"} ${omissionText(item)}`;
}

function summaryOf(items: Omission[]): string[] {
	if (items.length <= FEW) {
		return items.map(lineOf);
	}
	const [{ cause, reason, isLoss }] = items;
	const names = items.slice(0, FEW).map(labelOf);
	const why = items.every(item => item.reason === reason) ? reason : cause;
	return [`${isLoss ? "Lost" : "Skipped"} ${items.length} (${names.join(", ")}, …): ${why}`];
}

/** Lines for stderr: the colours that are lost, then `notes`, then what was never a colour. */
export function skippedLines(skipped: Omission[], notes: string[], listsAll: boolean): string[] {
	const [lost, others] = [true, false].map(isLoss => {
		const byCause = groupBy(
			skipped.filter(item => (item.isLoss ?? false) === isLoss),
			item => item.cause ?? item.reason,
		);
		return [...byCause.values()].flatMap(items => (listsAll ? items.map(lineOf) : summaryOf(items)));
	});
	const isShortened = lost.length + others.length < skipped.length;
	return [...lost, ...notes, ...others, ...(isShortened ? ["Add --list-skipped to see each one"] : [])];
}
