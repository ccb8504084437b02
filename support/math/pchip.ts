/** The slopes that keep a cubic Hermite spline monotone between knots (Fritsch and Butland). */
function slopesOf(xs: number[], ys: number[]): number[] {
	const secant = (i: number): number => (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
	const last = xs.length - 1;

	return xs.map((x, i) => {
		const before = secant(Math.max(i - 1, 0));
		const after = secant(Math.min(i, last - 1));
		if (i === 0 || i === last) {
			return after;
		}
		const weight = (1 + (xs[i + 1] - x) / (xs[i + 1] - xs[i - 1])) / 3;
		return before * after > 0 ? 1 / (weight / before + (1 - weight) / after) : 0;
	});
}

/** SciPy's slope at the first knot: that of the parabola through three points, limited to keep the spline monotone. */
export function threePointSlope([x0, x1, x2]: number[], [y0, y1, y2]: number[]): number {
	const [first, second] = [(y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)];
	const slope = first + ((first - second) * (x1 - x0)) / (x2 - x0);
	if (slope * first <= 0) {
		return 0;
	}
	// A parabola is over three times as steep as the first secant only if the second secant has the other sign.
	return slope / first > 3 ? 3 * first : slope;
}

/**
 * The PCHIP interpolant through points with rising `xs`, constant beyond them.
 *
 * @param firstSlope The slope at the first knot. By default, each end has the slope of its own interval.
 */
export function pchip(xs: number[], ys: number[], firstSlope?: number): (x: number) => number {
	const slopes = slopesOf(xs, ys);
	slopes[0] = firstSlope ?? slopes[0];

	return x => {
		let [i, next] = [0, xs.length - 1];
		while (next - i > 1) {
			const middle = (i + next) >> 1;
			if (xs[middle] <= x) {
				i = middle;
			} else {
				next = middle;
			}
		}
		const width = xs[next] - xs[i];
		const t = Math.min(Math.max((x - xs[i]) / width, 0), 1);
		const tangents = width * t * (1 - t) * (slopes[i] * (1 - t) - slopes[next] * t);
		return ys[i] + (ys[next] - ys[i]) * t * t * (3 - 2 * t) + tangents;
	};
}
