/** Holds each result, so that the engine cannot skip the work. */
export const sink = [];

export function median(values) {
	const sorted = values.toSorted((one, two) => one - two);
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Times each of `runs` in turn, round after round, so that all meet the same machine.
 * Returns the median time of each, in milliseconds.
 */
export function medianTimes(runs, rounds) {
	const times = runs.map(() => []);
	for (let round = 0; round < rounds; round++) {
		runs.forEach((run, i) => {
			const start = performance.now();
			sink[0] = run();
			times[i].push(performance.now() - start);
		});
	}
	return times.map(median);
}

/** The same, for runs that may return a promise. */
export async function medianTimesOf(runs, rounds) {
	const times = runs.map(() => []);
	for (let round = 0; round < rounds; round++) {
		for (const [i, run] of runs.entries()) {
			const start = performance.now();
			sink[0] = await run();
			times[i].push(performance.now() - start);
		}
	}
	return times.map(median);
}

/** Nanoseconds a call for each `[fn, inputs]`. */
export function perCall(cases, rounds = 60) {
	const runs = cases.map(([fn, inputs]) => () => {
		for (const input of inputs) {
			sink[0] = fn(input);
		}
	});
	return medianTimes(runs, rounds).map((ms, i) => (ms * 1e6) / cases[i][1].length);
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

export function reportTimes(name, ours, theirs, atMost) {
	report(name, ours / theirs, { atMost }, `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`);
}
