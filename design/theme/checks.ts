import type Color from "colorjs.io";
import type { Mode } from "../modes.js";
import { hueTurn, shadeOf } from "../shade.js";
import { wcagRatio } from "../wcag.js";
import { STATUS } from "./palettes.js";
import type { Role } from "./roles.js";
import type { Promised } from "./solve.js";

export interface ContrastCheck {
	kind: "contrast";
	mode: Mode;
	foreground: Role;
	background: Role;
	/** WCAG 2's ratio, as a checker reports it. */
	ratio: number;
	/** The ratio that the theme promises for this pair. */
	required: number;
	/** APCA's Lc, which is negative for light on dark. */
	apca: number;
}

export interface ThemeWarning {
	kind: "warning";
	roles: Role[];
	message: string;
}

export type ThemeCheck = ContrastCheck | ThemeWarning;

/** How many degrees of hue from a status a vivid brand still carries its meaning. */
const STATUS_REACH = { destructive: 24, success: 30, warning: 22 };

export function contrastChecks(
	mode: Mode,
	colors: Record<string, Color>,
	pairs: Promised[],
): ContrastCheck[] {
	return pairs.map(([foreground, background, required]) => ({
		kind: "contrast",
		mode,
		foreground: foreground as Role,
		background: background as Role,
		ratio: wcagRatio(colors[foreground], colors[background]),
		required,
		apca: colors[background].contrastAPCA(colors[foreground]),
	}));
}

export function warnings(light: Record<Role, Color>, dark: Record<Role, Color>): ThemeWarning[] {
	const { c, h } = shadeOf(light.primary);
	const found: ThemeWarning[] = [];

	for (const status of ["destructive", "success", "warning"] as const) {
		const hueGap = Math.abs(hueTurn(h, STATUS[status].h));
		const difference = Math.min(...[light, dark].map(colors => colors.primary.deltaE2000(colors[status])));
		if (difference < 12 || (c > 0.09 && hueGap < STATUS_REACH[status])) {
			const message = `primary can be mistaken for ${status}. Mark that status with an icon or a word, not by colour alone`;
			found.push({ kind: "warning", roles: ["primary", status], message });
		}
	}
	if (wcagRatio(light.primary, light.background) < 1.5) {
		const message =
			"primary hardly shows on the light background. Give its buttons a border, and use link for text";
		found.push({ kind: "warning", roles: ["primary", "background"], message });
	}
	return found;
}
