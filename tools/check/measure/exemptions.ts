// The one table of reasons not to measure a pair.

import { contrastOf, wcagRatio, type Omission } from "../../design/index.js";
import { propertyOn } from "../../stylesheet/index.js";
import { isSamePaint } from "../read/clipped.js";
import { ColorReader, type ResolvedColor } from "../read/colorReader.js";
import type { Key } from "../read/keys.js";
import { backgroundOf } from "../sources/background.js";
import { isPainted, keysIn, type ColorPair } from "../sources/pair.js";
import { statesOf } from "../sources/rules/rules.js";
import { paintsOtherFill, unusedKeysOf } from "./component.js";
import { hasColors, layersIn } from "./contrast.js";

/** A pair in one scenario. Its backdrop is opaque, if one could be found. */
export interface Candidate {
	pair: ColorPair;
	reader: ColorReader;
	/** The fills that the text's name suggests. */
	namedFills?: Key[] | undefined;
	/** What lies under a translucent fill. */
	backdrop?: "own" | "page" | "unknown";
}

interface Exemption {
	id: string;
	/** An exempt pair is dropped. Any other is counted as not checked. */
	outcome: "exempt" | "unchecked";
	reason: string;
	test(candidate: Candidate): boolean;
	/** The layer that the report names, from the top. The default is the text. */
	layer?: 1 | 2;
	kind?: Omission["kind"];
}

/** Under this ratio, text was plainly not made for the background that was only guessed for it. */
const ILLEGIBLE = 2;
/** A fill within this ratio of another is only a tint of it, as `muted` is of the page. */
const TINT = 1.3;
const BACKGROUND = /(^|-)(bg|background)(-color)?$/;

/** The states that HTML and ARIA define as disabled, as a selector or a Tailwind variant writes them. */
const DISABLED =
	/^((group-|peer-|in-)?(aria-)?(disabled|inert)(\/.*)?|(\[&)?(:disabled|\[(disabled|inert|aria-disabled(=true)?)\])\]?|aria-\[disabled=true\])$/;

/** Whether a pair shows in a state that passes a test. The caller's own pairs hold in every state. */
export function hasState({ pair, reader }: Candidate, test: (state: string) => boolean): boolean {
	return pair.source.kind !== "pair" && [...(pair.states ?? []), ...statesOf(reader.scenario)].some(test);
}

function isInComponent({ pair, reader }: Candidate): boolean {
	return !isPainted(pair) && reader.scenario.kind !== "theme";
}

/** Whether a theme gives a text its own colour, and the plain scenario shows that the text belongs on this ground. */
function followsTheme(pair: ColorPair, { scenario, parent, token }: ColorReader): boolean {
	return (
		scenario.kind === "theme" &&
		parent !== undefined &&
		hasColors(pair, parent.token) &&
		!isSamePaint(token(pair.front.name)?.color, parent.token(pair.front.name)?.color) &&
		contrastOf(layersIn(pair, parent.token)) >= ILLEGIBLE
	);
}

/** A fill under half opaque is looked through too: white text on `black/40` is made to lie on a picture. */
function isIllegibleOnGuess({ pair, reader }: Candidate): boolean {
	const layers = layersIn(pair, reader.token);
	const isThin = pair.fill !== undefined && layers[1].alpha < 0.5;
	const isScrim = isThin && pair.backdrop === backgroundOf(reader);
	const ratio = Math.min(contrastOf(layers), isScrim ? contrastOf(layers.toSpliced(1, 1)) : Infinity);
	return (pair.isGuess || pair.mayBeCovered || isThin) && ratio < ILLEGIBLE && !followsTheme(pair, reader);
}

function seenBySource(id: NonNullable<ColorPair["obstacle"]>, reason: string): Exemption {
	return { id, outcome: "unchecked", reason, test: ({ pair }) => pair.obstacle === id };
}

const UNKNOWN_BACKDROP = "it is translucent, and what lies behind it is not known";

/** The first row that applies counts. The rows after `no-color` may take every key to have a colour. */
const EXEMPTIONS: Exemption[] = [
	{
		id: "disabled",
		outcome: "exempt",
		reason: "WCAG asks nothing of a control that cannot be used",
		test: candidate => hasState(candidate, state => DISABLED.test(state)),
	},
	{
		id: "repainted",
		outcome: "exempt",
		reason: "browsers print no backgrounds, and forced colours replace the page's own",
		test: candidate =>
			isPainted(candidate.pair) &&
			hasState(candidate, state => state === "print" || state === "forced-colors"),
	},
	{
		id: "not-a-pair",
		outcome: "exempt",
		reason: "neither name is a colour of this entry's own, as with --font-color and --font-bg",
		test: ({ pair, reader }) =>
			!isPainted(pair) &&
			!keysIn(pair).some(key =>
				reader.token(key)
					? reader.owns(key)
					: (reader.omission(key)?.kind ?? "not-a-color") !== "not-a-color",
			),
	},
	{
		id: "named-for-another-fill",
		outcome: "unchecked",
		reason: "it is named for another fill, and what it lies on here is not known",
		test({ pair, reader, namedFills = [] }): boolean {
			const [guessed, named] = [keysIn(pair)[1], namedFills[0] ?? ""].map(key => reader.token(key)?.color);
			return !!pair.isGuess && !!guessed && !!named && wcagRatio(guessed, named) > TINT;
		},
	},
	seenBySource("no-class-string", "it stands in a comment, or in no string of class names"),
	seenBySource("several-states", "it shows only if two states hold together"),
	seenBySource("on-image", "it lies on a gradient or a picture"),
	seenBySource("computed-class", "its class name is put together at run time"),
	seenBySource("no-fill", "no fill is set with it, and the page's own background is not known"),
	{
		id: "no-color",
		outcome: "unchecked",
		reason: "one of its values is not a colour",
		test: ({ pair, reader }) => keysIn(pair).some(key => reader.omission(key)),
	},
	{
		id: "unknown-backdrop",
		outcome: "unchecked",
		reason: UNKNOWN_BACKDROP,
		layer: 2,
		test: ({ backdrop }) => backdrop === "unknown",
	},
	{
		id: "made-for-another-fill",
		outcome: "unchecked",
		reason: "it cannot be read on what is known to lie behind it, so it is taken to lie on something else",
		test: candidate => isPainted(candidate.pair) && isIllegibleOnGuess(candidate),
	},
	{
		id: "component-has-own-fill",
		outcome: "unchecked",
		reason: UNKNOWN_BACKDROP,
		layer: 1,
		test: ({ pair, reader, backdrop }) =>
			isInComponent({ pair, reader }) &&
			backdrop === "page" &&
			reader
				.changedKeys(key => key !== keysIn(pair)[1] && BACKGROUND.test(key))
				.some(key => reader.token(key)?.color.alpha === 1),
	},
	{
		id: "unused",
		outcome: "unchecked",
		reason: "no rule uses it, or its fill",
		kind: "context",
		test: ({ pair, reader, reader: { tokenIndex } }) =>
			pair.source.kind === "name" &&
			isInComponent({ pair, reader }) &&
			!propertyOn(tokenIndex.sheet.plain, tokenIndex.propertyOf(pair.front.name) ?? "")?.color &&
			keysIn(pair)
				.slice(0, 2)
				.every(key => unusedKeysOf(tokenIndex).has(key)),
	},
	{
		id: "rule-has-own-fill",
		outcome: "unchecked",
		reason: "its rule gives it another background",
		test({ pair, reader }): boolean {
			const [text, fill] = keysIn(pair).map(key => (reader.token(key) as ResolvedColor).property);
			const isOwnText =
				pair.source.kind === "name" && isInComponent({ pair, reader }) && reader.changes(pair.front.name);
			return isOwnText && paintsOtherFill(text, fill, reader.tokenIndex);
		},
	},
];

export function isExempt(candidate: Candidate): boolean {
	return EXEMPTIONS.some(({ outcome, test }) => outcome === "exempt" && test(candidate));
}

/** Why a pair cannot be measured, if it cannot. */
export function whyUnchecked(candidate: Candidate): Omission[] | undefined {
	const { pair, reader } = candidate;
	const row = EXEMPTIONS.find(({ outcome, test }) => outcome === "unchecked" && test(candidate));
	const whereSeen = isPainted(pair) ? reader.tokenIndex.placeOf(pair.source) : undefined;
	if (row?.id === "no-color") {
		// Each value has a more exact reason. One that a class name gives has no line of its own.
		const omissions = [...new Set(keysIn(pair))].flatMap(key => reader.omission(key) ?? []);
		return omissions.map(one => (one.line === undefined ? { ...one, ...whereSeen } : one));
	}
	return (
		row && [{ ...omissionFor(pair, reader, row.reason, row.layer), kind: row.kind ?? "unknown-backdrop" }]
	);
}

/** A note on one layer of a pair, placed where the pair was seen, or else at that layer's token. */
export function omissionFor(pair: ColorPair, reader: ColorReader, reason: string, layer = 0): Omission {
	const key = keysIn(pair)[layer];
	const place = isPainted(pair) ? reader.tokenIndex.placeOf(pair.source) : reader.placeOf(key);
	return { kind: "unknown-backdrop", path: [reader.nameOf(key)], reason, ...place };
}
