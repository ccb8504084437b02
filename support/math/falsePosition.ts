/**
 * A point from 0 to 1 at which a rising `f` has just passed 0: by less than `slack`, or within `width` of where it
 * had not. `f` may rise in small steps. It is below 0 at 0, and not at 1.
 */
export function justPastZero(f: (x: number) => number, slack: number, width: number): number {
	let [low, high] = [0, 1];
	let [below, above] = [f(low), f(high)];
	for (let tries = 0; above >= slack && high - low > width; tries++) {
		// A straight line finds the place in a few tries. Where it does not, halving is sure to.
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
