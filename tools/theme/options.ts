import type { ColorTypes, PlainColorObject } from "colorjs.io";
import { gamutMap } from "../../spaces/gamut/gamutMap.js";
import { gamutOf, type Gamut, type GamutOption } from "../../spaces/gamut/rgbGamut.js";
import { coded } from "../../support/errors.js";
import { oneOf, optionsOf } from "../../support/options.js";
import { show } from "../../support/show.js";
import { isGroup, LEVELS, ratioOf, toPlainColor } from "../design/index.js";
import { kebabCase } from "../tokens/index.js";
import { roleOrder, STATUSES } from "./roles.js";

export interface ThemeOptions<Added extends string = string> extends GamutOption {
	/** The gray of surfaces and text. Defaults to one faintly tinted by the brand. */
	neutral?: ColorTypes | undefined;
	/** The colour of hover and selection. By default they take the brand's hue, or gray if that is near red. */
	accent?: ColorTypes | undefined;
	/** The colour of secondary buttons. Defaults to a gray. */
	secondary?: ColorTypes | undefined;
	/** The colour of errors and Delete buttons. Defaults to a red. */
	destructive?: ColorTypes | undefined;
	/** Defaults to a green. */
	success?: ColorTypes | undefined;
	/** Defaults to an amber. */
	warning?: ColorTypes | undefined;
	/** Defaults to a blue. */
	info?: ColorTypes | undefined;
	/** More colours. `{ promo }` adds a scale, and the roles `promo`, `promo-foreground`, `promo-soft` and `promo-text`. */
	colors?: Readonly<Record<Added, ColorTypes>> | undefined;
	/** The WCAG 2 level that text meets. Defaults to `"AA"`. */
	contrast?: "AA" | "AAA" | undefined;
	/** Lets the light `primary` darken, so that its label can be read on hover too. Defaults to `false`. */
	adjustBrand?: boolean | undefined;
}

export interface ThemeSettings {
	brand: PlainColorObject;
	/** Each colour that was given, by the name of its scale. */
	given: Map<string, PlainColorObject>;
	/** The names under `colors`. */
	added: string[];
	textRatio: number;
	gamut: Gamut;
	adjustBrand: boolean;
}

export const SEEDS = ["neutral", "accent", "secondary", ...STATUSES] as const;

const MAX_ADDED = 100;

function opaque(input: ColorTypes, name: string, gamut: Gamut): PlainColorObject {
	const color = toPlainColor(input, name);
	if (color.alpha < 1) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new RangeError(
				`${name} is translucent (alpha ${color.alpha}), so no contrast could be promised for it`,
			),
		);
	}
	return gamutMap(color, gamut);
}

/** Each added colour's roles and levels must have names of their own in every export. */
function checkAddedNames(added: string[]): void {
	if (added.length > MAX_ADDED) {
		throw coded("HELMLAB_LIMIT", new RangeError(`colors may hold ${MAX_ADDED} colours at most`));
	}
	const levelsOf = (name: string): string[] => LEVELS.map(level => `${name}-${level}`);
	const taken = new Set([
		...roleOrder([]),
		...["brand", ...SEEDS].flatMap(name => [name, ...levelsOf(name)]),
	]);
	for (const name of added) {
		if (!/^\p{L}[\p{L}\p{M}\p{N}_-]*$/u.test(name)) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new TypeError(
					`A colour's name must be a letter and then letters, digits or hyphens, not ${show(name)}`,
				),
			);
		}
		const stem = kebabCase([name]);
		for (const own of [stem, `${stem}-foreground`, `${stem}-soft`, `${stem}-text`, ...levelsOf(stem)]) {
			if (taken.has(own)) {
				throw coded(
					"HELMLAB_NAME_CONFLICT",
					new TypeError(`No colour can be added as ${show(name)}, since the theme already has ${own}`),
				);
			}
			taken.add(own);
		}
	}
}

export function themeSettingsOf(brand: ColorTypes, options: ThemeOptions): ThemeSettings {
	optionsOf(options, [
		"neutral",
		"accent",
		"contrast",
		"gamut",
		"adjustBrand",
		"secondary",
		...STATUSES,
		"colors",
	]);
	const { contrast = "AA", adjustBrand = false, colors = {} } = options;
	const gamut = gamutOf(options);
	if (!isGroup(colors) || Array.isArray(colors) || colors instanceof Map) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new TypeError('colors must be an object of named colours, such as { promo: "#f5a000" }'),
		);
	}
	const added = Object.keys(colors);
	if (added.length > 0) {
		checkAddedNames(added);
	}
	const given = new Map<string, PlainColorObject>();
	for (const name of SEEDS) {
		if (options[name] !== undefined) {
			given.set(name, opaque(options[name], name, gamut));
		}
	}
	added.forEach(name => given.set(name, opaque(colors[name], `colors.${name}`, gamut)));
	return {
		brand: opaque(brand, "brand", gamut),
		given,
		added,
		textRatio: ratioOf({ ratio: oneOf<"AA" | "AAA">(contrast, "contrast", ["AA", "AAA"]) }),
		gamut,
		adjustBrand: oneOf(adjustBrand, "adjustBrand", [true, false]),
	};
}
