/**
 * Finds where a rising `f` crosses 0 between x = 0 and 1, by the method of false position. `f` must be negative at 0
 * and not at 1, and may rise in small steps.
 *
 * @returns An x at which `f` is 0 or more: either `f` is under `slack` there, or it is negative within `width` below.
 */
export function justPastZero(f: (x: number) => number, slack: number, width: number): number {
	let [low, high] = [0, 1];
	let [below, above] = [f(low), f(high)];
	for (let tries = 0; above >= slack && high - low > width; tries++) {
		// False position usually gets there in a few tries. After five, bisection takes over, since it always does.
		const share = tries < 5 ? (slack / 2 - below) / (above - below) : 0.5;
		const x = low + share * (high - low);
		const y = f(x);
		if (y >= 0) {
			high = x;
			above = y;
		} else {
			low = x;
			below = y;
		}
	}
	return high;
}
