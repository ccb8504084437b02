// The text and the fill that a stylesheet's own rules paint in a scenario's innermost element.

import { memoizedWeakly } from "../common/index.js";
import { examplesOf, UNMODELLED, type Computer, type StyleRule } from "../css/index.js";
import { isLargeFont } from "../design/index.js";
import { readProperty, type Property } from "./property.js";
import { innermostLevelOf, type Scenario } from "./scenario.js";

/** What the rules paint. The declarations are given, and not their colours, since a fix tries other values. */
export interface Painting {
	text: Property;
	/** The backgrounds behind the text, from the top down to the first that is opaque. Clear ones are left out. */
	fills: Property[];
	/** How the top fill is known: from the text's own rule or one of its states, from another rule for the element, or not at all. */
	fillIs: "own" | "inferred" | "behind";
	/** A property that may change the colours, and that is not modelled. */
	unmodelled: string | undefined;
	/** Whether the text is large, as WCAG defines it. It is `undefined` if that is not known. */
	isLarge: boolean | undefined;
	/** Whether the top fill has a gradient or a picture in place of one colour. */
	isOnImage: boolean;
	/** The later of the rules that set the text and the fill: the state or the modifier. */
	rule: StyleRule;
}

const PIXELS = new Map(Object.entries({ px: 1, pt: 4 / 3 }));
const DEFAULT_FONT_SIZE = 16;
const SIZE_KEYWORDS = new Map(Object.entries({ "x-large": 24, "xx-large": 32, "xxx-large": 48 }));

/** The font size in pixels. Of a `clamp()` it is the least, and of what cannot be known, NaN. */
function fontSizeAt(computer: Computer, level: number): number {
	const size = level < 0 ? undefined : computer.valueAt(level, "font-size");
	if (!size) {
		return DEFAULT_FONT_SIZE;
	}
	const text = size.text?.toLowerCase() ?? "";
	const [, number, unit] = /^(?:clamp\( ?|[\w -]*?)(?<![\w.])([\d.]+)(px|pt|r?em|%)/.exec(text) ?? [];
	if (unit === undefined) {
		return SIZE_KEYWORDS.get(text) ?? (/small|medium|^large/.test(text) ? DEFAULT_FONT_SIZE : NaN);
	}
	const base =
		PIXELS.get(unit) ?? fontSizeAt(computer, unit === "rem" ? Math.min(size.level - 1, 0) : size.level - 1);
	return (Number(number) * base) / (unit === "%" ? 100 : 1);
}

function isLargeAt({ computer, levels }: Scenario, level: number): boolean | undefined {
	// In the `font` shorthand, the weight stands before the size, and the typeface's name after it.
	const [weight] = (computer.valueAt(level, "font-weight")?.text ?? "").split(/\d[a-z%]/i);
	const size = fontSizeAt(computer, level);
	const isHeading = levels.flat().some(({ kind, name }) => kind === "tag" && /^h[123]$/.test(name));
	const isBold = /(^| )(bold|bolder|[789]\d\d)( |$)/i.test(weight);
	if (isLargeFont(size, isBold)) {
		return true;
	}
	// A browser makes a heading large and bold, unless a rule says otherwise.
	const isLeftToBrowser =
		isHeading && (!computer.valueAt(level, "font-size") || (weight === "" && isLargeFont(size, true)));
	return Number.isNaN(size) || isLeftToBrowser ? undefined : false;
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

/** For each way in which a rule can match, the classes and ids that it asks of its element. */
const classListsOf = memoizedWeakly(({ selectors = [] }: StyleRule) =>
	selectors.flatMap(selector =>
		examplesOf(selector).examples.map(example =>
			example[example.length - 1].flatMap(feature =>
				feature.kind === "attribute" && /^(class|id)$/.test(feature.name) ? feature.value : [],
			),
		),
	),
);

/** Whether two rules are for one component, as `.btn` and `.btn.active:hover` are. `.btn-dark` is one with `.btn` only by its name. */
function isOneComponent(one: StyleRule, two: StyleRule): boolean {
	const isWithin = (few: string[], many: string[]): boolean =>
		few.every(name => many.includes(name)) && (few.length > 0 || many.length === 0);
	return classListsOf(one).some(first =>
		classListsOf(two).some(second => isWithin(first, second) || isWithin(second, first)),
	);
}

/** What a scenario's innermost element paints, if a rule sets the colour of its own text. */
export function paintingOn(scenario: Scenario): Painting | undefined {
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
	const isOwnFill = fill !== undefined && isOwn(fill);
	if (isOwnFill && /^currentcolor$/i.test(fill.text ?? "")) {
		return undefined;
	}
	const image = computer.valueAt(level, "background-image");
	const hasPicture =
		image && image.level >= (fill?.level ?? 0) && /(gradient|url|image-set)\(/i.test(image.text ?? "");
	return {
		text,
		fills,
		fillIs: !isOwnFill ? "behind" : level === 1 || isOneComponent(text.rule, fill.rule) ? "own" : "inferred",
		unmodelled: (hasPicture ? image : computer.valueAt(level, UNMODELLED))?.declaration.node.prop,
		isLarge: isLargeAt(scenario, level),
		isOnImage: fill !== undefined && isImageAt(computer, fill),
		rule: isOwnFill && fill.declaration.order > text.declaration.order ? fill.rule : text.rule,
	};
}
