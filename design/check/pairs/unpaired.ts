import type { Unpaired } from "../finding.js";
import type { Key } from "../themes/theme.js";
import type { PairFinder } from "./finder.js";

const TEXT = /(^|-)(text|fg|foreground)(-|$)/;
/** A name with one of these is no text, is a level of a scale, or is not meant for the page's own background. */
const NOT_ON_PAGE =
	/(^|-)(bg|background|border|shadow|decoration|underline|outline|selection|disabled|inactive|on|inverse|inverted|invert|contrast)(-|$)|\d\d$/;
const SURFACE = /(^|-)(page|canvas|paper|surface|card|bg|background)(-|$)/;

/** @param paired The tokens that were in some pair, checked or not. */
export function unpairedIn(finder: PairFinder, paired: ReadonlySet<Key>): Unpaired {
	const { set } = finder;
	const [theme] = set.themes;
	const isUnpaired = (key: Key): boolean => {
		const token =
			TEXT.test(key) && !NOT_ON_PAGE.test(key) && !paired.has(key) && !finder.ignored.has(key)
				? theme.token(key)
				: undefined;
		return (
			!!token &&
			!token.mirrors &&
			set.isOwn(token) &&
			!set.dependentsOf([key]).some(other => paired.has(other))
		);
	};
	const keys = set.keys.filter(isUnpaired);
	const page =
		finder.pageOf(theme) ??
		set.keys.find(key => SURFACE.test(key) && !TEXT.test(key) && theme.token(key)?.color.alpha === 1);
	const [stem] = /^.*?(text|fg|foreground)-/.exec(keys[0] ?? "") ?? [];
	// A wildcard is offered only where it takes in nothing else.
	const family = stem === undefined ? [] : set.keys.filter(key => key.startsWith(stem) && theme.token(key));
	const isFamily = family.length > 1 && family.every(key => keys.includes(key));
	const fronts = isFamily ? [`${stem}*`, ...keys.filter(key => !family.includes(key))] : keys;
	return {
		tokens: keys.map(key => theme.token(key)?.name ?? key),
		pairs: page === undefined ? [] : fronts.map(front => `${front}:${page}`),
	};
}
