// Changes the lightness of one colour, and only in a way that spoils nothing on any page.

import { groupBy } from "../../../common/index.js";
import { passingBothWays, shadeOf, type Layer } from "../../../design/index.js";
import { rulesOn, schemeOf } from "../../../stylesheet/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { clipped, isSamePaint } from "../../read/clipped.js";
import type { Key } from "../../read/keys.js";
import type { Subject, PageToken } from "../../read/colorReader.js";
import { costOf, coverOf, NEAR_ENOUGH } from "../cost.js";
import { ownSitesOf, sidesOf, withSide, type Site } from "./sites.js";
import { colorOfLayer, isUnspoilt, marginsOf, stakesAt, type PairTest, type Stake } from "./impact.js";
import { Workbench } from "./preview.js";

/** A colour to change on one page, and the failing pairs that the change is to mend. */
export interface Move {
	subject: Subject;
	key: Key;
	isTarget: PairTest;
}

/** For a page that inherits a site's value, a block of its own in which it can keep the old one. */
type Escapes = Map<Stake, Site>;

/** A change that more components than this must be shielded from is no small one. */
const MAX_ADDED = 8;

function hasTarget({ pairs }: Stake, isTarget: PairTest): boolean {
	return pairs.some(({ pair, ratio, required }) => ratio < required && isTarget(pair));
}

/** The pages of other entries that import the site's file, and have nothing there to mend. They must look as they did. */
function bystandersAmong(stakes: Stake[], site: Site, { subject }: Move): Set<Stake> {
	const { file } = site.rule.declarations[0];
	const imports = ({ catalog }: Subject): boolean => catalog.sheet.files.has(file);
	const others = stakes.filter(
		stake =>
			stake.subject.catalog !== subject.catalog &&
			imports(stake.subject) &&
			stake.pairs.length > 0 &&
			imports(subject),
	);
	const byEntry = [...groupBy(others, stake => stake.subject.catalog).values()];
	return new Set(
		byEntry
			.filter(own => !own.some(stake => hasTarget(stake, ({ severity }) => severity === "error")))
			.flat(),
	);
}

function escapesOf(bench: Workbench, stakes: Stake[], site: Site, { subject: owner }: Move): Escapes {
	const ownBlocks = new Set(rulesOn(owner.page).map(({ block }) => block));
	const isApart = (other: Site): boolean =>
		bench.options.isOpen(other) &&
		(other.side
			? other.side !== (site.side ?? schemeOf(owner.page))
			: !other.rule.isPaint && !ownBlocks.has(other.rule.block));
	return new Map(
		stakes.flatMap(stake => {
			const { subject } = stake;
			const pages = subject.page.kind === "context" ? [subject.parent as Subject, subject] : [subject];
			const escape =
				subject === owner ? undefined : pages.flatMap(one => ownSitesOf(one, site.key)).find(isApart);
			return escape ? [[stake, escape]] : [];
		}),
	);
}

/** The colour that shows least among those that meet the demands of some pages. A translucent one is made opaque only if it must be. */
function search(
	bench: Workbench,
	stakes: Stake[],
	site: Site,
	move: Move,
	from: PageToken,
): { layer: Layer; cost: number } | undefined {
	const margins = stakes.flatMap(stake =>
		marginsOf(stake, move.isTarget).map(
			margin =>
				(layer: Layer): number =>
					margin(stake.tokensWith(layer)),
		),
	);
	const shade = shadeOf(clipped(from.color).color);
	const passing = (alpha: number): Layer[] =>
		passingBothWays(
			{ shade: { ...shade, alpha }, gamut: "srgb", margins },
			bench.options.movesTextFirst ? undefined : NEAR_ENOUGH,
		);
	const found = passing(shade.alpha);
	const covers = [move.key, site.key].map(key => coverOf(bench, move.subject, key));
	const options = (found.length === 0 && shade.alpha < 1 ? passing(1) : found)
		.map(layer => ({ layer, cost: costOf(from.color, layer.color, covers) }))
		.filter(({ cost }) => cost < Infinity);
	return (bench.options.movesTextFirst ? options : options.sort((one, two) => one.cost - two.cost))[0];
}

/** Gives a page its old value, in a block of its own. Returns what that in turn puts at stake. */
function keepOldValue(bench: Workbench, { subject, token }: Stake, escape: Site): Stake[] {
	const stakes = stakesAt(bench, escape, subject);
	const old = token?.property.declaration.value ?? "";
	const current = bench.draft.valueAt(escape) ?? old;
	const value = withSide(current, escape.side, () =>
		escape.side ? sidesOf(old)[escape.side === "light" ? 0 : 1] : old,
	);
	bench.draft.set({ site: escape, value, subject, cost: 0 });
	return stakes;
}

/** Edits a site, and keeps the old value for the pages that escape and need it. It is undone unless all then holds. */
function tryEdit(bench: Workbench, site: Site, move: Move, stakes: Stake[], escapes: Escapes): boolean {
	const from = stakes[0].token as PageToken;
	const found = search(
		bench,
		stakes.filter(stake => !escapes.has(stake)),
		site,
		move,
		from,
	);
	if (!found) {
		return false;
	}
	const bystanders = bystandersAmong(stakes, site, move);
	// A page that has another colour for the token, through a `var()`, keeps it.
	const mustStay = (stake: Stake): boolean =>
		bystanders.has(stake) || !isSamePaint(stake.token?.color, from.color);
	const isIntact = (stake: Stake): boolean =>
		isUnspoilt(bench, stake) &&
		(!mustStay(stake) || isSamePaint(stake.token?.color, bench.tokensOf(stake.subject)(site.key)?.color));

	const mark = bench.draft.length;
	bench.paint(
		site,
		move.subject,
		inNotationOf(from.property.text ?? "", colorOfLayer(found.layer)),
		found.cost,
	);
	const known = new Set(stakes.map(({ subject }) => subject));
	const further: Stake[] = [];
	for (const [stake, escape] of escapes) {
		const isSpent = stake.subject.page.kind === "context" && bench.draft.length - mark > MAX_ADDED;
		if (!isSpent && !isIntact(stake)) {
			further.push(...keepOldValue(bench, stake, escape).filter(({ subject }) => !known.has(subject)));
		}
	}
	const targets = stakes[0].pairs.filter(
		({ pair, ratio, required }) => ratio < required && move.isTarget(pair) && !pair.isUnpainted,
	);
	const works =
		[...stakes, ...further].every(isIntact) &&
		targets.every(({ pair }) => bench.isMended({ subject: move.subject, pair }));
	bench.draft.undoTo(works ? bench.draft.length : mark);
	return works;
}

/**
 * Other pages may inherit the value at a site. The colour is first chosen without regard to those that can keep the old
 * value in a block of their own. If that fails, it is chosen to suit them all.
 */
function moveAt(bench: Workbench, site: Site, move: Move, stakes: Stake[]): boolean {
	const escapes = escapesOf(bench, stakes, site, move);
	return (
		tryEdit(bench, site, move, stakes, escapes) ||
		(escapes.size > 0 && tryEdit(bench, site, move, stakes, new Map()))
	);
}

/** Makes a move at the first site where it works, and returns whether there was one. A site that other entries share comes last. */
export function makeMove(bench: Workbench, move: Move): boolean {
	const shared: [Site, Stake[]][] = [];
	for (const site of bench.isExhausted ? [] : bench.openSitesOf(move.subject, move.key)) {
		const stakes = stakesAt(bench, site, move.subject);
		if (stakes[0]?.subject !== move.subject || !hasTarget(stakes[0], move.isTarget)) {
			continue;
		}
		if (bystandersAmong(stakes, site, move).size > 0) {
			shared.push([site, stakes]);
		} else if (moveAt(bench, site, move, stakes)) {
			return true;
		}
	}
	for (const [site, stakes] of shared) {
		if (moveAt(bench, site, move, stakes)) {
			return true;
		}
	}
	return false;
}
