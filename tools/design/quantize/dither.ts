// Floyd and Steinberg's error diffusion, along the rows in alternate directions.

import type { PlainColorObject } from "colorjs.io";
import { NearestPoint } from "../matcher/NearestPoint.js";
import type { Pixels } from "./pixels.js";
import { SLOT, SourceCache } from "./SourceCache.js";
import { touchingPointsOf } from "./touching.js";

/** The shares of a pixel's error that go to the next in its row, and to the three below. */
const SHARES = { ahead: 7 / 16, behindBelow: 3 / 16, below: 5 / 16, aheadBelow: 1 / 16 };

/** Passes on the error of one coordinate, which stands at `i` in its row. The next pixel's stands at `i + ahead`. */
function spread(error: number, row: Float64Array, below: Float64Array, i: number, ahead: number): void {
	row[i + ahead] += SHARES.ahead * error;
	below[i - ahead] += SHARES.behindBelow * error;
	below[i] += SHARES.below * error;
	below[i + ahead] += SHARES.aheadBelow * error;
}

/** Writes each pixel's entry into `indices`, such that the entries of neighbouring pixels average out to the picture's colour. */
export function dither(
	{ bytes, stride, space }: Pixels,
	width: number,
	palette: PlainColorObject[],
	strength: number,
	indices: Uint8Array | Uint16Array,
): void {
	const points = touchingPointsOf(palette);
	const search = new NearestPoint(points);
	const cache = new SourceCache(space, points);
	const { sources } = cache;

	/** @param errors What each pixel of the row is owed, with a spare pixel at each end. `below` gets the same for the next row. */
	function ditherRow(row: number, errors: Float64Array, below: Float64Array): void {
		const step = row % 2 === 0 ? 1 : -1;
		const ahead = 3 * step;
		for (let column = step > 0 ? 0 : width - 1; column >= 0 && column < width; column += step) {
			const pixel = row * width + column;
			const byte = pixel * stride;
			const slot = cache.slotOf(bytes[byte], bytes[byte + 1], bytes[byte + 2]);
			const opacity = stride > 3 ? bytes[byte + 3] / 255 : 1;
			const limit = sources[slot + SLOT.limit];
			let entry = sources[slot + SLOT.entry];
			if (limit > 0 && opacity > 0) {
				const i = 3 * (column + 1);
				const owed = errors[i] * errors[i] + errors[i + 1] * errors[i + 1] + errors[i + 2] * errors[i + 2];
				const taken = owed > limit * limit ? limit / Math.sqrt(owed) : 1;
				const x = sources[slot] + taken * errors[i];
				const y = sources[slot + 1] + taken * errors[i + 1];
				const z = sources[slot + 2] + taken * errors[i + 2];
				entry = search.nearest(x, y, z, entry | 0);
				const share = strength * opacity;
				spread(share * (x - points[3 * entry]), errors, below, i, ahead);
				spread(share * (y - points[3 * entry + 1]), errors, below, i + 1, ahead);
				spread(share * (z - points[3 * entry + 2]), errors, below, i + 2, ahead);
			}
			indices[pixel] = entry;
		}
	}

	const rows = [0, 1].map(() => new Float64Array(3 * (width + 2)));
	for (let row = 0; row < indices.length / width; row++) {
		ditherRow(row, rows[row % 2], rows[1 - (row % 2)].fill(0));
	}
}
