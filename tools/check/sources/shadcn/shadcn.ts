// The pairs that shadcn/ui's components paint, as pairs of a theme's own tokens.

import { isBareHSL } from "../../../css/index.js";
import {
	PAINTED,
	STYLES,
	type Components,
	type NamedColor,
	type PaintedPair,
	type ShadcnStyle,
} from "../../../design/index.js";
import { modeOf } from "../../../stylesheet/index.js";
import { WHITE, type Key } from "../../read/keys.js";
import type { Subject } from "../../read/colorReader.js";
import { keysOfClass, tokenOfClass, withMirrors, type PairRule, type TokenPair } from "../pair.js";

/** A theme with all of these is taken for shadcn/ui's. */
const TELLING_ROLES = ["background", "foreground", "primary-foreground", "muted-foreground"];

export function isShadcn(subject: Subject): boolean {
	return TELLING_ROLES.every(role => tokenOfClass(subject, "", role) !== undefined);
}

/** The components that an app may have. Without a style, that is all the current ones. */
export function componentsFor(plain: Subject, style: ShadcnStyle | undefined): readonly Components[] {
	const { tailwind } = plain.catalog.sheet.stylesheet;
	const isOlder =
		tailwind === 3 || (tailwind === undefined && isBareHSL(plain.token("background")?.property.text ?? ""));
	return isOlder && (style ?? "new-york") === "new-york" ? ["tailwind-3"] : style ? [style] : STYLES;
}

/** In a theme of ours, the token that a class such as `text-primary` is meant to come to. */
function textTokenOf(subject: Subject, { use, front }: PaintedPair): Key | undefined {
	return use === "text" && tokenOfClass(subject, "", `${front.name}-soft`)
		? tokenOfClass(subject, "", `${front.name}-text`)
		: undefined;
}

export function shadcnRule(plain: Subject, components: readonly Components[]): PairRule {
	const { sheet } = plain.catalog;
	const { tailwind } = sheet.stylesheet;
	const isOlder = components.includes("tailwind-3");
	const rows = PAINTED.filter(({ paintedBy }) => paintedBy.some(one => components.includes(one)));

	function pairOf(subject: Subject, row: PaintedPair): TokenPair[] {
		const { paintedBy, what, use } = row;
		const keyOf = (role: string, as: string): Key | undefined =>
			role === "white"
				? ((isOlder ? tokenOfClass(subject, as, "destructive-foreground") : undefined) ?? WHITE)
				: tokenOfClass(subject, as, role);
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
			source: { kind: "shadcn", text: painters.join(", ") },
			severity,
		};
		// Tailwind 4's `@theme` says which token a text class comes to. Tailwind 3 keeps that in JavaScript, which is not read.
		const textToken = tailwind === 4 ? undefined : textTokenOf(subject, row);
		const unmapped: TokenPair = {
			...pair,
			what: `${what}, unless your config maps text-${row.front.name}`,
			severity: "warning",
		};
		return textToken
			? [{ ...pair, front: { ...front, name: textToken } }, ...(tailwind === 3 ? [unmapped] : [])]
			: [pair];
	}

	const roles = new Set([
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
		keys: withMirrors(keys, plain),
		pairsIn(subject): TokenPair[] {
			const mode = modeOf(subject.page, sheet);
			return isShadcn(subject)
				? rows.filter(row => row.mode === mode).flatMap(row => pairOf(subject, row))
				: [];
		},
	};
}
