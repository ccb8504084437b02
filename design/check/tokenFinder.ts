import { LookAlikes } from "../matcher/LookAlikes.js";
import { nearestLook } from "../matcher/look.js";
import { plainMode } from "../tokens/read/modeNames.js";
import { literalOfColor, type Literal } from "./literal.js";
import type { FileTheme } from "./themes.js";

interface Candidate extends Literal {
	/** What a stylesheet writes to use the token. */
	css: string;
	/** The theme in which it has this colour, unless that is the first. */
	theme: string | undefined;
	/** Whether it has this colour in every theme. */
	isConstant: boolean;
}

export interface TokenMatch extends Pick<Candidate, "css" | "theme"> {
	distance: number;
	isAlike: boolean;
	/** Whether the token paints the same as the literal in every theme, and no other does. */
	canReplace: boolean;
}

function candidatesOf(fileThemes: FileTheme[]): Candidate[] {
	const byToken = new Map<string, Map<string, Literal>>();
	for (const { theme, entries } of fileThemes) {
		for (const { css, color } of [...entries.values()].filter(
			({ mirrors, isBorrowed }) => !mirrors && !isBorrowed,
		)) {
			byToken.set(css, (byToken.get(css) ?? new Map<string, Literal>()).set(theme, literalOfColor(color)));
		}
	}
	const first = fileThemes[0].theme;
	return [...byToken].flatMap(([css, themes]) => {
		const identities = new Set([...themes.values()].map(({ identity }) => identity));
		const isConstant = identities.size === 1 && themes.has(first);
		// Among dozens of themes, some token would look like any colour.
		const offered = [...themes].filter(([theme]) => theme === first || (!isConstant && plainMode(theme)));
		return offered.map(([theme, literal]) => ({
			...literal,
			css,
			isConstant,
			theme: theme === first ? undefined : theme,
		}));
	});
}

/** Returns a function that finds the token which a literal looks like or, with `findsAny`, the nearest. */
export function tokenFinder(
	fileThemes: FileTheme[],
	threshold: number,
	findsAny: boolean,
): (literal: Literal) => TokenMatch | undefined {
	const candidates = fileThemes.length > 0 ? candidatesOf(fileThemes) : [];
	if (candidates.length === 0) {
		throw new TypeError("The token files hold no colours");
	}
	const alikes = new LookAlikes<Candidate>(threshold);
	const byIdentity = new Map<string, Candidate[]>();
	for (const candidate of candidates) {
		alikes.add(candidate);
		byIdentity.set(candidate.identity, [...(byIdentity.get(candidate.identity) ?? []), candidate]);
	}

	return literal => {
		const same = byIdentity.get(literal.identity) ?? [];
		const constant = same.filter(({ isConstant }) => isConstant);
		const equal = constant[0] ?? same.find(({ theme }) => theme === undefined) ?? same[0];
		if (equal) {
			return { ...equal, distance: 0, isAlike: true, canReplace: constant.length === 1 };
		}
		const [alike] = alikes.all(literal);
		if (alike || !findsAny) {
			return alike && { ...alike.item, distance: alike.distance, isAlike: true, canReplace: false };
		}
		const { index, distance } = nearestLook(candidates, literal);
		return { ...candidates[index], distance, isAlike: false, canReplace: false };
	};
}
