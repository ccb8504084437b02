// Writes a colour the way that a stylesheet has written another.

import Color from "colorjs.io";
import { isBareHSL } from "../../css/index.js";
import { bytesOf, colorOf, colorOfBytes, toHex } from "../../design/index.js";
import { shortest } from "./shortest.js";

/** For each channel of a colour function: the value that 100% stands for, or 0 for a hue. */
const PERCENT_BASES: Record<string, number[] | undefined> = {
	srgb: [1, 1, 1],
	hsl: [0, 100, 100],
	hwb: [0, 100, 100],
	lab: [100, 125, 125],
	lch: [100, 150, 0],
	oklab: [1, 0.4, 0.4],
	oklch: [1, 0.4, 0],
};

/** The Color.js id of each space in `color()` whose name differs. */
const SPACE_IDS: Record<string, string | undefined> = {
	"display-p3": "p3",
	"a98-rgb": "a98rgb",
	"prophoto-rgb": "prophoto",
	xyz: "xyz-d65",
};

/** A function of plain channels: its name, the space of a `color()`, and what follows. */
const PLAIN_CALL = /^([\w-]+)\(\s*(?:(?!none)([a-z-][\w-]*)\s+)?([^()]*)\)$/i;

function shown(value: number): string {
	return `${Number(value.toFixed(8))}`;
}

/** The inside of a colour function, with the units and the separators of `sample`. */
function channelsLike(sample: string, color: Color, spaceId: string, isRGB: boolean): string {
	const words = sample.trim().split(/[\s,/]+/);
	const bases = PERCENT_BASES[spaceId];
	const channels = shortest(color, spaceId).coords.map((value, i) => {
		const base = bases?.[i];
		if (base && (words[i]?.endsWith("%") || (words[i] === "none" && spaceId === "hsl"))) {
			return `${shown((100 * (value || 0)) / base)}%`;
		}
		return isRGB
			? `${Math.round(255 * (value ?? 0))}`
			: shown(value || 0) + (words[i]?.endsWith("deg") ? "deg" : "");
	});
	const hasCommas = sample.includes(",");
	const separator = hasCommas ? (sample.includes(", ") ? ", " : ",") : " ";
	const alpha = words[3]?.endsWith("%") ? `${shown(100 * color.alpha)}%` : shown(color.alpha);
	const hasAlpha = words.length > 3 || color.alpha < 1;
	return channels.join(separator) + (hasAlpha ? (hasCommas ? separator : " / ") + alpha : "");
}

/** The inside of an `hsl()`, as a Tailwind 3 theme holds it. For `rgb` and `oklch`, the inside of those. */
export function bareChannels(color: Color, name: "hsl" | "rgb" | "oklch"): string {
	const painted = colorOf({ ...colorOfBytes(bytesOf(color)), alpha: color.alpha });
	return channelsLike(
		name === "hsl" ? "0 0% 0%" : "0 0 0",
		name === "oklch" ? color : painted,
		name === "rgb" ? "srgb" : name,
		name === "rgb",
	);
}

/**
 * An 8-bit sRGB colour in the notation of `sample`, with the fewest digits that paint the same. A keyword or a mix has no
 * notation to follow, and gets hex.
 */
export function inNotationOf(sample: string, color: Color): string {
	if (isBareHSL(sample)) {
		return channelsLike(sample, color, "hsl", false);
	}
	const [, name = "", inner = "", channels] = PLAIN_CALL.exec(sample) ?? [];
	const id = (inner || name).toLowerCase().replace(/^--|(?<=rgb|hsl)a$/, "");
	const spaceId = id === "rgb" ? "srgb" : (SPACE_IDS[id] ?? id);
	if (Object.hasOwn(Color.spaces, spaceId)) {
		return `${name}(${inner && `${inner} `}${channelsLike(channels, color, spaceId, id === "rgb")})`;
	}
	return /^#.*[A-F]/.test(sample) ? toHex(color).toUpperCase() : toHex(color);
}
