#!/usr/bin/env node
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { show } from "../design/input.js";
import { writeAtomically } from "../support/files.js";
import { nearestName } from "../support/text.js";
import { OPTIONS, pathArgument, type Command, type Output, type Values } from "./command.js";
import { convertCommand } from "./commands/convert.js";
import { diffCommand } from "./commands/diff.js";
import { scaleCommand } from "./commands/scale.js";
import { themeCommand } from "./commands/theme.js";
import { tokensCommand } from "./commands/tokens.js";
import { oneLine } from "./print.js";

const COMMANDS = new Map<string, Command>([
	["theme", themeCommand],
	["scale", scaleCommand],
	["diff", diffCommand],
	["convert", convertCommand],
	["tokens", tokensCommand],
]);

const SHARED_USAGE = `  --json                 Prints JSON
  --out <path>           Writes there, atomically, in place of printing`;

const USAGE = `Usage: colorjs-helmlab <command> [options]

  theme 3b82f6 --format shadcn     A light and a dark theme from one colour
  scale teal                       Eleven shades of a colour
  diff teal "#088"                 Each ΔE of two colours, and their contrast
  convert teal --to helmgenlch     A colour in another space
  tokens tokens.json --format css  A token file's colours in another format

A colour is anything that Color.js reads. Hex works without its #.

${SHARED_USAGE}
  --help                 After a command, lists its options
  --version
`;

function commandNamed(name: string): Command {
	const command = COMMANDS.get(name);
	if (!command) {
		const meant = nearestName(name, [...COMMANDS.keys()], 2);
		throw new Error(
			`There is no command ${show(name)}. ${meant ? `Did you mean ${meant}?` : `Use ${[...COMMANDS.keys()].join(", ")}`}`,
		);
	}
	return command;
}

function answer([name, ...args]: string[], values: Values): Output {
	if (values.version) {
		return { text: `${createRequire(import.meta.url)("colorjs-helmlab/package.json").version}\n` };
	}
	if (name === undefined || name === "help") {
		return { text: USAGE };
	}
	const { usage, takes, options, run } = commandNamed(name);
	if (values.help) {
		return { text: `Usage: colorjs-helmlab ${usage}\n${SHARED_USAGE}\n` };
	}
	const stray = Object.keys(values).find(option => ![...options, "json", "out"].includes(option));
	if (stray) {
		throw new Error(`${name} has no option --${stray}. See ${name} --help`);
	}
	const [what, least, most] = takes;
	if (args.length < least || args.length > most) {
		const hint = args.length > most ? "Quote one that has spaces" : "A shell drops what follows a bare #";
		throw new Error(
			`${name} takes ${what}, and got ${args.length}${what.includes("colour") ? `. ${hint}` : ""}`,
		);
	}
	return run(args, values);
}

function deliver({ text, files, notes = [] }: Output, out: string | undefined): void {
	if (out === undefined) {
		process.stdout.write(text);
	} else if (files) {
		for (const [name, content] of Object.entries(files)) {
			mkdirSync(dirname(join(out, name)), { recursive: true });
			writeAtomically(join(out, name), content);
		}
	} else if (out !== "" && existsSync(dirname(out))) {
		writeAtomically(out, text);
	} else {
		throw new Error(`Cannot write ${show(out)}: no such folder`);
	}
	notes.forEach(note => console.error(oneLine(note)));
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
	const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
	deliver(answer(positionals, values), values.out && pathArgument(values.out));
} catch (error) {
	// Node follows an unknown option with advice on arguments that start with a dash.
	console.error(
		`colorjs-helmlab: ${oneLine((error as Error).message).replace(/\. To specify a positional.*/, ". See --help")}`,
	);
	process.exitCode = 1;
}
