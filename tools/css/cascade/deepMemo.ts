// Memoized recursion that no chain is too long for. Generators would do that too, but make the cascade three times as slow.

export interface Memo<Result> {
	state: "new" | "open" | "done";
	result: Result;
}

/** Each level takes several frames of the engine's stack, and more inside a `var()`'s fallbacks. */
const MAX_DEPTH = 64;

/** Thrown to unwind the engine's stack. The memos that were open stay open, so a cycle through them is still seen. */
const TOO_DEEP = Symbol("too deep");

export class DeepMemo<Item extends Memo<Result>, Result> {
	/** The items being worked out, each needed by the one before. */
	private readonly open: Item[] = [];
	/** How many of them are not on the engine's stack, since they wait for a deeper one. */
	private waiting = 0;

	/**
	 * @param compute Works out an item. It may be broken off and run again.
	 * @param onCycle Gives the result to hand to the item that closes a cycle.
	 */
	constructor(
		private readonly compute: (item: Item) => Result,
		private readonly onCycle: (cycle: Item[]) => Result,
	) {}

	resultOf(item: Item): Result {
		const { open } = this;
		if (item.state !== "new") {
			return item.state === "done" ? item.result : this.onCycle([...open.slice(open.indexOf(item)), item]);
		}
		item.state = "open";
		open.push(item);
		if (open.length - this.waiting > MAX_DEPTH) {
			throw TOO_DEEP;
		}
		return open.length === 1 ? this.finishAll() : this.finishLast();
	}

	private finishLast(): Result {
		const item = this.open[this.open.length - 1];
		item.result = this.compute(item);
		item.state = "done";
		this.open.pop();
		return item.result;
	}

	/** Finishes the open items from the deepest up. Each then finds done what it was waiting for. */
	private finishAll(): Result {
		const [first] = this.open;
		while (this.open.length > 0) {
			this.waiting = this.open.length - 1;
			try {
				this.finishLast();
			} catch (error) {
				if (error !== TOO_DEEP) {
					throw error;
				}
			}
		}
		return first.result;
	}
}
