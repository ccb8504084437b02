/** A cascade layer. The top of a stylesheet, which is in no layer, is one too. */
export interface Layer {
	/** Its place among its siblings, at each depth. */
	rank: number[];
	sublayers: Map<string | symbol, Layer>;
}

export function topLayer(): Layer {
	return { rank: [], sublayers: new Map() };
}

/** The layer that a name such as `base.reset` stands for inside another. The first mention fixes its place. */
export function layerNamed(outer: Layer, name: string): Layer {
	const steps = name === "" ? [Symbol("anonymous")] : name.split(".");
	return steps.reduce<Layer>((parent, step) => {
		const layer = parent.sublayers.get(step) ?? {
			rank: [...parent.rank, parent.sublayers.size],
			sublayers: new Map(),
		};
		parent.sublayers.set(step, layer);
		return layer;
	}, outer);
}

/** Positive if the first rank wins among normal declarations. A layer's own rules beat those of its sublayers. */
export function compareLayers(one: number[], two: number[]): number {
	for (let i = 0; i < Math.max(one.length, two.length); i++) {
		if (one[i] !== two[i]) {
			return Math.sign((one[i] ?? Infinity) - (two[i] ?? Infinity));
		}
	}
	return 0;
}
