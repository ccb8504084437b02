import type Color from "colorjs.io";
import type { Computed, Computer } from "../../../../support/css/cascade/compute.js";
import { cssColorOf, inScheme, isBareChannels, mayBeColor } from "../../../../support/css/color/value.js";
import type { Declaration } from "../../../../support/css/sheet/rules.js";
import type { Omission } from "../../token.js";
import { isOfOtherKind, whyUnfixed } from "../color.js";

/** A custom property's value on one element. Its `text` has each `light-dark()` settled too. */
export interface Property extends Computed {
	/** Missing if the value is not one colour. */
	color: Color | undefined;
}

/** Reads a property, named with its dashes, on the element at one level of a page. */
export type PropertyReader = (computer: Computer, level: number, name: string) => Property | undefined;

/** The reader parses each distinct value once. */
export function propertyReader(): PropertyReader {
	const colors = new Map<string, Color | undefined>();
	return (computer, level, name) => {
		const computed = computer.valueAt(level, name);
		if (!computed?.text) {
			return computed && { ...computed, color: undefined };
		}
		const text = /light-dark\(/i.test(computed.text)
			? inScheme(computed.text, computer.schemeAt(level))
			: computed.text;
		if (!colors.has(text)) {
			colors.set(text, cssColorOf(text));
		}
		// `--font-weight: black` is no colour.
		const isOtherKeyword = /^[a-z]+$/i.test(text) && isOfOtherKind([name]);
		const { rule, declaration, inputs } = computed;
		return { rule, declaration, inputs, text, color: isOtherKeyword ? undefined : colors.get(text) };
	};
}

/** Whether a value that is no colour was meant as one. `#fff --b: #000` is a colour that lacks its semicolon. */
export function isLostColor(text: string): boolean {
	const [, beforeNext] = /^(.{1,200}?) --[\w-]+ ?:/.exec(text) ?? [];
	return mayBeColor(text) || isBareChannels(text) || beforeNext !== undefined;
}

export function placeOf({ name, file, line }: Declaration): Pick<Omission, "path" | "file" | "line"> {
	return { path: [name.slice(2)], file, line };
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
	const whyKeyword = /^[a-z]+$/i.test(value) ? whyUnfixed(value) : undefined;
	if (whyKeyword) {
		return { ...place, ...whyKeyword, isLoss: false };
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
