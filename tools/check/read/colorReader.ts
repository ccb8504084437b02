// Reads one scenario's colours by their keys. The rest of `check` asks this, and not the cascade.

import type { PlainColorObject } from "colorjs.io";
import { closureOf, memoized } from "../../common/index.js";
import { Computer, list, type Computed, type StyleRule } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import {
	innermostLevelOf,
	mirroredBy,
	omissionOf,
	propertyOf,
	readProperty,
	type Property,
	type Scenario,
} from "../../stylesheet/index.js";
import { isTokenKey, type Key, type TokenKey } from "./keys.js";
import type { Position } from "./positions.js";
import type { TokenIndex } from "./tokenIndex.js";

export type TokenColor = PlainColorObject & { alpha: number };

/** A key's colour in one scenario. */
export interface ResolvedColor {
	color: TokenColor;
	property: Property;
	/** The token that this name only passes on to Tailwind. */
	mirrors: TokenKey | undefined;
	/** What `sourcesOf` gives, once it has been asked. */
	sources?: Key[];
}

export type TokenAt = (key: Key) => ResolvedColor | undefined;

/** A value, and all the values that went into it. */
function partsOfValue(value: Computed): Set<Computed> {
	return closureOf([value], ({ inputs }) => inputs);
}

export class ColorReader {
	/** The tokens that may differ from the parent's. */
	readonly affected: ReadonlySet<Key>;
	private readonly tokens = new Map<Key, ResolvedColor | undefined>();

	/** @param parent The reader of the scenario's parent. */
	constructor(
		readonly tokenIndex: TokenIndex,
		readonly scenario: Scenario,
		readonly parent: ColorReader | undefined,
	) {
		this.affected = tokenIndex.keysOf(scenario.affected);
	}

	get name(): string {
		return this.scenario.name;
	}

	/** Whether a key may have another value here than on the parent. */
	private affects(key: Key): boolean {
		return isTokenKey(key)
			? this.affected.has(key)
			: this.tokenIndex.inputsOf(key).some(input => this.affected.has(input)) ||
					/light-dark\(/i.test(key.declaration.value);
	}

	private propertyBy(computer: Computer, key: Key): Property | undefined {
		const [stated, level] = [this.tokenIndex.statedOf(key), innermostLevelOf(this.scenario)];
		return stated
			? propertyOf(computer.substitutedAt(level, stated), computer, level)
			: readProperty(computer, level, this.tokenIndex.propertyOf(key) ?? "");
	}

	private tokenOf(property: Property | undefined): ResolvedColor | undefined {
		if (!property?.color) {
			return undefined;
		}
		const mirrored = property.inputs[0]?.text === undefined ? undefined : mirroredBy(property);
		return { color: property.color, property, mirrors: mirrored && this.tokenIndex.keyOf(`--${mirrored}`) };
	}

	private property(key: Key): Property | undefined {
		return this.parent && !this.affects(key)
			? this.parent.property(key)
			: this.propertyBy(this.scenario.computer, key);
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

	/** Why a key that has a value is no colour. */
	omission(key: Key): Omission | undefined {
		const property = this.token(key) ? undefined : this.property(key);
		if (!property) {
			return undefined;
		}
		const { file, line, ...why } = omissionOf(property);
		const path = isTokenKey(key) ? why.path : [this.nameOf(key)];
		return (
			this.tokenIndex.origins?.get(key)?.omission ?? {
				...why,
				path,
				...this.tokenIndex.placeOf({ file, line }),
			}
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
	changedKeys(isWanted: (key: TokenKey) => boolean = () => true): TokenKey[] {
		return [...this.affected].filter(isTokenKey).filter(key => isWanted(key) && this.changes(key));
	}

	/** A name as its file has it: without dashes in front, or with dots between its groups. A declaration is named by its rule. */
	nameOf(key: Key): string {
		const { origins, propertyOf: nameOfKey } = this.tokenIndex;
		if (isTokenKey(key)) {
			return origins?.get(key)?.name ?? nameOfKey(key)?.slice(2) ?? key;
		}
		return key.kind === "value" ? key.name : `${shortSelectorOf(key.rule)} ${key.declaration.node.prop}`;
	}

	placeOf(key: Key): Position {
		const { origins, placeOf } = this.tokenIndex;
		return origins?.get(key)?.place() ?? placeOf(this.property(key)?.declaration ?? {});
	}

	/** A key, and the tokens that it takes a part of its value from in this scenario. */
	sourcesOf(key: Key): Key[] {
		const token = this.token(key);
		if (!token) {
			return [key];
		}
		token.sources ??= [
			key,
			...[...partsOfValue(token.property)]
				.slice(1)
				.flatMap(one => this.tokenIndex.keyOf(one.declaration.name) ?? []),
		];
		return token.sources;
	}

	/** The files that gave a part of a key's value. Tailwind's default theme is none of them. */
	filesOf(key: Key): string[] {
		const { origins, keyOf } = this.tokenIndex;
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
		const { origins, sheet } = this.tokenIndex;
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

export function nestedIn(outer: string, inner: string): string {
	return outer !== "" && inner.includes("&") ? inner.replace("&", () => outer) : `${outer} ${inner}`.trim();
}

/** A rule's name: its selector, with only the first of each list, as `.btn:hover`. */
export function shortSelectorOf({ preludes }: StyleRule): string {
	const firsts = preludes.map(prelude => list.comma(prelude)[0]);
	const isOnlySelectors = !firsts.some(prelude => prelude.startsWith("@"));
	return selectorOf({
		preludes: isOnlySelectors ? [firsts.reduce(nestedIn, "")] : firsts,
	});
}

/** Returns a function that gives each scenario of an entry its one reader. */
export function readersIn(tokenIndex: TokenIndex): (scenario: Scenario) => ColorReader {
	const readerOf: (scenario: Scenario) => ColorReader = memoized(
		scenario => new ColorReader(tokenIndex, scenario, scenario.parent && readerOf(scenario.parent)),
	);
	return readerOf;
}
