import type Color from "colorjs.io";
import { gamutMap } from "../../../spaces/gamut/gamutMap.js";
import { toHex } from "../../design/index.js";
import { collision } from "../names.js";
import { keyOf, nest, type About, type Token, type TokenSet } from "../token.js";
import {
	EXTENSION,
	FORMAT_VERSION,
	SPACE_IDS,
	validName,
	type ColorValue,
	type TokenExtension,
} from "../format.js";

/**
 * The colour in a space that design tools read alike, and inside DTCG's ranges. Rec.2020 is not among those
 * spaces, since its readers disagree about the transfer curve.
 */
function portable(color: Color): Color {
	if (color.spaceId !== "oklch" && color.spaceId !== "oklab") {
		const gamut = color.spaceId === "p3" ? "p3" : "srgb";
		if (color.inGamut(gamut, { epsilon: 1e-12 })) {
			return gamutMap(color, gamut);
		}
	}
	const result = color.spaceId === "oklab" ? color : color.to("oklch");
	const [l, c, h] = result.coords.map(x => x ?? 0);
	if (l < 0 || l > 1) {
		return gamutMap(color, "rec2020")
			.to("oklch")
			.set("l", x => Math.min(Math.max(x, 0), 1));
	}
	// Some readers refuse a hue of `none`.
	return result.spaceId === "oklch" && (c < 0 || h < 0 || h >= 360 || result.coords[2] === null)
		? result.to("oklab")
		: result;
}

function valueOf(color: Color): ColorValue {
	const { spaceId, coords, alpha } = portable(color);
	return {
		colorSpace: spaceId === "p3" ? "display-p3" : spaceId,
		components: coords.map(x => x ?? "none"),
		alpha,
		hex: toHex(color).slice(0, 7),
	};
}

function aliasOf(path: string[] | undefined): string | undefined {
	return path && `{${path.map(validName).join(".")}}`;
}

/** The colour's own space, if the value is written in another. */
function otherSpace({ spaceId }: Color, value: ColorValue | string): string | undefined {
	return typeof value === "string" || SPACE_IDS.get(value.colorSpace) === spaceId ? undefined : spaceId;
}

/** A token's or a group's description and extensions, with our own data beside other tools'. */
function described(about: About | undefined, own: object): About {
	const $extensions = {
		...about?.$extensions,
		...(Object.values(own).some(Boolean) && { [EXTENSION]: own }),
	};
	return { ...about, $extensions: Object.keys($extensions).length > 0 ? $extensions : undefined };
}

function tokenOf({ path, light, dark, aliases, about }: Token): object {
	const $value = aliasOf(aliases?.light) ?? valueOf(light);
	const darkValue = dark && (aliasOf(aliases?.dark) ?? valueOf(dark));
	const extension: TokenExtension = {
		path: path.some(name => validName(name) !== name) ? path : undefined,
		space: otherSpace(light, $value),
		// An alias brings its target's dark value with it.
		dark: darkValue === $value ? undefined : darkValue,
		darkSpace: dark && darkValue && otherSpace(dark, darkValue),
	};
	return { $type: "color", $value, ...described(about, extension) };
}

/** Throws if two tokens, or two groups, would get one name in DTCG. They would read back as one. */
function checkNames(tokens: Token[]): void {
	const owners = new Map<string, string[]>();
	for (const start of tokens.flatMap(({ path }) => path.map((_, i) => path.slice(0, i + 1)))) {
		const name = start.map(validName).join(".");
		const owner = owners.get(name) ?? start;
		if (owner.some((step, i) => step !== start[i])) {
			throw collision(owner, start, name, "DTCG");
		}
		owners.set(name, owner);
	}
}

export function writeDTCG(tokens: Token[], groups: TokenSet["groups"]): object {
	checkNames(tokens);
	const filled = new Set(tokens.flatMap(({ path }) => path.map((_, i) => keyOf(path.slice(0, i)))));
	const file = described(groups.find(([path]) => path.length === 0)?.[1], { formatVersion: FORMAT_VERSION });
	const properties = (path: string[], about: About): [string[], unknown][] =>
		Object.entries(about).map(([key, value]) => [[...path.map(validName), key], value]);

	return nest<unknown>([
		...properties([], file),
		...groups.flatMap(([path, about]) =>
			path.length > 0 && filled.has(keyOf(path)) ? properties(path, about) : [],
		),
		...tokens.map((token): [string[], object] => [token.path.map(validName), tokenOf(token)]),
	]);
}
