import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import v1 from "../../checkpoints/broad-v1.json" with { type: "json" };
import v21 from "../../checkpoints/metric-v21.json" with { type: "json" };
import { readBroad } from "../../checkpoints/readBroad.js";
import { readMetric } from "../../checkpoints/readMetric.js";
import type { BroadCheckpoint, MetricCheckpoint } from "../../checkpoints/types.js";
import { readColorData } from "./colorData.js";
import { readPairs } from "./csv.js";
import { InputError, readJSON } from "./files.js";
import { readMetaColor } from "./metaColor.js";
import { HEX_COLUMNS, readRatings } from "./screen.js";
import { hasAnyColumn } from "./table.js";
import type { Data } from "./types.js";

export function loadData(path: string, scale: number | undefined): Data {
	if (/\.mat$/i.test(path)) {
		return { pairs: readMetaColor(path), isCompilation: true };
	}
	if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
		return hasAnyColumn(path, HEX_COLUMNS) && !hasAnyColumn(path, ["X1"])
			? { pairs: readRatings(path), isRatings: true }
			: { pairs: readPairs(path, scale) };
	}
	if (!existsSync(join(path, "bfd-p"))) {
		throw new InputError(`${path} is not a clone of coloria-dev/color-data: it has no folder bfd-p`);
	}
	return readColorData(path);
}

export interface Checkpoints {
	metric: MetricCheckpoint;
	broad: BroadCheckpoint;
}

export const SHIPPED: Checkpoints = { metric: readMetric(v21), broad: readBroad(v1) };

/** The checkpoint in a file, under the name of its model. */
export function loadCheckpoint(file: string): Partial<Checkpoints> {
	return readJSON(file, (content: { model?: unknown } | null) =>
		content?.model === "broad" ? { broad: readBroad(content) } : { metric: readMetric(content) },
	);
}
