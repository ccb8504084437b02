import { groupBy, uniqueBy } from "../../../support/collections.js";
import { callIn } from "../../../support/css/call.js";
import type { FileTheme, Key, Site } from "../themes/theme.js";

/** A new value at one site. */
export interface Edit {
	site: Site;
	key: Key;
	value: string;
	/** The theme for whose sake it was made. */
	theme: FileTheme;
}

/** The edits made so far. A later one can be tried, and taken back. */
export class Draft {
	/** For each property and block, the value that the block is to give the property. */
	readonly overrides = new Map<string, Map<object, string>>();
	private readonly log: (Edit & { previous: string | undefined })[] = [];

	private readonly editsByKey = new Map<Key, number>();

	/** A mark to go back to with `undoTo`. */
	get length(): number {
		return this.log.length;
	}

	/** The last edit of each declaration. */
	get edits(): Edit[] {
		const current = this.log.filter(
			({ site, value }) => this.valueAt(site) === value && value !== site.declaration?.value,
		);
		const byBlock = groupBy(current, ({ site }) => site.block);
		return [...byBlock.values()].flatMap(edits => uniqueBy(edits, ({ site }) => site.property));
	}

	editsSince(mark: number): Edit[] {
		return this.log.slice(mark);
	}

	hasEdit(key: Key): boolean {
		return (this.editsByKey.get(key) ?? 0) > 0;
	}

	valueAt({ property, block }: Site): string | undefined {
		return this.overrides.get(property)?.get(block);
	}

	/** Gives a site a value. If the site is one side of a value, the other side keeps what it has. */
	set({ site, key, value: text, theme }: Edit): void {
		const previous = this.valueAt(site);
		const whole = previous ?? site.declaration?.value ?? text;
		const value = site.side
			? `light-dark(${sidesOf(whole)
					.with(site.side === "light" ? 0 : 1, text)
					.join(", ")})`
			: text;
		this.editsByKey.set(key, (this.editsByKey.get(key) ?? 0) + 1);
		this.log.push({ site, key, value, theme, previous });
		this.overrides.set(
			site.property,
			(this.overrides.get(site.property) ?? new Map<object, string>()).set(site.block, value),
		);
	}

	undoTo(mark: number): void {
		for (const { site, key, previous } of this.log.splice(mark).reverse()) {
			this.editsByKey.set(key, (this.editsByKey.get(key) ?? 1) - 1);
			const values = this.overrides.get(site.property) as Map<object, string>;
			if (previous === undefined) {
				values.delete(site.block);
			} else {
				values.set(site.block, previous);
			}
		}
	}
}

/** A value's text in the light and in the dark. */
export function sidesOf(value: string): string[] {
	const call = /^light-dark\(/i.test(value) ? callIn(value) : undefined;
	return call?.args ?? [value, value];
}
