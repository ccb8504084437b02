import type { FourierSeries } from "../support/math/fourier.js";

// These types describe files, so they are as wide as those that TypeScript gives imported JSON. `readMetric`,
// `readGen` and `readBroad` check the rest.

interface CheckpointHeader {
	/** The version of the file format. A file without one is format 1. */
	formatVersion?: number;
	/** `"metric"`, `"gen"` or `"broad"`. */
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

/** The trained values of a broad space and its ΔE. */
export interface BroadCheckpoint extends CheckpointHeader {
	/** The names of the data sets that it was fitted to. */
	fittedTo: string[];
	cones: number[][];
	compression: { power: number; offset: number };
	opponents: { lightness: number[]; a: number[]; b: number[] };
	chroma: { gain: number; rate: number; byLightness: number; byHue: FourierSeries };
	hueShift: FourierSeries;
	distance: {
		lightness: number[];
		touching: number;
		chroma: number[];
		hue: number[];
		power: number;
		scale: number;
	};
}
