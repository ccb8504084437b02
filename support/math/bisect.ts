/** The point between `low` and `high` where `isBelow` turns false, to a relative `tolerance`. */
export function bisect(
	low: number,
	high: number,
	isBelow: (x: number) => boolean,
	tolerance = 1e-16,
): number {
	for (let i = 0; i < 100 && high - low > tolerance * Math.abs(high); i++) {
		const middle = (low + high) / 2;
		if (isBelow(middle)) {
			low = middle;
		} else {
			high = middle;
		}
	}
	return high;
}
