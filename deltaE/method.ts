import type { ColorTypes } from "colorjs.io";

/** A colour difference that `register` can add to Color.js. */
export interface DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes): number;
	/** The name that selects it in `deltaE(color, sample, id)`. */
	readonly id: string;
}

export interface MetricOptions {
	/**
	 * Whether to follow the Helmlab 2026 definition everywhere. Its lightness weight has a pole at L = 1.545, among bright
	 * wide-gamut magentas, which the default avoids. No pair of sRGB colours is affected. Defaults to `false`.
	 */
	strict?: boolean | undefined;
}

export interface MetricDeltaEMethod extends DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes, options?: MetricOptions): number;
}

export interface BroadOptions {
	/** Whether the colours meet with no gap or line between them, as in a gradient. Defaults to `false`. */
	touching?: boolean | undefined;
}

export interface BroadDeltaEMethod extends DeltaEMethod {
	(color: ColorTypes, sample: ColorTypes, options?: BroadOptions): number;
}
