import { wcagRatio } from "../../design/index.js";
import type { Unpaired } from "../finding.js";
import type { ColorReader, ResolvedColor } from "../read/colorReader.js";
import { isTokenKey, type TokenKey } from "../read/keys.js";
import { backgroundOf } from "../sources/background.js";
import { keysIn } from "../sources/pair.js";
import type { MeasuredEntry } from "./entry.js";

const TEXT = /(^|-)(text|fg|foreground)(-|$)/;
/** A name with one of these is no text, is a level of a scale, or is not meant for the page's own background. */
const NOT_ON_PAGE =
	/(^|-)(bg|background|border|shadow|decoration|underline|outline|selection|disabled|inactive|on|inverse|inverted|invert|contrast)(-|$)|\d\d$/;
/** A name for text in general. `sidebar-text` has a fill of its own somewhere. */
const GENERAL_TEXT = /^(colors?-)?(text|fg|foreground)(-|$)/;
const SURFACE = /^(colors?-)?(page|canvas|paper)$/;
/** Text under this ratio on the page was not made for it. */
const LEGIBLE = 2.5;

/**
 * The `pairs` that would check some tokens. Where a stylesheet has rules, those that they bear out are checked already,
 * so none is offered. A file of mere tokens is offered its general text, where that can be read on the page.
 */
function offersFor(keys: TokenKey[], reader: ColorReader): string[] {
	const { tokenIndex } = reader;
	const background =
		backgroundOf(reader) ?? tokenIndex.keys.find(key => SURFACE.test(key) && reader.token(key));
	if (background === undefined || tokenIndex.sheet.stylesheet.paints.length > 0) {
		return [];
	}
	const ground = (reader.token(background) as ResolvedColor).color;
	const fitting = keys.filter(
		key => GENERAL_TEXT.test(key) && wcagRatio((reader.token(key) as ResolvedColor).color, ground) >= LEGIBLE,
	);
	const [stem] = /^.*?(text|fg|foreground)-/.exec(fitting[0] ?? "") ?? [];
	// A wildcard is offered only where it takes in nothing else.
	const family =
		stem === undefined ? [] : tokenIndex.keys.filter(key => key.startsWith(stem) && reader.token(key));
	const isFamily = family.length > 1 && family.every(key => fitting.includes(key));
	const fronts = isFamily ? [`${stem}*`, ...fitting.filter(key => !family.includes(key))] : fitting;
	return fronts.map(front => `${front}:${isTokenKey(background) ? background : reader.nameOf(background)}`);
}

/** The tokens that look like text and are in no pair, checked or not. */
export function unpairedIn({ tokenIndex, readers: [reader], outcomes, ignored }: MeasuredEntry): Unpaired {
	const paired = new Set(
		[...new Set(outcomes.flatMap(({ pair }) => keysIn(pair)))].flatMap(tokenIndex.inputsOf),
	);
	const keys = tokenIndex.keys.filter(key => {
		const token =
			TEXT.test(key) && !NOT_ON_PAGE.test(key) && !paired.has(key) && !ignored.has(key) && reader.token(key);
		return token && !token.mirrors && reader.owns(key);
	});
	return { tokens: keys.map(key => reader.nameOf(key)), pairs: offersFor(keys, reader) };
}
