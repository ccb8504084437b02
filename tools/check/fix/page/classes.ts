// Finds the class string that gave an element one of its Tailwind classes.

import { groupBy, memoized } from "../../../common/index.js";
import { parseUtility, setsColor, type Utility } from "../../sources/classes/utility.js";
import type { Holder } from "../../sources/page/reading.js";

/** One place at which a class's name stands in a template. */
export interface ClassPlace {
	file: string;
	start: number;
	line: number;
	/** The names that stand with it, between two quotes. */
	names: string[];
	/** The text that follows, in which its element's words may stand. */
	after: string;
}

/** An element has at least this share of its string's names. `tailwind-merge` may have dropped the others. */
const LEAST_SHARE = 0.7;
/** How far after a class string its element's words are looked for. */
const REACH = 300;

/** The Tailwind class that a rule is for, if it is for one that sets a colour. */
export function utilityOf(selectors: string[]): Utility | undefined {
	const [, name] =
		/\.((?:(?:\\.|[\w-])+\\:)?(?:\\!)?(?:text|bg|placeholder)-(?:\\.|[\w-])+)/.exec(selectors[0] ?? "") ?? [];
	const utility =
		name === undefined
			? undefined
			: parseUtility(
					name.replace(/\\([\da-f]{1,2} |.)/g, (_, text: string) =>
						text.length > 1 ? String.fromCharCode(parseInt(text, 16)) : text,
					),
				);
	return utility && setsColor(utility) ? utility : undefined;
}

function placesOf(name: string, templates: ReadonlyMap<string, string>): ClassPlace[] {
	const pattern = new RegExp(`(?<=[\\s"'\`}])${name.replace(/[^\w-]/g, "\\$&")}(?=[\\s"'\`$])`, "g");
	return [...templates].flatMap(([file, text]) =>
		[...text.matchAll(pattern)].map(({ index: start }) => {
			const before = text
				.slice(Math.max(start - 2000, 0), start)
				.split(/["`}]|(?<![=[])'(?!\])/)
				.at(-1);
			const [rest] = text.slice(start, start + 2000).split(/["`{]|\$\{|(?<![=[])'(?!\])/);
			return {
				file,
				start,
				line: text.slice(0, start).split("\n").length,
				names: `${before}${rest}`
					.replace(/^[^]*='/, "")
					.trim()
					.split(/\s+/),
				after: text.slice(start + rest.length, start + rest.length + REACH).replace(/\s+/g, " "),
			};
		}),
	);
}

/** Returns a function that gives the places that fit an element's class best: by its other classes, and then by its words. */
export function classLocator(
	templates: ReadonlyMap<string, string>,
): (name: string, holder: Holder) => ClassPlace[] {
	const allPlacesOf = memoized((name: string) => placesOf(name, templates));
	return (name, { classes, words }) => {
		const own = new Set(classes.split(/\s+/));
		const byCount = groupBy(allPlacesOf(name), ({ names }) => {
			const shared = names.filter(one => own.has(one)).length;
			return shared >= LEAST_SHARE * names.length ? shared + shared / names.length : 0;
		});
		const best = byCount.get(Math.max(1, ...byCount.keys())) ?? [];
		const worded = best.filter(
			({ after }) => words !== "" && />\s*(.*)/.exec(after)?.[1].startsWith(words.replace(/\s+/g, " ")),
		);
		return worded.length > 0 ? worded : best;
	};
}
