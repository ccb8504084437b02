/** Holds each result, so that the engine cannot skip the work. */
export const sink = [];

/**
 * Times each of `runs` in turn, round after round, so that all meet the same machine.
 * Returns the best time of each, in milliseconds.
 */
export function bestTimes(runs, rounds) {
	const best = runs.map(() => Infinity);
	for (let round = 0; round < rounds; round++) {
		runs.forEach((run, i) => {
			const start = performance.now();
			sink[0] = run();
			best[i] = Math.min(best[i], performance.now() - start);
		});
	}
	return best;
}

/** Nanoseconds a call for each `[fn, inputs]`. */
export function perCall(cases, rounds = 60) {
	const runs = cases.map(([fn, inputs]) => () => {
		for (const input of inputs) {
			sink[0] = fn(input);
		}
	});
	return bestTimes(runs, rounds).map((ms, i) => (ms * 1e6) / cases[i][1].length);
}

export function report(name, ratio, { atLeast = 0, atMost = Infinity }, detail) {
	const target = atLeast ? `≥ ${atLeast}×` : atMost < Infinity ? `≤ ${atMost}×` : "";
	const verdict = target && (ratio >= atLeast && ratio <= atMost ? "met" : "MISSED");
	console.log(
		`${name.padEnd(44)} ${ratio.toFixed(2).padStart(7)}×  ${target.padEnd(8)} ${verdict.padEnd(6)}  ${detail}`,
	);
}

export function reportSpeedUp(name, [theirs, ours], atLeast) {
	report(name, theirs / ours, { atLeast }, `${ours.toFixed(0)} ns against ${theirs.toFixed(0)} ns`);
}
