import type { ComponentValue } from "@csstools/css-parser-algorithms";
import { fail, keywordOf } from "../syntax.js";
import { HUE_METHODS, type Method } from "./interpolate.js";
import { interpolationSpaceOf } from "./spaces.js";

/** The name after `in`, if there is one. */
export function spaceNameOf(words: ComponentValue[]): string {
	const at = words.findIndex(word => keywordOf(word) === "in");
	return at < 0 ? "" : keywordOf(words[at + 1]);
}

/** Takes `in <space> [<method> hue]` from the start or the end of `words`. */
export function readMethod(words: ComponentValue[]): { method: Method; rest: ComponentValue[] } {
	const at = words.findIndex(word => keywordOf(word) === "in");
	const space =
		interpolationSpaceOf(spaceNameOf(words)) ?? fail(words[at], "in must be followed by a colour space");

	const hue = keywordOf(words[at + 2]);
	const hasHue = keywordOf(words[at + 3]) === "hue";
	if (hasHue !== Object.hasOwn(HUE_METHODS, hue) || hue === "hue") {
		fail(words[at + 2], "A hue method is shorter, longer, increasing or decreasing, followed by hue");
	}
	if (hasHue && !space.isPolar) {
		fail(words[at + 2], `${space.id} has no hue, so it takes no hue method`);
	}

	const [before, after] = [words.slice(0, at), words.slice(at + (hasHue ? 4 : 2))];
	if (before.length > 0 && after.length > 0) {
		fail(after[0], `Unexpected ${after[0]} after the colour space`);
	}
	return { method: { space, hue: hasHue ? (hue as Method["hue"]) : "shorter" }, rest: [...before, ...after] };
}
