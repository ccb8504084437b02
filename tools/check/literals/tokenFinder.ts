import { addTo, groupBy, uniqueBy } from "../../common/index.js";
import { isBareHSL } from "../../css/index.js";
import { coded } from "../../../support/errors.js";
import { LookAlikes, NearestLook, plainMode } from "../../design/index.js";
import { contextsOf, type Page } from "../../stylesheet/index.js";
import { kebabCase } from "../../tokens/index.js";
import type { Catalog } from "../read/tokenIndex.js";
import type { Key } from "../read/keys.js";
import { literalOfColor, type Literal } from "./literal.js";
import { Subject, subjectsIn, type PageToken } from "../read/colorReader.js";
import { unreadIn } from "../measure/unread.js";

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
type Values = { page: Page; literal: Literal | undefined }[];

/** What a stylesheet writes to use a token. */
function useOf({ catalog }: Subject, key: Key, { property }: PageToken): string {
	if (catalog.origins) {
		return `var(--color-${key.replace(/^colors?-/, "")})`;
	}
	const reference = `var(${property.declaration.node.prop})`;
	return isBareHSL(property.text ?? "") ? `hsl(${reference})` : reference;
}

function addValues(byToken: Map<string, Values>, catalog: Catalog): void {
	const { sheet, keys } = catalog;
	const contexts = contextsOf(sheet, { isWanted: () => true }).map(({ page }) => page);
	const { omissions } = unreadIn(catalog, [...sheet.pages, ...contexts], new Set(keys));
	const unread = new Set(catalog.dependentsOf(omissions.map(({ path }) => kebabCase(path))));
	const themes = sheet.pages.filter(page => page.isTwin || sheet.themes.includes(page));
	const cssByKey = new Map<string, string>();
	for (const subject of [...themes, ...contexts].map(subjectsIn(catalog))) {
		const { page } = subject;
		for (const key of subject.changedKeys()) {
			const token = subject.token(key);
			const css =
				token && !token.mirrors && subject.owns(key) ? useOf(subject, key, token) : cssByKey.get(key);
			if (css !== undefined) {
				cssByKey.set(key, css);
				addTo(byToken, css, { page, literal: token && literalOfColor(token.color) });
			}
			if (css !== undefined && unread.has(key)) {
				addTo(byToken, css, { page, literal: undefined });
			}
		}
	}
}

function candidatesOf(catalogs: Catalog[]): Candidate[] {
	const byToken = new Map<string, Values>();
	catalogs.forEach(catalog => addValues(byToken, catalog));
	const first = catalogs[0].sheet.themes[0].name;
	return [...byToken].flatMap(([css, values]) => {
		const isOnPlainPage = values.some(({ page }) => !page.parent && page.name === first);
		const isConstant =
			isOnPlainPage && values.every(({ literal }) => literal?.identity === values[0].literal?.identity);
		// Only the first theme and the plain light and dark ones offer colours. Among dozens of themes, some token would
		// look like any colour.
		const offered = values.filter(
			({ page }) =>
				page.name === first || (!isConstant && page.kind === "theme" && !page.isTwin && plainMode(page.name)),
		);
		return uniqueBy(offered, ({ literal }) => literal?.identity).flatMap(({ page, literal }) =>
			literal ? { ...literal, css, isConstant, theme: isConstant ? undefined : page.name } : [],
		);
	});
}

/** Returns a function that finds the token which a literal looks like or, with `findsAny`, the nearest. */
export function tokenFinder(
	catalogs: Catalog[],
	threshold: number,
	findsAny: boolean,
): (literal: Literal) => TokenMatch | undefined {
	const candidates = catalogs.length > 0 ? candidatesOf(catalogs) : [];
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
		const equal =
			constant[0] ?? same.find(({ theme }) => theme === catalogs[0].sheet.themes[0].name) ?? same[0];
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
