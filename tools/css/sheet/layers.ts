/** A cascade layer. The top of a stylesheet, which is in no layer, is one too. */
export interface CascadeLayer {
	/** Its place among its siblings, at each depth. It is filled in by `rankLayers`. */
	rank: number[];
	/** In the order of their first mention. */
	sublayers: Map<string | symbol, CascadeLayer>;
	/** Whether it has been mentioned only under conditions that do not hold. */
	isDormant: boolean;
}

export function topLayer(): CascadeLayer {
	return { rank: [], sublayers: new Map(), isDormant: false };
}

/**
 * The layer that a name such as `base.reset` stands for inside another. The first mention that counts fixes its place.
 *
 * @param counts False under a condition that does not hold, where a browser passes the mention over.
 */
export function layerNamed(outer: CascadeLayer, name: string, counts = true): CascadeLayer {
	const steps = name === "" ? [Symbol("anonymous")] : name.split(".");
	return steps.reduce<CascadeLayer>(({ sublayers }, step) => {
		const layer = sublayers.get(step) ?? { ...topLayer(), isDormant: true };
		if (layer.isDormant && counts) {
			layer.isDormant = false;
			sublayers.delete(step);
		}
		sublayers.set(step, layer);
		return layer;
	}, outer);
}

/** Gives the layers inside one their ranks, once all have been mentioned. */
export function rankLayers({ rank, sublayers }: CascadeLayer): void {
	[...sublayers.values()].forEach((layer, place) => {
		layer.rank.push(...rank, place);
		rankLayers(layer);
	});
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
