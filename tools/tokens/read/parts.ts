// Files and sets that do not say in their content which mode they are for.

import { show } from "../../../support/show.js";
import { modeInName, plainMode, stemOf, wordedError, type Mode } from "../../design/index.js";
import { keyOf } from "../token.js";
import { isColorType } from "./color.js";
import { isNamed, modesAdvice } from "./modeNames.js";
import type { Layers, Node, Reading } from "./node.js";

/** A file or a set. */
export interface Part {
	name: string;
	/** The part of its name in which a mode is looked for. Folders that all the parts share are left out. */
	label: string;
	layers: Layers;
}

export function inBothModes(trees: Node[]): Layers {
	return { light: trees, dark: trees };
}

function stacked(layers: Layers[]): Layers {
	return { light: layers.flatMap(({ light }) => light), dark: layers.flatMap(({ dark }) => dark) };
}

/** The keys of the tokens that may be colours. */
export function colorKeysOf(parts: Part[]): Set<string> {
	const keys = new Set<string>();
	function visit(node: Node): void {
		if (node.definition && isColorType(node.type ?? node.inherited?.type ?? "color")) {
			keys.add(keyOf(node.path));
		}
		node.children.forEach(visit);
	}
	parts.forEach(({ layers }) => layers.light.forEach(visit));
	return keys;
}

/** The share of `keys` that `others` has too. */
export function shareIn(keys: Set<string>, others: Set<string>): number {
	return [...keys].filter(key => others.has(key)).length / Math.max(keys.size, 1);
}

function listOf(parts: Part[]): string {
	const names = parts.slice(0, 3).map(({ name }) => show(name));
	return names.join(", ") + (parts.length > 3 ? ` and ${parts.length - 3} more` : "");
}

function modeFromCaller({ name }: Part, reading: Reading): Mode | undefined {
	return (["dark", "light"] as const).find(mode => {
		const wanted = reading.modes[mode].filter(other => isNamed(name, other));
		wanted.forEach(other => reading.metModes.add(other));
		return wanted.length > 0;
	});
}

/** Leaves out a variant such as `dark-dimmed`, if there is also a part that is plainly called `dark`. */
function withoutVariants(parts: Part[], reading: Reading): Part[] {
	const words = ({ label }: Part): string[] => stemOf(label).split(" ").filter(Boolean);
	const varies = (part: Part, plain: Part): boolean =>
		modeInName(part.label) === modeInName(plain.label) &&
		words(plain).length < words(part).length &&
		words(plain).every(word => words(part).includes(word)) &&
		// `dark/button` is no variant: it is a file in the folder `dark`.
		part.label.split("/").length === plain.label.split("/").length &&
		shareIn(colorKeysOf([part]), colorKeysOf([plain])) > 0.5;

	return parts.filter(part => {
		const plain =
			modeInName(part.label) && !modeFromCaller(part, reading) && parts.find(other => varies(part, other));
		if (plain) {
			reading.skip({
				kind: "not-chosen",
				path: [part.name],
				reason: `it is a variant of ${show(plain.name)}`,
				isLoss: true,
			});
		}
		return !plain;
	});
}

/**
 * Throws for a third mode: a part with no mode in its name that comes after the light ones, and redefines most of
 * their colours.
 */
function refuseThirdMode(parts: Part[], modes: (Mode | undefined)[]): void {
	const lights = parts.filter((_, i) => modes[i] === "light");
	const lightKeys = colorKeysOf(lights);
	const third = parts.find(
		(part, i) => !modes[i] && i > modes.indexOf("light") && shareIn(lightKeys, colorKeysOf([part])) > 0.5,
	);
	if (third) {
		throw wordedError(
			"HELMLAB_AMBIGUOUS",
			TypeError,
			options =>
				`${show(third.name)} would replace the colours of ${listOf(lights)}, and its name gives no mode. ${modesAdvice(options)}`,
		);
	}
}

/** The layers for files that have no dark mode. */
function asOneMode(parts: Part[], reading: Reading): Layers {
	if (
		parts.some(({ label }) => plainMode(label) === "dark") &&
		parts.every(({ label }) => modeInName(label) !== "light")
	) {
		reading.notes.add("No light colours stand beside the dark ones, so there is one mode");
	}
	return stacked(parts.map(({ layers }) => layers));
}

/** Merges parts in order. Those that the caller or their own names call dark go into the dark mode alone. */
export function splitByMode(all: Part[], reading: Reading): Layers {
	const given = new Map(all.map(part => [part, modeFromCaller(part, reading)]));
	const isDarkGiven = [...given.values()].includes("dark");
	// Once the caller has named the dark parts, others with such names are themes that were not asked for.
	const isUnasked = (part: Part): boolean =>
		isDarkGiven && !given.get(part) && modeInName(part.label) === "dark";
	for (const { name } of all.filter(isUnasked)) {
		reading.skip({ kind: "not-chosen", path: [name], reason: "another was named as the dark mode" });
	}

	const parts = withoutVariants(
		all.filter(part => !isUnasked(part)),
		reading,
	);
	const modes = parts.map(part => given.get(part) ?? modeInName(part.label));
	const darks = parts.filter((_, i) => modes[i] === "dark");
	const others = parts.filter((_, i) => modes[i] !== "dark");

	if (!isDarkGiven && (darks.length === 0 || shareIn(colorKeysOf(darks), colorKeysOf(others)) === 0)) {
		if (darks.some((part, i) => shareIn(colorKeysOf([part]), colorKeysOf(darks.slice(0, i))) > 0.5)) {
			throw wordedError(
				"HELMLAB_AMBIGUOUS",
				TypeError,
				options => `${listOf(darks)} are all dark by name. ${modesAdvice(options)}`,
			);
		}
		// The parts with dark names redefine no colour, so a name such as `dark-blue` is that of a palette, not of a mode.
		return asOneMode(parts, reading);
	}
	if (![...given.values()].includes("light")) {
		refuseThirdMode(parts, modes);
	}
	if (!isDarkGiven) {
		reading.notes.add(`Read as the dark mode, by name: ${listOf(darks)}`);
	}
	// The light parts stay under the dark ones, and give them whatever they leave out.
	const { light, dark } = stacked(others.map(({ layers }) => layers));
	return { light, dark: [...dark, ...darks.flatMap(({ layers }) => layers.dark)] };
}
