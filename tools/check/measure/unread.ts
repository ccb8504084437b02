// What could not be read of an entry, as far as it bears on the pairs.

import { groupBy } from "../../common/index.js";
import type { Omission } from "../../design/index.js";
import { gapsOf, untriedIn, type Scenario } from "../../stylesheet/index.js";
import { kebabCase } from "../../tokens/index.js";
import type { TokenIndex } from "../read/tokenIndex.js";
import type { Key } from "../read/keys.js";
import { shortSelectorOf } from "../read/colorReader.js";

export interface Unread {
	omissions: Omission[];
	/** For each block that could not be evaluated in any scenario, the tokens that it sets. */
	blocks: Key[][];
}

/** A rule that sets text and a fill, under a selector that cannot be evaluated, paints a pair that was not checked. */
function unreadPaints({ sheet }: TokenIndex): Omission[] {
	return sheet.stylesheet.paints.flatMap(rule => {
		const [text, fill] = ["color", "background-color"].map(wanted =>
			rule.declarations.find(({ name }) => name === wanted),
		);
		return rule.obstacle && text && fill
			? {
					kind: "unreadable",
					path: [shortSelectorOf(rule)],
					reason: rule.obstacle,
					file: text.file,
					line: text.line,
				}
			: [];
	});
}

/** @param keys The tokens that pairs take their colours from. */
export function unreadIn(tokenIndex: TokenIndex, scenarios: Scenario[], keys: ReadonlySet<Key>): Unread {
	const { sheet, origins, placeOf } = tokenIndex;
	if (origins) {
		const halves = [...keys].flatMap(key => origins.get(key)?.omission ?? []);
		return { omissions: halves.filter(({ kind }) => kind === "one-mode"), blocks: [] };
	}
	const wanted = new Set([...keys].flatMap(key => tokenIndex.propertyOf(key) ?? []));
	const untried = untriedIn(sheet, scenarios, wanted);
	const gaps = gapsOf(sheet).filter(({ declaration }) => !declaration || wanted.has(declaration.name));
	const paints = unreadPaints(tokenIndex);
	const blocks = groupBy(untried, ({ declaration }) => declaration?.node.parent).values();
	return {
		omissions: [...gaps, ...untried, ...paints].map(({ kind, path, reason, cause, ...place }) => ({
			kind,
			path,
			cause,
			reason: kind === "context" ? `${reason}, which was not found to apply on any page` : reason,
			...placeOf(place),
		})),
		blocks: [...[...blocks].map(block => block.map(({ path }) => kebabCase(path))), ...paints.map(() => [])],
	};
}
