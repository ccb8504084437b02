import type { Mode } from "../color/mode.js";
import { withAlpha, type Layer } from "./layers.js";

/** What the front colour is painted as. Tailwind can give one name another colour for each. */
type Use = "text" | "border" | "fill";

/** A role or a token at some opacity, such as `primary/90`. */
export interface NamedColor<Name = string> {
	name: Name;
	alpha: number;
}

/** `front` is painted over `fill`, if there is one, and that over `backdrop`. */
export interface Pair<Name = string> {
	what: string;
	mode: Mode;
	use: Use;
	front: NamedColor<Name>;
	fill: NamedColor<Name> | undefined;
	backdrop: Name;
	/** The least ratio, if it is not WCAG's for this use. */
	ratio?: number | undefined;
}

/** A colour is written as in a class name: `primary/90` is `primary` at 90%. The backdrops are separated by spaces. */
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
const GRAPHIC_RATIO = 3;

export function parseNamedColor(text: string): NamedColor {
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
				front: parseNamedColor(front),
				fill: fill ? parseNamedColor(fill) : undefined,
				backdrop,
				ratio,
			})),
		),
	);
}

export function requiredRatio({ use, ratio }: Pick<Pair, "use" | "ratio">, textRatio: number): number {
	return ratio ?? (use === "text" ? textRatio : GRAPHIC_RATIO);
}

/** A pair's colours from the bottom up. A colour's own opacity counts too, except for the backdrop's. */
export function layersOf<Name>(
	{ front, fill, backdrop }: Omit<Pair<Name>, "mode">,
	layerFor: (name: Name) => Layer,
): Layer[] {
	const faded = ({ name, alpha }: NamedColor<Name>): Layer => {
		const layer = layerFor(name);
		return withAlpha(layer, alpha * layer.alpha);
	};
	const base = withAlpha(layerFor(backdrop), 1);
	return fill ? [base, faded(fill), faded(front)] : [base, faded(front)];
}

export function showNamedColor({ name, alpha }: NamedColor): string {
	return alpha === 1 ? name : `${name}/${Math.round(100 * alpha)}`;
}

/** What lies under the front colour, as in `primary/90 over card`. */
export function showGround({ fill, backdrop }: Pair): string {
	return !fill ? backdrop : fill.alpha === 1 ? fill.name : `${showNamedColor(fill)} over ${backdrop}`;
}
