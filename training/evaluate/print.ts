import { outcomeTable } from "../colorbench/print.js";
import { span, table } from "../print/table.js";
import type { Geometry } from "./geometry.js";
import { BROAD, OURS } from "./methods.js";
import { printStudies } from "./printStudies.js";
import { printRatings } from "./ratings.js";
import type { Pooled, Report } from "./report.js";
import type { Scores } from "./scores.js";

function stressTable({ overall, subsets, macAdam }: Pooled): string {
	const columns: [string, Scores][] = [["All", overall], ...Object.entries(subsets)];
	if (macAdam) {
		columns.push(["MacAdam 1974", macAdam]);
	}
	return table([
		["STRESS", ...columns.map(([name]) => name)],
		["Pairs", ...columns.map(([, { pairs }]) => `${pairs}`)],
		...Object.keys(overall.methods).map(method => [
			method,
			...columns.map(([, { methods }]) => methods[method].stress),
		]),
	]);
}

function intervalTable({ overall, macAdam }: Pooled): string {
	const sets = macAdam ? [overall, macAdam] : [overall];
	return table([
		[
			"95% interval",
			...["All", "MacAdam 1974"].slice(0, sets.length).flatMap(name => [name, `Less ${OURS}`]),
		],
		...Object.keys(overall.methods).map(method => [
			method,
			...sets.flatMap(({ methods }) => [
				span(methods[method].interval),
				method === OURS ? "" : span(methods[method].differenceInterval),
			]),
		]),
	]);
}

function smoothnessTable({ srgb, p3 }: NonNullable<Report["smoothness"]>): string {
	return table([
		["Smoothness", "Least", "0.1%", "99.9%", "Worst"],
		...Object.entries({ sRGB: srgb, P3: p3 }).map(([name, { least, low, high, worst }]) => [
			name,
			least,
			low,
			high,
			worst,
		]),
	]);
}

function geometryTable({
	grayChroma,
	hueError,
	roundTrip,
	jacobian,
	leastConeShare,
	stepRatios,
	munsell,
}: Geometry): string {
	return table([
		["Geometry", "Value"],
		["Gray chroma, uncorrected", grayChroma.raw],
		[
			"Gray chroma, neutral correction on",
			grayChroma.corrected?.toExponential(0) ?? "none: L does not rise along the grays",
		],
		["Hue error of primaries and secondaries, RMS (°)", hueError.rms.toFixed(1)],
		["Hue error, worst (°)", hueError.max.toFixed(1)],
		["Round trip in XYZ, sRGB", roundTrip.srgb.toExponential(0)],
		["Round trip in XYZ, Rec.2020", roundTrip.rec2020.toExponential(0)],
		["Jacobian determinant, least", jacobian.leastDeterminant.toPrecision(2)],
		["Jacobian determinant, median", jacobian.medianDeterminant],
		["Grid points where it is not positive", `${jacobian.folded}`],
		["Jacobian condition, median", jacobian.medianCondition.toFixed(1)],
		["Jacobian condition, worst", jacobian.worstCondition.toFixed(0)],
		["Least cone response to a P3 primary (share)", leastConeShare.toFixed(3)],
		...stepRatios.flatMap(({ colors, space, lab }) => [
			[`Red-to-blue step ratio, ${colors} colours`, space.toFixed(1)],
			[`The same in CIELAB, ${colors} colours`, lab.toFixed(1)],
		]),
		...(munsell
			? [
					[`Munsell CV of ΔE, ${munsell.pairs} pairs (%)`, munsell.deltaE.toFixed(1)],
					["Munsell CV of Euclidean distance (%)", munsell.euclidean.toFixed(1)],
				]
			: []),
	]);
}

function pooledTables(pooled: Pooled): string[] {
	return [
		"The shipped checkpoints were all fitted to COMBVD. v21 was also fitted to MacAdam 1974, and metric-smooth starts from v21, " +
			`so that column is held out only for ${BROAD}.`,
		stressTable(pooled),
		intervalTable(pooled),
		table([["Ablation", "STRESS"], ...Object.entries(pooled.ablations)]),
	];
}

export function printReport(report: Report): string {
	const {
		checkpoint,
		broadCheckpoint,
		overall,
		macAdam,
		ratings,
		studies,
		smoothness,
		broadSpread,
		geometry,
		generation,
	} = report;
	return [
		`${OURS} is the checkpoint ${JSON.stringify(checkpoint)}, and ${BROAD} is ${JSON.stringify(broadCheckpoint)}. Lower STRESS is better.`,
		...(overall ? pooledTables(report as Pooled) : []),
		...(ratings ? printRatings(ratings) : []),
		...(studies ? printStudies(studies) : []),
		broadSpread &&
			`${BROAD}'s local ratio to CIEDE2000 varies by a factor of ${broadSpread.toFixed(2)} over sRGB.`,
		smoothness && smoothnessTable(smoothness),
		geometry && geometryTable(geometry),
		generation && outcomeTable(generation, ["helmgen", "oklab"]),
		!macAdam &&
			"MacAdam 1974, Munsell and the constant-hue sets need a full clone of coloria-dev/color-data.",
	]
		.filter(Boolean)
		.join("\n\n");
}
