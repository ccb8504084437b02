import type { ColorSpace } from "colorjs.io/fn";
import { HelmlabBroad } from "../../../spaces/helmlab-broad.js";
import { createConverter, type Converter } from "../../../spaces/convert/createConverter.js";
import { linearFormOf } from "../../../support/colorjs/graph.js";
import { clamp } from "../../../support/math/clamp.js";
import type { Vector } from "../../../support/math/matrix.js";
import { NearestPoint } from "../matcher/NearestPoint.js";
import { toTouching } from "./touching.js";

/** A slot starts with a colour's three coordinates. Then come its nearest entry, and the most error that it takes on. */
export const SLOT = { entry: 3, limit: 4, size: 5 };
const SLOT_BITS = 16;
/** Knuth's multiplier, which spreads neighbouring colours over the slots. */
const HASH = 0x9e3779b1;
/** A colour takes on error up to this many times its own distance from the palette, if that is more than one step of the palette. */
const REACH = 2;
/** Within this distance, a colour is the palette's own. The nearest two 8-bit colours are many times as far apart. */
const SAME = 1e-5;

/** What dithering needs to know of the colours that were last met in a picture. */
export class SourceCache {
	readonly sources = new Float32Array(SLOT.size << SLOT_BITS);

	private readonly colors = new Int32Array(1 << SLOT_BITS).fill(-1);
	/** Each byte in linear light. Looking that up is quicker than decoding it. */
	private readonly linear: Float64Array;
	private readonly convert: Converter;
	private readonly search: NearestPoint;
	/** The least and the most that the palette has on each axis. */
	private readonly ranges: number[][];
	private lastEntry = 0;

	/** @param points The palette, in the space of `touching.ts`. */
	constructor(space: ColorSpace, points: Float64Array) {
		const decode = createConverter(space, linearFormOf(space));
		this.linear = Float64Array.from({ length: 256 }, (_, byte) => decode([byte / 255, 0, 0])[0] as number);
		this.convert = createConverter(linearFormOf(space), HelmlabBroad);
		this.search = new NearestPoint(points);
		this.ranges = [0, 1, 2].map(axis => {
			const values = points.filter((_, i) => i % 3 === axis);
			return [Math.min(...values), Math.max(...values)];
		});
	}

	/** Where in `sources` an 8-bit colour's slot starts. It holds until the next call. */
	slotOf(red: number, green: number, blue: number): number {
		const rgb = (red << 16) | (green << 8) | blue;
		const place = Math.imul(rgb, HASH) >>> (32 - SLOT_BITS);
		if (this.colors[place] !== rgb) {
			const { linear } = this;
			this.colors[place] = rgb;
			this.fill(
				SLOT.size * place,
				toTouching(this.convert([linear[red], linear[green], linear[blue]]) as Vector),
			);
		}
		return SLOT.size * place;
	}

	/**
	 * Error that no mix of the palette can pay would pile up, and run on as a streak. So a colour is first brought within
	 * the palette's range, and it takes on only as much error as it could need for itself.
	 */
	private fill(slot: number, point: Vector): void {
		const { ranges, search, sources } = this;
		const x = clamp(point[0], ranges[0][0], ranges[0][1]);
		const y = clamp(point[1], ranges[1][0], ranges[1][1]);
		const z = clamp(point[2], ranges[2][0], ranges[2][1]);
		const entry = (this.lastEntry = search.nearest(x, y, z, this.lastEntry));
		const distance = Math.sqrt(search.squaredDistance(x, y, z, entry));
		sources[slot] = x;
		sources[slot + 1] = y;
		sources[slot + 2] = z;
		sources[slot + SLOT.entry] = entry;
		sources[slot + SLOT.limit] = distance < SAME ? 0 : Math.max(REACH * distance, search.spacingAt(entry));
	}
}
