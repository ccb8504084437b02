import { showPath, type Omission } from "../design/tokens/token.js";

/** So few items of one cause are each given a line. More are counted. */
const FEW = 3;

function lineOf({ path, reason, isLoss }: Omission): string {
	return `${isLoss ? "Lost" : "Skipped"} ${showPath(path)}: ${reason}`;
}

function summaryOf(items: Omission[]): string[] {
	if (items.length <= FEW) {
		return items.map(lineOf);
	}
	const [{ cause, reason, isLoss }] = items;
	const names = items.slice(0, FEW).map(({ path }) => showPath(path));
	const why = items.every(item => item.reason === reason) ? reason : cause;
	return [`${isLoss ? "Lost" : "Skipped"} ${items.length} (${names.join(", ")}, …): ${why}`];
}

/** Lines for stderr: the colours that are lost, then `notes`, then what was never a colour. */
export function skippedLines(skipped: Omission[], notes: string[], listsAll: boolean): string[] {
	const [lost, others] = [true, false].map(isLoss => {
		const byCause = new Map<string, Omission[]>();
		for (const item of skipped.filter(other => (other.isLoss ?? false) === isLoss)) {
			const cause = item.cause ?? item.reason;
			const items = byCause.get(cause) ?? [];
			items.push(item);
			byCause.set(cause, items);
		}
		return [...byCause.values()].flatMap(items => (listsAll ? items.map(lineOf) : summaryOf(items)));
	});
	const isShortened = lost.length + others.length < skipped.length;
	return [...lost, ...notes, ...others, ...(isShortened ? ["Add --list-skipped to see each one"] : [])];
}
