// Tells a file that a command of ours wrote, in this release or an earlier one, from one that holds a user's work.
// These formats have no marks, so every line or every key has to be of a form that we write. Where a person might
// write that form by hand, as with a scale or a lone colour, we must also be able to make the same again.

import Color from "colorjs.io";
import { LEVELS, scale, toHex, type Level } from "../../design/index.js";
import { EXTENSION, isObject, member, TWO_MODES } from "../../tokens/index.js";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";

/** A hex colour, or a colour function. */
const COLOR = String.raw`(?:#[\da-f]{6,8}|[a-z]+\([^()]*\))`;
/** No scale has more levels than lie between white and black. */
const MAX_SHADES = 1000;
const SWIFT_COLOR = String.raw`Color\(\.displayP3, [^()]*\)`;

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
	swift: {
		first: "import SwiftUI",
		last: String.raw`\}`,
		lines: [
			"",
			String.raw`public enum \w+ \{`,
			String.raw` {4}public static let \S+ = (${SWIFT_COLOR}|Color\()`,
			` {8}(light|dark): ${SWIFT_COLOR},?`,
			String.raw` {4}\)`,
			String.raw`\}`,
		],
	},
	check: {
		last: String.raw`Checked \d+ pairs? in .*`,
		lines: [
			"",
			String.raw`.* \(.*\)( {2}try .*)?`,
			" {2}(error|warning|advice|and) .*",
			"(Fixed|Not checked:|In the baseline,|Warnings for now:|Can go from the baseline:|Add --update-baseline) .*",
		],
	},
};

/** The keys at the top of what `--json` prints, joined by commas. */
const JSON_FORMS: Record<string, RegExp> = {
	check: /^checked,findings,skipped(,unchecked)?(,unpaired)?(,changes)?(,baseline)?$/,
	theme: /^scales,light,dark,checks$/,
	diff: /^deltaE,contrast(,backdrop)?$/,
	convert: /^space,coords,alpha,css$/,
};

function matchesWhole(line: string, pattern: string): boolean {
	return new RegExp(`^(?:${pattern})$`).test(line);
}

function hasForm(lines: string[], form: TextForm): boolean {
	const patternsAt = (i: number): string[] =>
		i === 0 && form.first ? [form.first] : i === lines.length - 1 && form.last ? [form.last] : form.lines;
	return lines.every((line, i) => patternsAt(i).some(pattern => matchesWhole(line, pattern)));
}

/** Whether a node of a token file is a colour as we write it, or a group of nothing else. */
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

/** Whether `scale` makes these shades again from one of them. Its base was rounded for printing, so they may be a step off. */
function isOurScale(shades: unknown[][]): boolean {
	const colors = new Map(
		shades.map(([level, text]) => [
			Number(level),
			matchesWhole(`${text}`, COLOR) ? Color.try(`${text}`) : null,
		]),
	);
	if (
		colors.size < LEVELS.length ||
		shades.length > MAX_SHADES ||
		[...colors].some(([level, color]) => !level || !color)
	) {
		return false;
	}
	const levels = [...colors.keys()].filter(level => !(LEVELS as readonly number[]).includes(level));
	const remakes = (level: Level, curve: "ui" | "even", isLevelGiven: boolean): boolean => {
		const base = colors.get(level) as Color;
		try {
			const made = scale(base, {
				curve,
				levels,
				gamut: base.spaceId as Gamut,
				...(isLevelGiven && { level }),
			});
			return Object.entries(made).every(
				([other, color]) => color.distance(colors.get(Number(other)) as Color, "srgb") < 3 / 255,
			);
		} catch {
			// This shade cannot be the base at this level.
			return false;
		}
	};
	return LEVELS.some(level =>
		[false, true].some(given => remakes(level, "ui", given) || remakes(level, "even", given)),
	);
}

/** Whether a file is one colour, in just the way that `convert --to` prints it. */
function isOurColor(file: string): boolean {
	const text = file.replace(/\r?\n$/, "");
	const color = text !== file && matchesWhole(text, COLOR) ? Color.try(text) : null;
	return !!color && [toHex(color), color.clone().toString({ inGamut: false, precision: 8 })].includes(text);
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
	return (
		isOurScale(Object.entries(data)) ||
		Object.values(JSON_FORMS).some(keys => keys.test(Object.keys(data).join()))
	);
}

/** A file without the parts that vary by release or by option: its line ends, our header, and Swift's helper for two modes. */
function bodyOf(file: string): string {
	return file
		.replaceAll("\r\n", "\n")
		.replace(/^\/\* npx colorjs-helmlab .*\n/, "")
		.replace(TWO_MODES, "")
		.trimEnd();
}

function parsedJSON(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}

export function isOurOutput(file: string): boolean {
	const body = bodyOf(file);
	const lines = body.split("\n");
	return (
		isOurJSON(parsedJSON(body)) ||
		isOurColor(file) ||
		isOurScale(lines.map(line => line.split(/ +(.*)/))) ||
		Object.values(TEXT_FORMS).some(form => hasForm(lines, form))
	);
}
