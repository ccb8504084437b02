import { extname } from "node:path";
import type { TokenExporter } from "../design/index.js";
import { oneOf } from "../design/input.js";
import type { Output, Values } from "./command.js";

export const EXPORT_OPTIONS: (keyof Values)[] = ["format", "notation", "dark-selector", "mode", "gamut"];

export const EXPORT_USAGE = `  --format <name>        shadcn, css, tailwind, json, android or swift
  --notation <name>      In stylesheets: hex, oklch, p3 or helmgenlch
  --dark-selector <css>  In stylesheets: a class or attribute that turns dark mode on
  --mode <light|dark>    For json and android: that mode alone
  --gamut <name>         srgb, p3 or rec2020`;

const STYLE: (keyof Values)[] = ["notation", "dark-selector", "aliases"];

/** The options that each format has a use for. */
const FORMATS: Record<string, (keyof Values)[]> = {
	shadcn: ["notation", "dark-selector"],
	css: STYLE,
	tailwind: STYLE,
	json: ["mode"],
	android: ["mode"],
	swift: [],
};

const BY_EXTENSION: Record<string, string | undefined> = {
	".css": "css",
	".json": "json",
	".swift": "swift",
	".xml": "android",
};

/** The format that is named, or else that `--out`'s extension implies. */
export function formatOf(values: Values, fallback?: string): string | undefined {
	if (values.json && (values.format ?? "json") !== "json") {
		throw new Error(`--json cannot go with --format ${values.format}`);
	}
	const format =
		values.format ?? (values.json ? undefined : (BY_EXTENSION[extname(values.out ?? "")] ?? fallback));
	const useful = format === undefined ? [] : FORMATS[oneOf(format, "--format", Object.keys(FORMATS))];
	const idle = [...STYLE, "mode" as const].find(
		option => values[option] !== undefined && !useful.includes(option),
	);
	if (idle) {
		throw new Error(`--${idle} has no effect ${format ? `on --format ${format}` : "without --format"}`);
	}
	return format;
}

function android(tokens: TokenExporter, { mode, out }: Values): Output {
	const { day, night } = tokens.android();
	if (mode !== undefined) {
		return { text: oneOf(mode, "--mode", ["light", "dark"]) === "dark" ? night : day };
	}
	if (out !== undefined && extname(out) !== ".xml") {
		return { text: day, files: { "values/colors.xml": day, "values-night/colors.xml": night } };
	}
	const hint =
		"These are the day colours. For the night's add --mode dark, or give --out a res folder for both";
	return { text: day, notes: night.includes("<color") ? [hint] : [] };
}

export function exported(tokens: TokenExporter, format: string, values: Values): Output {
	// The exporter checks each of these. Hex would lose what a wider gamut was asked for.
	const isWide = (values.gamut ?? "srgb") !== "srgb";
	const style = {
		format: (values.notation ?? (isWide ? "oklch" : undefined)) as "hex",
		darkSelector: values["dark-selector"],
	};
	switch (format) {
		case "shadcn":
			return { text: tokens.shadcn(style) };
		case "css":
		case "tailwind":
			return { text: tokens[format]({ ...style, aliases: values.aliases, repeatPrefix: false }) };
		case "json":
			return { text: tokens.json({ mode: values.mode as "light" }) };
		case "swift":
			return { text: tokens.swift() };
		default:
			return android(tokens, values);
	}
}
