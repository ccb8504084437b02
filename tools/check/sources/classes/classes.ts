// The pairs that Tailwind's class names paint.

import { memoizedWeakly, uniqueBy } from "../../../common/index.js";
import type { Stylesheet } from "../../../css/index.js";
import type { Mode } from "../../../design/index.js";
import { modeOf } from "../../../stylesheet/index.js";
import { kebabCase } from "../../../tokens/index.js";
import type { ColorReader } from "../../read/colorReader.js";
import { valueKey, type Key } from "../../read/keys.js";
import { positionOf, type Position } from "../../read/positions.js";
import { backgroundOf } from "../background.js";
import {
	keysOfClass,
	opaque,
	plainPair,
	withMirrors,
	type ColorPair,
	type PairGroup,
	type PairLayer,
} from "../pair.js";
import { colorOfUtility, isLargeText, NO_COLOR, utilitiesOf, valueKeysIn } from "./meaning.js";
import type { ClassString } from "./scan.js";
import { showingsOf, type Showing } from "./states.js";
import { setsColor, type Utility } from "./utility.js";

/** A guess at a dark page whose background nothing sets: the canvas of Chromium. */
const DARK_CANVAS = valueKey("a dark page", "#121212");

/** The specificity of `dark:`, in classes. Tailwind 3's is that of `:is(.dark *)`. */
function darkWeightOf({ tailwind, variants }: Stylesheet): number {
	return Number(tailwind !== 4 || !/^@|:where\(/.test(variants.get("dark")?.[0][0] ?? "@"));
}

/** A showing, with the string that it is in, and what that string shows with no state on. */
interface Seen {
	showing: Showing;
	place: ClassString;
	rest: Showing | undefined;
}

function doubtOf({ showing, place }: Seen, { isTailwindConfigured }: Stylesheet): string | undefined {
	if (isTailwindConfigured) {
		return "Tailwind's prefix or configuration may give its classes other colours";
	}
	return place.form === "part"
		? "an expression adds to its class names"
		: showing.unmodelled && `what ${showing.unmodelled} does to it is not known`;
}

/** @param pageFills For each mode, the fill class of `body` or `html`, if the content has one. */
function groupOf(seen: Seen, plain: ColorReader, pageFills: Map<Mode, Utility>): PairGroup {
	const { showing, place, rest } = seen;
	const { text, fill, mode, isOnImage, isOfTwoStates } = showing;
	const { sheet, backgrounds, inputsOf } = plain.tokenIndex;
	const utilities = fill ? [text, fill] : [text];
	const pageFill = fill ? undefined : pageFills.get(mode);
	const keys = [...utilities, ...(pageFill ? [pageFill] : [])].flatMap(one => [
		...keysOfClass(one === text ? "text" : "background", kebabCase([one.value])),
		...inputsOf(valueKeysIn(plain.tokenIndex)(one.value)),
	]);
	const obstacles = {
		"no-class-string": place.form === "loose",
		"on-image": isOnImage,
		"computed-class": utilities.some(one => Number.isNaN(one.alpha) || one.value.endsWith("-")),
		"several-states": isOfTwoStates,
	};
	const isLarge = isLargeText(showing.font, plain);
	const details = {
		use: showing.isGraphic || place.tag === "svg" ? "fill" : "text",
		source: { kind: "class", text: utilities.map(({ name }) => name).join(" "), ...positionOf(place) },
		isLarge,
		mayBeLarge: isLarge === undefined,
		states: [...showing.states, ...(place.isDisabled ? ["disabled"] : [])],
		isGuess: !fill || showing.isIndirect,
		doubt: doubtOf(seen, sheet.stylesheet),
		mayBeCovered: /(^| )relative( |$)/.test(place.text),
		obstacle: Object.entries(obstacles).find(([, applies]) => applies)?.[0] as ColorPair["obstacle"],
	} as const;
	return {
		keys: withMirrors([...keys, ...(fill ? [] : backgrounds)], plain),
		pairsIn(reader): ColorPair[] {
			if (mode !== modeOfReader(reader)) {
				return [];
			}
			const [front, ground] = [text, fill ?? pageFill].map(one => one && colorOfUtility(one, reader)) as [
				PairLayer,
				PairLayer?,
			];
			const background = ground?.name ?? backgroundOf(reader) ?? (mode === "dark" ? DARK_CANVAS : undefined);
			const pair = plainPair(front, ground ?? opaque(background ?? front.name), {
				...details,
				obstacle: details.obstacle ?? (background ? undefined : "no-fill"),
				mayBeExempt: front.name === ground?.name && ground.alpha === 1,
				atRest: rest?.fill && [rest.text, rest.fill].map(one => colorOfUtility(one, reader).name),
			});
			return [pair];
		},
	};
}

const modeOfReader = memoizedWeakly(({ scenario, tokenIndex }: ColorReader) =>
	modeOf(scenario, tokenIndex.sheet),
);

export interface ClassPairs {
	groups: PairGroup[];
	/** The colour classes that are in no pair, such as a fill with no text beside it. */
	unpaired: { name: string; keys: Key[]; position: Position }[];
}

/** The pairs that the components' classes, and the stylesheet's `@apply` rules, show. */
export function classPairsOf(content: ClassString[], plain: ColorReader): ClassPairs {
	const { sheet, keys, placeOf } = plain.tokenIndex;
	const [known, darkWeight] = [new Set(keys), darkWeightOf(sheet.stylesheet)];
	const strings = [
		...sheet.stylesheet.applied.map((one): ClassString => ({
			text: one.text.replace("!important", ""),
			...placeOf(one),
		})),
		...content,
	].map(place => {
		const utilities = utilitiesOf(place, known);
		return { place, utilities, showings: showingsOf(utilities, darkWeight) };
	});
	const pageFills = new Map<Mode, Utility>();
	for (const { utilities } of strings.filter(({ place }) => place.tag === "body" || place.tag === "html")) {
		const fills = utilities.filter(one => one.sets === "fill" && one.states.length === 0 && one.alpha === 1);
		fills.forEach(one => pageFills.set(one.isDark ? "dark" : "light", one));
	}
	const all = strings.flatMap(({ place, showings }) =>
		showings.map((showing): Seen => {
			const isItsRest = (one: Showing): boolean =>
				one.mode === showing.mode && one.text.target === showing.text.target;
			const isTransient = showing.states.some(state => /hover|focus|^active$/.test(state));
			return { showing, place, rest: isTransient ? showings.find(isItsRest) : undefined };
		}),
	);
	const idOf = ({ showing: { text, fill, unmodelled, ...others }, place, rest }: Seen): string =>
		[
			text.value,
			text.alpha,
			fill?.value,
			fill?.alpha,
			!unmodelled,
			...Object.values(others),
			rest?.text.value,
			rest?.fill?.value,
			place.form,
			place.tag === "svg",
			place.isDisabled,
			/(^| )relative( |$)/.test(place.text),
		].join();
	const unpaired = strings.flatMap(({ place, utilities, showings }) =>
		utilities
			.filter(
				one =>
					setsColor(one) &&
					!NO_COLOR.test(one.value) &&
					!showings.some(({ text, fill }) => [text?.name, fill?.name].includes(one.name)),
			)
			.map(one => ({ name: one.name, keys: [colorOfUtility(one, plain).name], position: positionOf(place) })),
	);
	return {
		groups: uniqueBy(all, idOf).map(seen => groupOf(seen, plain, pageFills)),
		unpaired: uniqueBy(unpaired, ({ name }) => name),
	};
}
