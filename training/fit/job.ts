import type { BroadCheckpoint, MetricCheckpoint } from "../../checkpoints/types.js";
import type { Data } from "../data/types.js";

/** What `npm run fit` hands to a model's fit. */
export interface Job {
	data: Data;
	seed: number;
	iterations: number;
	heldOut: boolean;
	signal: AbortSignal;
	onProgress(name: string, iteration: number, loss: number): void;
	save(checkpoint: MetricCheckpoint | BroadCheckpoint): void;
}
