import { around, evenly, max, mean, neighbours } from "../../../math/statistics.js";
import { once } from "../../subject.js";
import type { Direction } from "../../verdict.js";
import { GAMUTS, largest } from "../common.js";
import type { Bench, Category, Metric } from "../metric.js";
import { scan, type Leaf } from "../scan.js";

/** The paper's tolerance, in linear light. Near black it lets in colours of large chroma. */
export const PAPER_TOLERANCE = 0.002;

const LIGHTNESSES = evenly(0.02, 0.998, 300);
const NAMES = ["sRGB", "P3", "Rec.2020"];
const LIMITS = [PAPER_TOLERANCE, 0].flatMap(tolerance =>
	Object.values(GAMUTS).map(gamut => ({ gamut, tolerance })),
);

const scans = once((bench: Bench) => scan(bench, LIGHTNESSES, [0.001, 0.5, 200], LIMITS));

const isValid = ({ cusp }: Leaf): boolean => LIGHTNESSES[cusp] > 0.05 && LIGHTNESSES[cusp] < 0.99;
const risesPastCusp = ({ chromas, cusp }: Leaf): boolean =>
	neighbours(chromas.slice(cusp), (one, next) => next - one).some(rise => rise > 0.001);
const fold = ({ chromas, cusp }: Leaf): number =>
	largest(neighbours(chromas.slice(0, cusp + 1), (one, next) => one - next));
const relativeFold = (leaf: Leaf): number => fold(leaf) / Math.max(leaf.chromas[leaf.cusp], 0.01);
const jumps = (leaves: Leaf[]): number[] =>
	around(leaves, (one, next) => Math.abs(LIGHTNESSES[next.cusp] - LIGHTNESSES[one.cusp]));

function cliff(leaves: Leaf[]): number {
	const measured = leaves.filter(
		({ chromas, cusp }, hue) => hue % 5 === 0 && cusp < 298 && chromas[cusp] > 0.01,
	);
	return largest(measured.map(({ chromas, cusp }) => 1 - chromas[cusp + 2] / chromas[cusp]));
}

interface Row extends Pick<Metric, "countsFaults" | "isNotForCIELAB"> {
	name: string;
	direction: Direction;
	measure(leaves: Leaf[]): number;
	/** For each gamut in which it is scored. */
	published: Metric["published"][];
	/** The gamuts in which a rerun of the source does not give the published digits either. */
	differsIn?: string[];
}

const FAULTS = { direction: "lower", countsFaults: true, isNotForCIELAB: true } as const;

const ROWS: Row[] = [
	{
		name: "Valid cusps",
		direction: "higher",
		isNotForCIELAB: true,
		measure: leaves => leaves.filter(isValid).length,
		published: ["360 299 G", "360 308 G", "360 360 ="],
	},
	{
		name: "Invalid cusps",
		...FAULTS,
		measure: leaves => 360 - leaves.filter(isValid).length,
		published: ["0 61 G", "0 52 G"],
	},
	{
		name: "Mono violations",
		...FAULTS,
		measure: leaves => leaves.filter(risesPastCusp).length,
		published: ["0 88 G", "0 71 G", "1 60 G"],
	},
	{
		name: "Cliff max",
		...FAULTS,
		measure: cliff,
		published: ["0.16 0.65 G", "0.2 0.2 =", "0.18 0.72 G"],
		differsIn: ["Rec.2020"],
	},
	{
		name: "Cusp smoothness",
		direction: "lower",
		isNotForCIELAB: true,
		measure: leaves => max(jumps(leaves)),
		published: ["0.072 0.805 G", "0.039 0.778 G", "0.157 0.756 G"],
		differsIn: ["sRGB", "P3"],
	},
	{
		name: "Cusp mean smoothness",
		direction: "lower",
		isNotForCIELAB: true,
		measure: leaves => mean(jumps(leaves)),
		published: ["0.0052 0.0085 G", "0.0048 0.0080 G", "0.0059 0.0074 G"],
		differsIn: ["sRGB", "Rec.2020"],
	},
	{
		name: "Boundary continuity",
		direction: "lower",
		measure: leaves => max(leaves.map(relativeFold)),
		published: ["0.301 0.545 G", "0.079 0.444 G", "0.248 0.562 G"],
		differsIn: ["P3"],
	},
	{
		name: "Boundary mean jump",
		direction: "lower",
		measure: leaves => mean(leaves.map(fold)),
		published: ["0.0048 0.0199 G", "0.0029 0.0201 G", "0.0063 0.0249 G"],
	},
	{
		name: "Boundary bad hues",
		direction: "lower",
		countsFaults: true,
		measure: leaves => leaves.filter(leaf => relativeFold(leaf) > 0.05).length,
		published: ["15 123 G", "4 121 G", "20 130 G"],
	},
	{
		name: "Volume fill",
		direction: "higher",
		measure: leaves => mean(leaves.flatMap(({ chromas }) => chromas.map(C => (C > 0.001 ? 1 : 0)))),
		published: ["1.0 1.0 ="],
	},
];

export function gamutGeometry(tolerance: typeof PAPER_TOLERANCE | 0): Category {
	const first = LIMITS.findIndex(limit => limit.tolerance === tolerance);
	const metrics = ROWS.flatMap(({ name, measure, published, differsIn, ...rest }) =>
		published.map((figures, i): Metric => ({
			...rest,
			name: `${name}, ${NAMES[i]}`,
			measure: bench => measure(scans(bench)[first + i]),
			published: figures,
			differs: differsIn?.includes(NAMES[i])
				? "the last digits are off for a cause that is not known"
				: undefined,
		})),
	);
	return { name: "Gamut geometry", metrics };
}
