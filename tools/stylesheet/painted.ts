// The text and the fill that a stylesheet's own rules paint in a scenario's innermost element.

import { memoizedWeakly } from "../common/index.js";
import { exampleKey, examplesOf, type Computer, type StyleRule } from "../css/index.js";
import { isLargeFont } from "../design/index.js";
import { innermostLevelOf, type Scenario } from "./scenario.js";
import { readProperty, type Property } from "./property.js";
import type { Sheet } from "./sheet.js";

/** What the rules paint. The declarations are given, and not their colours, since a fix tries other values. */
export interface Painting {
	text: Property;
	/** The backgrounds behind the text, from the top down to the first that is opaque. Clear ones are left out. */
	fills: Property[];
	/** Whether the top fill is set on the same element as the text. Any other may be covered by something between. */
	isCertain: boolean;
	/** Whether the text is large, as WCAG defines it. */
	isLarge: boolean;
	/** Whether the top fill has a gradient or a picture in place of one colour. */
	isOnImage: boolean;
	/** The later of the rules that set the text and the fill: the state or the modifier. */
	rule: StyleRule;
}

const PIXELS = new Map(Object.entries({ px: 1, pt: 4 / 3 }));
const DEFAULT_FONT_SIZE = 16;
const SIZE_KEYWORDS = new Map(Object.entries({ "x-large": 24, "xx-large": 32, "xxx-large": 48 }));

/** The font size in pixels. Of a `clamp()` it is the least, and of what cannot be known, 0. */
function fontSizeAt(computer: Computer, level: number): number {
	const size = level < 0 ? undefined : computer.valueAt(level, "font-size");
	if (!size) {
		return DEFAULT_FONT_SIZE;
	}
	const text = size.text?.toLowerCase() ?? "";
	const [, number, unit] = /^(?:clamp\( ?|[\w -]*?)(?<![\w.])([\d.]+)(px|pt|r?em|%)/.exec(text) ?? [];
	if (unit === undefined) {
		return SIZE_KEYWORDS.get(text) ?? 0;
	}
	const base =
		PIXELS.get(unit) ?? fontSizeAt(computer, unit === "rem" ? Math.min(size.level - 1, 0) : size.level - 1);
	return (Number(number) * base) / (unit === "%" ? 100 : 1);
}

function isLargeAt(computer: Computer, level: number): boolean {
	const isBold = /(^| )(bold|bolder|[789]\d\d)( |$)/i.test(
		computer.valueAt(level, "font-weight")?.text ?? "",
	);
	return isLargeFont(fontSizeAt(computer, level), isBold);
}

function isImageAt(computer: Computer, fill: Property): boolean {
	const image = computer.valueAt(fill.level, "background-image");
	// A picture over a colour is most often an icon, such as the arrow of a select.
	const pattern = fill.color?.alpha ? /gradient\(/i : /(gradient|url|image-set)\(/i;
	return image?.level === fill.level && pattern.test(image.text ?? "");
}

/** The backgrounds of an element and of its ancestors that show through it. */
export function fillsAt(computer: Computer, level: number): Property[] {
	const fill = level < 0 ? undefined : readProperty(computer, level, "background-color");
	if (!fill) {
		return [];
	}
	const isNone = /^(initial|none|0( 0)?)$/i.test(fill.text ?? fill.declaration.value);
	const isClear = (isNone || fill.color?.alpha === 0) && !isImageAt(computer, fill);
	const behind = isClear || (fill.color?.alpha ?? 1) < 1 ? fillsAt(computer, fill.level - 1) : [];
	return isClear ? behind : [fill, ...behind];
}

/** The classes and attributes that a rule asks of its element. */
const ownQualifiersOf = memoizedWeakly(({ selectors = [] }: StyleRule) =>
	selectors.flatMap(selector =>
		examplesOf(selector).examples.flatMap(example =>
			example[example.length - 1]
				.filter(({ kind }) => kind === "attribute")
				.map(qualifier => exampleKey([[qualifier]])),
		),
	),
);

/**
 * Whether a fill belongs to a part of a component, such as `.card-divider`, and the text only to the component. By its
 * name alone the part would be taken for a modifier of `.card`.
 */
function isFillOfPart(text: Property, fill: Property, { stylesheet }: Sheet): boolean {
	const [ofText, ofFill] = [text, fill].map(({ rule }) => ownQualifiersOf(rule));
	const isByName = ofFill.length > 0 && ofText.length > 0 && !ofText.some(name => ofFill.includes(name));
	return isByName && [...stylesheet.sheets].some(({ boxes }) => boxes.has(fill.rule.block));
}

/** Whether a class sets the fill, and only a rule for the tag sets the text. Another class is then likely to set that too. */
function isTextADefault(text: Property, fill: Property): boolean {
	return ownQualifiersOf(text.rule).length === 0 && ownQualifiersOf(fill.rule).length > 0;
}

/** What a scenario's innermost element paints, if a rule sets the colour of its own text. */
export function paintingOn(scenario: Scenario, sheet: Sheet): Painting | undefined {
	const { computer } = scenario;
	const level = innermostLevelOf(scenario);
	// `html` and `body` count as one element.
	const isOwn = (value: Property): boolean => value.level === level || level === 1;
	const text = readProperty(computer, level, "color");
	const isInvisible = text?.color?.alpha === 0 || /^currentcolor$/i.test(text?.text ?? "");
	if (!text || !isOwn(text) || isInvisible) {
		return undefined;
	}
	const fills = fillsAt(computer, level);
	const [fill] = fills;
	const isCertain = fill !== undefined && isOwn(fill) && (level === 1 || !isTextADefault(text, fill));
	if (isCertain && (/^currentcolor$/i.test(fill.text ?? "") || isFillOfPart(text, fill, sheet))) {
		return undefined;
	}
	return {
		text,
		fills,
		isCertain,
		isLarge: isLargeAt(computer, level),
		isOnImage: fill !== undefined && isImageAt(computer, fill),
		rule: isCertain && fill.declaration.order > text.declaration.order ? fill.rule : text.rule,
	};
}
