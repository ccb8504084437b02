import { textOf } from "../../design/index.js";
import { exporterOf, readTokenFiles } from "../../tokens/index.js";
import type { Command } from "../command.js";
import { EXPORT_OPTIONS, EXPORT_USAGE, exported, formatOf, gamutOption } from "../formats.js";
import { FLAGS } from "../optionNames.js";
import { READ_OPTIONS, READ_USAGE, tokenFilesOf } from "../read/tokenFiles.js";
import { skippedLines } from "../skipped.js";

export const tokensCommand: Command = {
	usage: `tokens <file>...

The colours of token files, folders or quoted globs, merged in order, as CSS or another
format. "-" reads standard input. What is lost or passed over is counted on stderr.

${READ_USAGE}
  --list-skipped         Lists everything that is passed over
  --aliases              In css and tailwind: writes aliases as var()
${EXPORT_USAGE}`,
	takes: ["one or more files", 1, Infinity],
	options: [...READ_OPTIONS, "list-skipped", "aliases", ...EXPORT_OPTIONS],

	run(args, values) {
		const format = formatOf(values.json ? { format: "json", ...values } : values, "css") ?? "json";
		const { files, options, inputs } = tokenFilesOf(args, values);
		const set = readTokenFiles(files, options);
		const output = exported(exporterOf(set, { gamut: gamutOption(values) }), format, values);
		const notes = [...(output.notes ?? []), ...set.notes.map(note => textOf(note, FLAGS))];
		return {
			...output,
			inputs: [...inputs.keys()],
			notes: skippedLines(set.skipped, notes, values["list-skipped"] ?? false),
		};
	},
};
