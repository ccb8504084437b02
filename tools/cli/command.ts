import { resolve } from "node:path";
import Color from "colorjs.io";
import { coded } from "../../support/errors.js";
import { oneOf } from "../../support/options.js";
import { show } from "../../support/show.js";
import { cssColorOf } from "../css/index.js";
import type { Write } from "../files/index.js";

/** Every option of every command. */
export const OPTIONS = {
	accent: { type: "string" },
	"adjust-brand": { type: "boolean" },
	aliases: { type: "boolean" },
	allow: { type: "string", multiple: true },
	all: { type: "boolean" },
	background: { type: "string" },
	baseline: { type: "string" },
	color: { type: "string", multiple: true },
	content: { type: "string", multiple: true },
	context: { type: "string", multiple: true },
	contrast: { type: "string" },
	curve: { type: "string" },
	dark: { type: "string", multiple: true },
	"dark-background": { type: "string" },
	"dark-selector": { type: "string" },
	destructive: { type: "string" },
	exclude: { type: "string", multiple: true },
	fix: { type: "boolean" },
	force: { type: "boolean" },
	format: { type: "string" },
	gamut: { type: "string" },
	"groups-as-modes": { type: "boolean" },
	help: { type: "boolean", short: "h" },
	ignore: { type: "string", multiple: true },
	info: { type: "string" },
	json: { type: "boolean" },
	keep: { type: "string", multiple: true },
	level: { type: "string" },
	levels: { type: "string" },
	light: { type: "string", multiple: true },
	"light-dark": { type: "boolean" },
	"list-skipped": { type: "boolean" },
	mode: { type: "string" },
	name: { type: "string" },
	neutral: { type: "string" },
	notation: { type: "string" },
	on: { type: "string" },
	out: { type: "string", short: "o" },
	page: { type: "string", multiple: true },
	pair: { type: "string", multiple: true },
	ratio: { type: "string", multiple: true },
	report: { type: "string" },
	scheme: { type: "string" },
	secondary: { type: "string" },
	setup: { type: "string" },
	strict: { type: "boolean" },
	style: { type: "string" },
	success: { type: "string" },
	to: { type: "string" },
	translucent: { type: "boolean" },
	unsafe: { type: "boolean" },
	"update-baseline": { type: "boolean" },
	version: { type: "boolean", short: "v" },
	warning: { type: "string" },
	width: { type: "string", multiple: true },
} as const;

type ValueOf<Option> = Option extends { multiple: true }
	? string[]
	: Option extends { type: "string" }
		? string
		: boolean;

export type Values = { [Name in keyof typeof OPTIONS]?: ValueOf<(typeof OPTIONS)[Name]> };

/** What a command has to say. Nothing is printed or written until it has succeeded. */
export interface Output {
	text: string;
	/**
	 * How the text is merged into a file that exists. Without this, it can only replace a file that a command of ours
	 * wrote.
	 */
	joins?: "stylesheet" | "resources";
	/** Files for `--out`, by their path inside it, where it names a folder. */
	files?: Record<string, string>;
	/** The names of Android colours that no longer have a night value. */
	dayOnly?: string[];
	/** The backgrounds that a scale was asked for. */
	pages?: Color[];
	/** The files that were read, which are never written to. Standard input is 0. */
	inputs?: (string | 0)[];
	/** Files that were read in order to be changed: fixed stylesheets, and a baseline. */
	edits?: Write[];
	/** The page for `--report`. */
	report?: string | undefined;
	/** Lines for stderr, the gravest first. */
	notes?: string[];
	/** The exit status, if it is not 0. */
	status?: number;
}

/** Where a command prints. */
export interface Terminal {
	out(text: string): void;
	error(text: string): void;
	/** Shows what is being done, in place of what it last showed. Only a terminal has it. */
	progress?: ((text: string) => void) | undefined;
	/** Whether standard output shows colours. */
	hasColor: boolean;
}

export interface Command {
	/** Its arguments and options, for `--help`. */
	usage: string;
	/** Its arguments: in words, as in "one colour", and then the least and the most of them. */
	takes: [what: string, least: number, most: number];
	options: (keyof Values)[];
	run(args: string[], values: Values, terminal: Terminal): Output | Promise<Output>;
}

/** The one of `choices` that an option's value names, in upper or lower case. */
export function choiceOf<T extends string>(
	value: string | undefined,
	option: string,
	choices: readonly T[],
): T | undefined {
	return value === undefined
		? undefined
		: (choices.find(choice => choice.toLowerCase() === value.toLowerCase()) ??
				oneOf(value as T, `--${option}`, choices));
}

/** The two sides of an option's value such as `promo=f5a000`. */
export function assignmentOf(text: string, option: string, form: string): [name: string, value: string] {
	const [name, ...rest] = text.split("=");
	if (rest.length === 0) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`--${option} must be written as ${form}, not ${show(text)}`),
		);
	}
	return [name, rest.join("=")];
}

/**
 * A colour argument, read as CSS reads it, so that `rgb(300 100 -20)` is clamped. Bare hex gets its `#`, which a shell
 * takes for a comment. Text that is no CSS colour is passed on for Color.js to read or refuse.
 */
export function colorArgument(text: string): string | Color {
	if (/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
		return `#${text}`;
	}
	const inCSS = text.includes("(") ? cssColorOf(text.trim()) : undefined;
	const asGiven = inCSS && Color.try(text);
	// Where the two agree, the text is kept, so that a colour prints as it was written.
	return !inCSS || asGiven?.coords.every((x, i) => Object.is(x, inCSS.coords[i])) ? text : inCSS;
}

/** A path argument, from the folder that the user ran the command in. `npm start` has changed to this package's folder. */
export function pathArgument(path: string): string {
	const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
	return INIT_CWD && npm_lifecycle_event === "start" && npm_package_name === "colorjs-helmlab"
		? resolve(INIT_CWD, path)
		: path;
}
