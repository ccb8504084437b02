import { coded } from "../../../../support/errors.js";
import { oneOf } from "../../../../support/options.js";
import { show } from "../../../../support/show.js";
import {
	isUsualName,
	modeInName,
	plainMode,
	stemOf,
	worded,
	type Mode,
	type Wording,
} from "../../../design/index.js";
import { modesAdvice } from "../modeNames.js";
import type { Reading } from "../node.js";

/** A choice that a file leaves open: a resolver's modifier, a group of themes, or a Figma collection's modes. */
export interface Axis {
	name: string;
	contexts: string[];
	default?: string | undefined;
	/** Where its contexts stand in the file. */
	path: string[];
}

type Chosen = Record<Mode, string>;

function both(context: string): Chosen {
	return { light: context, dark: context };
}

/** The error for files that leave a choice to the caller. `check` catches it, and reads every context of the axis. */
export class Undecided extends TypeError {
	constructor(
		message: string,
		readonly axis: Axis,
	) {
		super(message);
	}
}

function undecided(axis: Axis, why: string): Error {
	const { name, contexts } = axis;
	const wording: Wording = options =>
		`${show(name)} ${why}. Choose one of ${contexts.map(show).join(", ")} with ${options.contexts}. ` +
		`Are two of them modes? ${modesAdvice(options)}`;
	return worded(wording, message => coded("HELMLAB_AMBIGUOUS", new Undecided(message, axis)));
}

function only(names: string[]): string | undefined {
	return names.length === 1 ? names[0] : undefined;
}

/** The context that the caller has named for a mode. */
function namedByCaller({ contexts }: Axis, mode: Mode, reading: Reading): string | undefined {
	for (const wanted of reading.modes[mode]) {
		const found = contexts.find(context => context.toLowerCase() === wanted.toLowerCase());
		if (found !== undefined) {
			reading.metModes.add(wanted);
			return found;
		}
	}
	return undefined;
}

/**
 * The context whose name says that it is the light one. If several brands each have one, it is that of the default
 * brand.
 */
function lightAmong(names: string[], fallback: string | undefined): string | undefined {
	const lights = names.filter(name => modeInName(name) === "light");
	const darkStems = names.filter(name => modeInName(name) === "dark").map(stemOf);
	const counterparts = names.filter(name => modeInName(name) !== "dark" && darkStems.includes(stemOf(name)));
	return (
		lights.find(plainMode) ??
		only(lights) ??
		only(counterparts) ??
		[...counterparts, ...lights].find(name => fallback !== undefined && stemOf(name) === stemOf(fallback)) ??
		(darkStems.length > 0 ? only(names.filter(isUsualName)) : undefined)
	);
}

function darkAmong(names: string[], light: string | undefined): string | undefined {
	const darks = names.filter(name => name !== light && modeInName(name) === "dark");
	return (
		darks.find(name => light !== undefined && stemOf(name) === stemOf(light)) ??
		darks.find(plainMode) ??
		only(darks)
	);
}

function chooseByName(axis: Axis, reading: Reading): Chosen {
	const { contexts, default: fallback } = axis;
	const [givenLight, givenDark] = (["light", "dark"] as const).map(mode =>
		namedByCaller(axis, mode, reading),
	);
	const rest = contexts.filter(name => name !== givenDark);
	const light =
		givenLight ?? lightAmong(rest, fallback) ?? (givenDark === undefined ? undefined : only(rest));
	const dark = givenDark ?? darkAmong(contexts, light);
	const hasDarks = contexts.some(name => name !== light && modeInName(name) === "dark");

	if (light !== undefined && dark === undefined && hasDarks) {
		throw undecided(axis, "has several dark contexts");
	}
	if (light !== undefined && (dark ?? givenLight ?? fallback) !== undefined) {
		return { light, dark: dark ?? light };
	}
	if (dark === undefined && !hasDarks) {
		const context = fallback ?? only(contexts);
		if (context === undefined) {
			throw undecided(axis, "has no default");
		}
		return both(context);
	}
	if (contexts.length === 1) {
		reading.notes.add(`${show(contexts[0])} is the only mode, so its colours serve in light and dark`);
		return both(contexts[0]);
	}

	const others = rest.filter(name => modeInName(name) !== "dark");
	const guess =
		only(others) ?? (fallback === undefined ? undefined : others[Math.max(others.indexOf(fallback), 0)]);
	const doubt = undecided(axis, "does not say which context is the light one");
	if (guess === undefined || dark === undefined) {
		throw doubt;
	}
	reading.doubts.push(doubt);
	reading.notes.add(`${show(guess)} is read as the light mode, and ${show(dark)} as the dark`);
	return { light: guess, dark };
}

/** The context to read in each mode. The rest are listed as skipped. */
export function choose(axis: Axis, reading: Reading): Chosen {
	const { name, contexts, path } = axis;
	reading.axes.add(name);
	const wanted = reading.contexts.get(name);
	const chosen =
		wanted === undefined
			? chooseByName(axis, reading)
			: both(oneOf(wanted, `The context of ${show(name)}`, contexts));
	for (const context of contexts.filter(other => other !== chosen.light && other !== chosen.dark)) {
		reading.skip({
			kind: "not-chosen",
			path: [...path, context],
			reason: `not the chosen context of ${show(name)}`,
			isLoss: wanted === undefined,
			choice: [name, context],
			chosen: chosen.light === chosen.dark ? chosen.light : undefined,
		});
	}
	return chosen;
}
