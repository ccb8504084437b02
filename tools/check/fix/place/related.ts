// What a change to a key bears on, beyond its pairs.

import { memoizedWeakly, uniqueBy } from "../../../common/index.js";
import type { MeasuredEntry } from "../../measure/entry.js";
import { ColorReader } from "../../read/colorReader.js";
import { idOfKeys, isTokenKey, type Key } from "../../read/keys.js";
import { keysIn } from "../../sources/pair.js";
import { stepsAmong } from "../choose/steps.js";

const stepsIn = memoizedWeakly((reader: ColorReader) =>
	stepsAmong(reader.tokenIndex.keys, key => reader.token(key)?.color),
);

const hoversIn = memoizedWeakly(({ outcomes }: MeasuredEntry) =>
	uniqueBy(
		outcomes.flatMap(({ pair }) => pair.atRest?.map((rest, i): Key[] => [rest, keysIn(pair)[i]]) ?? []),
		idOfKeys,
	),
);

/** The keys that one must stay apart from: the next steps of its scale, and its hover or rest colours. */
export function neighboursOf(key: Key, reader: ColorReader, entry: MeasuredEntry): Key[] {
	const couples: Key[][] = [
		...(isTokenKey(key) && /\d$/.test(key) ? stepsIn(reader) : []),
		...hoversIn(entry),
	];
	return [...new Set(couples.filter(couple => couple.includes(key)).flat())].filter(
		other => other !== key && reader.token(other),
	);
}

/** A declaration that is neither a custom property, a text colour nor a fill, with its value. */
const OTHER_DECLARATION = /[{;]\s*(?!--|(?:color|background(?:-color)?)\s*:)[\w-]+\s*:([^;{}]*)/g;

/** The keys that have a use which is in no certain pair, such as a border, or text on an unknown fill. */
export const unpairedKeysIn = memoizedWeakly(
	({ tokenIndex, outcomes, loneColors }: MeasuredEntry): Set<Key> => {
		const values = [...tokenIndex.sheet.stylesheet.sheets].flatMap(({ text }) =>
			[...text.matchAll(OTHER_DECLARATION)].map(([, value]) => value),
		);
		const keys = [
			...values
				.flatMap(value => value.match(/--[\w-]+/g) ?? [])
				.flatMap(name => tokenIndex.keyOf(name) ?? []),
			...outcomes.flatMap(({ pair, omissions }) =>
				pair.isGuess ? [pair.front.name] : omissions || pair.doubt ? keysIn(pair) : [],
			),
			...loneColors.flatMap(({ keys: own }) => own),
		];
		return new Set([...new Set(keys)].flatMap(tokenIndex.inputsOf));
	},
);
