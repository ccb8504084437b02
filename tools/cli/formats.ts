import { extname } from "node:path";
import type { Gamut } from "../../spaces/gamut/rgbGamut.js";
import { countOutside, type TokenExporter } from "../tokens/index.js";
import { coded } from "../../support/errors.js";
import { statOf } from "../files/index.js";
import { choiceOf, type Output, type Values } from "./command.js";
import { outPathOf } from "./write/destination.js";
import { resourcesIn } from "./write/resources.js";

export const EXPORT_OPTIONS: (keyof Values)[] = [
	"format",
	"notation",
	"dark-selector",
	"light-dark",
	"mode",
	"gamut",
];

export const EXPORT_USAGE = `  --format <name>        shadcn, css, tailwind, json, android or swift
  --notation <name>      In stylesheets: hex, oklch, p3 or helmgenlch
  --dark-selector <css>  In stylesheets: a class or attribute that turns dark mode on
  --light-dark           In stylesheets: writes light-dark() in place of a dark block
  --mode <light|dark>    For json and android: that mode alone
  --gamut <name>         srgb, p3 or rec2020`;

const STYLE: (keyof Values)[] = ["notation", "dark-selector", "light-dark", "aliases"];

/** The options that each format has a use for. */
const FORMATS: Record<string, (keyof Values)[]> = {
	shadcn: ["notation", "dark-selector", "light-dark"],
	css: STYLE,
	tailwind: STYLE,
	json: ["mode"],
	android: ["mode"],
	swift: [],
};

const BY_EXTENSION: Record<string, string | undefined> = {
	".css": "css",
	".scss": "css",
	".less": "css",
	".pcss": "css",
	".postcss": "css",
	".json": "json",
	".tokens": "json",
	".swift": "swift",
	".xml": "android",
};

/** The extensions of files that get the same text as would be printed. */
const PLAIN_EXTENSIONS = ["", ".txt"];

function extensionOf(path: string | undefined): string {
	return extname(path ?? "").toLowerCase();
}

export function isStylesheetPath(path: string): boolean {
	return BY_EXTENSION[extensionOf(path)] === "css";
}

/** Whether a command that has no `--format` is to give JSON: by `--json`, or by the extension of `--out`. */
export function wantsJSON(values: Values): boolean {
	const extension = values.json ? ".json" : extensionOf(outPathOf(values));
	if (![".json", ...PLAIN_EXTENSIONS].includes(extension)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`This command has no --format for a ${extension} file. Write to a .txt or a .json file`),
		);
	}
	return extension === ".json";
}

function impliedFormat(values: Values): string | undefined {
	const extension = extensionOf(outPathOf(values));
	if (!BY_EXTENSION[extension] && !PLAIN_EXTENSIONS.includes(extension)) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`${extension} names no format. Add --format, with one of ${Object.keys(FORMATS).join(", ")}`),
		);
	}
	return BY_EXTENSION[extension];
}

/** The format that is named, or else that `--out`'s extension implies. */
export function formatOf(values: Values, fallback?: string): string | undefined {
	const named = choiceOf(values.format, "format", Object.keys(FORMATS));
	if (values.json && (named ?? "json") !== "json") {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error(`--json cannot go with --format ${named}`));
	}
	const format = named ?? (values.json ? undefined : (impliedFormat(values) ?? fallback));
	const useful = format === undefined ? [] : FORMATS[format];
	const idle = [...STYLE, "mode" as const].find(
		option => values[option] !== undefined && !useful.includes(option),
	);
	if (idle) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`--${idle} has no effect ${format ? `on --format ${format}` : "without --format"}`),
		);
	}
	return format;
}

export function gamutOption(values: Values): Gamut | undefined {
	return choiceOf(values.gamut, "gamut", ["srgb", "p3", "rec2020"]);
}

function modeOption(values: Values): "light" | "dark" | undefined {
	return choiceOf(values.mode, "mode", ["light", "dark"]);
}

function isResourceFolder(path: string): boolean {
	return (
		statOf(path)?.isDirectory() ?? (/[\\/]$/.test(path) || ![".xml", ".txt"].includes(extensionOf(path)))
	);
}

function android(tokens: TokenExporter, values: Values): Output {
	const { day, night } = tokens.android();
	const path = outPathOf(values);
	const isNightFile = /(^|[\\/])values-night[^\\/]*[\\/][^\\/]+\.xml$/i.test(path ?? "");
	const mode = modeOption(values) ?? (isNightFile ? "dark" : undefined);
	const nights = resourcesIn(night);
	const dayOnly = [...resourcesIn(day).keys()].filter(name => !nights.has(name));
	const output: Output = { text: mode === "dark" ? night : day, joins: "resources", dayOnly };

	if (path !== undefined && isResourceFolder(path)) {
		const files = {
			...(mode !== "dark" && { "values/colors.xml": day }),
			...(mode !== "light" && { "values-night/colors.xml": night }),
		};
		return { ...output, files };
	}
	const hint =
		"These are the day colours. For the night's add --mode dark, or give --out a res folder for both";
	return { ...output, notes: mode === undefined && nights.size > 0 ? [hint] : [] };
}

function inFormat(
	tokens: TokenExporter,
	format: string,
	notation: string | undefined,
	values: Values,
): Output {
	const style = {
		format: notation as "hex" | undefined,
		darkSelector: values["dark-selector"],
		lightDark: values["light-dark"],
	};
	switch (format) {
		case "shadcn":
			return { text: tokens.shadcn(style), joins: "stylesheet" };
		case "css":
		case "tailwind":
			return {
				text: tokens[format]({ ...style, aliases: values.aliases, repeatPrefix: false }),
				joins: "stylesheet",
			};
		case "json":
			return { text: tokens.json({ mode: modeOption(values) }) };
		case "swift":
			return { text: tokens.swift() };
		default:
			return android(tokens, values);
	}
}

/** The widest gamut that a format can hold, where it has a limit. */
function limitOf(format: string, notation: string | undefined): Gamut | undefined {
	if (format === "swift" || notation === "p3") {
		return "p3";
	}
	const isHex = notation === undefined ? ["css", "tailwind", "android"].includes(format) : notation === "hex";
	return isHex ? "srgb" : undefined;
}

export function exported(tokens: TokenExporter, format: string, values: Values): Output {
	// With a wide `--gamut`, the notation defaults to oklch, since hex holds only sRGB.
	const isWide = (gamutOption(values) ?? "srgb") !== "srgb" && FORMATS[format].includes("notation");
	const notation =
		choiceOf(values.notation, "notation", ["hex", "oklch", "p3", "helmgenlch"]) ??
		(isWide ? "oklch" : undefined);
	const output = inFormat(tokens, format, notation, values);

	const limit = limitOf(format, notation);
	const mapped = limit ? countOutside(tokens.tree, limit) : 0;
	const advice = FORMATS[format].includes("notation") ? ". --notation oklch keeps them" : "";
	const losses =
		mapped > 0
			? [`Mapped into ${limit}, which is all that this format holds: ${mapped} of the colours${advice}`]
			: [];
	return { ...output, notes: [...losses, ...(output.notes ?? [])] };
}
