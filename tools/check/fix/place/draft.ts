import { groupBy, uniqueBy } from "../../../common/index.js";
import type { Key } from "../../read/keys.js";
import type { ColorReader } from "../../read/colorReader.js";
import type { Site } from "./sites.js";

/** A new value at one site. */
export interface Edit {
	site: Site;
	value: string;
	/** The scenario for whose sake it was made. */
	reader: ColorReader;
	/** How much it shows. An edit that only keeps an old colour costs nothing. */
	cost: number;
	/** Whether it may spoil something that was not measured. */
	isUnsafe?: boolean;
}

/** The edits made so far. A later one can be tried, and taken back. */
export class Draft {
	/** For each property and block, the value that the block is to give the property. */
	readonly overrides = new Map<string, Map<object, string>>();
	private readonly log: (Edit & { previous: string | undefined })[] = [];
	private readonly editsByKey = new Map<Key, number>();

	/** It changes whenever the overrides do. */
	version = 0;

	/** A savepoint to go back to with `undoTo`. */
	get length(): number {
		return this.log.length;
	}

	/** The last edit of each declaration. */
	get edits(): Edit[] {
		const current = this.log.filter(
			({ site, value }) => this.valueAt(site) === value && value !== site.declaration?.value,
		);
		const byBlock = groupBy(current, ({ site }) => site.rule.block);
		return [...byBlock.values()].flatMap(edits => uniqueBy(edits, ({ site }) => site.property));
	}

	editsSince(savepoint: number): Edit[] {
		return this.log.slice(savepoint);
	}

	hasEdit(key: Key): boolean {
		return (this.editsByKey.get(key) ?? 0) > 0;
	}

	valueAt({ property, rule }: Site): string | undefined {
		return this.overrides.get(property)?.get(rule.block);
	}

	set(edit: Edit): void {
		const { site, value } = edit;
		this.version++;
		this.editsByKey.set(site.key, (this.editsByKey.get(site.key) ?? 0) + 1);
		this.log.push({ ...edit, previous: this.valueAt(site) });
		const values = this.overrides.get(site.property) ?? new Map<object, string>();
		this.overrides.set(site.property, values.set(site.rule.block, value));
	}

	/** Makes some edits, and takes them back unless they work. */
	attempt(edit: () => boolean): boolean {
		const savepoint = this.length;
		const works = edit();
		this.undoTo(works ? this.length : savepoint);
		return works;
	}

	/** Takes back the edits since a savepoint, and returns them. */
	undoTo(savepoint: number): Edit[] {
		const undone = this.log.splice(savepoint);
		for (const { site, previous } of undone.toReversed()) {
			this.version++;
			this.editsByKey.set(site.key, (this.editsByKey.get(site.key) as number) - 1);
			const values = this.overrides.get(site.property) as Map<object, string>;
			if (previous === undefined) {
				values.delete(site.rule.block);
			} else {
				values.set(site.rule.block, previous);
			}
		}
		return undone;
	}
}
