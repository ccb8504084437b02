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
import type { ColorReader } from "../../read/colorReader.js";
import { WHITE, type Key, type TokenKey } from "../../read/keys.js";
import {
	keysOfClass,
	tokenOfClass,
	withMirrors,
	type ColorPair,
	type PairGroup,
	type PairLayer,
} from "../pair.js";

/** A theme with all of these is taken for shadcn/ui's. */
const TELLING_ROLES = ["background", "foreground", "primary-foreground", "muted-foreground"];

function isShadcn(reader: ColorReader): boolean {
	return TELLING_ROLES.every(role => tokenOfClass(reader, "", role) !== undefined);
}

/** Current components do not paint `destructive-foreground`, though many themes still set it. */
export function isRetired(key: TokenKey, reader: ColorReader, components: readonly Components[]): boolean {
	return (
		/^(color-)?destructive-foreground$/.test(key) && !components.includes("tailwind-3") && isShadcn(reader)
	);
}

/** The components that an app may have. Without a style, that is all the current ones. */
export function componentsFor(plain: ColorReader, style: ShadcnStyle | undefined): readonly Components[] {
	const { tailwind } = plain.tokenIndex.sheet.stylesheet;
	const isOlder =
		tailwind === 3 || (tailwind === undefined && isBareHSL(plain.token("background")?.property.text ?? ""));
	return isOlder && (style ?? "new-york") === "new-york" ? ["tailwind-3"] : style ? [style] : STYLES;
}

/** In a theme of ours, the token that a class such as `text-primary` is meant to come to. */
function textTokenOf(reader: ColorReader, { use, front }: PaintedPair): Key | undefined {
	return use === "text" && tokenOfClass(reader, "", `${front.name}-soft`)
		? tokenOfClass(reader, "", `${front.name}-text`)
		: undefined;
}

export function shadcnGroup(plain: ColorReader, components: readonly Components[]): PairGroup {
	const { sheet } = plain.tokenIndex;
	const { tailwind } = sheet.stylesheet;
	const isOlder = components.includes("tailwind-3");
	const rows = PAINTED.filter(({ paintedBy }) => paintedBy.some(one => components.includes(one)));

	function pairOf(reader: ColorReader, row: PaintedPair): ColorPair[] {
		const { paintedBy, what, use } = row;
		const keyOf = (role: string, as: string): Key | undefined =>
			role === "white"
				? ((isOlder ? tokenOfClass(reader, as, "destructive-foreground") : undefined) ?? WHITE)
				: tokenOfClass(reader, as, role);
		const namedColorOf = ({ name, alpha }: NamedColor, as: string): PairLayer | undefined => {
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
		const pair: ColorPair = {
			what: isCertain ? what : `${what} (${painters.join(", ")})`,
			use,
			front,
			fill,
			backdrop,
			source: { kind: "shadcn", text: painters.join(", ") },
			severity,
		};
		// Tailwind 4's `@theme` says which token a text class comes to. Tailwind 3 keeps that in JavaScript, which is not read.
		const textToken = tailwind === 4 ? undefined : textTokenOf(reader, row);
		const unmapped: ColorPair = {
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
		pairsIn(reader): ColorPair[] {
			const mode = modeOf(reader.scenario, sheet);
			return isShadcn(reader)
				? rows.filter(row => row.mode === mode).flatMap(row => pairOf(reader, row))
				: [];
		},
	};
}
