export type Direction = "lower" | "higher";

/** From the first space's side. */
export type Verdict = "win" | "loss" | "tie" | "left out" | "skipped";

export interface Outcome {
	name: string;
	category: string;
	/** Which is better. */
	direction: Direction;
	/** For each space. A skipped metric has none. */
	values?: number[];
	verdict: Verdict;
	/** Why it was skipped or left out. */
	reason?: string;
}

export interface Tally {
	wins: number;
	losses: number;
	ties: number;
}

export function better(direction: Direction, [one, two]: number[]): Verdict {
	return one < two === (direction === "lower") ? "win" : "loss";
}

export function tallyOf(outcomes: Pick<Outcome, "verdict">[]): Tally {
	const count = (verdict: Verdict): number => outcomes.filter(outcome => outcome.verdict === verdict).length;
	return { wins: count("win"), losses: count("loss"), ties: count("tie") };
}

/** Thrown by a metric whose input is not there. Its message says what is absent. */
export class Absent extends Error {}

/** The result of a step, or what it lacks. */
export function unlessAbsent<T>(step: () => T): T | Absent {
	try {
		return step();
	} catch (error) {
		if (error instanceof Absent) {
			return error;
		}
		throw error;
	}
}
