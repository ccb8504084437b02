// Settles what a pair lies on, or why it cannot be measured.

import { contrastOf, type Omission } from "../../design/index.js";
import { fillsAt, type Property } from "../../stylesheet/index.js";
import { isSamePaint } from "../read/clipped.js";
import { hasColors, layersIn } from "./contrast.js";
import { paintKey, type Key } from "../read/keys.js";
import type { ColorReader } from "../read/colorReader.js";
import { mayBeComponent, obstacleInComponent } from "./exemptions.js";
import { MADE_FOR_ANOTHER_FILL, UNKNOWN_BACKDROP } from "./obstacles.js";
import { isPainted, keysIn, opaque, type ColorPair } from "../sources/pair.js";

/** Under this ratio, text was plainly not made for the background that was only guessed for it. */
const ILLEGIBLE = 2;

/** A pair that is ready to be measured or, with `omissions`, one that cannot be. */
export interface Settled {
	pair: ColorPair;
	omissions?: Omission[] | undefined;
}

/** The page's own background, which shows through a translucent fill: by its name, or as `body` is painted. */
export function backgroundOf(reader: ColorReader): Key | undefined {
	const isOpaque = (key: Key): boolean => reader.token(key)?.color.alpha === 1;
	const painted = (): Key[] => fillsAt(reader.scenario.computer, 1).map(fill => keyOfPaint(fill, reader));
	return reader.tokenIndex.backgrounds.find(isOpaque) ?? painted().find(isOpaque);
}

/** A pair with an opaque backdrop: its own, or the page. There is none if what lies behind it is not known. */
function onOpaqueBackdrop(pair: ColorPair, reader: ColorReader): ColorPair | undefined {
	const { fill, backdrop } = pair;
	const alphaOf = (key: Key): number => reader.token(key)?.color.alpha ?? 1;
	const isOwnBackdrop = fill?.name === backdrop;
	if (fill && fill.alpha * alphaOf(fill.name) === 1) {
		return { ...pair, fill: undefined, backdrop: fill.name };
	}
	if (!isOwnBackdrop && alphaOf(backdrop) === 1) {
		return pair;
	}
	const background = backgroundOf(reader);
	// A fill that is wholly clear is made to lie on something else, such as a coloured bar.
	const isUnknown = background === undefined || (fill && !isOwnBackdrop) || alphaOf(backdrop) === 0;
	return isUnknown ? undefined : { ...pair, fill: fill ?? opaque(backdrop), backdrop: background };
}

/** Whether a theme gives a text a colour of its own, where the plain page shows that the text belongs on this ground. */
function followsTheme(pair: ColorPair, { scenario, parent, token }: ColorReader): boolean {
	return (
		scenario.kind === "theme" &&
		parent !== undefined &&
		hasColors(pair, parent.token) &&
		!isSamePaint(token(pair.front.name)?.color, parent.token(pair.front.name)?.color) &&
		contrastOf(layersIn(pair, parent.token)) >= ILLEGIBLE
	);
}

/**
 * Whether most of what lies behind a painted text is a guess, and one that leaves it illegible. A thin fill over the page is looked
 * through too, since white text on a thin black one is made to lie on a picture.
 */
function isOnAnotherFill(pair: ColorPair, reader: ColorReader): boolean {
	const layers = layersIn(pair, reader.token);
	const isThin = pair.fill !== undefined && layers[1].alpha < 0.5;
	const isScrim = isThin && pair.backdrop === backgroundOf(reader);
	const ratio = Math.min(contrastOf(layers), isScrim ? contrastOf(layers.toSpliced(1, 1)) : Infinity);
	return (pair.isGuess || pair.mayBeCovered || isThin) && ratio < ILLEGIBLE && !followsTheme(pair, reader);
}

export function settle(given: ColorPair, reader: ColorReader): Settled {
	const unknown = (key: Key, reason: string, pair = given): Settled => {
		const place = isPainted(pair) ? reader.tokenIndex.placeOf(pair.source) : reader.placeOf(key);
		return { pair, omissions: [{ kind: "unknown-backdrop", path: [reader.nameOf(key)], reason, ...place }] };
	};
	const pair = onOpaqueBackdrop(given, reader);
	if (given.obstacle) {
		return unknown(given.front.name, given.obstacle, pair);
	}
	// A value that a class name gives has no line of its own.
	const omissions = [...new Set(keysIn(pair ?? given))]
		.flatMap(key => reader.omission(key) ?? [])
		.map(one =>
			one.line === undefined && isPainted(given)
				? { ...one, ...reader.tokenIndex.placeOf(given.source) }
				: one,
		);
	if (omissions.length > 0) {
		return { pair: pair ?? given, omissions };
	}
	if (!pair) {
		return unknown(given.backdrop, UNKNOWN_BACKDROP);
	}
	if (isPainted(pair)) {
		return isOnAnotherFill(pair, reader) ? unknown(pair.front.name, MADE_FOR_ANOTHER_FILL, pair) : { pair };
	}
	const liesOnPage = pair.fill !== undefined && pair.backdrop !== given.backdrop;
	const obstacle = mayBeComponent(reader) ? obstacleInComponent(pair, reader, liesOnPage) : undefined;
	return { pair, omissions: obstacle && [obstacle] };
}

/** The token that a rule's declaration only passes on, or else the declaration itself. */
export function keyOfPaint({ declaration, inputs, color }: Property, reader: ColorReader): Key {
	const key = inputs.length === 1 ? reader.tokenIndex.keyOf(inputs[0].declaration.name) : undefined;
	return key !== undefined && color && isSamePaint(color, reader.token(key)?.color)
		? key
		: paintKey(declaration);
}
