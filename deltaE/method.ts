import type { ColorTypes } from "colorjs.io";

/** A colour difference that `register` can add to Color.js. */
export interface DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes): number;
	/** The name that selects it in `deltaE(color, sample, id)`. */
	readonly id: string;
}

export interface BroadOptions {
	/** Whether the colours meet with no gap or line between them, as in a gradient. Defaults to `false`. */
	touching?: boolean | undefined;
}

export interface BroadDeltaEMethod extends DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes, options?: BroadOptions): number;
}
