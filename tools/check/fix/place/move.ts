// Changes the lightness of one colour, and only in a way that spoils nothing on any page.

import { groupBy } from "../../../common/index.js";
import { passingBothWays, shadeOf, type Layer } from "../../../design/index.js";
import { rulesOn, schemeOf } from "../../../stylesheet/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { clipped, isSamePaint } from "../../read/clipped.js";
import type { Key } from "../../read/keys.js";
import type { ColorReader, ResolvedColor } from "../../read/colorReader.js";
import { costOf, coverOf, NEAR_ENOUGH } from "../cost.js";
import { ownSitesOf, sidesOf, withSide, type Site } from "./sites.js";
import { colorOfLayer, isUnspoilt, marginsOf, impactsOf, type PairTest, type Impact } from "./impact.js";
import { Preview } from "./preview.js";

/** A colour to change on one page, and the failing pairs that the change is to mend. */
export interface Move {
	reader: ColorReader;
	key: Key;
	isTarget: PairTest;
}

/** For a page that inherits a site's value, a block of its own in which it can keep the old one. */
type Escapes = Map<Impact, Site>;

/** A change that more components than this must be shielded from is no small one. */
const MAX_ADDED = 8;

function hasTarget({ pairs }: Impact, isTarget: PairTest): boolean {
	return pairs.some(({ pair, ratio, required }) => ratio < required && isTarget(pair));
}

/** The pages of other entries that import the site's file, and have nothing there to mend. They must look as they did. */
function bystandersAmong(impacts: Impact[], site: Site, { reader }: Move): Set<Impact> {
	const { file } = site.rule.declarations[0];
	const imports = ({ tokenIndex }: ColorReader): boolean => tokenIndex.sheet.files.has(file);
	const others = impacts.filter(
		impact =>
			impact.reader.tokenIndex !== reader.tokenIndex &&
			imports(impact.reader) &&
			impact.pairs.length > 0 &&
			imports(reader),
	);
	const byEntry = [...groupBy(others, impact => impact.reader.tokenIndex).values()];
	return new Set(
		byEntry
			.filter(own => !own.some(impact => hasTarget(impact, ({ severity }) => severity === "error")))
			.flat(),
	);
}

function escapesOf(preview: Preview, impacts: Impact[], site: Site, { reader: owner }: Move): Escapes {
	const ownBlocks = new Set(rulesOn(owner.scenario).map(({ block }) => block));
	const isApart = (other: Site): boolean =>
		preview.options.isOpen(other) &&
		(other.side
			? other.side !== (site.side ?? schemeOf(owner.scenario))
			: !other.rule.isPaint && !ownBlocks.has(other.rule.block));
	return new Map(
		impacts.flatMap(impact => {
			const { reader } = impact;
			const scenarios =
				reader.scenario.kind === "context" ? [reader.parent as ColorReader, reader] : [reader];
			const escape =
				reader === owner ? undefined : scenarios.flatMap(one => ownSitesOf(one, site.key)).find(isApart);
			return escape ? [[impact, escape]] : [];
		}),
	);
}

/** The colour that shows least among those that meet the demands of some pages. A translucent one is made opaque only if it must be. */
function search(
	preview: Preview,
	impacts: Impact[],
	site: Site,
	move: Move,
	from: ResolvedColor,
): { layer: Layer; cost: number } | undefined {
	const margins = impacts.flatMap(impact =>
		marginsOf(impact, move.isTarget).map(
			margin =>
				(layer: Layer): number =>
					margin(impact.tokensWith(layer)),
		),
	);
	const shade = shadeOf(clipped(from.color).color);
	const passing = (alpha: number): Layer[] =>
		passingBothWays(
			{ shade: { ...shade, alpha }, gamut: "srgb", margins },
			preview.options.movesTextFirst ? undefined : NEAR_ENOUGH,
		);
	const found = passing(shade.alpha);
	const covers = [move.key, site.key].map(key => coverOf(preview, move.reader, key));
	const options = (found.length === 0 && shade.alpha < 1 ? passing(1) : found)
		.map(layer => ({ layer, cost: costOf(from.color, layer.color, covers) }))
		.filter(({ cost }) => cost < Infinity);
	return (preview.options.movesTextFirst ? options : options.sort((one, two) => one.cost - two.cost))[0];
}

/** Gives a page its old value, in a block of its own. Returns what that in turn puts at stake. */
function keepOldValue(preview: Preview, { reader, token }: Impact, escape: Site): Impact[] {
	const impacts = impactsOf(preview, escape, reader);
	const old = token?.property.declaration.value ?? "";
	const current = preview.draft.valueAt(escape) ?? old;
	const value = withSide(current, escape.side, () =>
		escape.side ? sidesOf(old)[escape.side === "light" ? 0 : 1] : old,
	);
	preview.draft.set({ site: escape, value, reader, cost: 0 });
	return impacts;
}

/** Edits a site, and keeps the old value for the pages that escape and need it. It is undone unless all then holds. */
function tryEdit(preview: Preview, site: Site, move: Move, impacts: Impact[], escapes: Escapes): boolean {
	const from = impacts[0].token as ResolvedColor;
	const found = search(
		preview,
		impacts.filter(impact => !escapes.has(impact)),
		site,
		move,
		from,
	);
	if (!found) {
		return false;
	}
	const bystanders = bystandersAmong(impacts, site, move);
	// A page that has another colour for the token, through a `var()`, keeps it.
	const mustStay = (impact: Impact): boolean =>
		bystanders.has(impact) || !isSamePaint(impact.token?.color, from.color);
	const isIntact = (impact: Impact): boolean =>
		isUnspoilt(preview, impact) &&
		(!mustStay(impact) || isSamePaint(impact.token?.color, preview.tokensOf(impact.reader)(site.key)?.color));

	const savepoint = preview.draft.length;
	preview.paint(
		site,
		move.reader,
		inNotationOf(from.property.text ?? "", colorOfLayer(found.layer)),
		found.cost,
	);
	const known = new Set(impacts.map(({ reader }) => reader));
	const further: Impact[] = [];
	for (const [impact, escape] of escapes) {
		const isSpent = impact.reader.scenario.kind === "context" && preview.draft.length - savepoint > MAX_ADDED;
		if (!isSpent && !isIntact(impact)) {
			further.push(...keepOldValue(preview, impact, escape).filter(({ reader }) => !known.has(reader)));
		}
	}
	const targets = impacts[0].pairs.filter(
		({ pair, ratio, required }) => ratio < required && move.isTarget(pair) && !pair.isUnpainted,
	);
	const works =
		[...impacts, ...further].every(isIntact) &&
		targets.every(({ pair }) => preview.isMended({ reader: move.reader, pair }));
	preview.draft.undoTo(works ? preview.draft.length : savepoint);
	return works;
}

/**
 * Other pages may inherit the value at a site. The colour is first chosen without regard to those that can keep the old
 * value in a block of their own. If that fails, it is chosen to suit them all.
 */
function moveAt(preview: Preview, site: Site, move: Move, impacts: Impact[]): boolean {
	const escapes = escapesOf(preview, impacts, site, move);
	return (
		tryEdit(preview, site, move, impacts, escapes) ||
		(escapes.size > 0 && tryEdit(preview, site, move, impacts, new Map()))
	);
}

/** Makes a move at the first site where it works, and returns whether there was one. A site that other entries share comes last. */
export function makeMove(preview: Preview, move: Move): boolean {
	const shared: [Site, Impact[]][] = [];
	for (const site of preview.isExhausted ? [] : preview.openSitesOf(move.reader, move.key)) {
		const impacts = impactsOf(preview, site, move.reader);
		if (impacts[0]?.reader !== move.reader || !hasTarget(impacts[0], move.isTarget)) {
			continue;
		}
		if (bystandersAmong(impacts, site, move).size > 0) {
			shared.push([site, impacts]);
		} else if (moveAt(preview, site, move, impacts)) {
			return true;
		}
	}
	for (const [site, impacts] of shared) {
		if (moveAt(preview, site, move, impacts)) {
			return true;
		}
	}
	return false;
}
