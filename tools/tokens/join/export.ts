// One of our stylesheet exports, taken apart so that it can be laid out again to suit the file that it joins.

import type { Declaration } from "../../css/index.js";
import type { Mode } from "../../design/index.js";
import { readSheets, type Scenario } from "../../stylesheet/index.js";
import { block } from "../write/css.js";

export type Values = Map<string, string>;

export interface Export {
	/** The comment before the first rule, if there is one. */
	header: string;
	/** `:root`, or Tailwind's `@theme`. */
	head: string;
	/** Every property, with its light value. */
	light: Values;
	/** The properties that change in the dark. */
	dark: Values;
	/** The lines of `@theme inline`. */
	inline: Values;
	/** The export on its own, as a browser would show it in each mode. */
	alone: Record<Mode, Scenario>;
}

/** A block to write: its preludes, outermost first, and the mode whose values it gets. */
export interface Placement {
	preludes: string[];
	mode: Mode;
}

function valuesOf(declarations: Declaration[]): Values {
	return new Map(
		declarations.filter(({ name }) => name.startsWith("--")).map(({ name, value }) => [name, value]),
	);
}

export function parseExport(text: string): Export {
	const [sheet] = readSheets(new Map([["export.css", text]]));
	const { stylesheet, plain } = sheet;
	const [first, ...rest] = stylesheet.rules;
	const light = valuesOf(first?.declarations ?? []);
	const joined = [...light].filter(([, value]) => value.startsWith("light-dark("));
	const dark = new Map([
		...joined,
		...valuesOf(rest.filter(({ theme }) => !theme).flatMap(({ declarations }) => declarations)),
	]);
	return {
		header: /^\/\*.*\*\/\n/.exec(text)?.[0] ?? "",
		head: first?.theme ? "@theme" : ":root",
		light,
		dark,
		inline: valuesOf(rest.filter(({ theme }) => theme).flatMap(({ declarations }) => declarations)),
		alone: { light: plain, dark: sheet.themes[1] ?? plain },
	};
}

function usesLightDark({ dark }: Export): boolean {
	return [...dark.values()].some(value => value.startsWith("light-dark("));
}

function linesOf(values: Values): string[] {
	return [...values].map(([name, value]) => `${name}: ${value};`);
}

/**
 * The export as CSS.
 *
 * @param base The mode of the page with no class or attribute.
 * @param isNeeded Whether a placed block must set a property even if that is the same in both modes.
 */
export function writeExport(
	parts: Export,
	base: Mode,
	placements: Placement[],
	isNeeded: (name: string) => boolean,
): string {
	const { header, head, light, dark, inline } = parts;
	const valuesIn = (mode: Mode): Values => (mode === "light" ? light : new Map([...light, ...dark]));
	const scheme = (mode: Mode): string[] => (usesLightDark(parts) ? [`color-scheme: ${mode};`] : []);
	const placed = placements.map(({ preludes, mode }) => {
		const values = [...valuesIn(mode)].filter(([name]) => dark.has(name) || isNeeded(name));
		return preludes.reduceRight(
			(lines, prelude) => block(prelude, lines),
			[...linesOf(new Map(values)), ...scheme(mode)],
		);
	});
	const blocks = [
		block(head, linesOf(valuesIn(base))),
		...(usesLightDark(parts) ? [block(":root", scheme(base))] : []),
		...placed,
		...(inline.size > 0 ? [block("@theme inline", linesOf(inline))] : []),
	];
	return header + blocks.map(lines => `${lines.join("\n")}\n`).join("\n");
}
