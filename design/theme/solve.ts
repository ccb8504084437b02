import type { PlainColorObject } from "colorjs.io";
import { searchContrast } from "../contrast.js";
import type { Gamut } from "../input.js";
import type { Mode } from "../modes.js";
import { LEVELS } from "../scale/levels.js";
import { colorOf, fit, shadeOf } from "../shade.js";
import { measureAgainst } from "../wcag.js";
import type { Palettes } from "./palettes.js";
import { ROLES, type Pick, type RoleRule } from "./roles.js";

type Solved = Record<string, PlainColorObject>;

/** Two roles, and the ratio that the theme promises between them. */
export type Promised = [foreground: string, background: string, ratio: number];

/** The brand's own lightness is its look. A gray brand that is too dark for the page turns nearly white. */
const GRAY = 0.03;

/** Gives each role of the table its colour in one mode. */
export function solve(
	palettes: Palettes,
	mode: Mode,
	textRatio: number,
	gamut: Gamut,
): { colors: Solved; pairs: Promised[] } {
	const [white, black] = [1, 0].map(l => fit({ l, c: 0, h: 0, alpha: 1 }, gamut));
	const colors: Solved = {};
	const pairs: Promised[] = [];

	function pick(choice: Pick, { palette, maxChroma = Infinity, isBrand }: RoleRule): PlainColorObject {
		const { base, levels } = palettes[palette];
		if (choice === "white" || choice === "base") {
			return choice === "white" ? white : base;
		}
		const color = levels[LEVELS.indexOf(isBrand && choice === 400 && shadeOf(base).c < GRAY ? 100 : choice)];
		const shade = shadeOf(color);
		return shade.c > maxChroma ? fit({ ...shade, c: maxChroma }, gamut) : color;
	}

	/** The first choice with the ratio on every background, or else the last, moved until it has. */
	function standOut(
		choices: PlainColorObject[],
		backgrounds: PlainColorObject[],
		ratio: number,
	): PlainColorObject {
		const measures = backgrounds.map(background => measureAgainst(background));
		const found =
			choices.find(color => measures.every(measure => measure(color) >= ratio)) ??
			searchContrast(choices[choices.length - 1], backgrounds, ratio, gamut);
		if (typeof found === "number") {
			throw new RangeError(
				`The neutral leaves no colour a contrast of ${ratio}:1 on all the ${mode} surfaces`,
			);
		}
		return found;
	}

	/** WCAG decides between light and dark text if it allows just one. Otherwise APCA does. */
	function wantsLightText(fill: PlainColorObject): boolean {
		const [light, dark] = [white, black].map(text => measureAgainst(fill)(text) >= textRatio);
		if (light !== dark) {
			return light;
		}
		// The class's APCA, because the procedural one needs the caller to have registered sRGB.
		const background = colorOf(fill);
		return Math.abs(background.contrastAPCA(white)) > Math.abs(background.contrastAPCA(black));
	}

	for (const [role, rule] of Object.entries(ROLES)) {
		const on = rule.isBrand && mode === "light" ? [] : (rule.on ?? []);
		const ratio = rule.ratio ?? textRatio;
		const choices = rule[mode].map(choice => pick(choice, rule));
		colors[role] = rule.lightnessOf
			? fit({ ...shadeOf(choices[0]), l: shadeOf(colors[rule.lightnessOf]).l }, gamut)
			: standOut(
					choices,
					on.map(name => colors[name]),
					ratio,
				);
		pairs.push(...on.map((name): Promised => [role, name, ratio]));

		if (rule.text) {
			const [textRole, lightText, darkText] = rule.text;
			// A fill that no text can meet the ratio on moves. In the dark it must not sink into the page.
			const canHoldText = [white, black].some(text => measureAgainst(colors[role])(text) >= textRatio);
			const isLight = canHoldText || mode === "light" || !rule.on ? wantsLightText(colors[role]) : false;
			colors[role] = standOut([colors[role]], [isLight ? white : black], textRatio);
			const inks = isLight ? [pick(lightText, rule), white] : [pick(darkText, rule), black];
			colors[textRole] = standOut(inks, [colors[role]], textRatio);
			pairs.push([textRole, role, textRatio]);
		}
	}
	return { colors, pairs };
}
