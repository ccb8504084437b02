/** One point's others, the nearest first, and how far each is. */
interface Neighbours {
	indices: number[];
	distances: number[];
}

/**
 * Finds the nearest of some points in three dimensions, without trying them all.
 *
 * A search starts from a guess, and tries the guess's neighbours from the nearest outward. By the triangle inequality, it
 * can stop at a neighbour that is further from the guess than the target is, plus the best distance so far.
 */
export class NearestPoint {
	private readonly neighbours: (Neighbours | undefined)[] = [];

	/** @param points Three coordinates for each. */
	constructor(private readonly points: Float64Array) {}

	squaredDistance(x: number, y: number, z: number, index: number): number {
		const { points } = this;
		return (x - points[3 * index]) ** 2 + (y - points[3 * index + 1]) ** 2 + (z - points[3 * index + 2]) ** 2;
	}

	private neighboursOf(index: number): Neighbours {
		const [x, y, z] = this.points.subarray(3 * index);
		const all: number[] = [];
		for (let other = 0; other < this.points.length / 3; other++) {
			all.push(Math.sqrt(this.squaredDistance(x, y, z, other)));
		}
		const indices = [...all.keys()].filter(other => other !== index).sort((one, two) => all[one] - all[two]);
		return { indices, distances: indices.map(other => all[other]) };
	}

	/** How far a point is from the nearest other, or 0 if there is none. */
	spacingAt(index: number): number {
		return (this.neighbours[index] ??= this.neighboursOf(index)).distances[0] ?? 0;
	}

	/**
	 * The index of the point nearest to a target. The first wins a tie.
	 *
	 * @param guess Any index. The better it is, the quicker the search.
	 * @param scoreOf A measure to use in place of the squared distance. It must never be less than that.
	 */
	nearest(x: number, y: number, z: number, guess: number, scoreOf?: (index: number) => number): number {
		const { indices, distances } = (this.neighbours[guess] ??= this.neighboursOf(guess));
		const toGuess = this.squaredDistance(x, y, z, guess);
		const offset = Math.sqrt(toGuess);
		let best = guess;
		let least = scoreOf ? scoreOf(guess) : toGuess;
		let reach = offset + (scoreOf ? Math.sqrt(least) : offset);
		for (let i = 0; i < indices.length && distances[i] <= reach; i++) {
			const index = indices[i];
			const squared = this.squaredDistance(x, y, z, index);
			const score = scoreOf && squared <= least ? scoreOf(index) : squared;
			if (score < least || (score === least && index < best)) {
				best = index;
				least = score;
				reach = offset + Math.sqrt(least);
			}
		}
		return best;
	}
}
