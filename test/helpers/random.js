/** A seeded generator of numbers in [0, 1) (mulberry32). */
export function seeded(seed) {
	return () => {
		seed = (seed + 0x6d2b79f5) | 0;
		let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
		t ^= t + Math.imul(t ^ (t >>> 7), 61 | t);
		return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
	};
}

/** `count` points spread evenly through the unit cube. */
export function cube(count, seed = 1) {
	const random = seeded(seed);
	return Array.from({ length: count }, () => [random(), random(), random()]);
}

/** Points of the unit cube where conversions go wrong: corners, faces, near-blacks and near-grays. */
export function awkwardCube(count, seed = 1) {
	const random = seeded(seed);
	const kinds = [
		rgb => rgb,
		rgb => rgb.map(x => (random() < 0.5 ? Math.round(x) : x)),
		(rgb, scale = 10 ** (-6 * random())) => rgb.map(x => x * scale),
		(rgb, gray = 0.9 * random(), scale = 10 ** (-1 - 10 * random())) => rgb.map(x => gray + x * scale),
	];
	return cube(count, seed + 1).map((rgb, i) => kinds[i % kinds.length](rgb));
}
