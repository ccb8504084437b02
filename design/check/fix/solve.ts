// Decides which token to change for each failing pair.

import { requiredRatio } from "../../contrast/pairs.js";
import { contrastOf } from "../../contrast/layers.js";
import { inNotationOf } from "../../tokens/write/notation.js";
import { colorOf } from "../../color/shade.js";
import { colorOfBytes, wcagLuminance } from "../../contrast/wcag.js";
import { clipped, layersIn } from "../contrast.js";
import { keysIn, type TokenPair } from "../pairs/pair.js";
import type { Failure, Survey } from "../survey.js";
import type { Key } from "../themes/theme.js";
import type { Mender } from "./mender.js";

/** A way to mend a failure. It returns whether it worked, and leaves the draft as it was if not. */
type Remedy = (failure: Failure, mender: Mender) => boolean;

/** One edit can make room for another, so the failures are gone through again. Each round mends at least one. */
const MAX_ROUNDS = 8;
/** shadcn/ui paints everything on these, so a change to one would be the opposite of the least change. */
const SURFACE = /^(color-)?(background|card|popover|sidebar(-background)?)$/;

function hasFront(key: Key, { severity }: TokenPair): (pair: TokenPair) => boolean {
	return pair => pair.front.name === key && pair.severity === severity;
}

function hasSameTokens(failing: TokenPair): (pair: TokenPair) => boolean {
	return pair => hasFront(failing.front.name, failing)(pair) && keysIn(pair)[1] === keysIn(failing)[1];
}

function isSamePair(failing: TokenPair): (pair: TokenPair) => boolean {
	return pair =>
		hasSameTokens(failing)(pair) &&
		pair.front.alpha === failing.front.alpha &&
		pair.fill?.alpha === failing.fill?.alpha;
}

function movableFill(pair: TokenPair): Key | undefined {
	const [front, ground] = keysIn(pair);
	return ground === front || (pair.source === "shadcn" && SURFACE.test(ground) && !front.includes(ground))
		? undefined
		: ground;
}

function movingText(targetsOf: (pair: TokenPair) => (other: TokenPair) => boolean): Remedy {
	return ({ subject, pair }, mender) =>
		mender.move({ subject, key: pair.front.name, isTarget: targetsOf(pair) });
}

function movingFill(targetsOf: (pair: TokenPair) => (other: TokenPair) => boolean): Remedy {
	return ({ subject, pair }, mender) => {
		const key = movableFill(pair);
		return key !== undefined && mender.move({ subject, key, isTarget: targetsOf(pair) });
	};
}

/** Moves the fill as little as white or black text needs, and then the text as little as that fill needs. */
function movingBoth({ subject, pair }: Failure, mender: Mender): boolean {
	const [front, fill] = [pair.front.name, movableFill(pair)];
	const tokenAt = mender.tokensOf(subject);
	const [text, ground, site] = [tokenAt(front), tokenAt(fill ?? ""), mender.sitesFor(subject, front)[0]];
	if (!text || !ground || !site || fill === undefined) {
		return false;
	}
	const { draft } = mender;
	const mark = draft.length;
	const [textLuminance, fillLuminance] = [text, ground].map(({ color }) =>
		wcagLuminance(clipped(color).bytes),
	);
	const byte = textLuminance >= fillLuminance ? 255 : 0;
	const value = inNotationOf(text.text, colorOf(colorOfBytes([byte, byte, byte])));
	draft.set({ site, key: front, value, theme: subject.theme });
	const stage = draft.length;
	const movedFill = mender.move({ subject, key: fill, isTarget: hasSameTokens(pair) });
	const fillEdits = draft.editsSince(stage);
	draft.undoTo(mark);

	// The guards date from before both edits, since the fill alone may spoil what the text then mends.
	const guards = [
		...fillEdits.flatMap(edit => mender.guardsFor(edit.site, fill)),
		...mender.guardsFor(site, front),
	];
	fillEdits.forEach(edit => draft.set({ ...edit, site: { ...edit.site, side: undefined } }));
	const works =
		movedFill &&
		mender.move({ subject, key: front, isTarget: hasSameTokens(pair) }) &&
		guards.every(guard => guard.holds(mender.tokensOf(guard.subject)));
	draft.undoTo(works ? draft.length : mark);
	return works;
}

/** In order of preference. */
const REMEDIES: Remedy[] = [
	// The text, for all the pairs that it fails in.
	movingText(pair => hasFront(pair.front.name, pair)),
	// The fill, for all its pairs with this text, such as a button at rest and hovered.
	movingFill(hasSameTokens),
	// The text and the fill together.
	movingBoth,
	// The text, and then the fill, for this pair alone. Others are left to fail.
	movingText(isSamePair),
	movingFill(isSamePair),
];

export function isMended({ subject, pair }: Failure, mender: Mender, { settings }: Survey): boolean {
	return contrastOf(layersIn(pair, mender.tokensOf(subject))) >= requiredRatio(pair, settings.textRatio);
}

/** Mends as many of some failures as it can. A theme comes before the contexts that inherit from it. */
export function solve(failures: Failure[], mender: Mender, survey: Survey): void {
	let open = failures;
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const mark = mender.draft.length;
		open = open.filter(
			failure =>
				!mender.isExhausted &&
				!isMended(failure, mender, survey) &&
				!REMEDIES.some(remedy => remedy(failure, mender)),
		);
		if (mender.draft.length === mark) {
			return;
		}
	}
}
