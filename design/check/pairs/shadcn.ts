// The pairs that shadcn/ui's components paint, as pairs of a theme's own tokens.

import { isBareHSL } from "../../../support/css/color/value.js";
import {
	PAINTED,
	STYLES,
	type Components,
	type PaintedPair,
	type ShadcnStyle,
} from "../../contrast/painted.js";
import type { NamedColor } from "../../contrast/pairs.js";
import { bytesOf, wcagLuminance } from "../../contrast/wcag.js";
import { modeInName } from "../../tokens/read/modeNames.js";
import type { FileTheme, Key, ThemeSet } from "../themes/theme.js";
import { keysOfClass, tokenOfClass, WHITE, type PairRule, type TokenPair } from "./pair.js";

/** A theme with all of these is taken for shadcn/ui's. */
const TELLING_ROLES = ["background", "foreground", "primary-foreground", "muted-foreground"];

export function isShadcn(theme: FileTheme): boolean {
	return TELLING_ROLES.every(role => tokenOfClass(theme, "", role) !== undefined);
}

/** The components that an app may have. Without a style, that is all the current ones. */
export function componentsFor(
	{ tailwind, themes }: ThemeSet,
	style: ShadcnStyle | undefined,
): readonly Components[] {
	const isOlder =
		tailwind === 3 || (tailwind === undefined && isBareHSL(themes[0].token("background")?.text ?? ""));
	return isOlder && (style ?? "new-york") === "new-york" ? ["tailwind-3"] : style ? [style] : STYLES;
}

function isDark(theme: FileTheme): boolean {
	const [background, foreground] = TELLING_ROLES.map(
		role => theme.token(tokenOfClass(theme, "", role) ?? "")?.color,
	);
	return (
		modeInName(theme.name) === "dark" ||
		(!!background && !!foreground && wcagLuminance(bytesOf(background)) < wcagLuminance(bytesOf(foreground)))
	);
}

function tokenOfRole(theme: FileTheme, use: string, role: string): Key | undefined {
	return (
		(role === "sidebar" ? tokenOfClass(theme, use, "sidebar-background") : undefined) ??
		tokenOfClass(theme, use, role)
	);
}

/** In a theme of ours, the token that a class such as `text-primary` is meant to come to. */
function textTokenOf(theme: FileTheme, { use, front }: PaintedPair): Key | undefined {
	return use === "text" && tokenOfClass(theme, "", `${front.name}-soft`)
		? tokenOfClass(theme, "", `${front.name}-text`)
		: undefined;
}

export function shadcnRule(set: ThemeSet, components: readonly Components[]): PairRule {
	const isOlder = components.includes("tailwind-3");
	const rows = PAINTED.filter(({ paintedBy }) => paintedBy.some(one => components.includes(one)));

	function pairOf(theme: FileTheme, row: PaintedPair): TokenPair[] {
		const { paintedBy, what, use } = row;
		const keyOf = (role: string, as: string): Key | undefined =>
			role === "white"
				? ((isOlder ? tokenOfClass(theme, as, "destructive-foreground") : undefined) ?? WHITE)
				: tokenOfRole(theme, as, role);
		const namedColorOf = ({ name, alpha }: NamedColor, as: string): NamedColor | undefined => {
			const key = keyOf(name, as);
			return key === undefined ? undefined : { name: key, alpha };
		};
		const front = namedColorOf(row.front, use === "fill" ? "background" : use);
		const fill = row.fill && namedColorOf(row.fill, "background");
		const backdrop = keyOf(row.backdrop, "background") ?? (fill?.alpha === 1 ? fill.name : undefined);
		if (!front || !backdrop || (row.fill && !fill)) {
			return [];
		}
		const painters = components.filter(one => paintedBy.includes(one));
		const isCertain = painters.length === components.length;
		const severity = use === "text" && isCertain ? "error" : "warning";
		const pair: TokenPair = {
			what: isCertain ? what : `${what} (${painters.join(", ")})`,
			use,
			front,
			fill,
			backdrop,
			source: "shadcn",
			severity,
		};
		// Tailwind 4's `@theme` says which token a text class comes to. Tailwind 3 keeps that in JavaScript, which is not read.
		const textToken = set.tailwind === 4 ? undefined : textTokenOf(theme, row);
		const unmapped: TokenPair = {
			...pair,
			what: `${what}, unless your config maps text-${row.front.name}`,
			severity: "warning",
		};
		return textToken
			? [{ ...pair, front: { ...front, name: textToken } }, ...(set.tailwind === 3 ? [unmapped] : [])]
			: [pair];
	}

	const roles = new Set([
		"sidebar-background",
		"destructive-foreground",
		...rows.flatMap(({ front, fill, backdrop }) => [
			front.name,
			`${front.name}-text`,
			fill?.name ?? backdrop,
			backdrop,
		]),
	]);
	const keys = [...roles].flatMap(role =>
		["text", "border", "background"].flatMap(use => keysOfClass(use, role)),
	);
	return {
		keys: [...new Set([...keys, ...keys.flatMap(key => set.themes[0].token(key)?.mirrors ?? [])])],
		pairsIn(theme): TokenPair[] {
			const mode = isDark(theme) ? "dark" : "light";
			return isShadcn(theme) ? rows.filter(row => row.mode === mode).flatMap(row => pairOf(theme, row)) : [];
		},
	};
}
