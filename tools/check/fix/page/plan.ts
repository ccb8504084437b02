// Chooses the colours for a problem in a few passes, each of which goes on from the one before with more freedom.

import { chooseColors } from "../choose/chooseColors.js";
import {
	passesUnder,
	type Choices,
	type Couple,
	type PlainLayer,
	type PlainPair,
	type Slot,
} from "../choose/problem.js";
import type { PageProblem } from "./pairs.js";
import type { PageSlot } from "./slots.js";

const slotsIn = ({ slots }: PlainLayer): Slot[] => slots.map(({ slot }) => slot);

function failuresUnder(choices: Choices, { pairs }: PageProblem): PlainPair[] {
	return pairs.filter(pair => pair.isTarget && !passesUnder(choices, pair));
}

/** A pair of names, such as `--btn-text` on `--btn-bg`, is mended in its tokens first, so that no rule is cut loose from them. */
function inNamedTokens({ pairs, couples, namedPairs }: PageProblem): Choices {
	const named = new Set(namedPairs);
	return chooseColors(
		pairs.map(pair => ({ ...pair, isTarget: pair.isTarget && named.has(pair) })),
		couples,
	);
}

/**
 * Holds the steps of a palette still wherever a class can be swapped. To move `green-700` would move the steps beside it, and
 * the dark theme would need them all back.
 */
function inClasses({ pairs, stateCouples }: PageProblem, start: Choices): Choices {
	const isStep = (slot: Slot): boolean =>
		/^--.*\d$/.test((slot as PageSlot).served[0]?.property) && !start.has(slot);
	const hasClass = (layer: PlainLayer): boolean =>
		slotsIn(layer).some(slot => (slot as PageSlot).kind === "class");
	const held = new Set(
		pairs.flatMap(({ layers }) => layers.filter(hasClass).flatMap(slotsIn)).filter(isStep),
	);
	const withoutSteps = <T extends PlainPair | Couple>(item: T): T => ({
		...item,
		layers: item.layers.map(layer => ({ ...layer, slots: layer.slots.filter(({ slot }) => !isStep(slot)) })),
	});
	const isOfHeld = ({ layers }: PlainPair): boolean => layers.flatMap(slotsIn).some(slot => held.has(slot));
	const open = pairs.map(pair => ({ ...withoutSteps(pair), isTarget: pair.isTarget && isOfHeld(pair) }));
	return held.size > 0 ? chooseColors(open, [...stateCouples].map(withoutSteps), start) : start;
}

/** Moves only the fills of failing pairs. A label that has turned dark would keep its fill from getting darker for other texts. */
function inFills({ pairs, couples }: PageProblem, start: Choices): Choices {
	const withHeldText = ({ layers, ...pair }: PlainPair): PlainPair => {
		const text = layers[layers.length - 1];
		return {
			...pair,
			layers: layers.with(-1, { ...text, slots: text.slots.filter(({ slot }) => start.has(slot)) }),
		};
	};
	const fills = new Set(pairs.flatMap(({ layers }) => layers.slice(0, -1).flatMap(slotsIn)));
	// A colour that is a text here and a fill there must still be known as both.
	const isAlsoFill = ({ layers }: PlainPair): boolean =>
		slotsIn(layers[layers.length - 1]).some(slot => fills.has(slot));
	return chooseColors(
		pairs.map(pair => (isAlsoFill(pair) ? { ...pair, isTarget: false } : withHeldText(pair))),
		couples,
		start,
	);
}

/** Lets what still fails come nearer to its colour at rest, as a hover must beside the browser's own blue, which cannot make way. */
function withoutStateCouples(problem: PageProblem, start: Choices): Choices {
	const stuck = new Set(
		failuresUnder(start, problem).flatMap(({ layers }) => layers.slice(-2).flatMap(slotsIn)),
	);
	const couples = problem.couples.filter(
		couple =>
			!problem.stateCouples.has(couple) || !couple.layers.flatMap(slotsIn).some(slot => stuck.has(slot)),
	);
	return stuck.size > 0 ? chooseColors(problem.pairs, couples, start) : start;
}

export function planFor(problem: PageProblem): Choices {
	const { pairs, couples, counts } = problem;
	const textsLeftBy = (choices: Choices): number =>
		failuresUnder(choices, problem).reduce((sum, pair) => sum + (counts.get(pair) ?? 1), 0);
	const named = inClasses(problem, inNamedTokens(problem));
	const least = chooseColors(pairs, couples, named);
	const other = textsLeftBy(least) > 0 ? chooseColors(pairs, couples, inFills(problem, named)) : least;
	return withoutStateCouples(problem, textsLeftBy(other) < textsLeftBy(least) ? other : least);
}
