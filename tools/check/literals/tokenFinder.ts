import { coded } from "../../../support/errors.js";
import { addTo, groupBy, uniqueBy } from "../../common/index.js";
import { isBareHSL } from "../../css/index.js";
import { LookAlikes, NearestLook, plainMode } from "../../design/index.js";
import { contextsOf, type Scenario } from "../../stylesheet/index.js";
import { kebabCase } from "../../tokens/index.js";
import { unreadIn } from "../measure/unread.js";
import { ColorReader, readersIn, type ResolvedColor } from "../read/colorReader.js";
import type { TokenKey } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import { literalOfColor, type Literal } from "./literal.js";

interface Candidate extends Literal {
	/** What a stylesheet writes to use the token. */
	css: string;
	/** The theme in which it has this colour, unless it has it in every theme. */
	theme: string | undefined;
	/** Whether it has this colour in every theme and context. */
	isConstant: boolean;
}

export interface TokenMatch extends Pick<Candidate, "css" | "theme"> {
	distance: number;
	isAlike: boolean;
	/** Whether the token paints the same as the literal everywhere, and no other does. */
	canReplace: boolean;
}

/** A token's colour in each theme and context that gives it one. `undefined` is a value that is no known colour. */
type Values = { scenario: Scenario; literal: Literal | undefined }[];

/** What a stylesheet writes to use a token. */
function useOf({ tokenIndex }: ColorReader, key: TokenKey, { property }: ResolvedColor): string {
	if (tokenIndex.origins) {
		return `var(--color-${key.replace(/^colors?-/, "")})`;
	}
	const reference = `var(${property.declaration.node.prop})`;
	return isBareHSL(property.text ?? "") ? `hsl(${reference})` : reference;
}

function addValues(byToken: Map<string, Values>, tokenIndex: TokenIndex): void {
	const { sheet, keys } = tokenIndex;
	const contexts = contextsOf(sheet, { isWanted: () => true }).map(({ scenario }) => scenario);
	const { omissions } = unreadIn(tokenIndex, [...sheet.scenarios, ...contexts], new Set(keys));
	const unread = new Set(tokenIndex.dependentsOf(omissions.map(({ path }) => kebabCase(path))));
	const themes = sheet.scenarios.filter(scenario => scenario.isDuplicate || sheet.themes.includes(scenario));
	const cssByKey = new Map<string, string>();
	for (const reader of [...themes, ...contexts].map(readersIn(tokenIndex))) {
		const { scenario } = reader;
		for (const key of reader.changedKeys()) {
			const token = reader.token(key);
			const css = token && !token.mirrors && reader.owns(key) ? useOf(reader, key, token) : cssByKey.get(key);
			if (css !== undefined) {
				cssByKey.set(key, css);
				addTo(byToken, css, { scenario, literal: token && literalOfColor(token.color) });
			}
			if (css !== undefined && unread.has(key)) {
				addTo(byToken, css, { scenario, literal: undefined });
			}
		}
	}
}

function candidatesOf(tokenIndexes: TokenIndex[]): Candidate[] {
	const byToken = new Map<string, Values>();
	tokenIndexes.forEach(tokenIndex => addValues(byToken, tokenIndex));
	const first = tokenIndexes[0].sheet.themes[0].name;
	return [...byToken].flatMap(([css, values]) => {
		const isInPlain = values.some(({ scenario }) => !scenario.parent && scenario.name === first);
		const isConstant =
			isInPlain && values.every(({ literal }) => literal?.identity === values[0].literal?.identity);
		// Only the first theme and the plain light and dark ones offer colours. Among dozens of themes, some token would
		// look like any colour.
		const offered = values.filter(
			({ scenario }) =>
				scenario.name === first ||
				(!isConstant && scenario.kind === "theme" && !scenario.isDuplicate && plainMode(scenario.name)),
		);
		return uniqueBy(offered, ({ literal }) => literal?.identity).flatMap(({ scenario, literal }) =>
			literal ? { ...literal, css, isConstant, theme: isConstant ? undefined : scenario.name } : [],
		);
	});
}

/** Returns a function that finds the token which a literal looks like or, with `findsAny`, the nearest. */
export function tokenFinder(
	tokenIndexes: TokenIndex[],
	threshold: number,
	findsAny: boolean,
): (literal: Literal) => TokenMatch | undefined {
	const candidates = tokenIndexes.length > 0 ? candidatesOf(tokenIndexes) : [];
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
			constant[0] ?? same.find(({ theme }) => theme === tokenIndexes[0].sheet.themes[0].name) ?? same[0];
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
