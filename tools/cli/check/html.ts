// `--report`: one page that shows each failing pair as text on its fill, before and after its fix.

import type { Omission } from "../../design/index.js";
import Color from "colorjs.io";
import { changeBetween, LARGE_CHANGE, type ColorOrigin, type Finding } from "../../check/index.js";
import { groupBy } from "../../common/index.js";
import { showRatio, simulate, toHex, wcagRatio, type Deficiency } from "../../design/index.js";
import { oneLine } from "../print.js";
import { sourceText } from "./report.js";
import type { ReportContent, Row } from "./reportContent.js";

/** The first lines of a report, by which a later run knows that it may replace it. */
const REPORT_START = `<!doctype html>\n<html lang="en">\n<meta name="generator" content="colorjs-helmlab check">\n`;

export function isReport(text: string): boolean {
	return text.replaceAll("\r", "").startsWith(REPORT_START);
}

const STYLE = `body { margin: 2rem auto; max-width: 72rem; padding: 0 1rem; font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff }
h2 { margin-top: 2.5rem }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: 0.6rem 0.75rem 0.6rem 0; text-align: left; vertical-align: top; border-top: 1px solid #ddd; overflow-wrap: anywhere }
th:first-child { width: 44% }
p { margin: 0 }
small { display: block; color: #595959 }
.sample { margin-bottom: 0.25rem; padding: 0.7rem 0.9rem; border-radius: 6px; box-shadow: 0 0 0 1px #0002 }
.error, .large { color: #b3261e; font-weight: 600 }
.sample i { display: inline-block; width: 2.2rem; height: 1.3rem; margin-right: 0.5rem; vertical-align: middle; border-radius: 3px; background: currentcolor }
.sample i + i { background: none; box-shadow: inset 0 0 0 2px currentcolor }
.two { display: flex; padding: 0; overflow: hidden }
.two b { flex: 1; height: 2.7rem }
li { margin: 0.3rem 0; overflow-wrap: anywhere }
code { padding: 0 0.2em; background: #f2f2f2 }
.fixed, .in { color: #1b6b35; font-weight: 600 }
.warning { color: #7a5900; font-weight: 600 }`;

function escaped(text: string): string {
	return oneLine(text).replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`);
}

/** @param colors Two hex colours, which are ours and need no escaping. */
function sampleOf(colors: Finding["colors"], { vision, isGraphic }: Row): string {
	const [text, fill] = colors;
	if (vision) {
		const seen = colors.map(hex =>
			vision === "normal" ? hex : toHex(simulate(new Color(hex), vision as Deficiency)),
		);
		return `<p class="sample two">${seen.map(hex => `<b style="background: ${hex}"></b>`).join("")}</p><small>${text} and ${fill}, with ${vision} vision</small>`;
	}
	const ratio = showRatio(wcagRatio(new Color(text), new Color(fill)));
	return `<p class="sample" style="color: ${text}; background: ${fill}">${isGraphic ? "<i></i><i></i>" : "The quick brown fox"}</p><small>${ratio}, ${text} on ${fill}</small>`;
}

function whyLeft({ finding, vision }: Row): string {
	if (vision) {
		return "A fix changes only contrast. Give one of the two another hue or lightness";
	}
	return (
		finding.advice ??
		(finding.severity === "warning"
			? "--fix leaves a warning alone, since the pair may not be painted, or may need less"
			: "--fix may not change where its colours are set, or holds that change back")
	);
}

function afterOf(row: Row): string {
	const { mended, finding } = row;
	if (mended) {
		const change = Math.max(
			...mended.map((hex, i) => changeBetween(new Color(hex), new Color(finding.colors[i]))),
		);
		const size = `ΔE ${change.toFixed(1)}`;
		return `${sampleOf(mended, row)}<small>${change > LARGE_CHANGE ? `<span class="large">A large change: ${size}</span>` : size}</small>`;
	}
	const byHand = finding.fix
		? `${sampleOf(finding.fix.colors, row)}<small>This would pass, by hand.</small>`
		: "";
	return `${byHand}<small>${escaped(whyLeft(row))}</small>`;
}

const ORIGINS: Record<ColorOrigin["kind"], string> = {
	stylesheet: "a stylesheet",
	package: "a package's stylesheet",
	class: "a Tailwind class",
	preprocessor: "Sass or Less",
	attribute: "a style attribute, or a script",
	"style-element": "a <style> of the page",
	unnamed: "a stylesheet that was not named",
	ambiguous: "one of several places",
	browser: "the browser's own styles",
};

function originText({ kind, name, places }: ColorOrigin): string {
	const at = places.map(({ file, line }) => (line === undefined ? file : `${file}:${line}`));
	return `${name && `${name}, `}from ${ORIGINS[kind]}${at.length > 0 ? ` (${at.join(", ")})` : ""}`;
}

function rowOf(row: Row): string {
	const { message, required, source, colors, origin } = row.finding;
	const facts = [required && `Needs ${required}:1`, sourceText(source)].filter(Boolean);
	const origins = origin
		? [`Text: ${originText(origin.foreground)}`, `Fill: ${originText(origin.background)}`]
		: [];
	const about = `<span class="${row.status}">${row.status}</span> ${escaped(message)}${[facts.join(", "), ...origins].map(line => `<small>${escaped(line)}</small>`).join("")}`;
	return `<tr><td>${about}</td><td>${sampleOf(colors, row)}</td><td>${afterOf(row)}</td></tr>`;
}

function editText(edit: ReportContent["edits"][number]): string {
	const code = (text: string): string => `<code>${escaped(text)}</code>`;
	const { file, line, property, value } = edit;
	const stated = `${property}: ${value};`;
	const what =
		edit.kind === "change"
			? `change ${code(property)} from ${code(edit.old)} to ${code(value)}`
			: edit.kind === "add"
				? `add ${code(stated)} to ${code(edit.selector)}`
				: `${edit.after ? `right after the rule ${code(edit.after)}` : "after this line"}, add ${code(edit.preludes.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, stated))}`;
	return `${escaped(`${file}:${line}`)}: ${what}`;
}

function listOf(title: string, items: string[]): string[] {
	return items.length > 0
		? [`<h2>${title}</h2>\n<ul>\n${items.map(item => `<li>${item}</li>\n`).join("")}</ul>`]
		: [];
}

/** What was not checked, in the words of its stylesheet or page: a token, a selector with its property, or a class. */
function uncheckedText({ kind, path, reason, file, line }: Omission): string {
	const [first, ...rest] = path;
	const name = `<code>${escaped(path.join(" "))}</code>`;
	const subject =
		kind === "import"
			? `The import of ${name}`
			: first === "themes" && rest.length > 0
				? `The theme <code>${escaped(rest.join(" "))}</code>`
				: name;
	const place = [file, line].filter(part => part !== undefined).join(":");
	return `${subject}${place && escaped(`, in ${place}`)}: ${escaped(reason)}`;
}

export function reportPage({ summary, rows, edits, isFixed, skipped }: ReportContent): string {
	const tables = [...groupBy(rows, ({ finding }) => finding.theme)].map(([theme, own]) => {
		const lines = own
			.toSorted((one, two) => Number(two.status === "error") - Number(one.status === "error"))
			.map(rowOf);
		return `<h2>${escaped(theme)}</h2>\n<table>\n<tr><th>Pair</th><th>As found</th><th>With --fix</th></tr>\n${lines.join("\n")}\n</table>`;
	});
	const sections = [
		...tables,
		...listOf(
			`The edits that --fix ${isFixed ? "made" : "would make"}, by their lines before any edit`,
			edits.map(editText),
		),
		...listOf("Not checked", skipped.map(uncheckedText)),
	];
	return `${REPORT_START}<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Contrast report</title>
<style>
${STYLE}
</style>
<main>
<h1>Contrast report</h1>
${summary.map(line => `<p>${escaped(line)}</p>`).join("\n")}
${sections.join("\n")}
</main>
</html>
`;
}
