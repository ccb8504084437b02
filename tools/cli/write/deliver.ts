import { accessSync, appendFileSync, constants, fstatSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { joinExport } from "../../tokens/index.js";
import { coded } from "../../../support/errors.js";
import { linkChain, statOf, writeAtomically } from "../../files/index.js";
import { decodeText } from "../../common/index.js";
import type { Output, Terminal, Values } from "../command.js";
import { isStylesheetPath } from "../formats.js";
import { importOptions } from "../read/imports.js";
import { destinationOf, isSameFile } from "./destination.js";
import { edited } from "./encoding.js";
import { isOurOutput } from "./ownOutput.js";
import { withResources } from "./resources.js";
import { hasBlock, withBlock } from "./stylesheet.js";

/** What one file is to hold. */
interface Write {
	path: string;
	content: Buffer;
	notes: string[];
}

export function refuseToWrite(path: string, why: string): never {
	throw coded("HELMLAB_CANNOT_WRITE", new Error(`Cannot write ${path}: ${why}`));
}

function requireFolder(folder: string, path: string): void {
	if (!statOf(folder)?.isDirectory()) {
		refuseToWrite(path, `no such folder: ${folder}`);
	}
}

function checkTarget(path: string, { inputs = [], files }: Output): void {
	const stats = statOf(path);
	if (inputs.some(input => isSameFile(stats, input === 0 ? fstatSync(0) : statOf(input)))) {
		refuseToWrite(path, "it is one of the files that were read");
	}
	if (stats?.isDirectory()) {
		refuseToWrite(path, "it is a folder. Name a file in it");
	}
	if (files) {
		return;
	}
	requireFolder(/[\\/]$/.test(path) ? path : dirname(path), path);
	// A link may lead into a folder that is missing.
	requireFolder(dirname(linkChain(path).slice(-1)[0]), path);
}

/** The option by which the user has asked for colours that bare channels cannot hold. */
function wholeColorOptionOf(values: Values): string | undefined {
	const isWide = (values.gamut ?? "srgb").toLowerCase() !== "srgb";
	return values.notation !== undefined
		? "--notation"
		: values["light-dark"]
			? "--light-dark"
			: isWide
				? "--gamut"
				: undefined;
}

/** A stylesheet with an export as its marked block, fitted to the file's conventions and read back. */
function joinStylesheet(
	path: string,
	old: Buffer,
	text: string,
	values: Values,
	foreign: (why: string) => never,
): Write {
	const oldText = decodeText(old);
	const { text: block, notes } =
		oldText.trim() === ""
			? { text, notes: [] }
			: joinExport(text, {
					...importOptions(),
					file: path,
					withBlock: ours => withBlock(oldText, ours, path, foreign),
					hasRoles: values.format?.toLowerCase() === "shadcn",
					isSelectorGiven: values["dark-selector"] !== undefined,
					wholeColorOption: wholeColorOptionOf(values),
				});
	const isAdded = oldText.trim() !== "" && !hasBlock(oldText);
	return {
		path,
		content: edited(old, block, (css, ours) => withBlock(css, ours, path, foreign)),
		notes: [
			...(isAdded ? [`Added a block to the end of ${path}. The rest of the file is unchanged`] : []),
			...notes,
		],
	};
}

function writeFor(path: string, text: string, output: Output, values: Values): Write {
	checkTarget(path, output);
	const old = !values.force && statOf(path) ? readFileSync(path) : Buffer.alloc(0);
	const oldText = decodeText(old);
	const isEmpty = oldText.trim() === "";
	const plan = (content: Buffer): Write => ({ path, content, notes: [] });
	const foreign = (why: string): never =>
		refuseToWrite(path, `${why}. Add --force to replace the whole file`);

	if (output.joins === "stylesheet") {
		if (
			!isEmpty &&
			!isStylesheetPath(path) &&
			!hasBlock(oldText) &&
			!/^\s*(:root|@theme) \{$/m.test(oldText.slice(0, 1000))
		) {
			foreign("it is not named as a stylesheet, and holds what this command did not write");
		}
		// A file that holds just this text was printed by the same command.
		return joinStylesheet(path, oldText === text ? Buffer.alloc(0) : old, text, values, foreign);
	}
	if (output.joins === "resources" && !isEmpty) {
		const dropped = /(^|[\\/])values-night[^\\/]*[\\/][^\\/]*$/.test(path) ? (output.dayOnly ?? []) : [];
		return plan(edited(old, text, (xml, ours) => withResources(xml, ours, dropped, foreign)));
	}
	if (!isEmpty && oldText !== text && !isOurOutput(oldText)) {
		foreign("it holds what this command did not write");
	}
	return plan(Buffer.from(text));
}

function checkWritable(path: string): void {
	checkTarget(path, { text: "" });
	try {
		accessSync(statOf(path) ? path : dirname(path), constants.W_OK);
	} catch {
		refuseToWrite(path, "permission denied");
	}
}

function writeFile({ path, content }: Write, makesFolders: boolean): void {
	try {
		if (makesFolders) {
			mkdirSync(dirname(path), { recursive: true });
		}
		// An unchanged file keeps its time, so that no watcher builds again.
		if (!statOf(path) || !content.equals(readFileSync(path))) {
			writeAtomically(path, content);
		}
	} catch (error) {
		const { errno } = error as NodeJS.ErrnoException;
		if (errno === undefined) {
			throw error;
		}
		// Node's own message would name the temporary file.
		refuseToWrite(path, getSystemErrorMap().get(errno)?.[1] ?? `error ${errno}`);
	}
}

/** Prints or writes a command's output. No file is touched until all of them are known to be safe to write. */
export function deliver(
	output: Output,
	values: Values,
	terminal: Terminal,
	tell: (note: string) => void,
): void {
	const { text, files, notes = [] } = output;
	const destination = destinationOf(values);
	const targets = destination.kind === "path" ? Object.entries(files ?? { "": text }) : [];
	const plans = targets.map(([name, content]) => {
		const { path } = destination as { path: string };
		return writeFor(name === "" ? path : join(path, name), content, output, values);
	});
	const edits = [...(output.edits ?? [])].map(([path, content]): Write => ({ path, content, notes: [] }));
	edits.forEach(({ path }) => checkWritable(path));
	edits.forEach(edit => writeFile(edit, false));
	plans.forEach(plan => writeFile(plan, files !== undefined));
	[...notes, ...plans.flatMap(plan => plan.notes)].forEach(tell);
	if (destination.kind === "device") {
		appendFileSync(destination.path, text);
	} else if (destination.kind !== "path") {
		terminal[destination.kind === "stdout" ? "out" : "error"](text);
	}
}
