/** Adds an item to the list that a map holds for a key. */
export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: NoInfer<Item>): void {
	const items = map.get(key);
	if (items) {
		items.push(item);
	} else {
		map.set(key, [item]);
	}
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
	const groups = new Map<Key, Item[]>();
	for (const item of items) {
		addTo(groups, keyOf(item), item);
	}
	return groups;
}

/** The first item for each key, in order. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
	return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

/** Some items, and all that can be reached from them by following `next`. */
export function closureOf<Item>(start: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
	const found = new Set(start);
	for (const item of found) {
		for (const other of next(item)) {
			found.add(other);
		}
	}
	return found;
}

/** A function that works out its result once for each argument. */
export function memoized<Key, Result>(
	compute: (key: Key) => Result,
	results: Pick<Map<Key, Result>, "get" | "has"> & { set(key: Key, result: Result): unknown } = new Map(),
): (key: Key) => Result {
	return key => {
		let result = results.get(key);
		if (result === undefined && !results.has(key)) {
			result = compute(key);
			results.set(key, result);
		}
		return result as Result;
	};
}

/** Like `memoized`, for a function that outlives its arguments. A result is dropped with its argument. */
export function memoizedWeakly<Key extends object, Result>(
	compute: (key: Key) => Result,
): (key: Key) => Result {
	return memoized(compute, new WeakMap());
}
