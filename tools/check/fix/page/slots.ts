// Ties the declarations that a page has to those of the source, which a build may have minified, merged or flattened.

import type { PlainColorObject } from "colorjs.io";
import { addTo, uniqueBy } from "../../../common/index.js";
import { list, statedIn, type Stated } from "../../../css/index.js";
import type { Layer } from "../../../design/index.js";
import { colorOfText } from "../../../stylesheet/index.js";
import { inNotationOf } from "../../../tokens/index.js";
import type { Measurement } from "../../measure/summary.js";
import { clipped } from "../../read/clipped.js";
import { ColorReader } from "../../read/colorReader.js";
import { declarationKey } from "../../read/keys.js";
import { parseUtility, setsColor, type Utility } from "../../sources/classes/utility.js";
import { matchesToken } from "../../sources/given/patterns.js";
import { plainSelectorsOf, type ServedDeclaration } from "../../sources/page/reading.js";
import type { Slot } from "../choose/problem.js";
import type { FixOptions } from "../fix.js";
import { colorOfLayer } from "../place/impact.js";

/** Declarations of the source that the pages show as one, and so change together. */
export interface SourceSlot extends Slot {
	sources: (Stated & { reader: ColorReader })[];
	served: ServedDeclaration[];
}

/** Three 8-bit channels, as in `--bs-primary-rgb: 13, 110, 253`. */
const BARE_RGB = /^\d{1,3}(, ?| )\d{1,3}\1\d{1,3}$/;

/** The colour that a value holds by itself, with no `var()`. */
export function literalColorOf(value: string): PlainColorObject | undefined {
	return colorOfText(BARE_RGB.test(value) ? `rgb(${value})` : value);
}

/** A colour in the notation of `sample`, which may be bare channels. */
export function writtenLike(sample: string, layer: Layer): string {
	const [, separator] = BARE_RGB.exec(sample) ?? [];
	return separator ? layer.bytes.join(separator) : inNotationOf(sample, colorOfLayer(layer));
}

/** The part of a value that is its colour: all of it, or one word of a `background` shorthand. */
export function colorPartOf(value: string, property: string): string | undefined {
	const words = property === "background-color" ? list.space(value) : [value];
	return words.length === 1 ? value : words.findLast(word => colorOfText(word) ?? word.startsWith("var("));
}

function isSameValue(one: string, two: string): boolean {
	const [first, second] = [one, two].map(literalColorOf).map(color => color && clipped(color));
	if (first && second) {
		return (
			Math.abs(first.alpha - second.alpha) < 0.01 &&
			first.bytes.every((byte, i) => Math.abs(byte - second.bytes[i]) <= 1)
		);
	}
	const [names, others] = [one, two].map(value => value.match(/--[\w-]+|^light-dark/g)?.join());
	return names !== undefined && names === others;
}

/** Whether a declaration may be edited. What Tailwind generated would be generated again, and `white` must stay white. */
function isEditable(
	{ rule, declaration }: Stated,
	reader: ColorReader,
	{ canEdit, keep }: Pick<FixOptions, "canEdit" | "keep">,
): boolean {
	const { tokenIndex } = reader;
	const key = tokenIndex.keyOf(declaration.name) ?? declarationKey({ rule, declaration });
	const isKept =
		keep.length > 0 &&
		tokenIndex.dependentsOf([key]).some(one => keep.some(pattern => matchesToken(pattern, one, reader)));
	const isGenerated =
		rule.isPaint &&
		tokenIndex.keyOf("--tw-ring-shadow") !== undefined &&
		utilityOf(rule.preludes) !== undefined;
	const isOwn = canEdit(rule.theme === "default" ? tokenIndex.sheet.file : declaration.file);
	return (
		isOwn &&
		!rule.obstacle &&
		!isKept &&
		!isGenerated &&
		!/^--([\w-]+-)?(white|black)(-rgb)?$/.test(declaration.name)
	);
}

/** The Tailwind class that a rule is for, if it is for one that sets a colour. */
export function utilityOf(selectors: string[]): Utility | undefined {
	const [, name] = /\.((?:[\w-]+\\:)*(?:text|bg)-(?:\\.|[\w-])+)/.exec(selectors[0] ?? "") ?? [];
	const utility = name === undefined ? undefined : parseUtility(name.replaceAll("\\", ""));
	return utility && setsColor(utility) ? utility : undefined;
}

/** The slot of each served declaration that has a source which may be edited. */
export function slotsOf(
	{ entries }: Measurement,
	served: ServedDeclaration[],
	options: Pick<FixOptions, "canEdit" | "keep">,
): Map<ServedDeclaration, SourceSlot> {
	const bySelector = new Map<string, SourceSlot["sources"]>();
	for (const {
		tokenIndex,
		readers: [reader],
	} of entries.filter(entry => !entry.tokenIndex.origins)) {
		const { rules, paints } = tokenIndex.sheet.stylesheet;
		for (const { rule, declaration } of statedIn([...rules, ...paints])) {
			const selectors = rule.theme
				? [":root"]
				: plainSelectorsOf(rule.preludes.filter(prelude => !prelude.startsWith("@")));
			selectors.forEach(selector =>
				addTo(bySelector, `${selector} ${declaration.name}`, { rule, declaration, reader }),
			);
		}
	}
	const byNode = new Map<object, SourceSlot>();
	for (const one of served) {
		const { selectors, property, value } = one;
		const sources = plainSelectorsOf(selectors)
			.flatMap(selector => bySelector.get(`${selector} ${property}`) ?? [])
			.filter(({ declaration }) =>
				isSameValue(colorPartOf(declaration.value, property) ?? "", colorPartOf(value, property) ?? ""),
			);
		const joined = [...new Set(sources.flatMap(({ declaration }) => byNode.get(declaration.node) ?? []))];
		const slot: SourceSlot = {
			isToken: property.startsWith("--"),
			sources: uniqueBy(
				[...joined.flatMap(other => other.sources), ...sources],
				({ declaration }) => declaration.node,
			),
			served: [...joined.flatMap(other => other.served), one],
		};
		slot.sources.forEach(({ declaration }) => byNode.set(declaration.node, slot));
	}
	const open = [...new Set(byNode.values())].filter(({ sources }) =>
		sources.every(source => isEditable(source, source.reader, options)),
	);
	return new Map(open.flatMap(slot => slot.served.map(one => [one, slot])));
}
