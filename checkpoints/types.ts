/** `F(h) = Σₖ cos[k−1]·cos(kh) + sin[k−1]·sin(kh)`, k from 1. */
export interface FourierSeries {
	cos: number[];
	sin: number[];
}

// These describe files, so they use the wide types that TypeScript gives imported JSON. The readers check the
// rest.

interface CheckpointHeader {
	/** The version of the file format. A file without one is format 1. */
	formatVersion?: number;
	/** `"metric"` or `"gen"`. */
	model: string;
	/** A label for these trained values, such as `"v21"`. */
	version: string;
}

/** The trained values of a MetricSpace and its ΔE. */
export interface MetricCheckpoint extends CheckpointHeader {
	white: number[];
	M1: number[][];
	gamma: number[];
	M2: number[][];
	hueShift: FourierSeries;
	helmholtzKohlrausch: { weight: number; power: number; hue: FourierSeries };
	lightnessCurve: { p: number[]; hue: FourierSeries };
	darkCompression: { base: number; hue: FourierSeries };
	chromaScale: FourierSeries;
	chromaPower: FourierSeries;
	chromaByLightness: number[];
	chromaByHueLightness: FourierSeries;
	lightnessByHue: FourierSeries;
	rotationDegrees: number;
	distance: { sL: number; sC: number; wC: number; p: number; c: number; q: number };
}

/** The trained values of a GenSpace. */
export interface GenCheckpoint extends CheckpointHeader {
	M1: number[][];
	alpha: number;
	M2: number[][];
	chromaPower: number;
	lightnessKnots: number[];
	enrichment: { amplitude: number; centerDegrees: number; sigma: number; gate: number[] };
}
