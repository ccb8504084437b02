// The pairs that Tailwind's class names paint.

import { memoized, memoizedWeakly, uniqueBy } from "../../../common/index.js";
import type { Stylesheet } from "../../../css/index.js";
import type { Mode } from "../../../design/index.js";
import { modeOf } from "../../../stylesheet/index.js";
import { kebabCase } from "../../../tokens/index.js";
import type { PairSource } from "../../finding.js";
import type { ColorReader } from "../../read/colorReader.js";
import { valueKey, WHITE, type Key } from "../../read/keys.js";
import { positionOf } from "../../read/positions.js";
import type { TokenIndex } from "../../read/tokenIndex.js";
import { backgroundOf } from "../background.js";
import {
	keysOfClass,
	opaque,
	plainPair,
	tokenOfClass,
	withMirrors,
	type ColorPair,
	type PairGroup,
	type PairLayer,
} from "../pair.js";
import { COMPUTED, type ClassString } from "./scan.js";
import { showingsOf, type Showing } from "./states.js";
import { utilitiesIn, type Utility } from "./utility.js";

const BUILT_IN = new Map([
	["white", WHITE],
	["black", valueKey("black", "#000")],
]);
/** A shade of Tailwind's own palette, such as `red-500`. */
const SHADE = /^[a-z]+-\d+$/;

/** The CSS for a colour that may be no token of the stylesheet: `[#123]`, `(--ink)`, or a name that is not known. */
function cssOfValue(value: string): string {
	const [, bracket, inside] = /^([[(])(?:color:)?(.*).$/.exec(value) ?? [];
	const text = bracket === undefined ? `var(--color-${value})` : inside.replaceAll("_", " ");
	return text.startsWith("--") && !text.includes("(") ? `var(${text})` : text;
}

/** For each entry, the one key of each such value. */
const valueKeysIn = memoizedWeakly(({ keyOf }: TokenIndex) =>
	memoized((value: string): Key => {
		const css = cssOfValue(value);
		const [, variable = ""] = /^var\((--[^\s,()]+)\)$/.exec(css) ?? [];
		return BUILT_IN.get(value) ?? keyOf(variable) ?? valueKey(value.replaceAll("=", ""), css);
	}),
);

/** The colour of a utility in one scenario. */
function colorOfUtility({ sets, value, alpha }: Utility, reader: ColorReader): PairLayer {
	const [use, role] = [sets === "text" ? "text" : "background", kebabCase([value])];
	const key = tokenOfClass(reader, use, role);
	// Tailwind 4 makes a class only of a name in `@theme`.
	const isClass =
		reader.tokenIndex.sheet.stylesheet.tailwind !== 4 ||
		keysOfClass(use, role)
			.slice(0, 2)
			.some(one => reader.has(one));
	const isToken = key !== undefined && isClass && /^[\w-]+$/.test(value);
	return { name: isToken ? key : valueKeysIn(reader.tokenIndex)(value), alpha };
}

/** A string's utilities, without the app's own font sizes. One that is not known comes first, so that a known one beats it. */
function knownUtilities(text: string, keys: ReadonlySet<Key>): Utility[] {
	const isColor = ({ sets, value }: Utility): boolean =>
		!/^[\w-]+$/.test(value) ||
		SHADE.test(value) ||
		BUILT_IN.has(value) ||
		keysOfClass(sets === "text" ? sets : "background", value).some(key => keys.has(key));
	const utilities = utilitiesIn(text).filter(
		one => one.sets !== "text" || isColor(one) || !keys.has(`text-${one.value}`),
	);
	return utilities.sort((one, two) => Number(isColor(one)) - Number(isColor(two)));
}

/** The specificity of `dark:`, in classes. Tailwind 3's is that of `:is(.dark *)`. */
function darkWeightOf({ tailwind, variants }: Stylesheet): number {
	return Number(tailwind !== 4 || !/^@|:where\(/.test(variants.get("dark")?.[0][0] ?? "@"));
}

function isPositioned({ text }: ClassString): boolean {
	return /(^| )relative( |$)/.test(text);
}

function groupOf(
	showing: Showing,
	place: ClassString,
	plain: ColorReader,
	modeIn: (reader: ColorReader) => Mode[],
): PairGroup {
	const { text, fill, mode, states, isIndirect, isOnImage, isLarge, isGraphic } = showing;
	const utilities = fill ? [text, fill] : [text];
	const source: PairSource = {
		kind: "class",
		text: utilities.map(({ name }) => name).join(" "),
		...positionOf(place),
	};
	const keys = utilities.flatMap(one => [
		...keysOfClass(one === text ? "text" : "background", kebabCase([one.value])),
		...plain.tokenIndex.inputsOf(valueKeysIn(plain.tokenIndex)(one.value)),
	]);
	return {
		keys: withMirrors([...keys, ...(fill ? [] : plain.tokenIndex.backgrounds)], plain),
		pairsIn(reader): ColorPair[] {
			// With no dark theme, the page's background in the dark is not known, but a fill that the string sets is.
			const modes = modeIn(reader);
			if (mode !== modes[0] && !(mode === modes[1] && fill?.alpha === 1)) {
				return [];
			}
			const [front, ground] = utilities.map(one => colorOfUtility(one, reader));
			const background = ground ? undefined : backgroundOf(reader);
			const under = ground ?? opaque(background ?? front.name);
			const isComputed = utilities.some(one => Number.isNaN(one.alpha) || one.value.includes(COMPUTED));
			const obstacle = isOnImage
				? "on-image"
				: isComputed
					? "computed-class"
					: !ground && !background
						? "no-fill"
						: undefined;
			const details = {
				use: isGraphic ? "fill" : "text",
				source,
				isLarge,
				states,
				isGuess: !ground || isIndirect,
				mayBeCovered: isPositioned(place),
				obstacle,
			} as const;
			return !obstacle && ground && front.name === ground.name && ground.alpha === 1
				? []
				: [plainPair(front, under, details)];
		},
	};
}

/** A group for each distinct pair of utilities that the components, or the stylesheet's `@apply` rules, show together. */
export function classGroups(content: ClassString[], plain: ColorReader): PairGroup[] {
	const { sheet, keys, placeOf } = plain.tokenIndex;
	const strings = [...sheet.stylesheet.applied.map(one => ({ text: one.text, ...placeOf(one) })), ...content];
	const [known, darkWeight] = [new Set(keys), darkWeightOf(sheet.stylesheet)];
	const all = strings.flatMap(place =>
		showingsOf(knownUtilities(place.text, known), darkWeight).map(showing => ({ showing, place })),
	);
	const identityOfShowing = ({ text, fill, ...rest }: Showing): string =>
		[text.value, text.alpha, fill?.value, fill?.alpha, ...Object.values(rest)].join();
	const hasDarkTheme = all.length > 0 && sheet.themes.some(scenario => modeOf(scenario, sheet) === "dark");
	const modeIn = memoizedWeakly(({ scenario }: ColorReader): Mode[] =>
		hasDarkTheme ? [modeOf(scenario, sheet)] : ["light", "dark"],
	);
	return uniqueBy(all, ({ showing, place }) => `${identityOfShowing(showing)} ${isPositioned(place)}`).map(
		({ showing, place }) => groupOf(showing, place, plain, modeIn),
	);
}
