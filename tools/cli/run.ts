import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import "../../index.js";
import { coded } from "../../support/errors.js";
import { show } from "../../support/show.js";
import { nearestName } from "../common/index.js";
import { messageOf } from "../design/index.js";
import { OPTIONS, type Command, type Output, type Terminal, type Values } from "./command.js";
import { checkCommand } from "./commands/check.js";
import { convertCommand } from "./commands/convert.js";
import { diffCommand } from "./commands/diff.js";
import { scaleCommand } from "./commands/scale.js";
import { themeCommand } from "./commands/theme.js";
import { tokensCommand } from "./commands/tokens.js";
import { FLAGS } from "./optionNames.js";
import { oneLine } from "./print.js";
import { deliver } from "./write/deliver.js";

const COMMANDS = new Map<string, Command>([
	["theme", themeCommand],
	["scale", scaleCommand],
	["diff", diffCommand],
	["convert", convertCommand],
	["tokens", tokensCommand],
	["check", checkCommand],
]);

const SHARED_OPTIONS = ["json", "out", "force"];

const SHARED_USAGE = `  --json                 Prints JSON
  --out <path>           Writes there in place of printing, and keeps what else the file holds
  --force                Lets --out replace the whole file`;

const USAGE = `Usage: colorjs-helmlab <command> [options]

  theme 3b82f6 --format shadcn     A light and a dark theme from one colour
  scale teal                       Eleven shades of a colour
  diff teal "#088"                 Each ΔE of two colours, and their contrast
  convert teal --to helmgenlch     A colour in another space
  tokens tokens.json --format css  A token file's colours in another format
  check globals.css                The contrast of the colours that you already have

A colour is anything that Color.js reads. Hex works without its #.

${SHARED_USAGE}
  --help                 After a command, lists its options
  --version
`;

function commandNamed(name: string): Command {
	const command = COMMANDS.get(name);
	if (!command) {
		const meant = nearestName(name, [...COMMANDS.keys()], 2);
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(
				`There is no command ${show(name)}. ${meant ? `Did you mean ${meant}?` : `Use ${[...COMMANDS.keys()].join(", ")}`}`,
			),
		);
	}
	return command;
}

/** The help or the version, if that is what is asked for. */
function aboutText([name, topic]: string[], values: Values): string | undefined {
	if (values.version) {
		return `${createRequire(import.meta.url)("colorjs-helmlab/package.json").version}\n`;
	}
	if (name !== undefined && name !== "help" && !values.help) {
		return undefined;
	}
	const subject = name === "help" ? topic : name;
	return subject === undefined || subject === "help"
		? USAGE
		: `Usage: colorjs-helmlab ${commandNamed(subject).usage}\n${SHARED_USAGE}\n`;
}

function answer([name, ...args]: string[], values: Values, terminal: Terminal): Output | Promise<Output> {
	const command = commandNamed(name);
	const stray = Object.keys(values).find(option => ![...command.options, ...SHARED_OPTIONS].includes(option));
	if (stray) {
		throw coded("HELMLAB_UNKNOWN_OPTION", new Error(`${name} has no option --${stray}. See ${name} --help`));
	}
	const [what, least, most] = command.takes;
	if ((args.length < least && !values.page) || args.length > most) {
		const hint = args.length > most ? "Quote one that has spaces" : "A shell drops what follows a bare #";
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`${name} takes ${what}, and got ${args.length}${what.includes("colour") ? `. ${hint}` : ""}`),
		);
	}
	return command.run(args, values, terminal);
}

/** Node's own error for an unknown option goes on to explain arguments that start with a dash, so that case is found first. */
function parseCommandLine(args: string[]): { values: Values; positionals: string[] } {
	const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
	const unknown = tokens
		.filter(token => token.kind === "option")
		.find(({ name }) => !Object.hasOwn(OPTIONS, name));
	if (unknown) {
		throw coded("HELMLAB_UNKNOWN_OPTION", new Error(`Unknown option '${unknown.rawName}'. See --help`));
	}
	return parseArgs({ args, options: OPTIONS, allowPositionals: true });
}

/** Runs the command line, and returns its exit status. Only a run that reads pages has to be waited for. */
export function run(args: string[], terminal: Terminal): number | Promise<number> {
	function fail(error: unknown): number {
		terminal.error(`colorjs-helmlab: ${oneLine(messageOf(error as Error, FLAGS))}\n`);
		// `check` exits with 1 for what it finds, as linters do, and so with 2 for an error.
		return parseArgs({ args, options: OPTIONS, strict: false }).positionals[0] === "check" ? 2 : 1;
	}
	try {
		const { values, positionals } = parseCommandLine(args);
		const about = aboutText(positionals, values);
		if (about !== undefined) {
			terminal.out(about);
			return 0;
		}
		const finish = (output: Output): number => {
			deliver(output, values, terminal, line => terminal.error(`${oneLine(line)}\n`));
			return output.status ?? 0;
		};
		const output = answer(positionals, values, {
			...terminal,
			hasColor: terminal.hasColor && values.out === undefined,
		});
		return output instanceof Promise ? output.then(finish).catch(fail) : finish(output);
	} catch (error) {
		return fail(error);
	}
}
