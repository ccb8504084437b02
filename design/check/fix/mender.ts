// Changes one token at a time, and only in ways that spoil nothing else in any theme.

import type Color from "colorjs.io";
import { addTo, memoized } from "../../../support/collections.js";
import { isBareHSL } from "../../../support/css/color/value.js";
import { serializeHex } from "../../../support/colorjs/hex.js";
import { colorOf, shadeOf } from "../../color/shade.js";
import { nearestPassing } from "../../contrast/search.js";
import type { Layer } from "../../contrast/layers.js";
import { colorOfBytes } from "../../contrast/wcag.js";
import { inNotationOf } from "../../tokens/write/notation.js";
import { clipped } from "../contrast.js";
import type { PairFinder } from "../pairs/finder.js";
import type { TokenPair } from "../pairs/pair.js";
import type { Subject, Survey } from "../survey.js";
import type { Key, Site, ThemeToken } from "../themes/theme.js";
import { Draft, sidesOf } from "./draft.js";
import { Guard, paintsTheSame, type TokenAt } from "./guard.js";

/** How many times themes may be evaluated: some for each failure, which needs about 40, and no more than half a minute's work. */
const EVALUATIONS = { least: 200_000, perFailure: 100, most: 1_000_000 };

/** A token to change in one theme, and the failing pairs that the change is to mend. */
export interface Move {
	subject: Subject;
	key: Key;
	isTarget(pair: TokenPair): boolean;
}

function colorOfLayer({ bytes, color }: Layer): Color {
	return colorOf({ ...colorOfBytes(bytes), alpha: color.alpha ?? 1 });
}

/** A colour to try, in a notation that is quick to read. Bare channels stay bare, since other values wrap them in `hsl()`. */
function trialText(layer: Layer, sample: string): string {
	const { bytes, color } = layer;
	if (isBareHSL(sample)) {
		return inNotationOf(sample, colorOfLayer(layer));
	}
	// Hex would round the alpha, which a function keeps.
	const isHex = color.alpha === 1 || !sample.includes("(");
	return isHex
		? serializeHex(colorOfBytes(bytes).coords, color.alpha ?? 1)
		: `rgb(${bytes.join(" ")} / ${color.alpha})`;
}

/** Gives each token that has a trial's value the trial's own colour. It is then judged unrounded too, as by `ensureContrast`. */
function unrounded(tokenAt: TokenAt, value: string, { color, alpha }: Layer): TokenAt {
	return key => {
		const token = tokenAt(key);
		return token?.text === value ? { ...token, color: { ...color, alpha } } : token;
	};
}

export class Mender {
	readonly draft = new Draft();
	private readonly subjectsByBlock = new Map<object, Subject[]>();
	/** For a token: itself and those that take their value from it, and all that may share a pair with one of those. */
	private readonly relativesOf = memoized((finder: PairFinder) =>
		memoized((key: Key) => {
			const keys = finder.set.dependentsOf([key]);
			return { keys, partners: finder.partnersOf(keys) };
		}),
	);
	private readonly sourcesOf = memoized(({ set }: PairFinder) => memoized((key: Key) => set.inputsOf([key])));
	private evaluations = 0;

	/** @param isOpen Whether a site may be changed. */
	constructor(
		private readonly survey: Survey,
		public isOpen: (site: Site) => boolean,
	) {
		for (const subject of survey.subjects) {
			new Set(subject.theme.blocks()).forEach(block => addTo(this.subjectsByBlock, block, subject));
		}
	}

	get isExhausted(): boolean {
		const { least, perFailure, most } = EVALUATIONS;
		return this.evaluations > Math.min(least + perFailure * this.survey.failures.length, most);
	}

	/** Reads a theme's tokens with the edits made so far. */
	tokensOf({ theme, finder }: Subject): TokenAt {
		this.evaluations++;
		let edited: TokenAt | undefined;
		// A token that takes nothing from an edited one is as the survey found it, and need not be worked out again.
		const isEdited = (key: Key): boolean =>
			this.sourcesOf(finder)(key).some(source => this.draft.hasEdit(source));
		return key => (isEdited(key) ? (edited ??= theme.under(this.draft.overrides))(key) : theme.token(key));
	}

	sitesFor({ theme }: Subject, key: Key): Site[] {
		return theme.token(key) ? theme.sitesFor(key).filter(this.isOpen) : [];
	}

	/** Guards for every theme that an edit at a site can reach, as things stand now. */
	guardsFor(site: Site, key: Key): Guard[] {
		const reached = this.subjectsByBlock.get(site.block) ?? [];
		const isInherited = reached.some(({ theme }) => theme.kind !== "context");
		return reached.flatMap(subject => {
			const { keys, partners } = this.relativesOf(subject.finder)(key);
			// A context that changes nothing in the token's pairs fares as its theme does.
			const isLikeItsTheme =
				isInherited &&
				subject.theme.kind === "context" &&
				!subject.theme.changed?.some(other => partners.has(other));
			return isLikeItsTheme
				? []
				: new Guard(subject, keys, this.tokensOf(subject), this.survey.settings.textRatio);
		});
	}

	/** Makes a move at the first site where it works. Returns whether there was one. */
	move(move: Move): boolean {
		return this.sitesFor(move.subject, move.key).some(site => !this.isExhausted && this.moveAt(site, move));
	}

	/**
	 * Other themes may inherit the value at a site. The colour is first chosen without regard to those that have a block of
	 * their own, where they can keep the old value. If that fails, it is chosen to suit them all.
	 */
	private moveAt(site: Site, move: Move): boolean {
		const guards = this.guardsFor(site, move.key);
		const ownBlocks = new Set(move.subject.theme.blocks());
		const escapes = new Map(
			guards.flatMap((guard): [Guard, Site][] => {
				const escape = this.sitesFor(guard.subject, move.key).find(
					other => !ownBlocks.has(other.block) || (other.side && other.side !== (site.side ?? "light")),
				);
				return escape && guard.subject !== move.subject ? [[guard, escape]] : [];
			}),
		);
		return (
			this.tryEdit(site, move, guards, escapes) ||
			(escapes.size > 0 && this.tryEdit(site, move, guards, new Map()))
		);
	}

	/** @param escapes For some themes, the site at which each can keep its old value. */
	private tryEdit(site: Site, move: Move, guards: Guard[], escapes: Map<Guard, Site>): boolean {
		const { subject, key } = move;
		const mark = this.draft.length;
		const before = this.tokensOf(subject)(key) as ThemeToken;
		const layer = this.search(
			site,
			move,
			guards.filter(guard => !escapes.has(guard)),
			before,
		);
		if (!layer) {
			return false;
		}
		const isIntact = (guard: Guard): boolean => {
			const tokenAt = this.tokensOf(guard.subject);
			// A theme that has another colour for the token, through a `var()`, keeps it.
			return (
				guard.holds(tokenAt) &&
				(paintsTheSame(guard.token, before) || paintsTheSame(guard.token, tokenAt(key)))
			);
		};
		const all = [...guards];
		this.draft.set({
			site,
			key,
			value: inNotationOf(before.text, colorOfLayer(layer)),
			theme: subject.theme,
		});
		for (const [guard, escape] of escapes) {
			if (!isIntact(guard)) {
				all.push(...this.guardsBefore(mark, escape, key));
				const old = guard.token?.value ?? "";
				const value = escape.side ? sidesOf(old)[escape.side === "light" ? 0 : 1] : old;
				this.draft.set({ site: escape, key, value, theme: guard.subject.theme });
			}
		}
		const works = all.every(isIntact);
		this.draft.undoTo(works ? this.draft.length : mark);
		return works;
	}

	/** Guards for the themes that a second site reaches and that the edits since `mark` do not, so that they are still as they were. */
	private guardsBefore(mark: number, site: Site, key: Key): Guard[] {
		const reached = new Set(
			this.draft.editsSince(mark).flatMap(edit => this.subjectsByBlock.get(edit.site.block) ?? []),
		);
		return this.guardsFor(site, key).filter(({ subject }) => !reached.has(subject));
	}

	/** The nearest colour for a site that satisfies some guards. A translucent colour is made opaque only if it must be. */
	private search(site: Site, move: Move, guards: Guard[], from: ThemeToken): Layer | undefined {
		// Many of the colours that a search tries round to one value.
		const tokensFor = memoized((value: string) =>
			memoized((guard: Guard) => this.tokensOnTrial(site, move, guard, value)),
		);
		const tokensWith = memoized((layer: Layer) => {
			const value = trialText(layer, from.text);
			return (guard: Guard): TokenAt => unrounded(tokensFor(value)(guard), value, layer);
		});
		const margins = guards.flatMap(guard =>
			[...guard.margins(move.isTarget), (tokenAt: TokenAt): number => guard.visionMargin(tokenAt)].map(
				margin =>
					(layer: Layer): number =>
						margin(tokensWith(layer)(guard)),
			),
		);
		const shade = shadeOf(clipped(from.color).color);
		const nearest = (alpha: number): Layer | undefined =>
			nearestPassing({ shade: { ...shade, alpha }, gamut: "srgb", margins });
		return nearest(shade.alpha) ?? (shade.alpha < 1 ? nearest(1) : undefined);
	}

	/** A guard's tokens as they would be with a value at a site. The draft is left as it was. */
	private tokensOnTrial(site: Site, { subject, key }: Move, guard: Guard, value: string): TokenAt {
		const mark = this.draft.length;
		this.draft.set({ site, key, value, theme: subject.theme });
		const tokenAt = this.tokensOf(guard.subject);
		const tokens = new Map(guard.keys.map(other => [other, tokenAt(other)]));
		this.draft.undoTo(mark);
		return other => tokens.get(other);
	}
}
