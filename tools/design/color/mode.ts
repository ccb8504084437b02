import { wordsOf } from "../input/words.js";

export type Mode = "light" | "dark";

const LIGHT = ["light", "day", "lightmode", "lighttheme"];
const DARK = ["dark", "night", "darkmode", "darktheme"];
/** Names of dark themes that are not the dark mode itself. */
const DUSKY = ["midnight", "dim", "dimmed", "dusk", "darker", "darkest", "oled", "amoled"];
/** What teams call the mode that they had before they added a dark one. */
const USUAL = ["default", "base", "standard", "normal", "regular", "main"];
/** These turn "dark" into its opposite, as in `dark-mode-disabled`. */
const NEGATIONS = ["disabled", "off", "no", "not", "false"];
const FILLER = ["mode", "theme", "scheme", "tokens"];

function has(name: string, words: string[]): boolean {
	return wordsOf(name).some(word => words.includes(word));
}

/**
 * The mode that a name such as "Dark Mode" or `color-scheme-dark/button` speaks of. Where it has both words, as
 * `dark/light-blue` has, the first counts.
 */
export function modeInName(name: string): Mode | undefined {
	const word = wordsOf(name).find(other => [LIGHT, DARK, DUSKY].some(words => words.includes(other)));
	return word === undefined ? undefined : LIGHT.includes(word) !== has(name, NEGATIONS) ? "light" : "dark";
}

/** What a name says beside its mode: "sea" for "Sea Dark", and nothing for "Dark Mode". */
export function stemOf(name: string): string {
	return wordsOf(name)
		.filter(word => ![LIGHT, DARK, FILLER, NEGATIONS].some(words => words.includes(word)))
		.join(" ");
}

/** The mode that a name stands for with nothing added: "Dark Mode" does, and "dark-dimmed" does not. */
export function plainMode(name: string): Mode | undefined {
	return stemOf(name) === "" ? modeInName(name) : undefined;
}

export function isUsualName(name: string): boolean {
	return has(name, USUAL) && modeInName(name) === undefined;
}
