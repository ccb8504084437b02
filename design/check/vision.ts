import { toHex } from "../color/hex.js";
import { differencesOf, looksOf } from "../color/vision.js";
import type { Finding, Outcome } from "./finding.js";
import type { ThemeToken, FileTheme } from "./themes.js";
import { clipped } from "./suggest.js";

/** Colours that are read side by side: the end of their names, and the least CIEDE2000 that tells two apart. */
const FAMILIES: [pattern: RegExp, least: number][] = [
	[/^(.*-)?(chart|series|categorical)-\d\d?$/, 10],
	// A status has the help of its place and its words, where a chart's series has only its legend.
	[/^(.*-)?(success|warning|error|danger|destructive|info)$/, 6],
];
const VISIONS = ["normal", "protan", "deutan", "tritan"];
/** Two names for one status. */
const FAILURE = /(error|danger|destructive)$/;
/** A label's colour, such as `on-error`, tells no status from another. */
const LABEL = /(^|-)(on|contrast|inverse)-/;

/** The tokens of one family, by what their names start with. */
function groupsOf({ entries }: FileTheme, pattern: RegExp): [string, ThemeToken][][] {
	const groups = new Map<string, [string, ThemeToken][]>();
	for (const [name, entry] of entries) {
		const match = entry.mirrors || entry.color.alpha < 1 || LABEL.test(name) ? null : pattern.exec(name);
		if (match) {
			groups.set(match[1] ?? "", [...(groups.get(match[1] ?? "") ?? []), [name, entry]]);
		}
	}
	// Those with a longer name than the plainest, such as `alert-border-error`, are tints of them.
	const length = (stem: string): number => stem.split("-").length;
	const shortest = Math.min(
		...[...groups].filter(([, group]) => group.length > 1).map(([stem]) => length(stem)),
	);
	return [...groups]
		.filter(([stem]) => length(stem) === shortest && !/(bg|background|surface)-(color-)?$/.test(stem))
		.map(([, group]) => group);
}

export function checkVision(fileTheme: FileTheme): Outcome {
	const outcome: Outcome = { checked: 0, findings: [] };
	for (const [pattern, least] of FAMILIES) {
		for (const group of groupsOf(fileTheme, pattern)) {
			const colors = group.map(([, { color }]) => clipped(color).color);
			const looks = colors.map(looksOf);
			group.forEach(([name, entry], i) =>
				group.slice(0, i).forEach(([otherName, other], j) => {
					if ((FAILURE.test(name) && FAILURE.test(otherName)) || (entry.isBorrowed && other.isBorrowed)) {
						return;
					}
					outcome.checked++;
					const differences = differencesOf(looks[i], looks[j]);
					const worst = differences.indexOf(Math.min(...differences));
					const finding = (): Finding => ({
						kind: "vision",
						severity: "warning",
						theme: fileTheme.theme,
						foreground: entry.name,
						background: other.name,
						message: `${entry.name} and ${other.name} are ${differences[worst].toFixed(1)} CIEDE2000 apart with ${VISIONS[worst]} vision, and need ${least}`,
						colors: [toHex(colors[i]), toHex(colors[j])],
						...entry.place(),
					});
					outcome.findings.push(...(differences[worst] < least ? [finding()] : []));
				}),
			);
		}
	}
	return outcome;
}
