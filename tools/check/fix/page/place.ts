// Turns chosen colours into edits of the source, and into the trials that show those edits in a browser.

import type { PlainColorObject } from "colorjs.io";
import { addTo, groupBy } from "../../../common/index.js";
import { list, replaceValue, ruleAfter, spliced, type Splice } from "../../../css/index.js";
import { colorOf } from "../../../design/index.js";
import type { Measurement } from "../../measure/summary.js";
import { isSamePaint } from "../../read/clipped.js";
import { shortSelectorOf } from "../../read/colorReader.js";
import { DARK_DEVICE, preludesInTheme, type Trial } from "../../sources/page/reading.js";
import { changeBetween } from "../choose/cost.js";
import type { Choices } from "../choose/problem.js";
import { textOfFile, type Change, type Fixed } from "../fix.js";
import { sidesOf, withSide } from "../place/sites.js";
import type { PageProblem } from "./pairs.js";
import { colorPartOf, literalColorOf, writtenLike, type SourceSlot } from "./slots.js";

/** A new value for a slot: in its own declarations or, with `theme`, in a rule for that theme. */
export interface Placement {
	slot: SourceSlot;
	theme?: string;
	value: string;
	colors: [old: PlainColorObject, new: PlainColorObject];
}

function colorTextAt({ sources: [{ declaration }] }: SourceSlot): string {
	return colorPartOf(declaration.value, declaration.name) as string;
}

/**
 * A slot's declarations get the value of the first theme that uses it. Any other theme that needs another value, be it the
 * old one, gets a rule. The two sides of a `light-dark()` need none.
 */
function placementsOfSlot(
	slot: SourceSlot,
	choices: Choices,
	uses: Map<string, PlainColorObject>,
): Placement[] {
	const old = colorTextAt(slot);
	const all = [...uses].map(([theme, color]): Placement & { theme: string } => {
		const { from = color, to } = choices.get(slot)?.get(theme) ?? {};
		const side = /^light-dark\(/i.test(old)
			? isSamePaint(literalColorOf(sidesOf(old)[0]), from)
				? "light"
				: "dark"
			: undefined;
		return {
			slot,
			theme,
			value: to ? withSide(old, side, text => writtenLike(text, to)) : old,
			colors: [from, to?.color ?? from],
		};
	});
	if (/^light-dark\(/i.test(old)) {
		const changed = all.filter(({ value }) => value !== old);
		const sides = sidesOf(old).map(
			(text, i) => changed.map(({ value }) => sidesOf(value)[i]).find(other => other !== text) ?? text,
		);
		return changed
			.slice(0, 1)
			.map(({ colors }) => ({ slot, value: `light-dark(${sides.join(", ")})`, colors }));
	}
	const [{ value, colors }, ...others] = all.sort(
		(one, two) => Number(two.theme === "") - Number(one.theme === ""),
	);
	return [
		...(value === old ? [] : [{ slot, value, colors }]),
		...others.filter(other => other.value !== value),
	];
}

export function placementsOf(choices: Choices, { pairs, couples }: PageProblem): Placement[] {
	return [...choices.keys()].flatMap(slot => {
		const uses = [...pairs, ...couples].flatMap(({ theme, layers }) =>
			layers
				.filter(({ slots }) => slots.some(one => one.slot === slot))
				.map(({ color }) => [theme, color] as const),
		);
		return placementsOfSlot(slot as SourceSlot, choices, new Map(uses));
	});
}

export function trialsOf(placements: Placement[]): Trial[] {
	return placements.flatMap(({ slot, value, theme }) =>
		slot.served.map(declaration => ({ declaration, value, theme })),
	);
}

/** A declaration for a rule that is added to the end of the entry. */
interface Addition {
	preludes: string[];
	line: string;
}

function rulesOfAdditions(additions: Addition[], css: string): string {
	const indent = /^[ \t]+(?=\S)(?!\*)/m.exec(css)?.[0] ?? "\t";
	const blockOf = ([prelude, ...inner]: string[], lines: string[]): string[] => [
		`${prelude} {`,
		...(inner.length > 0 ? blockOf(inner, lines) : lines).map(line => indent + line),
		"}",
	];
	const rules = [...groupBy(additions, ({ preludes }) => `${preludes}`).values()].map(group =>
		blockOf(group[0].preludes, [...new Set(group.map(({ line }) => line))]),
	);
	return [...(css.endsWith("\n") ? [] : [""]), ...rules.flatMap(lines => ["", ...lines]), ""].join(
		css.includes("\r\n") ? "\r\n" : "\n",
	);
}

/** The new text of each stylesheet, and what changed in it. */
export function writePlacements(
	placements: Placement[],
	measurement: Measurement,
): Pick<Fixed, "texts" | "changes"> {
	const [splices, additions] = [new Map<string, Splice[]>(), new Map<string, Addition[]>()];
	const changes = placements.flatMap(({ slot, theme, value, colors }) =>
		slot.sources.map(({ rule, declaration, reader }): Change => {
			const { name, node } = declaration;
			const selector = rule.theme
				? ":root"
				: (rule.preludes.findLast(prelude => !prelude.startsWith("@")) as string);
			const preludes =
				theme === undefined
					? rule.theme === "default"
						? ["@theme"]
						: undefined
					: preludesInTheme(selector, theme);
			// A token of the root is overridden at the end of the entry. Any other rule is overridden right after it.
			const isAppended = preludes && (rule.theme || list.comma(selector).includes(":root"));
			const file = isAppended ? reader.tokenIndex.sheet.file : declaration.file;
			const css = textOfFile(file, measurement);
			const old = colorPartOf(declaration.value, name) as string;
			if (isAppended) {
				addTo(additions, file, { preludes, line: `${node.prop}: ${value};` });
			} else if (preludes) {
				const splice = ruleAfter(css, rule.block, preludes.join(" { "), [
					[slot.isToken ? node.prop : name, value + (node.important ? " !important" : "")],
				]);
				addTo(splices, file, { ...splice, text: splice.text + " }".repeat(preludes.length - 1) });
			} else {
				replaceValue(
					css,
					node,
					declaration.value.replace(old, () => value),
				).forEach(splice => addTo(splices, file, splice));
			}
			return {
				file,
				line: isAppended ? css.trimEnd().split("\n").length : declaration.line,
				token: slot.isToken ? name.slice(2) : `${shortSelectorOf(rule)} ${node.prop}`,
				theme: theme === undefined ? "pages" : theme === DARK_DEVICE ? "dark" : theme,
				...(preludes && { addedTo: preludes.join(" ") }),
				old,
				new: value,
				colors: [colorOf(colors[0]), colorOf(colors[1])],
				deltaE: changeBetween(...colors),
			};
		}),
	);
	const texts = [...new Set(changes.map(({ file }) => file))].map((file): [string, string] => {
		const css = spliced(textOfFile(file, measurement), splices.get(file) ?? []);
		return [file, additions.has(file) ? css + rulesOfAdditions(additions.get(file) as Addition[], css) : css];
	});
	return { texts: new Map(texts), changes };
}
