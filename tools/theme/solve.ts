// Gives each role of a theme its colour, in the order of the rules. A role answers for the pairs in which it comes last.

import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import {
	colorOf,
	firstPassing,
	fitShade,
	layerOf,
	layersOf,
	LEVELS,
	marginOf,
	requiredRatio,
	shadeOf,
	type Layer,
	type Mode,
	type Pair,
	type Reserve,
	type Tolerance,
} from "../design/index.js";
import type { Palettes } from "./palettes.js";
import type { Plan } from "./plan.js";
import type { Choice, RoleRule } from "./roles.js";

export type Solved = Map<string, Layer>;

export interface ThemeProblem extends Plan {
	palettes: Palettes;
	textRatio: number;
	gamut: Gamut;
	/** Whether the light primary may leave the brand's colour. */
	adjustBrand: boolean;
}

/** The lightness of black, and of white. */
const BLACK = 0;
const WHITE = 1;
type End = typeof BLACK | typeof WHITE;

/** One mode of a theme, with the roles that have been solved so far. */
interface Progress {
	problem: ThemeProblem;
	mode: Mode;
	/** Black and white, by their lightness. */
	ends: Layer[];
	colorOf(role: string): Layer;
}

const AA = 4.5;
/** A brand with less chroma is a gray, whose look is its lightness. If it is too dark for the page it turns nearly white. */
const GRAY_CHROMA = 0.03;
/** About what one 8-bit step adds to a ratio, and less than half of one step as a share of the way to white or black. */
const ONE_STEP: Tolerance = { margin: 0.012, lightness: 2e-3 };
/** An export rounds a wide colour within one 8-bit step, which a wide display can show. */
const RESERVE: Reserve = { luminance: 2e-4, wide: 1.01 };

/** The same progress, but with a colour on trial for one role. */
function trying(progress: Progress, role: string, color: Layer): Progress {
	const { problem, mode, ends } = progress;
	return { problem, mode, ends, colorOf: other => (other === role ? color : progress.colorOf(other)) };
}

function pairsOf({ problem, mode }: Progress, role: string): Pair[] {
	return problem.pairsByRole[mode].get(role) ?? [];
}

/** A pair's contrast divided by its required ratio: 1 or more passes. */
function marginIn({ problem, colorOf: layerFor }: Progress, pair: Pair): number {
	return marginOf(layersOf(pair, layerFor), requiredRatio(pair, problem.textRatio), RESERVE);
}

function passes(progress: Progress, pairs: Pair[]): boolean {
	return pairs.every(pair => marginIn(progress, pair) >= 1);
}

function colorOfChoice({ problem, ends }: Progress, choice: Choice, { palette, isExact }: RoleRule): Layer {
	const { base, levels } = problem.palettes[palette];
	if (choice === "white" || choice === "base") {
		return choice === "white" ? ends[WHITE] : layerOf(base);
	}
	const isGray = isExact && choice === 400 && shadeOf(base).c < GRAY_CHROMA;
	return layerOf(levels[LEVELS.indexOf(isGray ? 100 : choice)]);
}

/** The colours to try for a role, in order. A tint is as light as `muted`, and has little chroma. */
function candidatesFor(progress: Progress, rule: RoleRule): Layer[] {
	const colors = rule[progress.mode].map(choice => colorOfChoice(progress, choice, rule));
	const { tintChroma } = rule;
	if (!tintChroma) {
		return colors;
	}
	const { l } = shadeOf(progress.colorOf("muted").color);
	const shades = colors.map(({ color }) => shadeOf(color));
	return shades.map(shade =>
		layerOf(fitShade({ ...shade, c: Math.min(shade.c, tintChroma), l }, progress.problem.gamut)),
	);
}

/** A pair that passes with a role at black or white. If it does not at its own ratio, it is lowered to AA, or else dropped. */
function reachable(atEnd: Progress, pair: Pair): Pair[] {
	const lowered = { ...pair, ratio: Math.min(requiredRatio(pair, atEnd.problem.textRatio), AA) };
	return passes(atEnd, [pair]) ? [pair] : passes(atEnd, [lowered]) ? [lowered] : [];
}

/** A role's colour, moved the least way toward black or white that passes its pairs. A pair that passes already stays so on the way. */
function moved(progress: Progress, role: string, from: Layer, end: End, pairs: Pair[]): Layer {
	const [atStart, atEnd] = [trying(progress, role, from), trying(progress, role, progress.ends[end])];
	const targets = pairs.filter(pair => !passes(atStart, [pair])).flatMap(pair => reachable(atEnd, pair));
	if (passes(atStart, targets)) {
		return from;
	}
	const margin = (color: Layer): number => {
		const trial = trying(progress, role, color);
		return Math.min(...targets.map(pair => marginIn(trial, pair)));
	};
	const search = {
		shade: shadeOf(from.color),
		start: from,
		gamut: progress.problem.gamut,
		margins: [margin],
	};
	return firstPassing(search, end, ONE_STEP)?.layer ?? progress.ends[end];
}

/** The first candidate that passes a role's pairs, or else the last one, moved toward `end`. */
function solveRole(progress: Progress, role: string, candidates: Layer[], end: End): Layer {
	const pairs = pairsOf(progress, role);
	const passing = candidates.find(color => passes(trying(progress, role, color), pairs));
	return passing ?? moved(progress, role, candidates[candidates.length - 1], end, pairs);
}

/** Black or white, whichever APCA prefers on a fill. It is the class's APCA, since the procedural one needs sRGB to be registered. */
function labelByAPCA({ ends }: Progress, fill: Layer): End {
	const background = colorOf(fill.color);
	const [black, white] = ends.map(({ color }) => Math.abs(background.contrastAPCA(color)));
	return white > black ? WHITE : BLACK;
}

/** A fill's colour, and whether its label is to be dark or light. */
interface Fill {
	color: Layer;
	label: End;
}

/** The first candidate that passes some pairs with a black or a white label. If it passes with both, APCA decides. */
function readableFill(
	progress: Progress,
	role: string,
	candidates: Layer[],
	labels: End[],
	pairs: Pair[],
): Fill | undefined {
	for (const color of candidates) {
		const trial = trying(progress, role, color);
		const readable = labels.filter(label =>
			passes(trying(trial, `${role}-foreground`, progress.ends[label]), pairs),
		);
		if (readable.length > 0) {
			return { color, label: readable.length === 1 ? readable[0] : labelByAPCA(progress, color) };
		}
	}
	return undefined;
}

/** A fill that has been moved away from its label, with black or white standing in for that label. */
function movedFill(progress: Progress, role: string, from: Layer, label: End, pairs: Pair[]): Fill {
	const labelled = trying(progress, `${role}-foreground`, progress.ends[label]);
	return { color: moved(labelled, role, from, label === WHITE ? BLACK : WHITE, pairs), label };
}

function solveFill(progress: Progress, role: string, candidates: Layer[], rule: RoleRule): Fill {
	const { mode, problem } = progress;
	const [ownPairs, labelPairs] = [pairsOf(progress, role), pairsOf(progress, `${role}-foreground`)];
	const labels: End[] = rule.label?.dark === undefined ? [WHITE] : [BLACK, WHITE];
	const last = candidates[candidates.length - 1];
	const readable = (pairs: Pair[]): Fill | undefined =>
		readableFill(progress, role, candidates, labels, pairs);
	const preferredLabel = (): End => (labels.length === 1 ? WHITE : labelByAPCA(progress, last));

	if (!rule.isExact || mode === "dark") {
		const pairs = [...ownPairs, ...labelPairs];
		// In the dark, a fill that has to stand out from the page can only get lighter.
		const mustLighten = labels.length > 1 && mode === "dark" && ownPairs.length > 0;
		return readable(pairs) ?? movedFill(progress, role, last, mustLighten ? BLACK : preferredLabel(), pairs);
	}
	if (problem.adjustBrand && role === "primary") {
		return movedFill(progress, role, last, labelByAPCA(progress, last), labelPairs);
	}
	// A team's own colour stays as it is, even if its label fails on hover. It moves only if no label passes at rest.
	const atRest = labelPairs.filter(({ fill }) => (fill?.alpha ?? 1) === 1);
	return (
		readable(labelPairs) ?? readable(atRest) ?? movedFill(progress, role, last, preferredLabel(), atRest)
	);
}

/** The colour of a rule's role and, for a fill, of its label too. */
function solveRule(progress: Progress, role: string, rule: RoleRule): [role: string, color: Layer][] {
	const candidates = candidatesFor(progress, rule);
	if (!rule.label) {
		// A tint makes way for the text on it. Anything else moves away from the page.
		const darkens = (progress.mode === "light") === (rule.tintChroma === undefined);
		return [[role, solveRole(progress, role, candidates, darkens ? BLACK : WHITE)]];
	}
	const fill = solveFill(progress, role, candidates, rule);
	const choice = fill.label === WHITE ? rule.label.light : (rule.label.dark ?? rule.label.light);
	const label = `${role}-foreground`;
	return [
		[role, fill.color],
		[
			label,
			solveRole(
				trying(progress, role, fill.color),
				label,
				[colorOfChoice(progress, choice, rule)],
				fill.label,
			),
		],
	];
}

/**
 * Gives each role its colour in one mode.
 *
 * @param earlier A solution for another hover palette, which still holds for the roles before `accent`.
 */
export function solve(problem: ThemeProblem, mode: Mode, earlier?: Solved): Solved {
	const solved: Solved = new Map(earlier);
	const ends = [BLACK, WHITE].map(l => layerOf(fitShade({ l, c: 0, h: 0, alpha: 1 }, problem.gamut)));
	const progress: Progress = { problem, mode, ends, colorOf: role => solved.get(role) as Layer };
	const rules = [...problem.rules];
	for (const [role, rule] of earlier ? rules.slice(rules.findIndex(([name]) => name === "accent")) : rules) {
		const colors: [string, Layer][] =
			typeof rule === "string" ? [[role, progress.colorOf(rule)]] : solveRule(progress, role, rule);
		colors.forEach(([name, color]) => solved.set(name, color));
	}
	return solved;
}
