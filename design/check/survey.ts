// Measures every pair of every theme, and keeps account of what could not be measured.

import { coded } from "../../support/errors.js";
import { show } from "../input/show.js";
import { wordedError, type OptionNames } from "../input/wording.js";
import { kebabCase } from "../tokens/names.js";
import { plainMode } from "../tokens/read/modeNames.js";
import { identityOf, showPath, type Omission } from "../tokens/token.js";
import { checkContrast } from "./contrast.js";
import type { Finding, Unpaired } from "./finding.js";
import { describe, PairFinder, type PairSettings } from "./pairs/finder.js";
import { keysIn, type TokenPair } from "./pairs/pair.js";
import { unpairedIn } from "./pairs/unpaired.js";
import { isNamesake, type FileTheme, type Key, type ThemeSet } from "./themes/theme.js";
import { checkVision, visionKeysOf, visionPairsIn } from "./vision.js";

/** Past this many themes times pairs, a theme is checked only for the pairs that it changes. */
const MAX_REPEATED_PAIRS = 50_000;

export interface Settings extends PairSettings {
	textRatio: number;
}

/** A theme or a context, with the finder of its pairs. */
export interface Subject {
	theme: FileTheme;
	finder: PairFinder;
	visionKeys: Key[];
}

/** A pair with too little contrast. It has no finding if the same colours were reported for another theme. */
export interface Failure {
	subject: Subject;
	pair: TokenPair;
	finding: Finding | undefined;
}

export class Survey {
	checked = 0;
	/** How many pairs could not be checked. */
	unchecked = 0;
	readonly subjects: Subject[] = [];
	readonly failures: Failure[] = [];
	readonly unpaired: Unpaired = { tokens: [], pairs: [] };
	/** The themes and the contexts in which a pair was checked. */
	readonly checkedIn = { themes: new Set<string>(), contexts: new Set<string>() };
	/** The entries that have a pair, and the files that gave a colour to one. Token files are the entry `""`. */
	readonly files = new Set<string>();
	readonly imported: Set<string>;

	private readonly findingsByText = new Map<string, Finding>();
	private readonly omissions = new Map<string, Omission>();

	constructor(
		sets: ThemeSet[],
		readonly settings: Settings,
	) {
		this.imported = new Set(sets.flatMap(({ imports }) => imports));
		const finders = sets.map(set => new PairFinder(set, settings));
		finders.forEach(finder => this.addSet(finder));
		this.requireMatches(finders);
		this.requirePairs();
	}

	get findings(): Finding[] {
		return [...this.findingsByText.values()];
	}

	get skipped(): Omission[] {
		return [...this.omissions.values()];
	}

	private skip(omission: Omission): void {
		this.omissions.set(identityOf(omission), omission);
	}

	/** Two entries that import one file have the same findings in it. Only the first is kept. */
	private report(finding: Finding): Finding {
		const text = JSON.stringify(finding);
		this.findingsByText.set(text, this.findingsByText.get(text) ?? finding);
		return this.findingsByText.get(text) as Finding;
	}

	private addSet(finder: PairFinder): void {
		const { set } = finder;
		const { contexts, skipped } = set.contextsFor(finder.keys);
		const visionKeys = visionKeysOf(set.keys);
		const repeatsPairs = set.themes.length * finder.ruleCount <= MAX_REPEATED_PAIRS;
		const pairKeys = new Set([...finder.keys, ...visionKeys]);
		const progress = { seen: new Set<string>(), paired: new Set<Key>() };
		for (const theme of [...set.themes, ...contexts]) {
			const subject = { theme, finder, visionKeys };
			// A class such as `html.menu-open` may set a colour, and yet be no theme.
			const isWhole =
				theme.kind === "theme" &&
				repeatsPairs &&
				(plainMode(theme.name) || theme.changed?.some(key => pairKeys.has(key)));
			const keys = isWhole ? undefined : theme.changed;
			this.subjects.push(subject);
			this.addContrast(subject, keys, progress);
			this.addVision(subject, keys, progress.seen);
		}
		this.addUnread(finder, skipped);
		const { tokens, pairs } = unpairedIn(finder, progress.paired);
		this.unpaired.tokens = [...new Set([...this.unpaired.tokens, ...tokens])];
		this.unpaired.pairs = [...new Set([...this.unpaired.pairs, ...pairs])];
	}

	/** @param keys If given, only the pairs with these tokens are checked, and only in colours that have not been seen. */
	private addContrast(
		subject: Subject,
		keys: Key[] | undefined,
		{ seen, paired }: { seen: Set<string>; paired: Set<Key> },
	): void {
		const { theme, finder } = subject;
		const { pairs, unchecked } = finder.pairsIn(theme, keys);
		/** Notes a pair's colours as seen, and returns whether the pair is to be counted and reported. */
		const record = (pair: TokenPair): boolean => {
			const colors = colorsKeyOf(pair, theme);
			const hasNewColors = markSeen(seen, colors);
			const isNew =
				markSeen(seen, `${describe(pair, theme)} ${colors}`) && (hasNewColors || !passesOn(pair, theme));
			return isNamesake(pair.front.name) ? hasNewColors : isNew || keys === undefined;
		};
		for (const pair of pairs) {
			const isCounted = record(pair);
			const finding = checkContrast(pair, theme, this.settings.textRatio);
			if (finding) {
				this.failures.push({ subject, pair, finding: isCounted ? this.report(finding) : undefined });
			}
			if (isCounted) {
				this.count(subject, keysIn(pair));
			}
		}
		for (const { pair, omissions } of unchecked) {
			refuseCycle(theme, omissions);
			omissions.forEach(omission => this.skip(omission));
			this.unchecked += Number(record(pair));
		}
		[...pairs, ...unchecked.map(({ pair }) => pair)].flatMap(keysIn).forEach(key => paired.add(key));
		const cycles = (theme.changed ?? finder.set.keys)
			.flatMap(key => theme.omission(key) ?? [])
			.filter(({ kind }) => kind === "cycle");
		cycles.forEach(omission => this.skip(omission));
	}

	private addVision(subject: Subject, keys: Key[] | undefined, seen: Set<string>): void {
		const { theme, finder, visionKeys } = subject;
		const isUntouched = theme.kind === "context" || (keys && !keys.some(key => visionKeys.includes(key)));
		for (const pair of isUntouched ? [] : visionPairsIn(theme, visionKeys)) {
			const [one, two] = pair.keys.map(name => ({ name, alpha: 1 }));
			const tokens = pair.keys.flatMap(key => theme.token(key) ?? []);
			const isIgnored = finder.isIgnored(one, two, theme) || finder.isIgnored(two, one, theme);
			const isNew = markSeen(seen, `${pair.keys} ${tokens.map(({ text }) => text)}`) || keys === undefined;
			if (isNew && !isIgnored && tokens.some(finder.set.isOwn)) {
				this.count(subject, []);
				const finding = checkVision(pair, theme);
				if (finding) {
					this.report(finding);
				}
			}
		}
	}

	private count({ theme, finder }: Subject, keys: Key[]): void {
		this.checked++;
		this.checkedIn[theme.kind === "context" ? "contexts" : "themes"].add(theme.name);
		this.files.add(finder.set.entry ?? "");
		keys.flatMap(key => theme.token(key)?.files() ?? []).forEach(file => this.files.add(file));
	}

	/** A declaration that could not be read leaves each pair of its token unchecked, and at least one. */
	private addUnread(finder: PairFinder, skipped: Omission[]): void {
		skipped.forEach(omission => this.skip(omission));
		const unread = skipped.filter(({ kind }) => !["import", "syntax", "assumed"].includes(kind));
		const keys = finder.set.dependentsOf(unread.map(({ path }) => kebabCase(path)));
		const affected = unread.length > 0 ? finder.pairsIn(finder.set.themes[0], keys).pairs.length : 0;
		this.unchecked += Math.max(affected, Math.min(unread.length, 1));
	}

	private requireMatches(finders: PairFinder[]): void {
		const { pairs, ignore } = this.settings;
		const unmatched = [...pairs, ...ignore].find(
			pattern => !finders.some(({ matched }) => matched.has(pattern)),
		);
		if (unmatched) {
			const fault = pairs.includes(unmatched)
				? "No theme has both colours of the pair"
				: "There is no pair to ignore that matches";
			throw coded("HELMLAB_NO_PAIRS", new RangeError(`${fault} ${show(unmatched.text)}`));
		}
	}

	private requirePairs(): void {
		if (this.checked > 0) {
			return;
		}
		const [first] = this.skipped;
		const example = this.unpaired.pairs.length > 0 ? `, such as ${show(this.unpaired.pairs[0])}` : "";
		const why = (options: OptionNames): string =>
			first
				? `${showPath(first.path)} was passed over: ${first.reason}`
				: this.settings.ignore.length > 0
					? "Every pair is ignored"
					: `Name a text colour after its fill, as in card-foreground or on-card, or give ${options.pairs}${example}`;
		throw wordedError(
			"HELMLAB_NO_PAIRS",
			TypeError,
			options => `There is no pair of colours to check. ${why(options)}`,
		);
	}
}

/** Adds a text to a set, and returns whether it was new there. */
function markSeen(seen: Set<string>, text: string): boolean {
	const isNew = !seen.has(text);
	seen.add(text);
	return isNew;
}

/** A text that is equal for two pairs with the same colours and the same requirement, whatever their tokens are called. */
function colorsKeyOf(pair: TokenPair, theme: FileTheme): string {
	const values = keysIn(pair).map(key => theme.token(key)?.text ?? theme.omission(key)?.line);
	return `${pair.use} ${pair.ratio} ${pair.front.alpha} ${pair.fill?.alpha} ${values}`;
}

/** Whether a component's pair only passes on other tokens, as `--btn-bg: var(--primary)` does. */
function passesOn(pair: TokenPair, theme: FileTheme): boolean {
	return (
		theme.kind === "context" &&
		pair.source === "name" &&
		keysIn(pair).every(key => theme.token(key)?.value.startsWith("var("))
	);
}

function refuseCycle({ kind }: FileTheme, omissions: Omission[]): void {
	const cycle = kind === "context" ? undefined : omissions.find(omission => omission.kind === "cycle");
	if (cycle) {
		throw coded(
			"HELMLAB_CYCLE",
			new RangeError(`${showPath(cycle.path)} has no value, since ${cycle.reason}`),
		);
	}
}
