import type { Subject } from "../subject.js";
import { Absent, better, tallyOf, unlessAbsent, type Outcome, type Tally, type Verdict } from "../verdict.js";
import { ACCESSIBILITY } from "./categories/accessibility.js";
import { ACHROMATIC } from "./categories/achromatic.js";
import { ADVANCED } from "./categories/advanced.js";
import { APPLICATION } from "./categories/application.js";
import { BANDING } from "./categories/banding.js";
import { gamutGeometry, PAPER_TOLERANCE } from "./categories/gamut.js";
import { GRADIENT } from "./categories/gradient.js";
import { HUE } from "./categories/hue.js";
import { INDEPENDENT } from "./categories/independent.js";
import { PERCEPTUAL } from "./categories/perceptual.js";
import { SPECIAL } from "./categories/special.js";
import { STABILITY } from "./categories/stability.js";
import { STRUCTURAL } from "./categories/structural.js";
import { underOwnWhite } from "./common.js";
import type { Bench, Category, Metric } from "./metric.js";

const CATEGORIES: Category[] = [
	gamutGeometry(PAPER_TOLERANCE),
	GRADIENT,
	APPLICATION,
	INDEPENDENT,
	PERCEPTUAL,
	STRUCTURAL,
	ADVANCED,
	HUE,
	SPECIAL,
	ACHROMATIC,
	BANDING,
	ACCESSIBILITY,
	STABILITY,
];

interface PaperOutcome extends Outcome {
	/** Given only when the spaces are the paper's. `differs` says why a run may not match it. */
	published?: { values: string[]; verdict: Verdict; differs: string | undefined };
}

export interface PaperReport extends Tally {
	metrics: PaperOutcome[];
	/** The gamut geometry metrics again, with no colour outside the gamut counted as inside. */
	withoutTolerance: Tally & { metrics: Outcome[] };
}

const WINNERS: Record<string, Verdict> = { G: "win", O: "loss", "=": "tie" };

function judge(metric: Metric, values: number[], benches: Bench[]): Pick<Outcome, "verdict" | "reason"> {
	const [least, most] = values.map(Math.abs).sort((one, two) => one - two);
	if (!values.every(Number.isFinite)) {
		return { verdict: "left out", reason: "a space has no colours that it applies to" };
	}
	if (metric.isNotForCIELAB && benches.some(({ id }) => id === "lab-d65" || id === "lab")) {
		return { verdict: "left out", reason: "CIELAB sits it out" };
	}
	if (!metric.countsFaults && least < 0.01 && most > 0.1) {
		return { verdict: "left out", reason: "one space seems to be judged by itself" };
	}
	const isTie = Math.abs(values[0] - values[1]) <= Math.max(0.01 * most, metric.tiesWithin ?? 0);
	return { verdict: isTie ? "tie" : better(metric.direction, values) };
}

function outcomeOf(metric: Metric, category: string, benches: Bench[]): Outcome {
	const row = { name: metric.name, category, direction: metric.direction };
	const values = unlessAbsent(() => benches.map(metric.measure));
	return values instanceof Absent
		? { ...row, verdict: "skipped", reason: values.message }
		: { ...row, values, ...judge(metric, values, benches) };
}

/** ColorBench's 90 metrics, as they were published. */
export function runPaper(
	subjects: Subject[],
	folder: string,
	onProgress: (name: string) => void,
): PaperReport {
	const inputs = { folder };
	const benches = subjects.map(subject => ({ ...underOwnWhite(subject), inputs }));
	const isPublished = `${subjects.map(({ id }) => id)}` === "helmgen,oklab";

	const metrics = CATEGORIES.flatMap(({ name, metrics }) =>
		metrics.map((metric): PaperOutcome => {
			onProgress(`As published: ${metric.name}`);
			const [genSpace, oklab, winner] = metric.published.split(" ");
			const published = { values: [genSpace, oklab], verdict: WINNERS[winner], differs: metric.differs };
			return { ...outcomeOf(metric, name, benches), ...(isPublished && { published }) };
		}),
	);

	const exact = gamutGeometry(0);
	// With no tolerance, 0 is a real score: the gamut has no fold.
	const strict = exact.metrics.map(metric =>
		outcomeOf({ ...metric, countsFaults: true }, exact.name, benches),
	);
	return { ...tallyOf(metrics), metrics, withoutTolerance: { ...tallyOf(strict), metrics: strict } };
}
