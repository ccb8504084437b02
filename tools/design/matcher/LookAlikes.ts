import { addTo } from "../../common/index.js";
import { distanceOfScore, FULL_FADE, LEAST_WEIGHTS, scoreOf, scoreOfDistance, type Look } from "./look.js";

export interface Alike<T> {
	item: T;
	distance: number;
}

/** A cell of the grid is about as wide as a search at the usual threshold. */
const CELL = 0.03;
/** Coordinates of real colours lie well within this many cells of 0. */
const SPAN = 512;

function cellOf(x: number): number {
	return Math.floor(x / CELL);
}

function cellKey(l: number, a: number, b: number): number {
	return (l * SPAN + a) * SPAN + b;
}

/** Colours in a grid, which finds those within a `"helmlabBroad"` difference of another without trying them all. */
export class LookAlikes<T extends Look> {
	readonly #all: T[] = [];
	/** Indices into `#all`, in order, by coordinates times alpha. */
	readonly #cells = new Map<number, number[]>();
	readonly #limit: number;
	/** The most that two alike colours can differ in alpha, and in each coordinate. */
	readonly #fade: number;
	readonly #reach: number[];
	#hasNearlyOpaque = false;

	constructor(threshold: number) {
		this.#limit = scoreOfDistance(threshold);
		this.#fade = Math.sqrt(this.#limit / FULL_FADE);
		this.#reach = LEAST_WEIGHTS.map(weight => Math.sqrt(this.#limit) / weight);
	}

	add(item: T): void {
		const { point, alpha } = item;
		const key = cellKey(cellOf(alpha * point[0]), cellOf(alpha * point[1]), cellOf(alpha * point[2]));
		addTo(this.#cells, key, this.#all.length);
		this.#all.push(item);
		this.#hasNearlyOpaque ||= alpha < 1 && alpha >= 1 - this.#fade;
	}

	/** The cells that can hold a colour like this one. */
	#cellsNear({ point, alpha }: Look): Iterable<number[]> {
		const fade = alpha < 1 || this.#hasNearlyOpaque ? this.#fade : 0;
		const [[l1, l2], [a1, a2], [b1, b2]] = point.map((x, i) => {
			const reach = this.#reach[i] + fade * Math.abs(x);
			return [cellOf(alpha * x - reach), cellOf(alpha * x + reach)];
		});
		if (!((l2 - l1 + 1) * (a2 - a1 + 1) * (b2 - b1 + 1) < this.#cells.size)) {
			return this.#cells.values();
		}
		const cells = [];
		for (let l = l1; l <= l2; l++) {
			for (let a = a1; a <= a2; a++) {
				for (let b = b1; b <= b2; b++) {
					const cell = this.#cells.get(cellKey(l, a, b));
					if (cell) {
						cells.push(cell);
					}
				}
			}
		}
		return cells;
	}

	/** Every colour that looks like this one, the nearest first, and of equals the first added. */
	all(look: Look): Alike<T>[] {
		const found = [];
		for (const cell of this.#cellsNear(look)) {
			for (const index of cell) {
				const score = scoreOf(look, this.#all[index]);
				if (score < this.#limit) {
					found.push({ index, score });
				}
			}
		}
		found.sort((one, two) => one.score - two.score || one.index - two.index);
		return found.map(({ index, score }) => ({ item: this.#all[index], distance: distanceOfScore(score) }));
	}

	/** The first colour that was added, looks like this one, and is accepted. */
	first(look: Look, accepts: (item: T) => boolean): Alike<T> | undefined {
		let first = Infinity;
		for (const cell of this.#cellsNear(look)) {
			for (let i = 0; i < cell.length && cell[i] < first; i++) {
				const item = this.#all[cell[i]];
				if (scoreOf(look, item) < this.#limit && accepts(item)) {
					first = cell[i];
				}
			}
		}
		const item = this.#all[first];
		return item && { item, distance: distanceOfScore(scoreOf(look, item)) };
	}
}
