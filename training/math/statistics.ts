export function range(length: number): number[] {
	return Array.from({ length }, (_, i) => i);
}

export function sum(values: readonly number[]): number {
	return values.reduce((total, x) => total + x, 0);
}

export function mean(values: readonly number[]): number {
	return sum(values) / values.length;
}

export function rms(values: readonly number[]): number {
	return Math.sqrt(mean(values.map(x => x * x)));
}

export function max(values: readonly number[]): number {
	return values.reduce((most, x) => Math.max(most, x), -Infinity);
}

/** The coefficient of variation, in percent. */
export function variation(values: readonly number[]): number {
	const centre = mean(values);
	return (100 * rms(values.map(x => x - centre))) / centre;
}

/** The values at `shares` of the way from the least to the greatest. */
export function quantiles(values: readonly number[], shares: number[]): number[] {
	const sorted = Float64Array.from(values).sort();
	return shares.map(share => sorted[Math.round(share * (sorted.length - 1))]);
}

export function median(values: readonly number[]): number {
	return quantiles(values, [0.5])[0];
}

/** The factor that best takes predictions to judgements, over the entries at `indices`. */
export function bestScale(
	predicted: readonly number[],
	judged: readonly number[],
	indices: Iterable<number>,
): number {
	let [cross, square] = [0, 0];
	for (const i of indices) {
		cross += predicted[i] * judged[i];
		square += predicted[i] * predicted[i];
	}
	return square && cross / square;
}

/** How far predictions are from proportional to judgements: 0 is perfect, 100 is no better than nothing. */
export function stress(
	predicted: readonly number[],
	judged: readonly number[],
	indices = range(judged.length),
): number {
	const scale = bestScale(predicted, judged, indices);
	let [error, total] = [0, 0];
	for (const i of indices) {
		error += (judged[i] - scale * predicted[i]) ** 2;
		total += judged[i] * judged[i];
	}
	return total && 100 * Math.sqrt(error / total);
}

/** Each value's rank, from 0. Equal values share the mean of their ranks. */
function ranks(values: readonly number[]): number[] {
	const sorted = Float64Array.from(values).sort();
	return values.map(x => (sorted.indexOf(x) + sorted.lastIndexOf(x)) / 2);
}

/** Spearman's ρ: how well two lists agree in their order, from −1 to 1. It is `undefined` if either is constant. */
export function spearman(one: readonly number[], two: readonly number[]): number | undefined {
	const [x, y] = [one, two].map(values => ranks(values).map(rank => rank - (values.length - 1) / 2));
	const spread = rms(x) * rms(y);
	return spread > 0 ? mean(x.map((rank, i) => rank * y[i])) / spread : undefined;
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
	const groups = new Map<Key, T[]>();
	for (const item of items) {
		const key = keyOf(item);
		const group = groups.get(key) ?? [];
		group.push(item);
		groups.set(key, group);
	}
	return groups;
}

/** As many draws as there are items, with replacement. */
export function resample<T>(items: readonly T[], random: () => number): T[] {
	return items.map(() => items[Math.floor(random() * items.length)]);
}

/** `count` evenly spaced values, both ends included. */
export function evenly(from: number, to: number, count: number): number[] {
	return range(count).map(i => from + ((to - from) * i) / (count - 1));
}

/** A result for each item and the next. */
export function neighbours<T, U>(items: readonly T[], of: (one: T, next: T) => U): U[] {
	return items.slice(1).map((next, i) => of(items[i], next));
}

/** The same around a ring, where the first item follows the last. */
export function around<T, U>(items: readonly T[], of: (one: T, next: T) => U): U[] {
	return neighbours([...items, ...items.slice(0, 1)], of);
}
