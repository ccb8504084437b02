import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import v21 from "../../checkpoints/metric-v21.json" with { type: "json" };
import { readMetric } from "../../checkpoints/readMetric.js";
import type { MetricCheckpoint } from "../../checkpoints/types.js";
import { readColorData } from "./colorData.js";
import { readPairs } from "./csv.js";
import { InputError, readJSON } from "./files.js";
import type { Data } from "./types.js";

export function loadData(path: string, scale: number | undefined): Data {
	if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
		return { pairs: readPairs(path, scale) };
	}
	if (!existsSync(join(path, "bfd-p"))) {
		throw new InputError(`${path} is not a clone of coloria-dev/color-data: it has no folder bfd-p`);
	}
	return readColorData(path);
}

export function loadCheckpoint(file: string | undefined): MetricCheckpoint {
	return file === undefined ? readMetric(v21) : readJSON(file, readMetric);
}
