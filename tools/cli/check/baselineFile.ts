// The file of a baseline. See docs/reference/check.md for its format.

import { coded } from "../../../support/errors.js";
import { withoutCredentials } from "../../browser/index.js";
import { decodeText } from "../../common/index.js";
import { statOf } from "../../files/index.js";
import { member, parseContent } from "../../tokens/index.js";

const VERSION = 2;

/** One failing pair. It has no line number, so that it survives edits to the file. */
export interface Entry {
	/** The entry stylesheet or the token file, from the baseline's folder. Version 1 has `""` for all token files. */
	file: string;
	theme: string;
	pair: string;
	/** Rounded down to four decimals. */
	ratio: number;
	/** The files that set the pair's colours, unless that is `file` alone. */
	from?: string[];
	/** The selector of the rule that paints it, if one does. */
	rule?: string;
	/** Whether a page showed it. `file` is then that page, and `pair` has the two colours. */
	page?: true;
}

export interface Baseline {
	version: number;
	/** It is 1 if the release that wrote the file saw dark modes that change no token. Earlier releases pass over it. */
	revision?: number | undefined;
	/** It is 1 if pages were read with their placeholders, frames, scrollers and the rest. Earlier releases pass over it. */
	pageRevision?: number | undefined;
	failures: Entry[];
	/** The files whose entries were carried over from an earlier version, and have not been checked by an update since. */
	pending?: string[];
}

export const EMPTY_BASELINE: Baseline = { version: VERSION, revision: 1, failures: [] };

function isTextList(value: unknown): boolean {
	return value === undefined || (Array.isArray(value) && value.every(item => typeof item === "string"));
}

/** The first field of an entry that is missing or has the wrong type. */
function badFieldOf(entry: unknown): string | undefined {
	const fields = {
		file: typeof member(entry, "file") === "string",
		theme: typeof member(entry, "theme") === "string",
		pair: typeof member(entry, "pair") === "string",
		ratio: Number.isFinite(member(entry, "ratio")),
		from: isTextList(member(entry, "from")),
	};
	return Object.entries(fields).find(([, isSound]) => !isSound)?.[0];
}

function refuse(path: string, why: string): never {
	throw coded("HELMLAB_CANNOT_READ", new Error(`${path} is not a baseline: ${why}`));
}

export function readBaseline(path: string, bytes: Buffer): Baseline {
	if (!statOf(path)) {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${path}: no such file. Add --update-baseline to make it`),
		);
	}
	if (/^<{7}/m.test(decodeText(bytes))) {
		refuse(path, "it has the marks of a merge conflict. Add --update-baseline --force to write it anew");
	}
	const content = parseContent(bytes, path);
	const [version, failures] = [member(content, "version"), member(content, "failures")];
	if (typeof version === "number" && version > VERSION && failures !== undefined) {
		const message = `${path} is a baseline of version ${version}, and this release reads up to version ${VERSION}. Update colorjs-helmlab`;
		throw coded("HELMLAB_UNSUPPORTED_VERSION", new Error(message));
	}
	if (
		(version !== 1 && version !== VERSION) ||
		!Array.isArray(failures) ||
		!isTextList(member(content, "pending"))
	) {
		refuse(path, "it needs a version, and a list of failures");
	}
	const bad = failures.findIndex(badFieldOf);
	if (bad >= 0) {
		const entry = JSON.stringify(failures[bad]).slice(0, 200);
		refuse(path, `entry ${bad + 1} of its failures has no valid ${badFieldOf(failures[bad])}: ${entry}`);
	}
	// An earlier release kept a page's password in its address.
	return {
		...(content as Baseline),
		failures: (failures as Entry[]).map(entry => ({ ...entry, file: withoutCredentials(entry.file) })),
	};
}

/** One entry a line, so that a change makes a small diff. */
export function baselineText({ version, revision, pageRevision, failures, pending }: Baseline): string {
	const inLine = (value: unknown): string => JSON.stringify(value, null, " ").replace(/\n */g, " ");
	const lines = failures.map(entry => `\n\t\t${inLine(entry)}`).join(",");
	const ofPages = pageRevision ? `\n\t"pageRevision": ${pageRevision},` : "";
	const carried = pending ? `\n\t"pending": ${inLine(pending)},` : "";
	return `{\n\t"version": ${version},${revision ? `\n\t"revision": ${revision},` : ""}${ofPages}${carried}\n\t"failures": [${lines}${lines && "\n\t"}]\n}\n`;
}
