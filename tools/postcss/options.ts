import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { coded } from "../../support/errors.js";

export interface Options {
	/** The gamuts that get overrides. Defaults to `["p3", "rec2020"]`. The sRGB fallback is always written. */
	gamuts?: readonly ("srgb" | "p3" | "rec2020")[] | undefined;
	/**
	 * What becomes of Helmlab syntax that cannot be compiled. `"approximate"`, the default, moves it to Oklab where
	 * that lets it paint, and `"keep"` leaves it as written; both warn. `"error"` fails the build. `"live"` compiles a
	 * GenSpace colour or mix to CSS that follows its variables at run time, and approximates the rest.
	 */
	unresolved?: "approximate" | "keep" | "error" | "live" | undefined;
}

export interface Settings {
	gamuts: Gamut[];
	unresolved: NonNullable<Options["unresolved"]>;
}

const GAMUTS: Gamut[] = ["srgb", "p3", "rec2020"];

export function settingsOf(options: Options): Settings {
	const { gamuts = GAMUTS, unresolved = "approximate", ...rest } = options;
	const [unknown] = Object.keys(rest);
	if (unknown !== undefined) {
		throw coded(
			"HELMLAB_UNKNOWN_OPTION",
			new TypeError(`colorjs-helmlab/postcss has no option ${unknown}. The options are: gamuts, unresolved`),
		);
	}
	if (!Array.isArray(gamuts) || !gamuts.every(gamut => GAMUTS.includes(gamut))) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(`gamuts must be an array of "srgb", "p3" or "rec2020", not ${JSON.stringify(gamuts)}`),
		);
	}
	if (!["approximate", "keep", "error", "live"].includes(unresolved)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError(
				`unresolved must be "approximate", "keep", "error" or "live", not ${JSON.stringify(unresolved)}`,
			),
		);
	}
	return { gamuts: GAMUTS.filter(gamut => gamut === "srgb" || gamuts.includes(gamut)), unresolved };
}
