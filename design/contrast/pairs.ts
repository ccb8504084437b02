import type { Mode } from "../color/mode.js";
import type { Coat, Paint, Stack } from "./stack.js";

/** What the front colour is painted as. Tailwind can give one name another colour for each. */
export type Use = "text" | "border" | "fill";

/** A named colour at some opacity. */
export interface Layer {
	name: string;
	alpha: number;
}

/** `front` is painted over `fill`, if there is one, and that over `backdrop`. */
export interface Pair {
	what: string;
	mode: Mode;
	use: Use;
	front: Layer;
	fill: Layer | undefined;
	backdrop: string;
	/** The least ratio, if it is not WCAG's for this use. */
	ratio?: number | undefined;
}

/** A colour is written as in a class name: `primary/90` is `primary` at 90%. Spaces part the backdrops. */
export type PairRow = [
	what: string,
	modes: Mode | "both",
	use: Use,
	front: string,
	fill: string,
	backdrops: string,
	ratio?: number,
];

/** WCAG 2's ratio for what is no text: a control's border, a bar of a chart. */
const MARK_RATIO = 3;

export function layerOf(text: string): Layer {
	const [name, percent = "100"] = text.split("/");
	return { name, alpha: Number(percent) / 100 };
}

export function pairsOf(rows: PairRow[]): Pair[] {
	return rows.flatMap(([what, modes, use, front, fill, backdrops, ratio]) =>
		(modes === "both" ? (["light", "dark"] as const) : [modes]).flatMap(mode =>
			backdrops.split(" ").map(backdrop => ({
				what,
				mode,
				use,
				front: layerOf(front),
				fill: fill ? layerOf(fill) : undefined,
				backdrop,
				ratio,
			})),
		),
	);
}

export function requiredRatio({ use, ratio }: Omit<Pair, "mode">, textRatio: number): number {
	return ratio ?? (use === "text" ? textRatio : MARK_RATIO);
}

function coatOf(layer: Layer, paintFor: (name: string) => Paint): Coat {
	const paint = paintFor(layer.name);
	return { paint, alpha: layer.alpha * (paint.color.alpha ?? 0) };
}

/** A pair's colours from the bottom up. A colour's own opacity counts too, but for the backdrop's. */
export function stackOf(
	{ front, fill, backdrop }: Omit<Pair, "mode">,
	paintFor: (name: string) => Paint,
): Stack {
	const base = { paint: paintFor(backdrop), alpha: 1 };
	return fill ? [base, coatOf(fill, paintFor), coatOf(front, paintFor)] : [base, coatOf(front, paintFor)];
}

export function showLayer({ name, alpha }: Layer): string {
	return alpha === 1 ? name : `${name}/${Math.round(100 * alpha)}`;
}

/** What lies under the front colour, as in `primary/90 over card`. */
export function showGround({ fill, backdrop }: Pair): string {
	return !fill ? backdrop : fill.alpha === 1 ? fill.name : `${showLayer(fill)} over ${backdrop}`;
}
