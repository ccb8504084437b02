import type Color from "colorjs.io";
import { show } from "../../support/show.js";
import {
	cssColorOf,
	inScheme,
	isBareChannels,
	isDeferred,
	list,
	mayBeColor,
	SYSTEM_COLOR,
	type Computed,
	type Computer,
	type Declaration,
} from "../css/index.js";
import { isOfOtherKind, type Omission } from "../design/index.js";

/** A property's value on one element. Its `text` has each `light-dark()` settled too. */
export interface Property extends Computed {
	/** Missing if the value is not one colour. */
	color: Color | undefined;
}

/** Parsing is the dearest step, and a few values come again and again. The cache is emptied when it gets this large. */
const MAX_KNOWN_COLORS = 20_000;
const knownColors = new Map<string, Color | undefined>();

export function colorOfText(text: string): Color | undefined {
	if (!knownColors.has(text)) {
		if (knownColors.size >= MAX_KNOWN_COLORS) {
			knownColors.clear();
		}
		knownColors.set(text, cssColorOf(text));
	}
	return knownColors.get(text);
}

/** The colour of a `background` shorthand is one of its words. */
function colorIn(text: string, name: string): Color | undefined {
	if (name === "background-color") {
		return colorOfText(text) ?? list.space(text).map(colorOfText).find(Boolean);
	}
	// `--font-weight: black` is no colour.
	const color = colorOfText(text);
	return color && /^[a-z]+$/i.test(text) && isOfOtherKind([name]) ? undefined : color;
}

/** A computed value with its colour, as it is used on the element at one level. */
export function propertyOf(computed: Computed, computer: Computer, level: number): Property {
	const { rule, declaration, inputs, fault, text: whole } = computed;
	const text =
		whole !== undefined && /light-dark\(/i.test(whole) ? inScheme(whole, computer.schemeAt(level)) : whole;
	const color = text ? colorIn(text, declaration.name) : undefined;
	return { rule, declaration, level: computed.level, inputs, fault, text, color };
}

/** Reads a property on the element at one level. A custom one is named with its dashes. */
export function readProperty(computer: Computer, level: number, name: string): Property | undefined {
	const computed = computer.valueAt(level, name);
	return computed && propertyOf(computed, computer, level);
}

/** A text that differs between two values if their colours may. It is empty for what was never a colour. */
export function colorTextOf(value: Property | undefined): string {
	const { color, text = "", fault } = value ?? {};
	return color || isLostColor(text) || isDeferred(text) ? text : (fault?.kind ?? "");
}

/** Whether a value that is no colour was meant as one. `#fff --b: #000` is a colour that lacks its semicolon. */
export function isLostColor(text: string): boolean {
	const [, beforeNext] = /^(.{1,200}?) --[\w-]+ ?:/.exec(text) ?? [];
	return mayBeColor(text) || isBareChannels(text) || beforeNext !== undefined;
}

export function placeOf({ name, file, line }: Declaration): Pick<Omission, "path" | "file" | "line"> {
	return { path: [name.replace(/^--/, "")], file, line };
}

/** Why a property has no colour. */
export function omissionOf({ declaration, text, fault }: Property): Omission {
	const place = placeOf(declaration);
	if (fault) {
		const isCycle = fault.kind === "cycle";
		const cause = isCycle ? "var() forms a cycle" : "a var() has no value";
		return { ...place, kind: isCycle ? "cycle" : "undefined", reason: fault.message, cause, isLoss: isCycle };
	}
	const value = text ?? "";
	if (/^(currentcolor|none)$/i.test(value) || SYSTEM_COLOR.test(value)) {
		const cause = "left for a browser to work out";
		return { ...place, kind: "run-time", reason: `${show(value)} is ${cause}`, cause, isLoss: false };
	}
	if (isDeferred(value) && !mayBeColor(value)) {
		return { ...place, kind: "run-time", reason: "only a build step can work it out", isLoss: false };
	}
	if (isBareChannels(value)) {
		return {
			...place,
			kind: "run-time",
			reason: "bare channels, of a colour function that is not known",
			isLoss: true,
		};
	}
	if (!isLostColor(value)) {
		return { ...place, kind: "not-a-color", reason: "not a colour", isLoss: false };
	}
	return mayBeColor(value)
		? { ...place, kind: "run-time", reason: "not a colour that can be known without a page", isLoss: true }
		: { ...place, kind: "syntax", reason: "a semicolon seems to be missing after it", isLoss: true };
}

/** The name that a property of Tailwind's `@theme` only passes on: `primary` for `--color-primary: var(--primary)`. */
export function mirroredBy({ declaration, rule }: Property): string | undefined {
	return rule.theme ? /^(?:hsl\()?var\(--([^\s,()]+)\)\)?$/.exec(declaration.value)?.[1] : undefined;
}
