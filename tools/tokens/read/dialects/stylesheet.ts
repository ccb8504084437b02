import Color, { type Coords } from "colorjs.io";
import { uniqueBy } from "../../../common/index.js";
import { clamp } from "../../../../support/math/clamp.js";
import type { Mode, Omission } from "../../../design/index.js";
import {
	changesOn,
	contextsOf,
	gapsOf,
	mirroredBy,
	omissionOf,
	propertiesOn,
	propertyOn,
	unusedIn,
	type Property,
	type Scenario,
	type Sheet,
} from "../../../stylesheet/index.js";
import { darkLeftOut, isSameColor, nest } from "../../token.js";
import type { Layers, Reading } from "../node.js";
import { choose } from "./contexts.js";
import { readDTCG } from "./dtcg.js";

type ColorProperty = Property & { color: Color };

/** `--color-brand` is `brand` in the group `color`, as our own exports have it. */
function tokenPathOf(name: string): string[] {
	return /^color-./.test(name) ? ["color", name.slice("color-".length)] : [name];
}

function isMirror(name: string, property: Property): boolean {
	return (
		name === `color-${mirroredBy(property)}` ||
		(/^(text|border|background)-color-/.test(name) && mirroredBy(property) !== undefined)
	);
}

/**
 * A colour clipped to sRGB, if rounding has left it just outside. A browser clips it too, where gamut mapping would
 * move it.
 */
function withoutOvershoot(color: Color): Color {
	const isJustOutside =
		!color.inGamut("srgb", { epsilon: 0 }) && color.inGamut("srgb", { epsilon: 0.5 / 255 });
	return isJustOutside
		? new Color("srgb", color.to("srgb").coords.map(x => clamp(x ?? 0, 0, 1)) as Coords, color.alpha)
		: color;
}

/** @param tokens The theme's colours that become tokens, by name. */
function tokenValueOf(
	{ declaration, color: written }: ColorProperty,
	tokens: Map<string, ColorProperty>,
): string {
	const color = withoutOvershoot(written);
	const name = /^var\(--([\w-]+)\)$/.exec(declaration.value)?.[1] ?? "";
	const target = tokens.get(name);
	const isAlias = target && isSameColor(target.color, written);
	// `color()` keeps an sRGB colour's coordinates as they are, even outside the gamut.
	return isAlias
		? `{${tokenPathOf(name).join(".")}}`
		: color.toString({
				format: color.spaceId === "srgb" ? "color" : "default",
				precision: 15,
				inGamut: false,
			});
}

/** The themes to choose from. A stylesheet whose colours all stand in components, such as `.app`, offers those. */
function choicesOf(sheet: Sheet): Scenario[] {
	const setsColor = (scenario: Scenario): boolean =>
		[...changesOn(scenario).values()].some(value => value?.color);
	const isPlainColored = setsColor(sheet.plain);
	const themes = sheet.themes.filter(
		scenario => !scenario.isCombined && (isPlainColored || setsColor(scenario)),
	);
	const contexts = themes.length > 0 ? [] : contextsOf(sheet, { isWanted: () => true });
	const components = uniqueBy(contexts.map(({ scenario }) => scenario).filter(setsColor), ({ name }) => name);
	return [themes, components, [sheet.plain]].find(scenarios => scenarios.length > 0) as Scenario[];
}

/**
 * The custom properties that one stylesheet and its imports set, in the light theme and in the dark one.
 *
 * @param isNamed Whether the stylesheet was given with its path.
 */
export function readStylesheet(sheet: Sheet, reading: Reading, isNamed: boolean): Layers {
	const themes = choicesOf(sheet);
	const contexts = themes.map(({ name }) => name);
	const chosen = choose({ name: "theme", contexts, default: contexts[0], path: ["themes"] }, reading);
	const [light, dark] = [chosen.light, chosen.dark].map(name => themes[contexts.indexOf(name)]);
	const skip = (omission: Omission): void =>
		reading.skip(isNamed || omission.file !== sheet.file ? omission : { ...omission, file: undefined });

	function layerOf(mode: Mode, theme: Scenario): Layers[Mode] {
		const tokens = new Map<string, ColorProperty>();
		for (const [name, property] of propertiesOn(theme)) {
			const { color, declaration, rule } = property;
			if (!sheet.files.has(declaration.file) || rule.theme === "default") {
				continue;
			}
			if (color && !isMirror(name.slice(2), property)) {
				tokens.set(name.slice(2), { ...property, color });
			} else if (!color) {
				const omission = omissionOf(property);
				const hasLight = mode === "dark" && propertyOn(light, name)?.color;
				skip(hasLight ? { ...omission, ...darkLeftOut(omission.path, omission.reason) } : omission);
			}
		}
		const entries = [...tokens].map(([name, property]): [string[], object] => [
			name === "color" ? ["color", "$root"] : tokenPathOf(name),
			{ $type: "color", $value: tokenValueOf(property, tokens) },
		]);
		return [readDTCG(nest(entries), reading, sheet.file)];
	}

	gapsOf(sheet).forEach(skip);
	const lights = layerOf("light", light);
	const darks = dark === light ? lights : [...lights, ...layerOf("dark", dark)];
	unusedIn(sheet, [...sheet.scenarios.filter(scenario => !scenario.isCombined), ...themes]).forEach(skip);
	return { light: lights, dark: darks };
}
