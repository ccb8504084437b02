// `--report`: one page that shows each failing pair as text on its fill, before and after its fix.

import Color from "colorjs.io";
import { LARGE_CHANGE, type Finding } from "../../check/index.js";
import { showRatio, wcagRatio } from "../../design/index.js";
import { groupBy } from "../../common/index.js";
import { oneLine } from "../print.js";
import { sourceText } from "./report.js";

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
.warning { color: #7a5900; font-weight: 600 }`;

function escaped(text: string): string {
	return oneLine(text).replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`);
}

/** @param colors Two hex colours, which are ours and need no escaping. */
function sampleOf([text, fill]: Finding["colors"], { kind }: Finding): string {
	const words = kind === "vision" ? "■■■■■■■■" : "The quick brown fox";
	const ratio = kind === "vision" ? "" : `${showRatio(wcagRatio(new Color(text), new Color(fill)))}, `;
	return `<p class="sample" style="color: ${text}; background: ${fill}">${words}</p><small>${ratio}${text} on ${fill}</small>`;
}

function afterOf(finding: Finding): string {
	const { fix, advice } = finding;
	if (!fix) {
		return `<small>${escaped(advice ?? "No change is proposed")}</small>`;
	}
	const changes = [
		...(fix.foreground ? [`${finding.foreground} → ${fix.foreground}`] : []),
		...(fix.background ? [`${finding.background} → ${fix.background}`] : []),
	];
	const size = `ΔE ${fix.deltaE.toFixed(1)}`;
	const mark = fix.deltaE > LARGE_CHANGE ? `<span class="large">A large change: ${size}</span>` : size;
	return `${sampleOf(fix.colors, finding)}<small>${escaped(changes.join(", "))}</small><small>${mark}</small>`;
}

function rowOf(finding: Finding): string {
	const { severity, message, required, source, file, line, colors } = finding;
	const facts = [
		required && `Needs ${required}:1`,
		file && `set at ${file}:${line}`,
		sourceText(source),
	].filter(Boolean);
	const about = `<span class="${severity}">${severity}</span> ${escaped(message)}<small>${escaped(facts.join(", "))}</small>`;
	return `<tr><td>${about}</td><td>${sampleOf(colors, finding)}</td><td>${afterOf(finding)}</td></tr>`;
}

/** @param summary The last line of the text report. */
export function reportPage(findings: Finding[], summary: string): string {
	const sections = [...groupBy(findings, ({ theme }) => theme)].map(([theme, own]) => {
		const rows = own.toSorted((one, two) => one.severity.localeCompare(two.severity)).map(rowOf);
		return `<h2>${escaped(theme)}</h2>\n<table>\n<tr><th>Pair</th><th>Now</th><th>With the fix</th></tr>\n${rows.join("\n")}\n</table>`;
	});
	return `${REPORT_START}<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Contrast report</title>
<style>
${STYLE}
</style>
<main>
<h1>Contrast report</h1>
<p>${escaped(summary)}</p>
${sections.join("\n")}
</main>
</html>
`;
}
