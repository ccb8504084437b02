/** A computation that yields each key whose result it needs, and is handed that result. */
export type Task<Key, Result, Returned = Result> = Generator<Key, Returned, Result>;

/**
 * Works out each key's result once. It keeps its own stack, so a chain of any length takes linear time and
 * cannot overflow the engine's.
 *
 * @param onCycle Gives the result to hand to the task that closes a cycle, or throws.
 */
export function solver<Key, Result>(
	start: (key: Key) => Task<Key, Result>,
	onCycle: (cycle: Key[]) => Result,
): (key: Key) => Result {
	const results = new Map<Key, Result>();

	return wanted => {
		let result = results.get(wanted) as Result;
		if (results.has(wanted)) {
			return result;
		}
		const open = new Set([wanted]);
		const stack = [{ key: wanted, task: start(wanted) }];

		while (stack.length > 0) {
			const { key, task } = stack[stack.length - 1];
			const step = task.next(result);
			if (step.done) {
				result = step.value;
				results.set(key, result);
				open.delete(key);
				stack.pop();
			} else if (results.has(step.value)) {
				result = results.get(step.value) as Result;
			} else if (open.has(step.value)) {
				const keys = stack.map(frame => frame.key);
				result = onCycle([...keys.slice(keys.indexOf(step.value)), step.value]);
			} else {
				open.add(step.value);
				stack.push({ key: step.value, task: start(step.value) });
			}
		}
		return result;
	};
}
