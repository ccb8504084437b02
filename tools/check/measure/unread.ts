// What could not be read of an entry, as far as it bears on the pairs.

import { groupBy } from "../../common/index.js";
import type { Omission } from "../../design/index.js";
import { gapsOf, untriedIn, type Scenario } from "../../stylesheet/index.js";
import { kebabCase } from "../../tokens/index.js";
import type { Key } from "../read/keys.js";
import type { TokenIndex } from "../read/tokenIndex.js";

export interface Unread {
	omissions: Omission[];
	/** For each block that could not be evaluated in any scenario, the tokens that it sets. */
	blocks: Key[][];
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
	const blocks = groupBy(untried, ({ declaration }) => declaration?.node.parent).values();
	return {
		omissions: [...gaps, ...untried].map(({ kind, path, reason, cause, ...place }) => ({
			kind,
			path,
			cause,
			reason: kind === "context" ? `${reason}, which was not found to apply on any page` : reason,
			...placeOf(place),
		})),
		blocks: [...blocks].map(block => block.map(({ path }) => kebabCase(path))),
	};
}
