// The "contrast" curve: each level has one WCAG 2 ratio against the page, whatever the base.

import type { PlainColorObject } from "colorjs.io";
import { coded } from "../../../../support/errors.js";
import { show } from "../../../../support/show.js";
import { toHex } from "../../color/hex.js";
import { shadeOf } from "../../color/shade.js";
import { isGroup } from "../../input/groups.js";
import { bytesOf, ratioOfBytes, showRatio } from "../../contrast/wcag.js";
import { LAST, LEVELS, TEXT, through } from "./levels.js";
import { firstWithRatio, uiPath, type Setting } from "./path.js";

export type Ratios = Readonly<Record<number, number | undefined>>;

/**
 * Each level's ratio. With the page as level 0, any two that are 500 apart have 3:1, 600 apart 4.5:1, and 700 apart 7:1,
 * with 1% or more to spare for rounding.
 */
const RATIOS = [1.06, 1.16, 1.35, 1.7, 2.25, 3.15, 4.8, 7.1, 9.6, 12.5, 15.5];
/** Where a page allows less, the levels past 700 move closer together. Under this, 200 and 900 would lose their 7:1. */
const LEAST_ROOM = 11.5;

function refuse(message: string): never {
	throw coded("HELMLAB_INVALID_ARGUMENT", new RangeError(message));
}

function unreachable(message: string): never {
	throw coded("HELMLAB_CONTRAST_UNREACHABLE", new RangeError(message));
}

/** The usual ratios, on a page that allows at most `most`. The last stays as far from that as the first is from the page. */
function usualRatios(most: number): number[] {
	const [text, last] = [RATIOS[TEXT], RATIOS[LAST]];
	const squeeze = Math.log(Math.min(last, most / RATIOS[0]) / text) / Math.log(last / text);
	return RATIOS.map((ratio, i) => (i > TEXT ? text * (ratio / text) ** squeeze : ratio));
}

function checkGiven(given: Ratios, levels: number[]): void {
	if (!isGroup(given) || Array.isArray(given)) {
		refuse(`ratios must be an object such as { 600: 5.2 }, not ${show(given)}`);
	}
	for (const [level, ratio] of Object.entries(given)) {
		if (!levels.includes(Number(level))) {
			refuse(`ratios names ${level}, which is not a level of this scale. Add it to levels`);
		}
		if (ratio !== undefined && !(typeof ratio === "number" && ratio > 1)) {
			refuse(`The ratio of level ${level} must be a number above 1, not ${show(ratio)}`);
		}
	}
}

/** Each level with its ratio, in order. An added level lies between its neighbours, with the page at 0 and black or white at 1000. */
function ratiosFor(extras: number[], given: Ratios, { mode, page }: Setting): [number, number][] {
	const levels = [...new Set([...LEVELS, ...extras])].sort((one, two) => one - two);
	checkGiven(given, levels);
	const extreme = mode === "dark" ? 255 : 0;
	const most = ratioOfBytes(bytesOf(page), [extreme, extreme, extreme]);
	const limit = `A ${mode} scale on ${toHex(page)} can have at most ${showRatio(most)}`;
	if (most < LEAST_ROOM && LEVELS.slice(TEXT).some(level => given[level] === undefined)) {
		unreachable(
			`${limit}, and the usual ratios need ${LEAST_ROOM}:1. Give ratios, or another background or mode`,
		);
	}
	const logs = [1, ...usualRatios(most).map((usual, i) => given[LEVELS[i]] ?? usual), most].map(Math.log);
	const ratios = levels.map(level => given[level] ?? Math.exp(through([0, ...LEVELS, 1000], logs, level)));
	const [beyond, falling] = [
		levels.findIndex(level => (given[level] ?? 0) > most),
		ratios.findIndex((ratio, i) => ratio <= ratios[i - 1]),
	];
	const named = (i: number): string => `level ${levels[i]} has ${Number(ratios[i].toFixed(2))}:1`;
	if (beyond >= 0) {
		unreachable(`${limit}, but ${named(beyond)}`);
	}
	if (falling >= 0) {
		refuse(`ratios must rise with the level, but ${named(falling - 1)} and ${named(falling)}. ${limit}`);
	}
	return levels.map((level, i) => [level, ratios[i]]);
}

/** The usual levels and the added ones, each with its colour. */
export function contrastLevels(
	base: PlainColorObject,
	extras: number[],
	given: Ratios,
	setting: Setting,
): [number, PlainColorObject][] {
	const path = uiPath(shadeOf(base), setting.mode);
	const from = setting.mode === "dark" ? 0 : 1;
	return ratiosFor(extras, given, setting).map(([level, ratio]) => [
		level,
		firstWithRatio(path, from, [setting.page], ratio, setting) ??
			unreachable(
				`Level ${level}'s ratio of ${ratio}:1 leaves no room for rounding on ${toHex(setting.page)}`,
			),
	]);
}
