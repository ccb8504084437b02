// A colour for Radix Themes, under the names and the selectors that its own stylesheet uses.

import type Color from "colorjs.io";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { toHex, type Mode } from "../../design/index.js";
import { kebabCase } from "../names.js";
import { block } from "./css.js";

type Scales = Record<Mode, Record<string, Color>>;

const SELECTORS = { light: ":root, .light, .light-theme", dark: ".dark, .dark-theme" };
const STEPS = Array.from({ length: 12 }, (_, i) => `${i + 1}`);

/** What Radix Themes wants of a colour, by the end of each property's name. */
function colorsOf(solid: Record<string, Color>, clear: Record<string, Color>): [string, Color][] {
	return [
		...STEPS.map((step): [string, Color] => [step, solid[step]]),
		...STEPS.map((step): [string, Color] => [`a${step}`, clear[step]]),
		["contrast", solid.contrast],
		["surface", clear[2]],
		["indicator", solid[9]],
		["track", solid[9]],
	];
}

export function writeRadixThemes(name: string, solid: Scales, clear: Scales): string {
	const stem = kebabCase([name]);
	if (stem === "") {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`The name needs a letter or a digit, not ${show(name)}`),
		);
	}
	const written = (color: Color): string => (color.spaceId === "srgb" ? toHex(color) : color.toString());
	const modes = (["light", "dark"] as const).map(mode =>
		block(
			SELECTORS[mode],
			colorsOf(solid[mode], clear[mode]).map(([end, color]) => `--${stem}-${end}: ${written(color)};`),
		),
	);
	const accent = block(
		`[data-accent-color="${stem}"]`,
		colorsOf(solid.light, clear.light).map(([end]) => `--accent-${end}: var(--${stem}-${end});`),
	);
	return [...modes, accent].map(lines => `${lines.join("\n")}\n`).join("\n");
}
