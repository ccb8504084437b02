// A survey with a draft of edits, and the means to read its pages as the draft would leave them.

import { addTo, closureOf, memoized } from "../../../common/index.js";
import { Computer, type StyleRule } from "../../../css/index.js";
import { contrastOf } from "../../../design/index.js";
import { appliesOn, ownRulesOn } from "../../../stylesheet/index.js";
import type { Account, Outcome } from "../../measure/entry.js";
import type { Catalog } from "../../read/tokenIndex.js";
import { hasColors, layersIn } from "../../measure/contrast.js";
import type { Key } from "../../read/keys.js";
import { pairsIn } from "../../measure/finder.js";
import { keysIn, requiredOf, type TokenPair } from "../../sources/pair.js";
import { matchesToken, type TokenPattern } from "../../sources/given/patterns.js";
import type { Subject, PageToken, TokenAt } from "../../read/colorReader.js";
import type { Survey } from "../../measure/summary.js";
import { Draft } from "./draft.js";
import { sitesOf, sourceOf, withColor, withSide, type Site } from "./sites.js";

/** How many times pages may be evaluated: some for each failure, and no more than half a minute's work. */
const EVALUATIONS = {
	error: { least: 20_000, perFailure: 200, most: 400_000 },
	warning: { least: 5000, perFailure: 50, most: 100_000 },
};

export interface WorkbenchOptions {
	/** Whether a site may be changed. */
	isOpen(site: Site): boolean;
	/** The tokens to hold still. */
	keep: TokenPattern[];
	/** Whether to move the text if any text will do, in place of making the change that shows least. */
	movesTextFirst: boolean;
}

/**
 * For each token, the contexts that have a pair with it. Any other context fares as its theme does. Unless a fix is to be
 * written, a pair that only repeats an earlier one is left out.
 */
function contextsByKeyIn({ outcomes, isThorough }: Account): Map<Key, Subject[]> {
	const measured = outcomes.filter(
		({ subject, omissions, isRepeat }) =>
			subject.page.kind === "context" && !omissions && (isThorough || !isRepeat),
	);
	const contexts = new Map<Key, Subject[]>();
	for (const { subject, pair } of measured) {
		new Set(keysIn(pair).flatMap(key => subject.sourcesOf(key))).forEach(key =>
			addTo(contexts, key, subject),
		);
	}
	return contexts;
}

export class Workbench {
	readonly draft = new Draft();
	private readonly accountOf: Map<Catalog, Account>;
	private readonly pairsOf = memoized((subject: Subject) =>
		memoized((key: Key) => {
			const { finder, catalog } = this.accountOf.get(subject.catalog) as Account;
			const { pairs } = pairsIn(finder, subject, this.dependentsOf(catalog)(key));
			return pairs.filter(pair => keysIn(pair).some(one => subject.sourcesOf(one).includes(key)));
		}),
	);
	private readonly dependentsOf = memoized((catalog: Catalog) =>
		memoized((key: Key) => catalog.dependentsOf([key])),
	);
	private readonly contextsByKey = memoized(contextsByKeyIn);
	/** For each block, the entries that have it. Each has its own rule for it. */
	private readonly rulesByBlock = new Map<object, { account: Account; rule: StyleRule }[]>();
	private readonly themesOf = memoized(({ subjects }: Account) =>
		subjects.filter(({ page }) => page.kind !== "context"),
	);
	private evaluations = 0;
	private allowance = 0;
	private computers = { version: -1, bySubject: new Map<Subject, Computer>() };

	constructor(
		readonly survey: Survey,
		public options: WorkbenchOptions,
	) {
		this.accountOf = new Map(survey.accounts.map(account => [account.catalog, account]));
		for (const account of survey.accounts) {
			const spare = this.themesOf(account).flatMap(({ page }) => (page.isCombined ? ownRulesOn(page) : []));
			new Set([...account.catalog.sheet.rules, ...spare]).forEach(rule =>
				addTo(this.rulesByBlock, rule.block, { account, rule }),
			);
		}
	}

	get isExhausted(): boolean {
		return this.evaluations > this.allowance;
	}

	/** Allows the work that some failures need, beyond what has been done. */
	allowFor(failures: Outcome[]): void {
		const { least, perFailure, most } = EVALUATIONS[failures[0]?.pair.severity ?? "error"];
		this.allowance = this.evaluations + Math.min(least + perFailure * failures.length, most);
	}

	/** Works out a page's values under the draft. Until that changes, the contexts of a theme share the theme's work. */
	private computerFor(subject: Subject): Computer {
		const { version, overrides } = this.draft;
		if (this.computers.version !== version) {
			this.computers = { version, bySubject: new Map() };
		}
		const { catalog, page, parent } = subject;
		const { cascade } = catalog.sheet;
		const computer =
			this.computers.bySubject.get(subject) ??
			(parent
				? cascade.computeBeside(page.scene, parent.page.scene, this.computerFor(parent), overrides)
				: cascade.compute(page.scene, overrides));
		this.computers.bySubject.set(subject, computer);
		return computer;
	}

	/** Reads a page's tokens with the edits made so far. Read them before the draft changes again. */
	tokensOf(subject: Subject): TokenAt {
		let edited: TokenAt | undefined;
		this.evaluations++;
		// A token that takes nothing from an edited one is as the survey found it, and need not be worked out again.
		const isEdited = (key: Key): boolean => subject.sourcesOf(key).some(source => this.draft.hasEdit(source));
		return key =>
			isEdited(key) ? (edited ??= subject.tokensBy(this.computerFor(subject)))(key) : subject.token(key);
	}

	/** The pairs of a page that take a colour from a key. */
	pairsWith(subject: Subject, key: Key): TokenPair[] {
		return this.pairsOf(subject)(key);
	}

	/** The pages on which an edit at a site may change a pair. */
	reachedBy({ rule: { block }, key }: Site): Subject[] {
		const reached = (this.rulesByBlock.get(block) ?? []).flatMap(({ account, rule }) => {
			const subjects = [...this.themesOf(account), ...(this.contextsByKey(account).get(key) ?? [])];
			// A paint's pair is checked on its theme, and `@theme inline` holds everywhere.
			return subjects.filter(({ page }) => rule.isPaint || appliesOn(page, rule));
		});
		return [...new Set(reached)];
	}

	/** Whether a key is held still, or is a colour that is. */
	isKept(subject: Subject, key: Key): boolean {
		const { keep } = this.options;
		const sources = keep.length > 0 ? closureOf([key], one => [sourceOf(subject, one) ?? []].flat()) : [];
		return [...sources].some(one => keep.some(pattern => matchesToken(pattern, one, subject)));
	}

	/** The sites at which a key may be changed, with no change to a token that is held still. */
	openSitesOf(subject: Subject, key: Key): Site[] {
		const { keep, isOpen } = this.options;
		const movesKept = (site: Site): boolean =>
			keep.length > 0 &&
			subject.catalog
				.dependentsOf([site.key])
				.some(one => keep.some(pattern => matchesToken(pattern, one, subject)));
		return this.isKept(subject, key)
			? []
			: sitesOf(subject, key).filter(site => isOpen(site) && !movesKept(site));
	}

	/** Gives a site a colour, written as `text`. */
	paint(site: Site, subject: Subject, text: string, cost = 0): void {
		const old =
			this.draft.valueAt(site) ??
			(site.declaration ?? (subject.token(site.key) as PageToken).property.declaration).value;
		const value = withSide(old, site.side, side => withColor(side, text, subject.page));
		this.draft.set({ site, value, subject, cost });
	}

	isMended({ subject, pair }: Pick<Outcome, "subject" | "pair">): boolean {
		const tokenAt = this.tokensOf(subject);
		return (
			hasColors(pair, tokenAt) &&
			contrastOf(layersIn(pair, tokenAt)) >= requiredOf(pair, this.survey.settings.textRatio)
		);
	}
}
