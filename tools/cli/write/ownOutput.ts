// Whether a file may be replaced whole. A stamp settles that. Plain text and `--json` have no place for one, so there every
// line or key must be of a form that we print. A scale or a lone colour, which a person might type, must also be one that we can make.

import Color from "colorjs.io";
import { toHex } from "../../design/index.js";
import { isObject, TWO_MODES } from "../../tokens/index.js";
import { isReport } from "../check/html.js";
import { isOurScale } from "./ownScale.js";
import { extensionIn, isAsStamped, parsedJSON } from "./stamp.js";

/** A hex colour, or a colour function. */
const COLOR = String.raw`(?:#[\da-f]{6,8}|[a-z]+\([^()]*\))`;

/** A kind of text that a command prints. Each pattern must match a whole line. */
interface TextForm {
	lines: string[];
	/** A pattern for the first line, or for the last, where that line tells the text from others. */
	first?: string;
	last?: string;
}

const TEXT_FORMS: Record<string, TextForm> = {
	theme: { first: "Role +Light, then dark", lines: [String.raw`\S+ +${COLOR}  ${COLOR}`] },
	diff: { first: "Colours .*", lines: ["(Painted|Contrast|ΔE [^ ]+).*  .*"] },
	convert: { first: `hex +${COLOR}`, lines: [String.raw`[\w-]+ +${COLOR}`] },
	check: {
		last: String.raw`Checked \d+ pairs? in .*`,
		lines: [
			"",
			String.raw`.* \(.*\)( {2}try .*)?`,
			" {2}(error|warning|advice|and) .*",
			"(Fixed|No page was|Not checked:|In the baseline,|Warnings for now:|Can go from the baseline:|Add --update-baseline) .*",
		],
	},
};

/** The keys at the top of what `--json` prints: those that are always there, and those that may be. */
const JSON_FORMS: Record<string, [always: string[], perhaps: string[]]> = {
	check: [
		["checked", "findings", "skipped"],
		["unchecked", "unpaired", "changes", "heldBack", "baseline"],
	],
	theme: [["scales", "light", "dark", "checks"], []],
	diff: [["deltaE", "contrast"], ["backdrop"]],
	convert: [["space", "coords", "alpha", "css"], []],
};

function matchesWhole(line: string, pattern: string): boolean {
	return new RegExp(`^(?:${pattern})$`).test(line);
}

function hasForm(lines: string[], form: TextForm): boolean {
	const patternsAt = (i: number): string[] =>
		i === 0 && form.first ? [form.first] : i === lines.length - 1 && form.last ? [form.last] : form.lines;
	return lines.every((line, i) => patternsAt(i).some(pattern => matchesWhole(line, pattern)));
}

/** The path of each key of a token file, down to those that start with `$`. */
function keysOfTokens(node: unknown, path = ""): string[] {
	return Object.entries(isObject(node) ? node : {}).flatMap(([key, child]) =>
		key.startsWith("$")
			? key === "$extensions"
				? []
				: path + key
			: [path + key, ...keysOfTokens(child, `${path}${key}.`)],
	);
}

/** The names in tokens that an earlier release may have written, or `undefined` for any other file. A comment counts as names. */
function namesOfUnstamped(file: string): string[] | undefined {
	const data = parsedJSON(file);
	const swift = file
		.replaceAll("\r\n", "\n")
		.replace(/^\/\* npx colorjs-helmlab .*\n/, "")
		.replace(TWO_MODES, "");
	if (swift.startsWith("import SwiftUI\n")) {
		return swift.replace(/\b(light|dark):|\b(opacity: )?\d[\d.]*/g, "").match(/[\p{L}\w]+/gu) ?? [];
	}
	return extensionIn(data) && keysOfTokens(data);
}

/** Whether a file is one colour, in just the way that `convert --to` prints it. */
function isOurColor(file: string): boolean {
	const text = file.replace(/\r?\n$/, "");
	const color = text !== file && matchesWhole(text, COLOR) ? Color.try(text) : null;
	return !!color && [toHex(color), color.clone().toString({ inGamut: false, precision: 8 })].includes(text);
}

function isOurJSON(data: unknown, pages: Color[]): boolean {
	if (Array.isArray(data)) {
		return data.length > 0 && data.every(one => isOurJSON(one, pages));
	}
	if (!isObject(data)) {
		return false;
	}
	const keys = Object.keys(data);
	const colorsOf = (value: unknown): unknown[] =>
		isObject(value) && Object.keys(value).length === 2 ? [value.light, value.dark] : [value];
	return (
		isOurScale(
			Object.entries(data).map(([level, value]) => [level, ...colorsOf(value)]),
			pages,
		) ||
		Object.values(JSON_FORMS).some(
			([always, perhaps]) =>
				always.every(key => keys.includes(key)) && keys.every(key => [...always, ...perhaps].includes(key)),
		)
	);
}

/**
 * Whether replacing a file with `text` loses no work of the user's.
 *
 * @param pages The backgrounds that this run names, for which an earlier scale may have been made too.
 */
export function mayReplace(file: string, text: string, pages: Color[]): boolean {
	const [isIntact, names] = [isAsStamped(file), namesOfUnstamped(file)];
	if (isIntact !== undefined || names) {
		const kept = new Set(namesOfUnstamped(text));
		return isIntact ?? names?.every(name => kept.has(name)) === true;
	}
	const lines = file.trimEnd().split(/\r?\n/);
	return isReport(text)
		? isReport(file)
		: isOurJSON(parsedJSON(file), pages) ||
				isOurColor(file) ||
				isOurScale(
					lines.map(line => line.split(/ {2,}/)),
					pages,
				) ||
				Object.values(TEXT_FORMS).some(form => hasForm(lines, form));
}
