// Chooses new colours for a set of pairs, from the pairs alone.

import type { PlainColorObject } from "colorjs.io";
import { addTo, memoized } from "../../../common/index.js";
import { flattened, wcagLuminance, type Layer } from "../../../design/index.js";
import { clipped, isSamePaint } from "../../read/clipped.js";
import { chooseColor, standingOf, type Demand } from "./chooseColor.js";
import { changeBetween, coverUnder, type Cover } from "./cost.js";
import {
	colorUnder,
	layersUnder,
	passesUnder,
	type Choices,
	type Couple,
	type PlainLayer,
	type PlainPair,
	type Slot,
} from "./problem.js";
import { marginApart } from "./steps.js";

interface Problem {
	pairsOf: Map<Slot, PlainPair[]>;
	couplesOf: Map<Slot, Couple[]>;
}

/** A slot to give one new colour, in some themes. */
interface Move {
	slot: Slot;
	/** The one theme, or `undefined` for all. */
	theme: string | undefined;
	isTarget(pair: PlainPair): boolean;
	/** Whether a text may cross from lighter than its fill to darker, or back. */
	mayFlip?: boolean;
	/** For a move that only makes way for others: their slots. */
	pushedBy?: Slot[];
}

interface Moved {
	choices: Choices;
	cost: number;
}

/** One change can make room for another, so the failures are gone through again. */
const MAX_ROUNDS = 3;
/** The most that a fill changes, in ΔE. Past it, on rendered pages, a red bar no longer read as red. */
const MOST_FOR_FILL = 9;

function bySlot<T extends { layers: PlainLayer[] }>(items: T[]): Map<Slot, T[]> {
	const index = new Map<Slot, T[]>();
	items.forEach(item =>
		new Set(item.layers.flatMap(({ slots }) => slots.map(({ slot }) => slot))).forEach(slot =>
			addTo(index, slot, item),
		),
	);
	return index;
}

/** Whether a layer takes its colour from a slot, and not from a later one that has been given a value. */
function follows({ slots }: PlainLayer, slot: Slot, theme: string, choices: Choices): boolean {
	return slots.findLast(one => one.slot === slot || choices.get(one.slot)?.has(theme))?.slot === slot;
}

/** The colour that a slot has where a layer follows it. */
function colorAt(slot: Slot, layer: PlainLayer, theme: string, choices: Choices): PlainColorObject {
	const color = colorUnder(choices, layer, theme);
	const { share } = layer.slots.find(one => one.slot === slot) as PlainLayer["slots"][number];
	return { ...color, alpha: Math.min(Math.round((100 * (color.alpha ?? 0)) / share) / 100, 1) };
}

function coverOfSlot(slot: Slot, pairs: PlainPair[]): Cover {
	const over = pairs.filter(({ layers }) =>
		layers.slice(0, -1).some(({ slots }) => slots.some(one => one.slot === slot)),
	);
	const texts = new Set(over.map(({ layers }) => `${clipped(layers[layers.length - 1].color).bytes}`));
	return over.some(({ isOnPage }) => isOnPage) ? "page" : coverUnder(texts.size);
}

function isTextLighter(choices: Choices, pair: PlainPair): boolean {
	const layers = layersUnder(choices, pair);
	return wcagLuminance(flattened(layers)) > wcagLuminance(flattened(layers, layers.length - 1));
}

function marginOfCouple({ layers: [one, two], theme }: Couple, choices: Choices): number {
	return marginApart(
		[one.color, two.color],
		[colorUnder(choices, one, theme), colorUnder(choices, two, theme)],
	);
}

/** Moves the colours that a move has come too close to. Returns `undefined` if one cannot make way. */
function withPushes(problem: Problem, moved: Moved, move: Move, couples: Couple[]): Moved | undefined {
	const tight = couples.find(couple => marginOfCouple(couple, moved.choices) < 1);
	if (!tight) {
		return moved;
	}
	const pushedBy = [...(move.pushedBy ?? []), move.slot];
	const other = tight.layers.find(layer => !follows(layer, move.slot, tight.theme, moved.choices));
	const pushes = (other?.slots ?? [])
		.filter(({ slot }) => !pushedBy.includes(slot))
		.flatMap(({ slot }) =>
			[...new Set([move.theme, tight.theme])].map((theme): Move => ({
				slot,
				theme,
				isTarget: () => false,
				pushedBy,
			})),
		);
	const pushed = firstThatWorks(
		problem,
		moved.choices,
		pushes,
		choices => marginOfCouple(tight, choices) >= 1,
	);
	return (
		pushed &&
		withPushes(
			problem,
			{ ...pushed, cost: moved.cost + pushed.cost },
			move,
			couples.filter(couple => couple !== tight),
		)
	);
}

function tryMove(problem: Problem, choices: Choices, move: Move): Moved | undefined {
	const { slot, pushedBy = [] } = move;
	const inThemes = <T extends PlainPair | Couple>(items: T[] = []): T[] =>
		items.filter(
			({ theme, layers }) =>
				(move.theme ?? theme) === theme && layers.some(layer => follows(layer, slot, theme, choices)),
		);
	const [pairs, couples] = [inThemes(problem.pairsOf.get(slot)), inThemes(problem.couplesOf.get(slot))];
	const uses = [...pairs, ...couples].flatMap(({ theme, layers }) =>
		layers
			.filter(layer => follows(layer, slot, theme, choices))
			.map(layer => ({ theme, color: colorAt(slot, layer, theme, choices), layer })),
	);
	// `color: var(--btn-color)` gives each button its own colour, and no one value can take the place of those.
	if (uses.length === 0 || uses.some(({ color }) => !isSamePaint(color, uses[0].color))) {
		return undefined;
	}
	const olds = new Map(uses.map(({ theme, layer }) => [theme, colorAt(slot, layer, theme, new Map())]));
	const withColor = memoized((to: Layer): Choices =>
		new Map(choices).set(
			slot,
			new Map([
				...(choices.get(slot) ?? []),
				...[...olds].map(([theme, from]) => [theme, { from, to }] as const),
			]),
		),
	);
	const demands = pairs.map((pair): Demand => ({
		...standingOf(layersUnder(choices, pair), pair.required),
		isTarget: move.isTarget(pair),
		layersWith: color => layersUnder(withColor(color), pair),
	}));
	const isPushing = ({ layers }: Couple): boolean =>
		layers.some(({ slots }) => slots.some(one => pushedBy.includes(one.slot)));
	const margins = couples.filter(isPushing).map(
		couple =>
			(color: Layer): number =>
				marginOfCouple(couple, withColor(color)),
	);
	const cover = coverOfSlot(slot, problem.pairsOf.get(slot) ?? []);
	const choice = chooseColor(uses[0].color, demands, {
		covers: [cover],
		margins,
	});
	const flips = (layer: Layer): boolean =>
		pairs.some(pair => isTextLighter(choices, pair) !== isTextLighter(withColor(layer), pair));
	const isAnotherColor = ({ color }: Layer): boolean =>
		cover !== "text" && changeBetween(olds.get(uses[0].theme) as PlainColorObject, color) > MOST_FOR_FILL;
	return choice && !isAnotherColor(choice.layer) && (move.mayFlip || !flips(choice.layer))
		? withPushes(problem, { choices: withColor(choice.layer), cost: choice.cost }, move, couples)
		: undefined;
}

function firstThatWorks(
	problem: Problem,
	choices: Choices,
	moves: Move[],
	works: (choices: Choices) => boolean,
): Moved | undefined {
	for (const move of moves) {
		const moved = tryMove(problem, choices, move);
		if (moved && works(moved.choices)) {
			return moved;
		}
	}
	return undefined;
}

/** The ways to move one layer of a failing pair, the widest first: its tokens, and then its rule. */
function movesOf(failure: PlainPair, layer: PlainLayer): Move[] {
	const isText = layer === failure.layers.at(-1);
	// A failure in the dark is no reason to change how the light looks.
	const themes = failure.theme === "" ? [undefined, ""] : [failure.theme];
	// A fill moves for one pair at a time, since its faintest text may be better mended by itself.
	const tests = [(pair: PlainPair): boolean => pair.isTarget, (pair: PlainPair): boolean => pair === failure];
	return tests.slice(isText ? 0 : 1).flatMap(isTarget =>
		layer.slots.flatMap(({ slot }, i) =>
			themes.map((theme): Move => ({
				slot,
				theme,
				isTarget,
				mayFlip: isText && i === layer.slots.length - 1,
			})),
		),
	);
}

/** The change of the text or of its fill that mends a pair and shows least, for the pairs that it mends. */
function mend(problem: Problem, choices: Choices, failure: PlainPair, open: PlainPair[]): Choices {
	const options = failure.layers
		.slice(-2)
		.flatMap(
			layer =>
				firstThatWorks(problem, choices, movesOf(failure, layer), tried => passesUnder(tried, failure)) ?? [],
		)
		.map(moved => ({
			...moved,
			cost: moved.cost / Math.sqrt(open.filter(pair => passesUnder(moved.choices, pair)).length),
		}));
	return options.sort((one, two) => one.cost - two.cost)[0]?.choices ?? choices;
}

/**
 * New colours that mend as many targets as they can, in the order given. No pair comes to fail or fails worse, and every
 * couple stays apart.
 *
 * @param start Choices to go on from.
 */
export function chooseColors(
	pairs: PlainPair[],
	couples: Couple[] = [],
	start: Choices = new Map(),
): Choices {
	const problem = { pairsOf: bySlot(pairs), couplesOf: bySlot(couples) };
	let choices = start;
	let open = pairs.filter(pair => pair.isTarget && !passesUnder(choices, pair));
	for (let round = 0, before = Infinity; round < MAX_ROUNDS && open.length < before; round++) {
		before = open.length;
		for (const failure of [...open]) {
			const mended = open.includes(failure) ? mend(problem, choices, failure, open) : choices;
			open = mended === choices ? open : open.filter(pair => !passesUnder(mended, pair));
			choices = mended;
		}
	}
	return choices;
}
