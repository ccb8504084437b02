import { Lab_D65 } from "colorjs.io/fn";
import { sampleCoords, type Pair } from "../../color/samples.js";
import { shuffled, type Random } from "../../math/random.js";
import { groupBy, mean, range } from "../../math/statistics.js";

const FOLDS = 5;
const REGIONS = 30;

/** The indices of a random fifth of the pairs. */
export function randomFifth(pairs: Pair[], random: Random): number[] {
	return shuffled(range(pairs.length), random).slice(0, Math.round(pairs.length / 5));
}

/** The indices of pairs that are linked by shared colours, such as all those around one centre. */
function families(pairs: Pair[]): number[][] {
	const parents = range(pairs.length);
	const rootOf = (i: number): number => {
		while (parents[i] !== i) {
			i = parents[i] = parents[parents[i]];
		}
		return i;
	};
	const firstUse = new Map<string, number>();
	pairs.forEach(({ one, two }, i) => {
		for (const key of [one, two].map(color => `${color.coords}`)) {
			parents[rootOf(i)] = rootOf(firstUse.get(key) ?? i);
			firstUse.set(key, i);
		}
	});
	// A family too large for a fold, as in a lattice of chips, has to be broken up.
	return [...groupBy(range(pairs.length), rootOf).values()].flatMap(family =>
		family.length > pairs.length / FOLDS ? family.map(i => [i]) : [family],
	);
}

function centreOf(points: number[][]): number[] {
	return range(3).map(axis => mean(points.map(point => point[axis])));
}

/** k-means. Returns the indices of each cluster's points. */
function clusters(points: number[][], count: number, random: Random): number[][] {
	let centres = shuffled(points, random).slice(0, count);
	let groups: number[][] = [];
	for (let round = 0; round < 30; round++) {
		const nearest = (i: number): number => {
			const distances = centres.map(centre => Math.hypot(...centre.map((x, axis) => x - points[i][axis])));
			return distances.indexOf(Math.min(...distances));
		};
		groups = [...groupBy(range(points.length), nearest).values()];
		centres = groups.map(group => centreOf(group.map(i => points[i])));
	}
	return groups;
}

/** Folds of about equal size, each made of whole regions of Lab. Fewer than five, if the pairs fill fewer regions. */
export function regionFolds(pairs: Pair[], random: Random): number[][] {
	const groups = families(pairs);
	const centres = groups.map(family =>
		centreOf(family.flatMap(i => [pairs[i].one, pairs[i].two].map(color => sampleCoords(Lab_D65, color)))),
	);
	const regions = clusters(centres, REGIONS, random).map(cluster => cluster.flatMap(i => groups[i]));

	const folds = range(FOLDS).map((): number[][] => []);
	const sizes = folds.map(() => 0);
	for (const region of regions.sort((one, two) => two.length - one.length)) {
		const smallest = sizes.indexOf(Math.min(...sizes));
		folds[smallest].push(region);
		sizes[smallest] += region.length;
	}
	return folds.filter(fold => fold.length > 0).map(fold => fold.flat());
}
