import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../common/index.js";
import { contentOrEmpty, importOptions, refuseToWrite, writeAll } from "../../files/index.js";
import { joinExport } from "../../tokens/index.js";
import type { Output, Terminal, Values } from "../command.js";
import { isStylesheetPath } from "../formats.js";
import { destinationOf, requireDistinct } from "./destination.js";
import { edited } from "./encoding.js";
import { mayReplace } from "./ownOutput.js";
import { withResources } from "./resources.js";
import { stamped } from "./stamp.js";
import { hasBlock, withBlock } from "./stylesheet.js";

/** What a file is to hold, and what to tell the user of it. */
interface Joined {
	content: Buffer;
	notes?: string[];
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
): Joined {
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
		content: edited(old, block, (css, ours) => withBlock(css, ours, path, foreign)),
		notes: [
			...(isAdded ? [`Added a block to the end of ${path}. The rest of the file is unchanged`] : []),
			...notes,
		],
	};
}

/** An output as a file is to hold it, given what that holds now. */
function joined(path: string, old: Buffer, text: string, output: Output, values: Values): Joined {
	const oldText = decodeText(old);
	const isEmpty = oldText.trim() === "";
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
		return { content: edited(old, text, (xml, ours) => withResources(xml, ours, dropped, foreign)) };
	}
	if (!isEmpty && oldText !== text && !mayReplace(oldText, text, output.pages ?? [])) {
		foreign("it holds what this command did not write");
	}
	return { content: Buffer.from(stamped(text)) };
}

/** Prints or writes a command's output, its report and its edits. No file is touched unless all can be written. */
export function deliver(
	output: Output,
	values: Values,
	terminal: Terminal,
	tell: (note: string) => void,
): void {
	const { text, report, files, inputs = [], edits = [], notes = [] } = output;
	const [out, reportTo] = [destinationOf(values.out), destinationOf(values.report, "--report")];
	// A report on standard output has that to itself.
	const textTo =
		report !== undefined && reportTo.kind === "stdout" && out.kind === "stdout"
			? ({ kind: "stderr" } as const)
			: out;
	const outputs = [{ to: textTo, text }, ...(report === undefined ? [] : [{ to: reportTo, text: report }])];
	const targets = outputs.flatMap(({ to, text: whole }) =>
		to.kind === "path"
			? Object.entries(files ?? { "": whole }).map(([name, part]) => [
					name === "" ? to.path : join(to.path, name),
					part,
				])
			: [],
	);
	requireDistinct(
		targets.map(([path]) => path),
		inputs,
	);
	const writes = targets.map(([path, part]) => {
		const before = contentOrEmpty(path);
		return {
			path,
			before,
			makesFolders: !!files,
			...joined(path, values.force ? Buffer.alloc(0) : before, part, output, values),
		};
	});
	// A device such as /dev/full may refuse its text, and no file may then have changed.
	writeAll([...edits, ...writes], () =>
		outputs.forEach(({ to, text: whole }) => to.kind === "device" && appendFileSync(to.path, whole)),
	);
	[...notes, ...writes.flatMap(write => write.notes ?? [])].forEach(tell);
	for (const { to, text: whole } of outputs) {
		if (to.kind === "stdout" || to.kind === "stderr") {
			terminal[to.kind === "stdout" ? "out" : "error"](whole);
		}
	}
}
