import type { Subject } from "../subject.js";
import type { Direction } from "../verdict.js";
import type { Inputs } from "./inputs.js";

/** One space, under ColorBench's white, with the inputs. Work that metrics share is kept for each bench. */
export interface Bench extends Subject {
	inputs: Inputs;
}

export interface Metric {
	name: string;
	direction: Direction;
	measure(bench: Bench): number;
	/** GenSpace's value and Oklab's, to their published digits, and the winner: G, O or =. */
	published: `${string} ${string} ${"G" | "O" | "="}`;
	/** Why a run cannot be expected to give those digits, if it cannot. */
	differs?: string | undefined;
	/** A difference up to this is a tie, however large a share it is. */
	tiesWithin?: number;
	/** Whether it counts faults, so that 0 is no sign of a space being judged by itself. */
	countsFaults?: boolean;
	/** Whether CIELAB sits it out. */
	isNotForCIELAB?: boolean;
}

export interface Category {
	name: string;
	metrics: Metric[];
}

export const ROUND_OFF = "it ranks floating-point round-off";
export const ROUNDING = "many colours lie halfway between two 8-bit values, and noise rounds them";
export const NO_BLEND = "ColorBench's GenSpace snaps near-grays to gray, and ours does not";
