import { PAINTED } from "../contrast/painted.js";
import { layerOf, type Layer, type Pair, type Use } from "../contrast/pairs.js";
import { modeInName } from "../tokens/read/modeNames.js";
import { kebabCase } from "../tokens/names.js";
import type { FileTheme } from "./themes.js";

/** The name in a pair for plain white, which no token can have. */
export const WHITE = "(white)";

const FILL_ENDINGS = ["bg", "background", "bg-color", "background-color"];
/** WCAG asks no contrast of a control that cannot be used. */
const EXEMPT = /(^|-)(disabled|inactive)(-|$)/;
const TEXT_WORD = /(^|-)(text|fg|fg-color|foreground|content|icon)-$/;
/** After `on`, these make it a state, as in `switch-on-bg` or `link-on-hover`. */
const STATE = /^(bg|background|color|text|hover|focus|active|press)(-color)?$/;
/** These colours are lines, whatever fill shares their name. */
const LINE = /(^|-)(border|outline|shadow|stroke|divider|ring|underline|caret|scrollbar)-/;

/** Controls that draw a shape in their `-color`, and no text. */
const MARK =
	/(^|-)(switch|progress|radio|checkbox|slider|range|meter|spinner|indicator|thumb|track|icon)-(?!.*(label|text))/;

/** For each usual name of a text colour, lists of the names that its fills may have. The first list with one counts. */
function fillNamesOf(name: string): string[][] {
	const [, before, after] = /^(|.*?-)on-(.+)$/.exec(name) ?? [];
	if (after !== undefined && (before === "" || !STATE.test(after) || /colors?-$/.test(before))) {
		const stems = TEXT_WORD.test(before)
			? [...FILL_ENDINGS.map(fill => `$1${fill}-`), "$1"].map(to => before.replace(TEXT_WORD, to))
			: [before];
		return LINE.test(before) ? [] : stems.map(stem => [stem + after]);
	}
	const [, stem, ending] =
		/^(|.*?-)(foreground|content|text-color|fg-color|foreground-color|fg|text|color)$/.exec(name) ?? [];
	if (stem === undefined || LINE.test(stem)) {
		return [];
	}
	const fills = FILL_ENDINGS.map(fill => [stem + fill]);
	if (ending === "foreground" || ending === "content") {
		// daisyUI's `base-content` stands on three fills.
		return [
			...fills,
			[stem.slice(0, -1)],
			stem.endsWith("base-") ? [100, 200, 300].map(level => stem + level) : [],
		];
	}
	return fills;
}

/** The name of the page's own background, which shows through a translucent fill. */
export function pageOf({ entries }: FileTheme): string | undefined {
	const pattern =
		/^((?!btn|button|card|input)[a-z]+-)?(colors?-)?((body|page|canvas)-)?(background|bg|base-100|surface)(-color)?(-default)?$/;
	const names = [...entries]
		.filter(([name, { color }]) => pattern.test(name) && color.alpha === 1)
		.map(([name]) => name);
	return (
		names.find(name => /body|page|canvas/.test(name)) ?? names.sort((one, two) => one.length - two.length)[0]
	);
}

function pairOf(use: Use, front: Layer, fill: Layer): Omit<Pair, "mode"> {
	return { what: "", use, front, fill, backdrop: fill.name };
}

/** The pairs that a theme's names suggest, also where one of the two has no colour. */
export function namedPairs({ entries, others }: FileTheme): Omit<Pair, "mode">[] {
	const exists = (name: string): boolean =>
		entries.has(name) ? entries.get(name)?.mirrors !== name.replace(/^color-/, "") : others.has(name);
	return [...entries.keys(), ...others.keys()]
		.filter(name => exists(name) && !EXEMPT.test(name))
		.flatMap(name => {
			const fills =
				fillNamesOf(name)
					.map(list => list.filter(exists))
					.find(list => list.length > 0) ?? [];
			// A theme of ours has a text colour for each tint.
			const stem = name.replace(/text$/, "");
			const tints = stem !== name && exists(`${stem}foreground`) ? [`${stem}soft`].filter(exists) : [];
			return [...fills, ...tints].map(fill =>
				pairOf(MARK.test(name) ? "fill" : "text", { name, alpha: 1 }, { name: fill, alpha: 1 }),
			);
		});
}

/** The token that a class such as `text-primary` comes to. Tailwind looks in the namespace for the use first. */
function tokenFor({ entries }: FileTheme, use: string, role: string): string | undefined {
	const name = [`${use}-color-${role}`, `color-${role}`, role].find(other => entries.has(other));
	return name && (entries.get(name)?.mirrors ?? name);
}

/** What shadcn/ui paints, if these are its roles. */
export function paintedPairs(fileTheme: FileTheme): Omit<Pair, "mode">[] {
	const [background, foreground, ...rest] = [
		"background",
		"foreground",
		"primary-foreground",
		"muted-foreground",
	].map(role => fileTheme.entries.get(tokenFor(fileTheme, "", role) ?? ""));
	if (!background || !foreground || rest.includes(undefined)) {
		return [];
	}
	const mode =
		modeInName(fileTheme.theme) === "dark" || background.color.luminance < foreground.color.luminance
			? "dark"
			: "light";
	// Without namespaces to go by, a theme of ours gets what its Tailwind exports would give these classes.
	const isOurs = (role: string): boolean =>
		!fileTheme.isForTailwind && ["text", "soft"].every(part => tokenFor(fileTheme, "", `${role}-${part}`));
	const resolved = ({ name, alpha }: Layer, use: string): Layer | undefined => {
		const found =
			name === "white"
				? WHITE
				: tokenFor(fileTheme, use, use === "text" && isOurs(name) ? `${name}-text` : name);
		return found === undefined ? undefined : { name: found, alpha };
	};
	return PAINTED.filter(pair => pair.mode === mode).flatMap(pair => {
		const front = resolved(pair.front, pair.use === "fill" ? "background" : pair.use);
		const fill = pair.fill && resolved(pair.fill, "background");
		const backdrop =
			tokenFor(fileTheme, "background", pair.backdrop) ?? (fill?.alpha === 1 ? fill.name : undefined);
		return front && backdrop && (fill || !pair.fill) ? { ...pair, front, fill, backdrop } : [];
	});
}

/** A caller's `text:fill`, if the theme has both. Either may have an opacity, as in `primary/10`. */
export function givenPair(text: string, fileTheme: FileTheme): Omit<Pair, "mode"> | undefined {
	const [front, fill] = text
		.split(":")
		.map(layerOf)
		.map(({ name, alpha }, i) => {
			const key = kebabCase([name]);
			const found = fileTheme.entries.has(key)
				? key
				: tokenFor(fileTheme, i === 0 ? "text" : "background", key);
			return { name: found ?? (key === "white" ? WHITE : undefined), alpha };
		});
	return front.name && fill.name ? pairOf("text", front as Layer, fill as Layer) : undefined;
}
