import type { PlainColorObject } from "colorjs.io";
import { justPastZero } from "../../support/math/falsePosition.js";
import { requiredRatio, stackOf, type Pair } from "../contrast/pairs.js";
import { holds, marginOf, paintOf, type Paint } from "../contrast/stack.js";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import type { Mode } from "../color/mode.js";
import { LEVELS } from "../generate/scale/levels.js";
import { colorOf, fitShade, shadeOf } from "../color/shade.js";
import type { Palettes } from "./palettes.js";
import type { Plan } from "./plan.js";
import type { Choice, RoleRule } from "./roles.js";

export type Solved = Map<string, Paint>;

export interface ThemeProblem extends Plan {
	palettes: Palettes;
	textRatio: number;
	gamut: Gamut;
	/** Whether the light primary may leave the brand's colour. */
	adjustBrand: boolean;
}

/** A pair, and the ratio that it is being solved for. */
interface Need {
	pair: Pair;
	ratio: number;
}

/** The lightness of white and of black. */
type End = 0 | 1;

const AA = 4.5;
/** A brand with less chroma is a gray, whose look is its lightness. If it is too dark for the page it turns nearly white. */
const GRAY_CHROMA = 0.03;
/** About what one 8-bit step adds to a ratio, and less than half of one as a share of the way to white or black. */
const [RATIO_STEP, LIGHTNESS_STEP] = [0.012, 2e-3];

function tintOf(
	color: PlainColorObject,
	muted: PlainColorObject,
	chroma: number,
	gamut: Gamut,
): PlainColorObject {
	const shade = shadeOf(color);
	return fitShade({ ...shade, c: Math.min(shade.c, chroma), l: shadeOf(muted).l }, gamut);
}

/**
 * Gives each role its colour in one mode.
 *
 * @param earlier A solution for another hover palette, which still holds for the roles before `accent`.
 */
export function solve(problem: ThemeProblem, mode: Mode, earlier?: Solved): Solved {
	const { palettes, rules, textRatio, gamut, adjustBrand } = problem;
	const ends = [0, 1].map(l => paintOf(fitShade({ l, c: 0, h: 0, alpha: 1 }, gamut)));
	const solved: Solved = new Map(earlier);
	const byRole = problem.pairsByRole[mode];
	const paintFor = (role: string): Paint => solved.get(role) as Paint;
	const needsOf = (role: string): Need[] =>
		(byRole.get(role) ?? []).map(pair => ({ pair, ratio: requiredRatio(pair, textRatio) }));

	function chosen(choice: Choice, { palette, isExact }: RoleRule): Paint {
		const { base, levels } = palettes[palette];
		if (choice === "white" || choice === "base") {
			return choice === "white" ? ends[1] : paintOf(base);
		}
		const isGray = isExact && choice === 400 && shadeOf(base).c < GRAY_CHROMA;
		return paintOf(levels[LEVELS.indexOf(isGray ? 100 : choice)]);
	}

	/** Gives the role this paint, and says whether the needs are then met. */
	function meets(role: string, paint: Paint, needs: Need[]): boolean {
		solved.set(role, paint);
		return needs.every(need => holds(stackOf(need.pair, paintFor), need.ratio));
	}

	/** Moves a role the least way toward white or black. A need that not even that end meets is lowered to AA, or dropped. */
	function move(role: string, from: Paint, end: End, needs: Need[]): void {
		// What is met already stays met on the way.
		const possible = needs
			.filter(need => !meets(role, from, [need]))
			.flatMap(({ pair, ratio }): Need[] => {
				const reached = [ratio, Math.min(ratio, AA)].find(other =>
					meets(role, ends[end], [{ pair, ratio: other }]),
				);
				return reached === undefined ? [] : [{ pair, ratio: reached }];
			});
		if (meets(role, from, possible)) {
			return;
		}
		const { l, c, h } = shadeOf(from.color);
		const tried = new Map([
			[0, from],
			[1, ends[end]],
		]);
		function surplusAt(t: number): number {
			const paint = tried.get(t) ?? paintOf(fitShade({ l: l + t * (end - l), c, h, alpha: 1 }, gamut));
			tried.set(t, paint);
			solved.set(role, paint);
			return Math.log(Math.min(...possible.map(need => marginOf(stackOf(need.pair, paintFor), need.ratio))));
		}
		solved.set(role, tried.get(justPastZero(surplusAt, RATIO_STEP, LIGHTNESS_STEP)) as Paint);
	}

	function settle(role: string, paints: Paint[], end: End): void {
		const needs = needsOf(role);
		if (!paints.some(paint => meets(role, paint, needs))) {
			move(role, paints[paints.length - 1], end, needs);
		}
	}

	/** The class's APCA, because the procedural one needs the caller to have registered sRGB. */
	function labelByAPCA(fill: Paint): End {
		const background = colorOf(fill.color);
		const [black, white] = ends.map(({ color }) => Math.abs(background.contrastAPCA(color)));
		return white > black ? 1 : 0;
	}

	/** Settles a fill, with white or black standing in for its label, and returns which. */
	function settleFill(role: string, paints: Paint[], rule: RoleRule): End {
		const label = `${role}-foreground`;
		const sides: End[] = rule.label?.dark === undefined ? [1] : [0, 1];
		const all = [...needsOf(role), ...needsOf(label)];
		const isKept = rule.isExact && mode === "light";
		const atRest = needsOf(label).filter(({ pair }) => (pair.fill?.alpha ?? 1) === 1);
		const last = paints[paints.length - 1];

		function moved(side: End, needs: Need[]): End {
			solved.set(label, ends[side]);
			move(role, last, side === 1 ? 0 : 1, needs);
			return side;
		}

		if (isKept && adjustBrand && role === "primary") {
			return moved(labelByAPCA(last), needsOf(label));
		}
		// WCAG decides between a light and a dark label if it allows just one. Otherwise APCA does.
		for (const needs of isKept ? [needsOf(label), atRest] : [all]) {
			for (const paint of paints) {
				const readable = sides.filter(side => solved.set(label, ends[side]) && meets(role, paint, needs));
				if (readable.length > 0) {
					return readable.length === 1 ? readable[0] : labelByAPCA(paint);
				}
			}
		}
		// In the dark, a fill that has to stand out from the page can only get lighter.
		const side = sides.length === 1 ? 1 : mode === "dark" && needsOf(role).length > 0 ? 0 : labelByAPCA(last);
		return moved(side, isKept ? atRest : all);
	}

	for (const [role, rule] of [...rules].slice(earlier ? [...rules.keys()].indexOf("accent") : 0)) {
		if (typeof rule === "string") {
			solved.set(role, paintFor(rule));
			continue;
		}
		const { label, tintChroma } = rule;
		const paints = rule[mode]
			.map(choice => chosen(choice, rule))
			.map(paint =>
				tintChroma ? paintOf(tintOf(paint.color, paintFor("muted").color, tintChroma, gamut)) : paint,
			);
		if (label) {
			const side = settleFill(role, paints, rule);
			const ink = side === 1 ? label.light : (label.dark ?? label.light);
			settle(`${role}-foreground`, [chosen(ink, rule)], side);
		} else {
			// A tint makes way for the text on it. Anything else moves away from the page.
			settle(role, paints, (mode === "light") === (tintChroma === undefined) ? 0 : 1);
		}
	}
	return solved;
}
