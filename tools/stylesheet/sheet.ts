// The way into this room: from the text of stylesheets to their scenarios.

import { memoized } from "../common/index.js";
import {
	budgetOf,
	Cascade,
	chainWith,
	createImporter,
	flatten,
	type Chain,
	type Example,
	type FileAccess,
	type StyledScene,
	type StyleRule,
	type Stylesheet,
} from "../css/index.js";
import type { Mode } from "../design/index.js";
import { backgroundsAmong } from "./background.js";
import { deviceWith, scenarioOf, sceneOf, type Scenario, type ScenarioSpec } from "./scenario.js";
import { switchesOf } from "./switches.js";
import { themesOf, type Evaluator, type Themes } from "./themes.js";

/** An entry stylesheet, with all that it imports. */
export interface Sheet extends Evaluator, Themes {
	file: string;
	/** The entry and its imports. */
	files: Set<string>;
	stylesheet: Stylesheet;
	/** Whether another of the given stylesheets imports it. */
	isImported: boolean;
}

export interface SheetOptions extends Partial<FileAccess> {
	/** Whether to read the colours that rules paint, and to read a stylesheet on its own even if another imports it. */
	isForChecking?: boolean | undefined;
	/** Whether the app has Tailwind classes with `dark:`, which make a dark mode though no rule may show it. */
	hasDarkClasses?: boolean | undefined;
}

type Entry = Pick<Sheet, "file" | "files" | "stylesheet" | "isImported">;

/** Selector tests and values worked out. It is some seconds' work. */
const MAX_STEPS = 30e6;

function sheetOf(
	entry: Entry,
	all: StyleRule[],
	registrations: Stylesheet["registrations"],
	hasDarkClasses = false,
): Sheet {
	const spend = budgetOf(
		MAX_STEPS,
		`The stylesheet's themes take more than the limit of ${MAX_STEPS} steps to work out`,
	);
	const rules = [...all, ...entry.stylesheet.paints].filter(({ obstacle }) => !obstacle);
	const cascade = new Cascade(rules, registrations, spend);
	const backgrounds = backgroundsAmong([...cascade.names].filter(name => name.startsWith("--")));
	const evaluator = { rules, cascade, backgrounds, ...switchesOf(rules, spend) };
	return {
		...entry,
		...evaluator,
		...themesOf(
			evaluator,
			hasDarkClasses || entry.stylesheet.applied.some(({ text }) => text.includes("dark:")),
		),
	};
}

/** Of stylesheets that import each other, the first counts as not imported. */
function entriesOf(texts: ReadonlyMap<string, string>, options: SheetOptions): Entry[] {
	const access = {
		...options,
		read: (path: string): string | undefined => texts.get(path) ?? options.read?.(path),
	};
	const importer = createImporter(access, options.isForChecking);
	const parsed = new Set([...texts].map(([file, text]) => importer.parse(text, file)));
	const all = [...parsed].map((sheet, i) => {
		const stylesheet = flatten(sheet, importer, i);
		return { file: sheet.file, stylesheet, files: new Set([...stylesheet.sheets].map(({ file }) => file)) };
	});
	return all.map((entry, i) => ({
		...entry,
		isImported: all.some(
			(other, j) => j !== i && other.files.has(entry.file) && (j < i || !entry.files.has(other.file)),
		),
	}));
}

/** An entry's rules as the others get them: what it sets on the plain scenario ranks below all of their own. */
function lentRulesOf({ stylesheet }: Entry): StyleRule[] {
	const rules = stylesheet.rules.filter(({ obstacle }) => !obstacle);
	const cascade = new Cascade(rules, stylesheet.registrations, () => {});
	const { matches } = cascade.style({
		chain: chainWith([]) as Chain,
		environment: new Map(),
		assumedScheme: "light",
	});
	return rules.map(rule =>
		matches.some(level => level.has(rule)) ? { ...rule, layer: [-1, ...rule.layer] } : rule,
	);
}

/**
 * The scenarios of each entry stylesheet. An entry can use what the others define, and their themes apply to it.
 *
 * @param texts The stylesheets, by their paths.
 */
export function readSheets(texts: ReadonlyMap<string, string>, options: SheetOptions = {}): Sheet[] {
	const entries = entriesOf(texts, options).filter(entry => options.isForChecking || !entry.isImported);
	const lenders = entries.length > 1 ? entries.filter(({ isImported }) => !isImported) : [];
	const lentBy = memoized(lentRulesOf);
	return entries.map(entry => {
		const sources = entries.filter(other => other === entry || lenders.includes(other));
		const rules = sources.flatMap(other =>
			other === entry
				? entry.stylesheet.rules
				: lentBy(other).filter(({ declarations }) => !entry.files.has(declarations[0]?.file)),
		);
		const registrations = [...lenders, entry].flatMap(({ stylesheet }) => [...stylesheet.registrations]);
		return sheetOf(entry, rules, new Map(registrations), options.hasDarkClasses);
	});
}

/** A stylesheet on any one scenario. */
export function scenarioWith({ cascade, plain }: Sheet, levels: Example, preference: Mode): Scenario {
	const environment = deviceWith(preference);
	const spec: ScenarioSpec = { kind: "theme", name: "", levels, environment, assumedScheme: preference };
	return scenarioOf(cascade, spec, sceneOf(cascade, spec, plain) as StyledScene, plain);
}
