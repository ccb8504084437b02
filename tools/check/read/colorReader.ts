// The one adapter between a page and `check`: a subject reads a page's colours by their keys.

import type { PlainColorObject } from "colorjs.io";
import { closureOf, memoized } from "../../common/index.js";
import { Computer, list, type Computed, type Stated, type StyleRule } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import {
	mirroredBy,
	omissionOf,
	propertyOf,
	readProperty,
	subjectLevelOf,
	type Page,
	type Property,
} from "../../stylesheet/index.js";
import type { Catalog } from "./tokenIndex.js";
import { isTokenKey, type Key } from "./keys.js";
import type { Position } from "./positions.js";

export type TokenColor = PlainColorObject & { alpha: number };

/** A key's colour on one page. */
export interface PageToken {
	color: TokenColor;
	property: Property;
	/** The token that this name only passes on to Tailwind. */
	mirrors: Key | undefined;
	/** What `sourcesOf` gives, once it has been asked. */
	sources?: Key[];
}

export type TokenAt = (key: Key) => PageToken | undefined;

/** A value, and all the values that went into it. */
function partsOfValue(value: Computed): Set<Computed> {
	return closureOf([value], ({ inputs }) => inputs);
}

export class Subject {
	/** The tokens that may differ from the parent's. */
	readonly affected: ReadonlySet<Key>;
	private readonly tokens = new Map<Key, PageToken | undefined>();

	/** @param parent The subject of the page's parent. */
	constructor(
		readonly catalog: Catalog,
		readonly page: Page,
		readonly parent: Subject | undefined,
	) {
		this.affected = catalog.keysOf(page.affected);
	}

	get name(): string {
		return this.page.name;
	}

	/** Whether a key may have another value here than on the parent. */
	private affects(key: Key): boolean {
		return isTokenKey(key)
			? this.affected.has(key)
			: this.catalog.inputsOf(key).some(input => this.affected.has(input)) ||
					/light-dark\(/i.test((this.catalog.statedOf(key) as Stated).declaration.value);
	}

	private propertyBy(computer: Computer, key: Key): Property | undefined {
		const [stated, level] = [this.catalog.statedOf(key), subjectLevelOf(this.page)];
		return stated
			? propertyOf(computer.substitutedAt(level, stated), computer, level)
			: readProperty(computer, level, this.catalog.propertyOf(key) ?? "");
	}

	private tokenOf(property: Property | undefined): PageToken | undefined {
		if (!property?.color) {
			return undefined;
		}
		const mirrored = property.inputs[0]?.text === undefined ? undefined : mirroredBy(property);
		return { color: property.color, property, mirrors: mirrored && this.catalog.keyOf(`--${mirrored}`) };
	}

	private property(key: Key): Property | undefined {
		return this.parent && !this.affects(key)
			? this.parent.property(key)
			: this.propertyBy(this.page.computer, key);
	}

	readonly token: TokenAt = key => {
		if (this.parent && !this.affects(key)) {
			return this.parent.token(key);
		}
		if (!this.tokens.has(key)) {
			this.tokens.set(key, this.tokenOf(this.property(key)));
		}
		return this.tokens.get(key);
	};

	/** Reads the tokens from another computer, such as one that tries new values. */
	tokensBy(computer: Computer): TokenAt {
		return memoized(key => this.tokenOf(this.propertyBy(computer, key)));
	}

	/** Why a key that the page has is no colour. */
	omission(key: Key): Omission | undefined {
		const property = this.token(key) ? undefined : this.property(key);
		if (!property) {
			return undefined;
		}
		const { file, line, ...why } = omissionOf(property);
		const path = isTokenKey(key) ? why.path : [this.nameOf(key)];
		return (
			this.catalog.origins?.get(key)?.omission ?? { ...why, path, ...this.catalog.placeOf({ file, line }) }
		);
	}

	has(key: Key): boolean {
		return this.token(key) !== undefined || this.property(key) !== undefined;
	}

	/** Whether a key has another value here than on the parent, or gets it from another declaration. */
	changes(key: Key): boolean {
		if (!this.parent || !this.affects(key)) {
			return !this.parent;
		}
		const [now, before] = [this, this.parent].map(one => one.token(key)?.property ?? one.property(key));
		return now?.text !== before?.text || now?.declaration !== before?.declaration;
	}

	/** The tokens that differ from the parent's, among those that `isWanted`. */
	changedKeys(isWanted: (key: Key) => boolean = () => true): Key[] {
		return [...this.affected].filter(key => isWanted(key) && this.changes(key));
	}

	/** A name as its file has it: without dashes in front, or with dots between its groups. A paint is named by its rule. */
	nameOf(key: Key): string {
		const { origins, propertyOf: nameOfKey, statedOf } = this.catalog;
		if (isTokenKey(key)) {
			return origins?.get(key)?.name ?? nameOfKey(key)?.slice(2) ?? key;
		}
		const { rule, declaration } = statedOf(key) as Stated;
		return key[0] === "=" ? key.split("=")[1] : `${shortSelectorOf(rule)} ${declaration.node.prop}`;
	}

	placeOf(key: Key): Position {
		const { origins, placeOf } = this.catalog;
		return origins?.get(key)?.place() ?? placeOf(this.property(key)?.declaration ?? {});
	}

	/** A key, and the tokens that it takes a part of its value from on this page. */
	sourcesOf(key: Key): Key[] {
		const token = this.token(key);
		if (!token) {
			return [key];
		}
		token.sources ??= [
			key,
			...[...partsOfValue(token.property)]
				.slice(1)
				.flatMap(one => this.catalog.keyOf(one.declaration.name) ?? []),
		];
		return token.sources;
	}

	/** The files that gave a part of a key's value. Tailwind's default theme is none of them. */
	filesOf(key: Key): string[] {
		const { origins, keyOf } = this.catalog;
		const property = this.property(key);
		return (property ? [...partsOfValue(property)] : []).flatMap(({ rule, declaration }) => {
			const file = origins
				? (origins.get(keyOf(declaration.name) ?? "")?.place().file ?? "")
				: declaration.file;
			return rule.theme === "default" ? [] : (file ?? []);
		});
	}

	/** Whether a key is the entry's own, and not just lent by another stylesheet or by Tailwind's defaults. */
	owns(key: Key): boolean {
		const { origins, sheet } = this.catalog;
		const { rule, declaration } = this.property(key) ?? {};
		const isDeclaredHere = rule?.theme !== "default" && sheet.files.has(declaration?.file ?? "");
		return !!origins || isDeclaredHere || this.filesOf(key).some(file => sheet.files.has(file));
	}
}

/** The selector of a rule's block, with any at-rules around it. Tailwind's `@theme` goes by its own name. */
export function selectorOf({
	preludes,
	theme,
	isInline,
}: Pick<StyleRule, "preludes" | "theme" | "isInline">): string {
	if (theme) {
		return isInline ? "@theme inline" : "@theme";
	}
	return preludes.join(" ").replace(/\s+/g, " ");
}

function nestedIn(outer: string, inner: string): string {
	return outer !== "" && inner.includes("&") ? inner.replace("&", () => outer) : `${outer} ${inner}`.trim();
}

/** The same with only the first selector of each list, to name a rule by. */
export function shortSelectorOf({ preludes }: StyleRule): string {
	const firsts = preludes.map(prelude => list.comma(prelude)[0]);
	const isOnlySelectors = !firsts.some(prelude => prelude.startsWith("@"));
	return selectorOf({
		preludes: isOnlySelectors ? [firsts.reduce(nestedIn, "")] : firsts,
	});
}

/** Returns a function that gives each page of an entry its one subject. */
export function subjectsIn(catalog: Catalog): (page: Page) => Subject {
	const subjectOf: (page: Page) => Subject = memoized(
		page => new Subject(catalog, page, page.parent && subjectOf(page.parent)),
	);
	return subjectOf;
}
