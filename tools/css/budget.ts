import { coded } from "../../support/errors.js";

/** Counts work, and throws once there has been too much, so that no stylesheet can make a reading hang. */
export type Budget = (steps: number) => void;

export function budgetOf(limit: number, message: string): Budget {
	let spent = 0;
	return steps => {
		spent += steps;
		if (spent > limit) {
			throw coded("HELMLAB_LIMIT", new RangeError(message));
		}
	};
}

/** A selector or a condition cannot be evaluated. The rules under it are listed, with this message as the reason. */
export class Unreadable extends Error {}

/** The most that a stylesheet and its imports may hold. A custom property counts once, and a rule that has any, twice. */
export const MAX_SIZE = 600_000;

export function sizeBudget(): Budget {
	return budgetOf(
		MAX_SIZE,
		`The stylesheet and its imports have more than the limit of ${MAX_SIZE} rules and declarations`,
	);
}
