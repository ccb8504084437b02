import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { TokenExporter, type Gamut } from "../../design/index.js";
import { show } from "../../design/input.js";
import { showPath } from "../../design/tokens/token.js";
import { pathArgument, type Command } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf } from "../formats.js";

function readFile(path: string): Buffer {
	const stats = statSync(path, { throwIfNoEntry: false });
	if (!stats || stats.isDirectory() || stats.isCharacterDevice()) {
		throw new Error(`Cannot read ${path}: ${stats ? "it is not a file" : "no such file"}`);
	}
	return readFileSync(path);
}

/** Reads what a resolver refers to, from beside the files that were named. */
function loaderFor(paths: string[]): (reference: string) => Buffer {
	return reference => {
		if (/^([a-z][\w+.-]+:|\/\/)/i.test(reference)) {
			throw new Error(
				`The resolver refers to ${show(reference)}. No URL is fetched: save that file beside the resolver`,
			);
		}
		const places = paths.map(path => resolve(dirname(path), reference));
		return readFile(places.find(existsSync) ?? places[0]);
	};
}

function contextOf(text: string): [string, string] {
	const [name, ...rest] = text.split("=");
	if (rest.length === 0) {
		throw new Error(`--context must be written as name=choice, not ${show(text)}`);
	}
	return [name, rest.join("=")];
}

export const tokensCommand: Command = {
	usage: `tokens <file>...

The colours of token files, merged in order, as CSS or another format. "-" reads
standard input. What is passed over is listed on stderr.

  --context <name=choice>  Picks a resolver's context, or a theme; may be repeated
  --groups-as-modes      Reads a group of just light and dark as two modes
  --aliases              In css and tailwind: writes aliases as var()
${EXPORT_USAGE}`,
	takes: ["one or more files", 1, Infinity],
	options: ["context", "groups-as-modes", "aliases", ...EXPORT_OPTIONS],

	run(args, values) {
		const format = formatOf(values.json ? { format: "json", ...values } : values, "css") ?? "json";
		const paths = args.map(pathArgument);
		const tokens = TokenExporter.fromJSON(
			paths.map((path, i) => (args[i] === "-" ? readFileSync(0) : readFile(path))),
			{
				load: loaderFor(paths),
				contexts: Object.fromEntries((values.context ?? []).map(contextOf)),
				groupsAsModes: values["groups-as-modes"],
				gamut: values.gamut as Gamut | undefined,
			},
		);
		const output = exported(tokens, format, values);
		const skipped = tokens.skipped.map(({ path, reason }) => `Skipped ${showPath(path)}: ${reason}`);
		return { ...output, notes: [...skipped, ...(output.notes ?? [])] };
	},
};
