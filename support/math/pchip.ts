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

/** The PCHIP interpolant through points with rising `xs`, constant beyond them. */
export function pchip(xs: number[], ys: number[]): (x: number) => number {
	const slopes = slopesOf(xs, ys);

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
