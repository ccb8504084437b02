import { readFileSync } from "node:fs";

const read = name =>
	JSON.parse(readFileSync(new URL(import.meta.resolve(`colorjs-helmlab/checkpoints/${name}.json`))));

/** Fresh copies, for tests to edit. */
export const metricCheckpoint = () => read("metric-v21");
export const genCheckpoint = () => read("gen-v0.11.1");
export const smoothCheckpoint = () => read("metric-smooth");
export const broadCheckpoint = () => read("broad-v1");
