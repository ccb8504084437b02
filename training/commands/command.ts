import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { contentOrEmpty, writeAll } from "../../tools/files/index.js";
import { InputError } from "../data/files.js";
import { loadCheckpoint, loadData, type Checkpoints } from "../data/load.js";
import type { Data } from "../data/types.js";
import { MAX_SEED } from "../math/random.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Values<T extends Options> = { [K in keyof T]?: T[K]["type"] extends "string" ? string : boolean };

/** npm runs a script in the package's folder; a path is meant from where the user stands. */
export function userPath(path: string): string {
	return process.env.INIT_CWD && process.env.INIT_CWD !== process.cwd()
		? resolve(process.env.INIT_CWD, path)
		: path;
}

export function numberOption(
	text: string | undefined,
	name: string,
	fallback: number,
	max: number,
	isWhole = true,
): number {
	const value = text === undefined ? fallback : text.trim() === "" ? NaN : Number(text);
	if (!(value >= 0 && value <= max) || (isWhole && !Number.isInteger(value))) {
		throw new InputError(
			`--${name} must be a ${isWhole ? "whole " : ""}number from 0 to ${max}, not "${text}"`,
		);
	}
	return value;
}

function scaleOption(text: string | undefined): number | undefined {
	if (text !== undefined && text !== "1" && text !== "100") {
		throw new InputError(`--scale must be 1 or 100, not "${text}"`);
	}
	return text === undefined ? undefined : Number(text);
}

/** The options that both commands take. */
export const INPUT_OPTIONS = {
	checkpoint: { type: "string" },
	scale: { type: "string" },
	seed: { type: "string" },
} as const;

export interface Inputs {
	seed: number;
	/** What `--checkpoint` named, if anything. */
	given: Partial<Checkpoints>;
	data: Data;
}

export function readInputs(path: string, options: Values<typeof INPUT_OPTIONS>): Inputs {
	return {
		seed: numberOption(options.seed, "seed", 1, MAX_SEED),
		given: options.checkpoint === undefined ? {} : loadCheckpoint(userPath(options.checkpoint)),
		data: loadData(path, scaleOption(options.scale)),
	};
}

/** Rewrites one line of a terminal. In a pipe it shows nothing. */
export function showProgress(text: string): void {
	if (process.stderr.isTTY) {
		process.stderr.write(`\r\u001b[K${text}`);
	}
}

/** Writes each picture as `<name>.svg`. */
export function writePlots(folder: string, plots: Record<string, string>): void {
	mkdirSync(userPath(folder), { recursive: true });
	for (const [name, svg] of Object.entries(plots)) {
		writeText(join(userPath(folder), `${name}.svg`), svg);
	}
}

/** Runs a command that takes one path and some options. A user's mistake gets a message and no stack. */
export async function runCommand<T extends Options>(
	usage: string,
	options: T,
	main: (data: string, values: Values<T>) => void | Promise<void>,
): Promise<void> {
	try {
		const { values, positionals } = parseArgs({
			options: { ...options, help: { type: "boolean", short: "h" } } as Options,
			allowPositionals: true,
		});
		if (values.help) {
			console.log(usage);
		} else if (positionals.length !== 1) {
			throw new InputError(`Name one folder or file of data.\n\n${usage}`);
		} else {
			await main(userPath(positionals[0]), values as Values<T>);
		}
	} catch (error) {
		// Node's own errors, about a file or an option, have a code and say what is wrong.
		if (!(error instanceof InputError || (error instanceof Error && "code" in error))) {
			throw error;
		}
		console.error(error.message);
		process.exitCode = 1;
	}
}

export function writeText(path: string, text: string): void {
	writeAll([{ path, content: Buffer.from(text), before: contentOrEmpty(path) }]);
}
