// Tells a file that a command of ours wrote, in this release or an earlier one, from one that holds a user's work.
// Those formats have no marks, so every line or every key has to be of a form that we write.

import { EXTENSION } from "../../design/tokens/format.js";
import { isObject, member } from "../../design/tokens/read/parse.js";
import { TWO_MODES } from "../../design/tokens/write/swift.js";

const COLOR = String.raw`(?:#[\da-f]{6,8}|[a-z]+\([^()]*\))`;
const SWIFT_COLOR = String.raw`Color\(\.displayP3, [^()]*\)`;

/** For each kind of text: what it starts with, and the forms of its lines. */
const TEXTS = [
	["Role ", `Role +Light, then dark|\\S+ +${COLOR}  ${COLOR}`],
	["", `\\d+ +${COLOR}`],
	["Colours ", `(Colours|Painted|Contrast|ΔE [^ ]+).*  .*`],
	["hex ", `[\\w-]+ +${COLOR}`],
	[
		"import SwiftUI\n",
		`import SwiftUI|public enum \\w+ \\{|\\}|| {4}(public static let \\S+ = (${SWIFT_COLOR}|Color\\()|\\)| {4}(light|dark): ${SWIFT_COLOR},?)`,
	],
];

const REPORT_LINE = /^(.* \(.*\)( {2}try .*)?| {2}(error|warning|and) .*||Checked .*)$/;

/** The keys at the top of what `--json` prints. */
const JSON_KEYS = [
	/^checked,findings,skipped$/,
	/^scales,light,dark,checks$/,
	/^deltaE,contrast(,backdrop)?$/,
	/^space,coords,alpha,css$/,
];

function isOurToken(node: unknown): boolean {
	if (!isObject(node)) {
		return false;
	}
	if ("$value" in node) {
		const isAlias = typeof node.$value === "string" && node.$value.startsWith("{");
		return (
			node.$type === "color" &&
			(isAlias || Object.keys(Object(node.$value)).join() === "colorSpace,components,alpha,hex")
		);
	}
	return Object.entries(node).every(([name, child]) => name.startsWith("$") || isOurToken(child));
}

function isOurJSON(data: unknown): boolean {
	if (Array.isArray(data)) {
		return data.length > 0 && data.every(isOurJSON);
	}
	if (!isObject(data)) {
		return false;
	}
	if (member(data.$extensions, EXTENSION)) {
		return isOurToken(data);
	}
	const isScale =
		"50" in data &&
		"950" in data &&
		Object.entries(data).every(entry => new RegExp(`^\\d+,${COLOR}$`).test(`${entry}`));
	return isScale || JSON_KEYS.some(keys => keys.test(Object.keys(data).join()));
}

export function isOurOutput(file: string): boolean {
	const text = file
		.replaceAll("\r\n", "\n")
		.replace(/^\/\* npx colorjs-helmlab .*\n/, "")
		.replace(TWO_MODES, "")
		.trimEnd();
	try {
		return isOurJSON(JSON.parse(text));
	} catch {
		const lines = text.split("\n");
		const fits = ([start, forms]: string[]): boolean => {
			const pattern = new RegExp(`^(?:${forms})$`);
			return text.startsWith(start) && lines.every(line => pattern.test(line));
		};
		const isReport =
			/^Checked \d+ pairs? in .*$/.test(lines[lines.length - 1]) &&
			lines.every(line => REPORT_LINE.test(line));
		return isReport || new RegExp(`^${COLOR}$`).test(text) || TEXTS.some(fits);
	}
}
