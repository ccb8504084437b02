// What to tell of each finding of a page: the colours that would mend it, or else the way out.

import type { PlainColorObject } from "colorjs.io";
import { toHex, type Layer } from "../../../design/index.js";
import { colorOfText } from "../../../stylesheet/index.js";
import { paintedColorsOf } from "../../measure/contrast.js";
import type { Measurement } from "../../measure/summary.js";
import type { PageResult } from "../../sources/page/findings.js";
import type { PagePaint, PageText } from "../../sources/page/reading.js";
import { chooseColor, standingOf } from "../choose/chooseColor.js";
import { changeBetween, costOf, type Cover } from "../choose/cost.js";
import {
	colorUnder,
	layersUnder,
	passesUnder,
	type Choices,
	type PlainLayer,
	type PlainPair,
} from "../choose/problem.js";
import type { PageProblem } from "./pairs.js";
import { utilityOf } from "./slots.js";

/** The shades of a Tailwind family that are known, from the stylesheet's tokens and from the pages' own classes. */
function shadesOf(
	family: string,
	{ entries, pages }: Measurement,
): [name: string, color: PlainColorObject][] {
	const ofTokens = entries.flatMap(({ tokenIndex, readers: [plain] }) =>
		tokenIndex.keys.map(key => [key.replace(/^color-/, ""), plain.token(key)?.color] as const),
	);
	const ofClasses = (pages?.evidence.served ?? []).map(
		({ selectors, value }) =>
			[utilityOf(selectors)?.value ?? "", colorOfText(value.replace(/ ?\/ ?var\(.*/, ")"))] as const,
	);
	return [...ofTokens, ...ofClasses].flatMap(([name, color]) =>
		color?.alpha === 1 && name.replace(/-\d+$/, "") === family ? [[name, color]] : [],
	);
}

/** For a colour that a utility class sets: the nearest class that passes, and how much that change shows. */
function otherClassFor(
	paint: PagePaint | undefined,
	place: -1 | -2,
	pair: PlainPair,
	measurement: Measurement,
): { text: string; cost: number; color: PlainColorObject }[] {
	const utility = utilityOf(paint?.from.at(-1)?.declaration.selectors ?? []);
	const layer = pair.layers.at(place) as PlainLayer;
	if (!utility) {
		return [];
	}
	const withColor = (color: PlainColorObject): PlainPair => ({
		...pair,
		layers: pair.layers.with(place, { ...layer, color }),
	});
	const covers: Cover[] = [place === -1 ? "text" : "fill"];
	const demand = {
		...standingOf(layersUnder(new Map(), pair), pair.required),
		isTarget: true,
		layersWith: ({ color }: Layer): Layer[] => layersUnder(new Map(), withColor(color)),
	};
	const exact = chooseColor(layer.color, [demand], { covers })?.layer.color;
	const shades = shadesOf(utility.value.replace(/-\d+$/, ""), measurement).filter(([, color]) =>
		passesUnder(new Map(), withColor(color)),
	);
	const named = shades.length > 0 || !exact ? shades : [[`[${toHex(exact)}]`, exact] as const];
	const stem = utility.name.slice(0, utility.name.lastIndexOf(utility.value));
	return named.map(([name, color]) => ({
		text: `Use ${stem}${name} in place of ${utility.name}`,
		cost: costOf(layer.color, color, covers),
		color,
	}));
}

/** Whether another colour for a text's fill would fail a text that passes on a fill of the same class. */
function spoilsOthers(text: PageText, color: PlainColorObject, { pairOfText }: PageProblem): boolean {
	const ruleOf = ({ fills }: PageText): unknown => fills[0]?.from.at(-1)?.declaration;
	return [...pairOfText].some(([other, pair]) => {
		const layers = (): PlainLayer[] => pair.layers.with(-2, { ...(pair.layers.at(-2) as PlainLayer), color });
		return (
			ruleOf(other) === ruleOf(text) &&
			passesUnder(new Map(), pair) &&
			!passesUnder(new Map(), { ...pair, layers: layers() })
		);
	});
}

function adviceForText(text: PageText, problem: PageProblem, measurement: Measurement): string {
	const pair = problem.pairOfText.get(text);
	if (text.doubt || !pair) {
		return "Its background is no plain colour, or its text may not be meant to be read. Look at it, and change it by hand";
	}
	const classes = [
		...otherClassFor(text.text, -1, pair, measurement),
		...otherClassFor(text.fills[0], -2, pair, measurement).filter(
			({ color }) => !spoilsOthers(text, color, problem),
		),
	];
	const [nearest] = classes.sort((one, two) => one.cost - two.cost);
	const isEditable = pair.layers.some(({ slots }) => slots.length > 0);
	return (
		nearest?.text ??
		(isEditable
			? "Its colours are shared with text that a change would spoil. Give it a rule of its own"
			: "Neither colour is set by a stylesheet that was named, and that may be changed")
	);
}

/** Gives each finding of the pages the fix that some choices make for it, or else advice. */
export function addPageFixes(measurement: Measurement, problem: PageProblem, choices: Choices): void {
	const { pairOfText } = problem;
	for (const [finding, texts] of (measurement.pages as PageResult).failures) {
		const left = texts.find(
			text => text.doubt || !pairOfText.has(text) || !passesUnder(choices, pairOfText.get(text) as PlainPair),
		);
		if (left) {
			finding.advice = adviceForText(left, problem, measurement);
			continue;
		}
		const pair = pairOfText.get(texts[0]) as PlainPair;
		const [fill, text] = pair.layers
			.slice(-2)
			.map(layer => ({ old: layer.color, now: colorUnder(choices, layer, pair.theme) }));
		finding.fix = {
			...(text.old !== text.now && { foreground: toHex(text.now) }),
			...(fill.old !== fill.now && { background: toHex(fill.now) }),
			deltaE: Math.max(changeBetween(text.old, text.now), changeBetween(fill.old, fill.now)),
			colors: paintedColorsOf(layersUnder(choices, pair)),
		};
	}
}
