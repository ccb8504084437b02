import { addTo, groupBy, uniqueBy } from "../../support/collections.js";
import { coded } from "../../support/errors.js";
import { LookAlikes } from "../matcher/LookAlikes.js";
import { NearestLook } from "../matcher/NearestLook.js";
import { kebabCase } from "../tokens/names.js";
import { plainMode } from "../tokens/read/modeNames.js";
import { literalOfColor, type Literal } from "./literal.js";
import type { FileTheme, ThemeSet } from "./themes/theme.js";

interface Candidate extends Literal {
	/** What a stylesheet writes to use the token. */
	css: string;
	/** The theme in which it has this colour, unless it has it in every theme. */
	theme: string | undefined;
	/** Whether it has this colour on every element of every page. */
	isConstant: boolean;
}

export interface TokenMatch extends Pick<Candidate, "css" | "theme"> {
	distance: number;
	isAlike: boolean;
	/** Whether the token paints the same as the literal everywhere, and no other does. */
	canReplace: boolean;
}

/** A token's colour in each theme and context that gives it one. `undefined` is a value that is no known colour. */
type Values = { theme: FileTheme; literal: Literal | undefined }[];

function addValues(byToken: Map<string, Values>, set: ThemeSet): void {
	const { contexts, skipped } = set.contextsFor(set.keys);
	const unread = new Set(set.dependentsOf(skipped.map(({ path }) => kebabCase(path))));
	const cssByKey = new Map<string, string>();
	for (const theme of [...set.themes, ...contexts]) {
		for (const key of theme.changed ?? set.keys) {
			const token = theme.token(key);
			const css = token && !token.mirrors && set.isOwn(token) ? token.css : cssByKey.get(key);
			if (css !== undefined) {
				cssByKey.set(key, css);
				addTo(byToken, css, { theme, literal: token && literalOfColor(token.color) });
			}
			if (css !== undefined && unread.has(key)) {
				addTo(byToken, css, { theme, literal: undefined });
			}
		}
	}
}

function candidatesOf(sets: ThemeSet[]): Candidate[] {
	const byToken = new Map<string, Values>();
	sets.forEach(set => addValues(byToken, set));
	const first = sets[0].themes[0].name;
	return [...byToken].flatMap(([css, values]) => {
		const isOnPlainPage = values.some(({ theme }) => theme.changed === undefined && theme.name === first);
		const isConstant =
			isOnPlainPage && values.every(({ literal }) => literal?.identity === values[0].literal?.identity);
		// Only the first theme and the plain light and dark ones offer colours. Among dozens of themes, some token would
		// look like any colour.
		const offered = values.filter(
			({ theme }) => theme.name === first || (!isConstant && theme.kind === "theme" && plainMode(theme.name)),
		);
		return uniqueBy(offered, ({ literal }) => literal?.identity).flatMap(({ theme, literal }) =>
			literal ? { ...literal, css, isConstant, theme: isConstant ? undefined : theme.name } : [],
		);
	});
}

/** Returns a function that finds the token which a literal looks like or, with `findsAny`, the nearest. */
export function tokenFinder(
	sets: ThemeSet[],
	threshold: number,
	findsAny: boolean,
): (literal: Literal) => TokenMatch | undefined {
	const candidates = sets.length > 0 ? candidatesOf(sets) : [];
	if (candidates.length === 0) {
		throw coded("HELMLAB_NO_COLORS", new TypeError("The token files hold no colours"));
	}
	const alikes = new LookAlikes<Candidate>(threshold);
	candidates.forEach(candidate => alikes.add(candidate));
	const nearest = new NearestLook(candidates);
	const byIdentity = groupBy(candidates, ({ identity }) => identity);

	return literal => {
		const same = byIdentity.get(literal.identity) ?? [];
		const constant = same.filter(({ isConstant }) => isConstant);
		const equal = constant[0] ?? same.find(({ theme }) => theme === sets[0].themes[0].name) ?? same[0];
		if (equal) {
			return { ...equal, distance: 0, isAlike: true, canReplace: constant.length === 1 };
		}
		const [alike] = alikes.all(literal);
		if (alike || !findsAny) {
			return alike && { ...alike.item, distance: alike.distance, isAlike: true, canReplace: false };
		}
		const { index, distance } = nearest.find(literal);
		return { ...candidates[index], distance, isAlike: false, canReplace: false };
	};
}
