import { resolve } from "node:path";

/** Every option of every command. */
export const OPTIONS = {
	accent: { type: "string" },
	aliases: { type: "boolean" },
	context: { type: "string", multiple: true },
	contrast: { type: "string" },
	curve: { type: "string" },
	"dark-selector": { type: "string" },
	format: { type: "string" },
	gamut: { type: "string" },
	"groups-as-modes": { type: "boolean" },
	help: { type: "boolean", short: "h" },
	json: { type: "boolean" },
	level: { type: "string" },
	mode: { type: "string" },
	name: { type: "string" },
	neutral: { type: "string" },
	notation: { type: "string" },
	out: { type: "string", short: "o" },
	to: { type: "string" },
	version: { type: "boolean", short: "v" },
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
	/** Files for `--out`, by their path inside it, where it names a folder. */
	files?: Record<string, string>;
	/** Lines for stderr. */
	notes?: string[];
}

export interface Command {
	/** Its arguments and options, for `--help`. */
	usage: string;
	/** What it takes, as in "one colour", and the least and the most of them. */
	takes: [what: string, least: number, most: number];
	options: (keyof Values)[];
	run(args: string[], values: Values): Output;
}

/** A shell takes `#` for a comment, so hex may come without it. */
export function colorArgument(text: string): string {
	return /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text) ? `#${text}` : text;
}

/** `npm start` runs in this package's folder; a path is meant from where the user stands. */
export function pathArgument(path: string): string {
	const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
	return INIT_CWD && npm_lifecycle_event === "start" && npm_package_name === "colorjs-helmlab"
		? resolve(INIT_CWD, path)
		: path;
}
