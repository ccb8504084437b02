// Which custom property is the page's own background, by its name.

import { groupBy } from "../common/index.js";
import { wordsOf } from "../design/index.js";

/** Its first word may be a library's prefix, as in `bs-body-bg` and `vp-c-bg`. */
const BACKGROUND =
	/^([a-z]+-)??(colors?-|c-)?((body|page|canvas)-)?(background|bg|base-100|surface)(-color)?(-default)?$/;

/** One component seldom has more tokens than this. */
const NAMES_OF_COMPONENT = 20;

/** The properties that may be the page's own background, the likeliest first. */
export function backgroundsAmong(names: string[]): string[] {
	const words = new Map(names.map(name => [name, name.startsWith("--_") ? "" : wordsOf(name).join("-")]));
	const counts = groupBy(words.values(), text => text.slice(0, text.indexOf("-") + 1));
	// A library's prefix is on most names, and on many. `badge-` is not, so `badge-bg` is not the page's.
	const isPrefix = (word: string, least: number): boolean =>
		(counts.get(word)?.length ?? 0) > Math.max(names.length / 2, least);
	const isBackground = (text: string): boolean => {
		const [whole, prefix, namespace, named] = BACKGROUND.exec(text) ?? [];
		return (
			whole !== undefined &&
			(prefix === undefined || named !== undefined || isPrefix(prefix, namespace ? 0 : NAMES_OF_COMPONENT))
		);
	};
	const rank = (text: string): number => (/body|page|canvas/.test(text) ? 0 : text.length);
	return [...words]
		.filter(([, text]) => isBackground(text))
		.sort(([, one], [, two]) => rank(one) - rank(two))
		.map(([name]) => name);
}
