// A message that names an option is written once, as a function of the options' names. The library calls an option
// `adjustBrand`, and the command line calls it `--adjust-brand`.

import { coded, type ErrorCode } from "../../../support/errors.js";

export interface OptionNames {
	contexts: string;
	/** What to do to read one group of Tokens Studio's themes. */
	pickingAGroup: string;
	modes: string;
	pairs: string;
	darkSelector: string;
	adjustBrand: string;
	/** The option that gives a role its colour. */
	colorOf(role: string): string;
}

export type Wording = string | ((options: OptionNames) => string);

const LIBRARY: OptionNames = {
	contexts: "the contexts option",
	pickingAGroup: 'give its name as "group" with the contexts option',
	modes: "the modes option",
	pairs: "the pairs option",
	darkSelector: "darkSelector",
	adjustBrand: "the adjustBrand option",
	colorOf: role => `the ${role} option`,
};

const wordings = new WeakMap<object, Wording>();

export function textOf(wording: Wording, options = LIBRARY): string {
	return typeof wording === "string" ? wording : wording(options);
}

/** An error or a warning, made with the library's message. Its wording is remembered for `messageOf`. */
export function worded<T extends { message: string }>(wording: Wording, make: (message: string) => T): T {
	const made = make(textOf(wording));
	wordings.set(made, wording);
	return made;
}

export function wordedError(code: ErrorCode, Class: new (message: string) => Error, wording: Wording): Error {
	return worded(wording, message => coded(code, new Class(message)));
}

/** The message of an error or a warning, with other names for the options. */
export function messageOf(subject: { message: string }, options: OptionNames): string {
	return textOf(wordings.get(subject) ?? subject.message, options);
}
