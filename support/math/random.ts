export type Random = () => number;

/** A seeded generator of numbers in [0, 1): a Weyl sequence through MurmurHash3's finaliser. */
export function seeded(seed: number): Random {
	let state = Math.imul(seed, 0x2c1b3c6d);
	return () => {
		let x = (state = (state + 0x9e3779b9) | 0);
		x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
		x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
		return ((x ^ (x >>> 16)) >>> 0) / 2 ** 32;
	};
}
