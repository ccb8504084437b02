// A measurement with a draft of edits, and the means to read its scenarios as the draft would leave them.

import { addTo, closureOf, memoized } from "../../../common/index.js";
import { Computer, type StyleRule } from "../../../css/index.js";
import { contrastOf } from "../../../design/index.js";
import { appliesOn, ownRulesOn } from "../../../stylesheet/index.js";
import { hasColors, layersIn } from "../../measure/contrast.js";
import type { MeasuredEntry, Outcome } from "../../measure/entry.js";
import { pairsIn } from "../../measure/finder.js";
import type { Measurement } from "../../measure/summary.js";
import type { ColorReader, ResolvedColor, TokenAt } from "../../read/colorReader.js";
import type { Key } from "../../read/keys.js";
import type { TokenIndex } from "../../read/tokenIndex.js";
import { matchesToken, type TokenPattern } from "../../sources/given/patterns.js";
import { keysIn, requiredOf, type ColorPair } from "../../sources/pair.js";
import { Draft, type Edit } from "./draft.js";
import { sitesOf, sourceOf, withColor, withSide, type Site } from "./sites.js";

/** How many times scenarios may be evaluated: some for each failure, and no more than half a minute's work. */
const EVALUATIONS = {
	error: { least: 20_000, perFailure: 200, most: 400_000 },
	warning: { least: 5000, perFailure: 50, most: 100_000 },
};

export interface PreviewOptions {
	/** Whether a site may be changed. */
	isOpen(site: Site): boolean;
	/** The tokens to hold still. */
	keep: TokenPattern[];
	/** Whether to move the text if any text will do, in place of making the change that shows least. */
	movesTextFirst: boolean;
	/** Whether to leave out the edits that may spoil something which was not measured. */
	isSafeOnly?: boolean;
}

/**
 * For each token, the contexts that have a pair with it. Any other context fares as its theme does. Unless a fix is to be
 * written, a pair that only repeats an earlier one is left out.
 */
function contextsByKeyIn({ outcomes, isThorough }: MeasuredEntry): Map<Key, ColorReader[]> {
	const measured = outcomes.filter(
		({ reader, omissions, isRepeat }) =>
			reader.scenario.kind === "context" && !omissions && (isThorough || !isRepeat),
	);
	const contexts = new Map<Key, ColorReader[]>();
	for (const { reader, pair } of measured) {
		new Set(keysIn(pair).flatMap(key => reader.sourcesOf(key))).forEach(key => addTo(contexts, key, reader));
	}
	return contexts;
}

export class Preview {
	readonly draft = new Draft();
	/** For each failure whose best remedy was not safe, the edits of that remedy. */
	readonly heldBack = new Map<Outcome, Edit[]>();
	private readonly entries: Map<TokenIndex, MeasuredEntry>;
	private readonly pairsOf = memoized((reader: ColorReader) =>
		memoized((key: Key) => {
			const { finder, tokenIndex } = this.entryOf(reader);
			const { pairs } = pairsIn(finder, reader, this.dependentsOf(tokenIndex)(key));
			return pairs.flatMap(({ pair, omissions }) =>
				!omissions && keysIn(pair).some(one => reader.sourcesOf(one).includes(key)) ? pair : [],
			);
		}),
	);
	private readonly dependentsOf = memoized((tokenIndex: TokenIndex) =>
		memoized((key: Key) => tokenIndex.dependentsOf([key])),
	);
	private readonly contextsByKey = memoized(contextsByKeyIn);
	/** For each block, the entries that have it. Each has its own rule for it. */
	private readonly rulesByBlock = new Map<object, { measured: MeasuredEntry; rule: StyleRule }[]>();
	private readonly themesOf = memoized(({ readers }: MeasuredEntry) =>
		readers.filter(({ scenario }) => scenario.kind !== "context"),
	);
	private evaluations = 0;
	private allowance = 0;
	private computers = { version: -1, byReader: new Map<ColorReader, Computer>() };

	constructor(
		readonly measurement: Measurement,
		public options: PreviewOptions,
	) {
		this.entries = new Map(measurement.entries.map(measured => [measured.tokenIndex, measured]));
		for (const measured of measurement.entries) {
			const spare = this.themesOf(measured).flatMap(({ scenario }) =>
				scenario.isCombined ? ownRulesOn(scenario) : [],
			);
			new Set([...measured.tokenIndex.sheet.rules, ...spare]).forEach(rule =>
				addTo(this.rulesByBlock, rule.block, { measured, rule }),
			);
		}
	}

	entryOf({ tokenIndex }: ColorReader): MeasuredEntry {
		return this.entries.get(tokenIndex) as MeasuredEntry;
	}

	get isExhausted(): boolean {
		return this.evaluations > this.allowance;
	}

	/** Allows the work that some failures need, beyond what has been done. */
	allowFor(failures: Outcome[]): void {
		const { least, perFailure, most } = EVALUATIONS[failures[0]?.pair.severity ?? "error"];
		this.allowance = this.evaluations + Math.min(least + perFailure * failures.length, most);
	}

	/** Works out a scenario's values under the draft. Until that changes, the contexts of a theme share the theme's work. */
	private computerFor(reader: ColorReader): Computer {
		const { version, overrides } = this.draft;
		if (this.computers.version !== version) {
			this.computers = { version, byReader: new Map() };
		}
		const { tokenIndex, scenario, parent } = reader;
		const { cascade } = tokenIndex.sheet;
		const computer =
			this.computers.byReader.get(reader) ??
			(parent
				? cascade.computeBeside(scenario.scene, parent.scenario.scene, this.computerFor(parent), overrides)
				: cascade.compute(scenario.scene, overrides));
		this.computers.byReader.set(reader, computer);
		return computer;
	}

	/** Reads a scenario's tokens with the edits made so far. Read them before the draft changes again. */
	tokensOf(reader: ColorReader): TokenAt {
		let edited: TokenAt | undefined;
		this.evaluations++;
		// A token that takes nothing from an edited one is as the measurement found it, and need not be worked out again.
		const isEdited = (key: Key): boolean => reader.sourcesOf(key).some(source => this.draft.hasEdit(source));
		return key =>
			isEdited(key) ? (edited ??= reader.tokensBy(this.computerFor(reader)))(key) : reader.token(key);
	}

	/** The pairs of a scenario that take a colour from a key. */
	pairsWith(reader: ColorReader, key: Key): ColorPair[] {
		return this.pairsOf(reader)(key);
	}

	/** The scenarios on which an edit at a site may change a pair. */
	reachedBy({ rule: { block }, key }: Site): ColorReader[] {
		const reached = (this.rulesByBlock.get(block) ?? []).flatMap(({ measured, rule }) => {
			const readers = [...this.themesOf(measured), ...(this.contextsByKey(measured).get(key) ?? [])];
			// A paint's pair is checked on its theme, and `@theme inline` holds everywhere.
			return readers.filter(({ scenario }) => rule.isPaint || appliesOn(scenario, rule));
		});
		return [...new Set(reached)];
	}

	/** Whether a key is held still, or is a colour that is. */
	isKept(reader: ColorReader, key: Key): boolean {
		const { keep } = this.options;
		const sources = keep.length > 0 ? closureOf([key], one => [sourceOf(reader, one) ?? []].flat()) : [];
		return [...sources].some(one => keep.some(pattern => matchesToken(pattern, one, reader)));
	}

	/** The sites at which a key may be changed, with no change to a token that is held still. */
	openSitesOf(reader: ColorReader, key: Key): Site[] {
		const { keep, isOpen } = this.options;
		const movesKept = (site: Site): boolean =>
			keep.length > 0 &&
			reader.tokenIndex
				.dependentsOf([site.key])
				.some(one => keep.some(pattern => matchesToken(pattern, one, reader)));
		return this.isKept(reader, key)
			? []
			: sitesOf(reader, key).filter(site => isOpen(site) && !movesKept(site));
	}

	/** Gives a site a colour, written as `text`. */
	paint(site: Site, reader: ColorReader, text: string, cost = 0, isUnsafe = false): void {
		const old =
			this.draft.valueAt(site) ??
			(site.declaration ?? (reader.token(site.key) as ResolvedColor).property.declaration).value;
		const value = withSide(old, site.side, side => withColor(side, text, reader.scenario));
		this.draft.set({ site, value, reader, cost, isUnsafe });
	}

	isMended({ reader, pair }: Pick<Outcome, "reader" | "pair">): boolean {
		const tokenAt = this.tokensOf(reader);
		return (
			hasColors(pair, tokenAt) &&
			contrastOf(layersIn(pair, tokenAt)) >= requiredOf(pair, this.measurement.settings.textRatio)
		);
	}
}
