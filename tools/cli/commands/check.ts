import { checkPages, checkSource } from "../check/conclude.js";
import { prepare } from "../check/prepare.js";
import type { Command } from "../command.js";
import { READ_OPTIONS, READ_USAGE } from "../read/tokenFiles.js";

export const checkCommand: Command = {
	usage: `check <file>...

Checks the contrast of the colours in stylesheets, token files and pages, in every theme.
It exits with 0 if there is no error, 1 if there is, and 2 for bad input.

  --page <url|file|glob> Reads a page, or a sitemap's pages, in a browser; may be repeated. The files may then be left out
  --setup <file.mjs>     Its default export is given each loaded page, and its context sets up the browser
  --width <px>           Reads the pages at this width (1280); may be repeated
  --exclude <selector>   Leaves out a part of the pages; may be repeated
  --allow <host>         Lets the pages load from another host; may be repeated
  --fix                  Edits the stylesheets so that the errors end
  --unsafe               With --fix: also makes the changes that may spoil what was not checked
  --keep <token>         Holds a token still in fixes; may hold *, and may be repeated
  --content <glob>       Takes pairs from the Tailwind classes in these files; may be repeated
  --report <file.html>   Writes a page that shows each failing pair, before and after its fix
  --strict               Also exits with 1 if anything could not be checked
  --contrast <AA|AAA>    The WCAG 2 level that text must meet (AA)
  --pair <text:fill[:ratio]>
                         Adds pairs; a name may hold *, and the option may be repeated
  --ignore <text:fill>   Drops pairs, likewise
  --style <name>         shadcn/ui's new-york, nova, maia or luma (from components.json)
  --baseline <file>      Fails only on errors that are new, or worse than in that file
  --update-baseline      Records today's errors in the baseline
  --all                  Lists every failing pair, and not only a token's worst
${READ_USAGE}
  --list-skipped         Lists everything that could not be checked`,
	takes: ["one or more files", 1, Infinity],
	options: [
		"fix",
		"unsafe",
		"page",
		"setup",
		"width",
		"exclude",
		"allow",
		"keep",
		"content",
		"report",
		"strict",
		"contrast",
		"pair",
		"ignore",
		"style",
		"baseline",
		"update-baseline",
		"all",
		...READ_OPTIONS,
		"list-skipped",
	],

	run(args, values, terminal) {
		const run = prepare(args, values);
		return values.page ? checkPages(run, terminal) : checkSource(run, terminal);
	},
};
