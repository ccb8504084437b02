import type { Random } from "../../math/random.js";

const [SIZE, SHIFT] = [624, 397];

/** PyTorch's CPU stream of doubles: Matsumoto and Nishimura's MT19937, two outputs to a number. */
export function twister(seed: number): Random {
	const state = new Uint32Array(SIZE).fill(seed);
	for (let i = 1; i < SIZE; i++) {
		state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
	}
	let at = 0;

	function next(): number {
		const joined = (state[at] & 0x80000000) | (state[(at + 1) % SIZE] & 0x7fffffff);
		state[at] = state[(at + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
		let x = state[at];
		at = (at + 1) % SIZE;
		x ^= x >>> 11;
		x ^= (x << 7) & 0x9d2c5680;
		x ^= (x << 15) & 0xefc60000;
		return (x ^ (x >>> 18)) >>> 0;
	}

	return () => ((next() % 2 ** 21) * 2 ** 32 + next()) / 2 ** 53;
}
