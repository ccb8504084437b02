// Changes the lightness of one colour, and only in a way that spoils nothing in any scenario.

import type { PlainColorObject } from "colorjs.io";
import { groupBy } from "../../../common/index.js";
import type { Layer } from "../../../design/index.js";
import { rulesOn, schemeOf } from "../../../stylesheet/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import { isSamePaint } from "../../read/clipped.js";
import type { ColorReader, ResolvedColor } from "../../read/colorReader.js";
import { isTokenKey, type Key } from "../../read/keys.js";
import type { ColorPair } from "../../sources/pair.js";
import { chooseColor, UNMET, type Demand } from "../choose/chooseColor.js";
import { changeBetween, LARGE_CHANGE } from "../choose/cost.js";
import { marginApart } from "../choose/steps.js";
import { coverOf } from "./cover.js";
import {
	colorOfLayer,
	impactsOf,
	isUnspoilt,
	layersIfAny,
	staysDistinct,
	type Impact,
	type PairTest,
} from "./impact.js";
import { Preview } from "./preview.js";
import { neighboursOf, unpairedKeysIn } from "./related.js";
import { ownSitesOf, sidesOf, withSide, type Site } from "./sites.js";

/** A colour to change in one scenario, and the failing pairs that the change is to mend. */
export interface Move {
	reader: ColorReader;
	key: Key;
	isTarget: PairTest;
	/** For a move that only makes way for others: those keys, the nearest last. */
	pushedBy?: Key[];
}

/** For each scenario that inherits a site's value, a rule of its own in which it can be pinned to the old one. */
type PinSites = Map<Impact, Site>;

/** The most components that one edit may pin to the old value. */
const MAX_ADDED = 8;

function targetsIn({ pairs }: Impact, isTarget: PairTest): ColorPair[] {
	return pairs
		.filter(({ pair, ratio, required }) => ratio < required && isTarget(pair))
		.map(({ pair }) => pair);
}

/** The scenarios of other entries that import the site's file and have no error to mend there. Their colours must not change. */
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
			.filter(own =>
				own.every(impact => targetsIn(impact, ({ severity }) => severity === "error").length === 0),
			)
			.flat(),
	);
}

function pinSitesOf(preview: Preview, impacts: Impact[], site: Site, { reader: owner }: Move): PinSites {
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
			const pinSite =
				reader === owner ? undefined : scenarios.flatMap(one => ownSitesOf(one, site.key)).find(isApart);
			return pinSite ? [[impact, pinSite]] : [];
		}),
	);
}

/** Pins a scenario to the token's old value, in a rule of its own. Returns the impacts of that, which must be checked too. */
function pinOldValue(preview: Preview, { reader, token }: Impact, pinSite: Site): Impact[] {
	const impacts = impactsOf(preview, pinSite, reader);
	const old = token?.property.declaration.value ?? "";
	const current = preview.draft.valueAt(pinSite) ?? old;
	const value = withSide(current, pinSite.side, () =>
		pinSite.side ? sidesOf(old)[pinSite.side === "light" ? 0 : 1] : old,
	);
	preview.draft.set({ site: pinSite, value, reader, cost: 0 });
	return impacts;
}

/** How well a move's key, in its present colour or in another, keeps apart from a neighbour. */
function marginBeside(
	preview: Preview,
	{ reader, key }: Move,
	neighbour: Key,
	color?: PlainColorObject,
): number {
	const [before, now] = [reader.token, preview.tokensOf(reader)].map(tokenAt =>
		[key, neighbour].map(one => tokenAt(one)?.color),
	);
	return before[0] && before[1] && now[0] && now[1]
		? marginApart([before[0], before[1]], [color ?? now[0], now[1]])
		: 1;
}

/** Moves each neighbour that a changed key has come too close to. Returns whether all are then far enough. */
function pushNeighbours(preview: Preview, move: Move): boolean {
	const { reader, key, pushedBy = [] } = move;
	const tooClose = (): Key[] =>
		neighboursOf(key, reader, preview.entryOf(reader)).filter(
			other => marginBeside(preview, move, other) < 1,
		);
	for (const other of tooClose().filter(one => !pushedBy.includes(one))) {
		makeMove(preview, { reader, key: other, isTarget: () => false, pushedBy: [...pushedBy, key] });
	}
	return tooClose().length === 0;
}

/** The best colour for a site, given the scenarios that will take it. */
function colorFor(
	preview: Preview,
	site: Site,
	move: Move,
	impacts: Impact[],
): ReturnType<typeof chooseColor> {
	const demands = impacts.flatMap(({ pairs, tokensWith }) =>
		pairs.map(({ pair, ...standing }): Demand => ({
			...standing,
			isTarget: move.isTarget(pair),
			layersWith: color => layersIfAny(pair, tokensWith(color)),
		})),
	);
	return chooseColor((impacts[0].token as ResolvedColor).color, demands, {
		covers: [move.key, site.key].map(key => coverOf(preview, move.reader, key)),
		isNearest: preview.options.movesTextFirst,
		margins: [
			...impacts
				.filter(({ distinct }) => distinct.length > 0)
				.map(
					impact =>
						(color: Layer): number =>
							staysDistinct(impact, impact.tokensWith(color)) ? 1 : UNMET,
				),
			...(move.pushedBy?.slice(-1) ?? []).map(
				other =>
					(color: Layer): number =>
						marginBeside(preview, move, other, color.color),
			),
		],
	});
}

/** Pins each scenario that the draft has harmed. Returns the impacts of those pins. */
function pinHarmed(preview: Preview, pinSites: PinSites, isIntact: (impact: Impact) => boolean): Impact[] {
	const savepoint = preview.draft.length;
	return [...pinSites].flatMap(([impact, pinSite]) => {
		const isOverLimit =
			impact.reader.scenario.kind === "context" && preview.draft.length - savepoint >= MAX_ADDED;
		return isOverLimit || isIntact(impact) ? [] : pinOldValue(preview, impact, pinSite);
	});
}

/** Gives a site a new colour, and pins the scenarios that it harms. The draft keeps this only if it mends the targets and harms nothing. */
function tryEdit(preview: Preview, site: Site, move: Move, impacts: Impact[], pinSites: PinSites): boolean {
	const choice = colorFor(
		preview,
		site,
		move,
		impacts.filter(impact => !pinSites.has(impact)),
	);
	if (!choice) {
		return false;
	}
	const from = impacts[0].token as ResolvedColor;
	const bystanders = bystandersAmong(impacts, site, move);
	// A scenario in which the token has another colour, through a `var()`, must keep that colour.
	const mustStay = (impact: Impact): boolean =>
		bystanders.has(impact) || !isSamePaint(impact.token?.color, from.color);
	const isIntact = (impact: Impact): boolean =>
		isUnspoilt(preview, impact) &&
		(!mustStay(impact) || isSamePaint(impact.token?.color, preview.tokensOf(impact.reader)(site.key)?.color));

	const isLarge = changeBetween(from.color, choice.layer.color) > LARGE_CHANGE;
	const isUnsafe =
		isLarge && isTokenKey(site.key) && unpairedKeysIn(preview.entryOf(move.reader)).has(site.key);

	return preview.draft.attempt(() => {
		preview.paint(
			site,
			move.reader,
			inNotationOf(from.property.text ?? "", colorOfLayer(choice.layer)),
			choice.cost,
			isUnsafe,
		);
		const known = new Set(impacts.map(({ reader }) => reader));
		const further = pinHarmed(preview, pinSites, isIntact).filter(({ reader }) => !known.has(reader));
		return (
			[...new Set([move.key, site.key])].every(key => pushNeighbours(preview, { ...move, key })) &&
			[...impacts, ...further].every(isIntact) &&
			targetsIn(impacts[0], move.isTarget).every(pair => preview.isMended({ reader: move.reader, pair }))
		);
	});
}

/**
 * Other scenarios may inherit the value at a site. The colour is first chosen without regard to those that can be pinned
 * to the old value. If that fails, it is chosen to suit them all.
 */
function moveAt(preview: Preview, site: Site, move: Move, impacts: Impact[]): boolean {
	const pinSites = pinSitesOf(preview, impacts, site, move);
	return (
		tryEdit(preview, site, move, impacts, pinSites) ||
		(pinSites.size > 0 && tryEdit(preview, site, move, impacts, new Map()))
	);
}

/** Makes a move at the first site where it works, and returns whether there was one. A site that other entries share comes last. */
export function makeMove(preview: Preview, move: Move): boolean {
	const shared: [Site, Impact[]][] = [];
	for (const site of preview.isExhausted ? [] : preview.openSitesOf(move.reader, move.key)) {
		const impacts = impactsOf(preview, site, move.reader);
		if (
			impacts[0]?.reader !== move.reader ||
			(!move.pushedBy && targetsIn(impacts[0], move.isTarget).length === 0)
		) {
			continue;
		}
		if (bystandersAmong(impacts, site, move).size > 0) {
			shared.push([site, impacts]);
		} else if (moveAt(preview, site, move, impacts)) {
			return true;
		}
	}
	return shared.some(([site, impacts]) => moveAt(preview, site, move, impacts));
}
