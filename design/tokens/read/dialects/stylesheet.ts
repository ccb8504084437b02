import Color, { type Coords } from "colorjs.io";
import { clamp } from "../../../../support/math/clamp.js";
import type { Mode } from "../../../color/mode.js";
import { darkLeftOut, isSameColor, nest } from "../../token.js";
import { mirroredBy, type Property, type SheetTheme } from "../css/themes.js";
import type { Layers, Reading } from "../node.js";
import { choose } from "./contexts.js";
import { readDTCG } from "./dtcg.js";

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

/** Rounding leaves a colour at the edge of sRGB a hair outside it, where mapping would move it and a browser does not. */
function withoutOvershoot(color: Color): Color {
	const isJustOutside =
		!color.inGamut("srgb", { epsilon: 0 }) && color.inGamut("srgb", { epsilon: 0.5 / 255 });
	return isJustOutside
		? new Color("srgb", color.to("srgb").coords.map(x => clamp(x ?? 0, 0, 1)) as Coords, color.alpha)
		: color;
}

function tokenValueOf({ declaration, color: written }: Property, { colors }: SheetTheme): string {
	const color = withoutOvershoot(written);
	const name = /^var\(--([\w-]+)\)$/.exec(declaration.value)?.[1] ?? "";
	const target = colors.get(name);
	const isAlias =
		target &&
		target.declaration.file === declaration.file &&
		!isMirror(name, target) &&
		isSameColor(target.color, written);
	// `color()` keeps an sRGB colour's coordinates as they are, even outside the gamut.
	return isAlias
		? `{${tokenPathOf(name).join(".")}}`
		: color.toString({
				format: color.spaceId === "srgb" ? "color" : "default",
				precision: 15,
				inGamut: false,
			});
}

/** The custom properties that one stylesheet sets, in its light theme and in its dark one. */
export function readStylesheet(file: string, themes: SheetTheme[], reading: Reading): Layers {
	const contexts = themes.map(({ name }) => name);
	const chosen = choose({ name: "theme", contexts, default: contexts[0], path: ["themes"] }, reading);
	const [light, dark] = [chosen.light, chosen.dark].map(name => themes[contexts.indexOf(name)]);

	function layerOf(mode: Mode, theme: SheetTheme): Layers[Mode] {
		const own = [...theme.colors].filter(
			([name, property]) => property.declaration.file === file && !isMirror(name, property),
		);
		const tokens = own.map(([name, property]): [string[], object] => [
			name === "color" ? ["color", "$root"] : tokenPathOf(name),
			{ $type: "color", $value: tokenValueOf(property, theme) },
		]);
		for (const [name, omission] of theme.others) {
			if (mode === "light") {
				reading.skip(omission);
			} else if (light.colors.has(name)) {
				reading.skip(darkLeftOut(omission.path, omission.reason));
			}
		}
		return [readDTCG(nest(tokens), reading, file)];
	}

	const lights = layerOf("light", light);
	return { light: lights, dark: dark === light ? lights : [...lights, ...layerOf("dark", dark)] };
}
