import type { MetricCheckpoint } from "../../../checkpoints/types.js";

/** The fitted fields, by the start of their path, with their bounds. The first match counts. */
const BOUNDS: [path: string, low: number, high: number][] = [
	["M1", -3, 3],
	["gamma", 0.2, 1],
	["M2", -6, 6],
	["hueShift", -0.5, 0.5],
	["helmholtzKohlrausch.power", 0.3, 2],
	["helmholtzKohlrausch", -2, 2],
	// The curve has to keep rising past white for its inverse to be found.
	["lightnessCurve.p.2", 0.05, 2],
	["lightnessCurve", -2, 2],
	["darkCompression", -2, 2],
	["chromaScale", -2, 2],
	["chromaPower", -0.5, 0.5],
	["chromaByLightness", -4, 4],
	["chromaByHueLightness", -3, 3],
	["lightnessByHue", -0.15, 0.15],
	// The paper's limits of −2 for sL and −1 for sC would let a weight cross zero.
	["distance.sL", -1.1, 5],
	["distance.sC", 0, 3],
	["distance.wC", 0.05, 20],
	["distance.p", 0.5, 4],
	["distance.c", 0, 200],
	["distance.q", 0.2, 2],
];

export interface Parameters {
	start: number[];
	low: number[];
	high: number[];
	checkpointAt(values: readonly number[]): MetricCheckpoint;
}

/** A copy of `node` with each number passed through `change`. */
function mapNumbers<T>(node: T, path: string, change: (value: number, path: string) => number): T {
	if (typeof node !== "object" || !node) {
		return typeof node === "number" ? (change(node, path) as T) : node;
	}
	const entries = Object.entries(node).map(([key, child]) => [
		key,
		mapNumbers(child, path ? `${path}.${key}` : key, change),
	]);
	return Array.isArray(node) ? (entries.map(([, child]) => child) as T) : Object.fromEntries(entries);
}

/**
 * A checkpoint as a vector. A bound widens to take in a starting value that lies beyond it.
 *
 * @param zeroed Fields to hold at 0.
 */
export function parametersOf(original: MetricCheckpoint, zeroed: string[]): Parameters {
	const isZeroed = (path: string): boolean => zeroed.some(prefix => path.startsWith(prefix));
	const checkpoint = mapNumbers(original, "", (value, path) => (isZeroed(path) ? 0 : value));
	const indices = new Map<string, number>();
	const [start, low, high]: number[][] = [[], [], []];
	mapNumbers(checkpoint, "", (value, path) => {
		const bounds = BOUNDS.find(([prefix]) => path.startsWith(prefix));
		if (bounds && !isZeroed(path)) {
			indices.set(path, start.push(value) - 1);
			low.push(Math.min(bounds[1], value));
			high.push(Math.max(bounds[2], value));
		}
		return value;
	});
	const checkpointAt = (values: readonly number[]): MetricCheckpoint =>
		mapNumbers(checkpoint, "", (value, path) => values[indices.get(path) ?? -1] ?? value);
	return { start, low, high, checkpointAt };
}
