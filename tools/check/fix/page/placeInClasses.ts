// Turns the colours of a Tailwind class into other classes, of the palette where one will do.

import type { PlainColorObject } from "colorjs.io";
import { layerOf, modeInName, toHex, type Layer } from "../../../design/index.js";
import { colorOfText } from "../../../stylesheet/index.js";
import type { Measurement } from "../../measure/summary.js";
import { clipped } from "../../read/clipped.js";
import type { Utility } from "../../sources/classes/utility.js";
import type { ServedDeclaration, Trial } from "../../sources/page/reading.js";
import { marginAfter, standingOf } from "../choose/chooseColor.js";
import { changeBetween } from "../choose/cost.js";
import { layersUnder, type Choices, type PlainPair, type Slot } from "../choose/problem.js";
import { utilityOf } from "./classes.js";
import { changeOf, type Placement, type Use } from "./placement.js";
import type { ClassSlot, PageSlot } from "./slots.js";

/** What may follow `text-` or `bg-`, and the colour that it gives. */
export interface Shade {
	name: string;
	color: PlainColorObject;
	/** Its value in a rule. */
	css: string;
}

/** A shade of the palette is taken if it changes the colour by at most this much more than the least change does, in ΔE. */
const MOST_EXTRA = 5;

/** The shades of a family that are known, from the stylesheet's tokens and from the pages' own classes. */
function shadesOf(family: string, { entries, pages }: Measurement): Shade[] {
	const ofTokens = entries.flatMap(({ tokenIndex, readers: [plain] }) =>
		tokenIndex.keys
			.filter(key => key.startsWith(`color-${family}-`))
			.map(key => [key.slice("color-".length), plain.token(key)?.color] as const),
	);
	const ofClasses = (pages?.evidence.served ?? []).map(({ selectors, property, value }) =>
		property.startsWith("--")
			? ([property.replace("--color-", ""), colorOfText(value)] as const)
			: ([utilityOf(selectors)?.value ?? "", colorOfText(value.replace(/ ?[/,] ?var\(.*/, ")"))] as const),
	);
	return [...ofTokens, ...ofClasses].flatMap(([name, color]) =>
		color?.alpha === 1 && /\d$/.test(name) && name.replace(/-\d+$/, "") === family
			? { name, color, css: `var(--color-${name}, ${toHex(clipped(color).color)})` }
			: [],
	);
}

/**
 * The class for a new colour: the same at more opacity, or the nearest of its family that suits, or else an arbitrary value.
 *
 * @param suits Whether a colour does for every pair what the chosen one does.
 */
export function shadeFor(
	{ value }: Utility,
	from: PlainColorObject,
	to: Layer,
	suits: (color: PlainColorObject) => boolean,
	measurement: Measurement,
	hasMoved: (name: string) => boolean = () => false,
): Shade {
	const isOnlyDenser = `${clipped(from).bytes}` === `${to.bytes}`;
	// Tailwind 3 has opacities in steps of 5.
	const percent = 5 * Math.ceil(20 * to.alpha - 1e-6);
	const denser = { ...to.color, alpha: percent / 100 };
	const [nearest] = [
		...(isOnlyDenser
			? [{ name: percent === 100 ? value : `${value}/${percent}`, color: denser, css: toHex(denser) }]
			: []),
		...shadesOf(value.replace(/-\d+$/, ""), measurement).filter(({ name }) => !hasMoved(name)),
	]
		.filter(
			({ color }) => changeBetween(from, color) <= changeBetween(from, to.color) + MOST_EXTRA && suits(color),
		)
		.sort((one, two) => changeBetween(from, one.color) - changeBetween(from, two.color));
	return nearest ?? { name: `[${toHex(to.color)}]`, color: to.color, css: toHex(to.color) };
}

export function classWith({ name, value, isImportant }: Utility, shade: string): string {
	return name.slice(0, name.lastIndexOf(value)) + shade + (isImportant && name.endsWith("!") ? "!" : "");
}

/** Returns a test for another colour for a slot in one theme: each pair must do as well as is asked of the chosen one. */
export function suitsPairs(
	slot: Slot,
	{ theme, from }: Use,
	choices: Choices,
	pairs: PlainPair[],
): (color: PlainColorObject) => boolean {
	const own = pairs.filter(
		pair => pair.theme === theme && pair.layers.some(({ slots }) => slots.some(one => one.slot === slot)),
	);
	return color => {
		const tried = new Map(choices).set(slot, new Map([[theme, { from, to: layerOf(color) }]]));
		return own.every(
			pair =>
				marginAfter(standingOf(layersUnder(choices, pair), pair.required), layersUnder(tried, pair)) >= 1,
		);
	};
}

/** A rule for a class that the build may lack, made like the rule of another class with the same variants. */
function trialLike(model: ServedDeclaration, name: string, property: string, css: string): Trial {
	const escaped = (text: string): string => text.replace(/[^\w-]/g, "\\$&");
	const old = escaped((utilityOf(model.selectors) as Utility).name);
	const preludes = [
		...model.conditions.map(query => `@media ${query}`),
		...model.selectors.map(selector => selector.replaceAll(`.${old}`, `.${escaped(name)}`)),
	];
	const priority = /(^|:)!|!$/.test(name) ? " !important" : "";
	return {
		kind: "rule",
		declaration: model,
		after: "outermost",
		css: preludes.reduceRight((inner, prelude) => `${prelude}{${inner}}`, `${property}:${css}${priority}`),
	};
}

export function placeClass(
	slot: ClassSlot,
	uses: Use[],
	choices: Choices,
	pairs: PlainPair[],
	measurement: Measurement,
): Placement | undefined {
	const [rule] = slot.served;
	const utility = utilityOf(rule.selectors) as Utility;
	// A shade whose token moves in this run is not the colour that it was.
	const moved = new Set(([...choices.keys()] as PageSlot[]).map(({ served }) => served[0]?.property));
	const [first, ...others] = uses.map(use => {
		const suits = suitsPairs(slot, use, choices, pairs);
		const shade =
			use.to && shadeFor(utility, use.from, use.to, suits, measurement, name => moved.has(`--color-${name}`));
		return {
			use: { ...use, to: shade && layerOf(shade.color) },
			name: shade ? classWith(utility, shade.name) : utility.name,
			css: shade?.css ?? rule.value,
		};
	});
	const differing = others.filter(({ name }) => name !== first.name);
	const isDark = ({ theme }: Use): boolean => modeInName(theme) === "dark";
	const darkModel = measurement.pages?.evidence.served.findLast(({ selectors }) => {
		const other = utilityOf(selectors);
		return other?.isDark && `${other.states} ${other.target}` === `${utility.states} ${utility.target}`;
	});
	// Only the dark can be given a class of its own, and only if the site's own classes show what `dark:` means.
	const [dark] = differing;
	if (
		dark &&
		(!darkModel ||
			utility.isDark ||
			isDark(first.use) ||
			differing.some(({ use, name }) => !isDark(use) || name !== dark.name))
	) {
		return undefined;
	}
	const names = [first.name, ...(dark ? [`dark:${dark.name}`] : [])];
	const text = names.join(" ");
	const use = first.use.to ? first.use : dark?.use;
	return {
		slot,
		edits: slot.places.map(({ file, start }) => ({ file, start, end: start + utility.name.length, text })),
		trials: [
			...(first.use.to ? [trialLike(rule, first.name, rule.property, first.css)] : []),
			...(dark ? [trialLike(darkModel as ServedDeclaration, names[1], rule.property, dark.css)] : []),
			{ kind: "class", holders: slot.holders, old: utility.name, names },
		],
		changes: slot.places.map(({ file, line }) =>
			changeOf(use, undefined, { file, line, token: "class", old: utility.name, new: text }),
		),
	};
}
