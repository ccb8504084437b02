import type { Random } from "../../support/math/random.js";

export { seeded, type Random } from "../../support/math/random.js";

/** The highest seed that a user may give. Those above it are kept for training. */
export const MAX_SEED = 999999;

export function shuffled<T>(items: readonly T[], random: Random): T[] {
	return items
		.map(item => ({ item, key: random() }))
		.sort((one, two) => one.key - two.key)
		.map(({ item }) => item);
}
