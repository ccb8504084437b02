import { setImmediate } from "node:timers/promises";
import { minimize, type Objective } from "./minimize.js";

export interface Control {
	iterations: number;
	signal?: AbortSignal;
	onProgress(iteration: number, loss: number): void;
}

/**
 * The best point found by the time the loss settles, the iterations run out or the signal comes.
 *
 * @param settled The loss has settled when `over` iterations gain less than `gain`.
 */
export async function settle(
	objective: Objective,
	{ start, low, high }: Record<"start" | "low" | "high", number[]>,
	settled: { over: number; gain: number },
	{ iterations, signal, onProgress }: Control,
): Promise<number[]> {
	const losses: number[] = [];
	let best = start;
	for (const { point, loss } of minimize(objective, start, low, high)) {
		best = point;
		onProgress(losses.push(loss) - 1, loss);
		// Lets a signal be heard.
		await setImmediate();
		const gain = (losses.at(-1 - settled.over) ?? Infinity) - loss;
		if (signal?.aborted || losses.length > iterations || gain < settled.gain) {
			break;
		}
	}
	return best;
}
