// Gathers a theme's pairs from all three sources, and settles what each one lies on.

import { addTo } from "../../../support/collections.js";
import type { ShadcnStyle } from "../../contrast/painted.js";
import { showNamedColor, type NamedColor } from "../../contrast/pairs.js";
import type { Omission } from "../../tokens/token.js";
import type { FileTheme, Key, ThemeSet } from "../themes/theme.js";
import { inComponent, mayBeComponent, obstacleInComponent, UNKNOWN_BACKDROP } from "./component.js";
import { namedRules, pageKeysOf } from "./named.js";
import { keysIn, WHITE, type PairRule, type TokenPair } from "./pair.js";
import { matchesPair, rulesOfPattern, type PairPattern } from "./patterns.js";
import { componentsFor, isShadcn, shadcnRule } from "./shadcn.js";

export interface PairSettings {
	pairs: PairPattern[];
	ignore: PairPattern[];
	styleOf(entry: string | undefined): ShadcnStyle | undefined;
}

export interface FoundPairs {
	/** The pairs that can be measured. */
	pairs: TokenPair[];
	/** The others, each with what stands in its way. */
	unchecked: { pair: TokenPair; omissions: Omission[] }[];
}

/** A pair in words, with the names that the theme's file uses: "link on primary/10 over card". */
export function describe({ front, fill, backdrop }: TokenPair, theme: FileTheme): string {
	const show = ({ name, alpha }: NamedColor): string => showNamedColor({ name: nameOf(name, theme), alpha });
	return `${show(front)} on ${fill ? `${show(fill)} over ` : ""}${nameOf(backdrop, theme)}`;
}

export function nameOf(key: Key, theme: FileTheme): string {
	return theme.token(key)?.name ?? (key === WHITE ? "white" : key);
}

/** One of each pair. An error outranks a warning, and the caller's pair outranks both, so that its ratio counts. */
function distinctPairs(pairs: TokenPair[], theme: FileTheme): TokenPair[] {
	const distinct = new Map<string, TokenPair>();
	for (const pair of pairs) {
		const description = describe(pair, theme);
		const key = `${pair.use === "text"} ${description}`;
		const earlier = distinct.get(key);
		if (pair.source === "caller") {
			distinct.delete(`false ${description}`);
		}
		const outranks =
			pair.source === "caller" || (pair.severity === "error" && earlier?.severity === "warning");
		distinct.set(
			key,
			!earlier || outranks
				? { ...pair, what: pair.what || (earlier?.what.replace(/ \(.*/, "") ?? "") }
				: earlier,
		);
	}
	return [...distinct.values()];
}

export class PairFinder {
	/** The caller's patterns that have matched a pair. */
	readonly matched = new Set<PairPattern>();
	/** The tokens in front in the pairs that have been ignored. */
	readonly ignored = new Set<Key>();
	private readonly rules: PairRule[];
	private readonly patternOf = new Map<PairRule, PairPattern>();
	private readonly rulesByKey = new Map<Key, number[]>();
	private readonly pageKeys: Key[];

	constructor(
		readonly set: ThemeSet,
		private readonly settings: PairSettings,
	) {
		const hasRoles = set.keys.some(key => key.endsWith("muted-foreground"));
		const components = componentsFor(set, hasRoles ? settings.styleOf(set.entry) : undefined);
		// Current shadcn/ui components do not paint `destructive-foreground`, though many themes still set it.
		const mayBeUnpainted = (key: Key, theme: FileTheme): boolean =>
			hasRoles &&
			/^(color-)?destructive-foreground$/.test(key) &&
			!components.includes("tailwind-3") &&
			isShadcn(theme);
		settings.pairs.forEach(pattern =>
			rulesOfPattern(pattern, set).forEach(rule => this.patternOf.set(rule, pattern)),
		);
		this.rules = [
			...(hasRoles ? [shadcnRule(set, components)] : []),
			...namedRules(set, mayBeUnpainted),
			...this.patternOf.keys(),
		];
		this.rules.forEach(({ keys }, i) => keys.forEach(key => addTo(this.rulesByKey, key, i)));
		this.pageKeys = pageKeysOf(set.keys);
	}

	/** Every token that may be in a pair. */
	get keys(): Key[] {
		return [...this.rulesByKey.keys(), ...this.pageKeys];
	}

	get ruleCount(): number {
		return this.rules.length;
	}

	/** The page's own background, which shows through a translucent fill. */
	pageOf(theme: FileTheme): Key | undefined {
		return this.pageKeys.find(key => theme.token(key)?.color.alpha === 1);
	}

	isIgnored(front: NamedColor, ground: NamedColor, theme: FileTheme): boolean {
		const patterns = this.settings.ignore.filter(pattern => matchesPair(pattern, front, ground, theme));
		for (const pattern of patterns) {
			this.matched.add(pattern);
			this.ignored.add(front.name);
		}
		return patterns.length > 0;
	}

	private rulesTouching(keys: Key[] | undefined, theme: FileTheme): PairRule[] {
		// Any translucent fill may lie on the page.
		if (!keys || keys.includes(this.pageOf(theme) ?? "")) {
			return this.rules;
		}
		const places = new Set(keys.flatMap(key => this.rulesByKey.get(key) ?? []));
		return [...places].sort((one, two) => one - two).map(i => this.rules[i]);
	}

	private candidatesIn(theme: FileTheme, keys: Key[] | undefined): TokenPair[] {
		const candidates = this.rulesTouching(keys, theme).flatMap(rule => {
			const [pairs, pattern] = [rule.pairsIn(theme), this.patternOf.get(rule)];
			if (pattern && pairs.length > 0) {
				this.matched.add(pattern);
			}
			return mayBeComponent(theme) ? pairs.flatMap(pair => inComponent(pair, theme) ?? []) : pairs;
		});
		return candidates.filter(
			({ front, fill, backdrop }) => !this.isIgnored(front, fill ?? { name: backdrop, alpha: 1 }, theme),
		);
	}

	/** A pair with an opaque backdrop: its own, or the page. There is none if what lies behind it is not known. */
	private onOpaqueBackdrop(pair: TokenPair, theme: FileTheme): TokenPair | undefined {
		const { fill, backdrop } = pair;
		const alphaOf = (key: Key): number => theme.token(key)?.color.alpha ?? 1;
		const isOwnBackdrop = fill?.name === backdrop;
		if (fill && fill.alpha * alphaOf(fill.name) === 1) {
			return { ...pair, fill: undefined, backdrop: fill.name };
		}
		if (!isOwnBackdrop && alphaOf(backdrop) === 1) {
			return pair;
		}
		const page = this.pageOf(theme);
		// A fill that is wholly clear is made to lie on something else, such as a coloured bar.
		const isUnknown = page === undefined || (fill && !isOwnBackdrop) || alphaOf(backdrop) === 0;
		return isUnknown ? undefined : { ...pair, fill: fill ?? { name: backdrop, alpha: 1 }, backdrop: page };
	}

	/** Two names with no colour between them are no pair, as `--font-color` and `--font-bg` need not be. Nor are two that another file lends. */
	private isPair(pair: TokenPair, theme: FileTheme): boolean {
		return keysIn(pair).some(key => {
			const [token, omission] = [theme.token(key), theme.omission(key)];
			return token ? this.set.isOwn(token) : omission !== undefined && omission.kind !== "not-a-color";
		});
	}

	/** A pair that is ready to be measured, or else what stands in its way. */
	private settled(pair: TokenPair, theme: FileTheme): TokenPair | Omission[] {
		const omissions = [...new Set(keysIn(pair))].flatMap(key => theme.omission(key) ?? []);
		if (omissions.length > 0) {
			return omissions;
		}
		const opaque = this.onOpaqueBackdrop(pair, theme);
		if (!opaque) {
			return [
				{
					kind: "unknown-backdrop",
					path: [nameOf(pair.backdrop, theme)],
					reason: UNKNOWN_BACKDROP,
					...theme.token(pair.backdrop)?.place(),
				},
			];
		}
		const liesOnPage = opaque.fill !== undefined && opaque.backdrop !== pair.backdrop;
		const obstacle = mayBeComponent(theme)
			? obstacleInComponent(opaque, theme, this.set, liesOnPage)
			: undefined;
		return obstacle ? [obstacle] : opaque;
	}

	/** A theme's pairs: all of them, or those that use one of `keys`. */
	pairsIn(theme: FileTheme, keys?: Key[]): FoundPairs {
		const wanted = keys && new Set(keys);
		const isWanted = (pair: TokenPair): boolean => !wanted || keysIn(pair).some(key => wanted.has(key));
		const outcomes = this.candidatesIn(theme, keys)
			.filter(pair => this.isPair(pair, theme))
			.map(pair => ({ pair, settled: this.settled(pair, theme) }));
		return {
			pairs: distinctPairs(
				outcomes.flatMap(({ settled }) => (Array.isArray(settled) ? [] : settled)).filter(isWanted),
				theme,
			),
			unchecked: outcomes.flatMap(({ pair, settled }) =>
				Array.isArray(settled) && isWanted(pair) ? { pair, omissions: settled } : [],
			),
		};
	}

	/** The tokens that may share a pair with one of `keys`. */
	partnersOf(keys: Key[]): Set<Key> {
		const rules = new Set(keys.flatMap(key => this.rulesByKey.get(key) ?? []));
		const isPage = keys.some(key => this.pageKeys.includes(key));
		return new Set(
			isPage ? this.keys : [...keys, ...this.pageKeys, ...[...rules].flatMap(i => this.rules[i].keys)],
		);
	}
}
