// What `--report` shows, as plain data.

import {
	describe,
	fails,
	finderIn,
	layersIn,
	paintedColorsOf,
	type Finding,
	type Fixed,
	type Measurement,
	type Outcome,
	type PageReading,
} from "../../check/index.js";
import { decodeText, groupBy, isComponentPath } from "../../common/index.js";
import { editsBetween, type DeclarationEdit } from "../../css/index.js";
import type { Omission } from "../../design/index.js";
import type { Write } from "../../files/index.js";
import { cautionLines, ledgerLines, summaryLine, type Report } from "./report.js";

export interface Row {
	finding: Finding;
	/** A row that says "error" or "warning" is counted as one in the summary, and no other is. */
	status: Finding["severity"] | "fixed" | "in the baseline";
	/** Its two colours once `--fix` has run, if that mends it. */
	mended?: Finding["colors"] | undefined;
	isGraphic: boolean;
	/** For two colours that look alike: to what kind of vision. */
	vision?: string | undefined;
}

export interface ReportContent {
	summary: string[];
	rows: Row[];
	isFixed: boolean;
	edits: (DeclarationEdit & { file: string })[];
	skipped: Omission[];
}

/** Returns a function that gives a finding's colours in a later measurement, if it passes there. */
function mendedColorsIn(first: Measurement, after: Measurement): (finding: Finding) => Row["mended"] {
	const idOf = ({ reader, pair }: Outcome): string =>
		`${reader.tokenIndex.entry} ${reader.name} ${pair.use} ${pair.source.text ?? describe(pair, reader)} ${pair.source.kind === "class" ? "" : describe(pair, reader)}`;
	const outcomes = groupBy(
		after.entries.flatMap(entry => entry.outcomes).filter(({ omissions }) => !omissions),
		idOf,
	);
	const failures = new Map(first.failures.map(failure => [failure.finding, failure]));
	const readings = new Map(
		first.pages?.evidence.readings.flatMap(reading => reading.texts.map(text => [text, reading])),
	);
	const findAfter = after.pages && finderIn(after.pages.evidence);
	return finding => {
		const failure = failures.get(finding);
		const later = (failure && outcomes.get(idOf(failure))) ?? [];
		if (later.length > 0) {
			return later.some(one => one.finding)
				? undefined
				: paintedColorsOf(layersIn(later[0].pair, later[0].reader.token));
		}
		const shown = first.pages?.failures
			.get(finding)
			?.map(text => findAfter?.(readings.get(text) as PageReading, text.selector));
		return shown?.every(text => text && !fails(text, after.settings.textRatio))
			? shown[0]?.colors
			: undefined;
	};
}

/** The edits of declarations, and then the swaps of classes. A template has no declarations, and a component may have both. */
function editsOf({ changes }: Fixed, writes: Write[]): ReportContent["edits"] {
	const swaps = changes.filter(({ token }) => token === "class");
	const hasDeclarations = ({ path }: Write): boolean =>
		isComponentPath(path) || !swaps.some(({ file }) => file === path);
	return [
		...writes
			.filter(hasDeclarations)
			.flatMap(({ path: file, before, content }) =>
				editsBetween(decodeText(before), decodeText(content), file).map(edit => ({ ...edit, file })),
			),
		...swaps.map(({ file, line, old, new: value }) => ({
			kind: "change" as const,
			file,
			line,
			property: "class",
			old,
			value,
		})),
	];
}

/** @param fixed What `--fix` did or would do, and `writes` its files. */
export function reportContentOf(
	report: Report,
	first: Measurement,
	fixed: Fixed,
	writes: Write[],
): ReportContent {
	const { measurement, comparison, changes } = report;
	const mendedColorsOf = mendedColorsIn(first, fixed.measurement);
	const graphics = new Set(
		[first, measurement].flatMap(({ failures }) =>
			failures.flatMap(({ pair, finding }) => (pair.use === "text" ? [] : finding)),
		),
	);
	const visions = new Map(
		measurement.entries.flatMap(({ vision }) => vision.map(one => [one.finding, one.vision])),
	);
	const rowOf = (finding: Finding, status: Row["status"]): Row => ({
		finding,
		status,
		mended: mendedColorsOf(finding),
		isGraphic: graphics.has(finding),
		vision: visions.get(finding),
	});
	const statusOf = (finding: Finding): Row["status"] =>
		comparison?.accepted.has(finding)
			? "in the baseline"
			: comparison?.excused.has(finding)
				? "warning"
				: finding.severity;
	return {
		summary: [summaryLine(report), ...ledgerLines(measurement), ...cautionLines(report)],
		rows: [
			...measurement.findings.map(finding => rowOf(finding, statusOf(finding))),
			...(changes
				? first.findings.map(finding => rowOf(finding, "fixed")).filter(({ mended }) => mended)
				: []),
		],
		isFixed: changes !== undefined,
		edits: editsOf(fixed, writes),
		skipped: measurement.skipped,
	};
}
