// Whether a file may be replaced whole. A stamp settles that. Plain text and `--json` have no place for one, so there every
// line or key must be of a form that we print. A scale or a lone colour, which a person might type, must also be one that we can make.

import Color from "colorjs.io";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import { LEVELS, scale, toHex, type Level } from "../../design/index.js";
import { isObject, TWO_MODES } from "../../tokens/index.js";
import { isReport } from "../check/html.js";
import { extensionIn, isAsStamped, parsedJSON } from "./stamp.js";

/** A hex colour, or a colour function. */
const COLOR = String.raw`(?:#[\da-f]{6,8}|[a-z]+\([^()]*\))`;
/** No scale has more levels than lie between white and black. */
const MAX_SHADES = 1000;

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

/** The keys at the top of what `--json` prints, joined by commas. */
const JSON_FORMS: Record<string, RegExp> = {
	check: /^checked,findings,skipped(,unchecked)?(,unpaired)?(,changes)?(,heldBack)?(,baseline)?$/,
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
	return (
		isOurScale(Object.entries(data)) ||
		Object.values(JSON_FORMS).some(keys => keys.test(Object.keys(data).join()))
	);
}

/** Whether replacing a file with `text` loses no work of the user's. */
export function mayReplace(file: string, text: string): boolean {
	const [isIntact, names] = [isAsStamped(file), namesOfUnstamped(file)];
	if (isIntact !== undefined || names) {
		const kept = new Set(namesOfUnstamped(text));
		return isIntact ?? names?.every(name => kept.has(name)) === true;
	}
	const lines = file.trimEnd().split(/\r?\n/);
	return isReport(text)
		? isReport(file)
		: isOurJSON(parsedJSON(file)) ||
				isOurColor(file) ||
				isOurScale(lines.map(line => line.split(/ +(.*)/))) ||
				Object.values(TEXT_FORMS).some(form => hasForm(lines, form));
}
