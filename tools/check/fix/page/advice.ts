// What to tell of each finding of a page: where its colours are set, and the fix, or else why there is none and the way out.

import type { PlainColorObject } from "colorjs.io";
import { lineOf } from "../../../css/index.js";
import { toHex, type Layer } from "../../../design/index.js";
import type { ColorOrigin, Finding, FixObstacle } from "../../finding.js";
import { paintedColorsOf } from "../../measure/contrast.js";
import type { Measurement } from "../../measure/summary.js";
import type { PageResult } from "../../sources/page/findings.js";
import type { PagePaint, PageText } from "../../sources/page/reading.js";
import { marginAfter, standingOf } from "../choose/chooseColor.js";
import { chooseColors } from "../choose/chooseColors.js";
import { changeBetween } from "../choose/cost.js";
import {
	colorUnder,
	layersUnder,
	passesUnder,
	type Choices,
	type PlainLayer,
	type PlainPair,
	type Slot,
} from "../choose/problem.js";
import { utilityOf } from "./classes.js";
import type { Origins } from "./origins.js";
import { newerSourceIn, type PageProblem } from "./pairs.js";
import { classWith, shadeFor } from "./placeInClasses.js";
import type { Slots } from "./slots.js";

/** Why the edit of a slot was dropped. */
export interface Closure {
	reason: Extract<FixObstacle, "harm" | "no-effect" | "no-place">;
	/** For harm: what was harmed, if that is known. */
	victim?: string | undefined;
}

export interface Situation {
	measurement: Measurement;
	origins: Origins;
	slots: Slots;
	problem: PageProblem;
	/** Gives the closure of a slot that a colour would follow. */
	closureOf(paint: PagePaint): Closure | undefined;
	hasContent: boolean;
}

/** The least change that would mend one pair by itself: of its text or of its fill. */
interface Remedy {
	paint: PagePaint;
	side: "text" | "fill";
	from: PlainColorObject;
	to: Layer;
	suits(color: PlainColorObject): boolean;
}

function remedyOf(text: PageText, pair: PlainPair, sides: Remedy["side"][]): Remedy | undefined {
	const slots = { text: { isToken: false }, fill: { isToken: false } };
	const layers = pair.layers.map((layer, i, { length }): PlainLayer => {
		const side = i === length - 1 ? "text" : i === length - 2 && text.fills.length > 0 ? "fill" : undefined;
		return { ...layer, slots: side && sides.includes(side) ? [{ slot: slots[side], share: 1 }] : [] };
	});
	const alone = { ...pair, layers, isTarget: true };
	const [[slot, byTheme] = []] = chooseColors([alone]);
	const { from, to } = byTheme?.get(pair.theme) ?? {};
	const side = slot === slots.text ? "text" : "fill";
	const suits = (color: PlainColorObject): boolean =>
		passesUnder(new Map(), {
			...alone,
			layers: layers.map(layer => (layer.slots[0]?.slot === slot ? { ...layer, color } : layer)),
		});
	return from && to && { side, paint: side === "text" ? text.text : text.fills[0], from, to, suits };
}

function placesText({ places }: ColorOrigin, conjunction: string): string {
	return places
		.map(({ file, line }) => (line === undefined ? file : `${file}:${line}`))
		.join(` ${conjunction} `);
}

/** Where a colour is set, and for an origin that `--fix` does not edit, why not. */
function originText(origin: ColorOrigin, { hasContent }: Situation): string {
	const { kind, name, places } = origin;
	const at = placesText(origin, kind === "ambiguous" ? "or" : "and");
	const unfound = hasContent
		? "whose string is in no file of --content"
		: "which --fix swaps if --content names its file";
	return {
		stylesheet: `${name} at ${at}`,
		package: `${name} in a package's stylesheet, ${at}, which is never edited`,
		class: `the class ${name}${places.length > 0 ? ` at ${at}` : `, ${unfound}`}`,
		preprocessor: `${name}, which is compiled from ${at}`,
		attribute: name.startsWith("--")
			? `${name} in a style attribute, or by a script`
			: `the style attribute of ${at}, or by a script`,
		"style-element": `${name} in a <style> of the page`,
		unnamed: `${name} in ${at}, and no stylesheet that was named has that declaration`,
		ambiguous: `${name} at ${at}, and which of them cannot be told`,
		browser: "the browser's own styles, or by a stylesheet of another origin",
	}[kind];
}

/** A text that a remedy would spoil, if it were made at the narrowest slot of its colour. */
function sharerOf(
	pair: PlainPair,
	{ side, from, to }: Remedy,
	{ pairOfText }: PageProblem,
): string | undefined {
	const slot = pair.layers.at(side === "text" ? -1 : -2)?.slots.at(-1)?.slot as Slot;
	const tried: Choices = new Map([[slot, new Map([[pair.theme, { from, to }]])]]);
	const isSpoilt = (other: PlainPair): boolean =>
		marginAfter(standingOf(layersUnder(new Map(), other), other.required), layersUnder(tried, other)) < 1;
	const [text] = [...pairOfText].find(([, other]) => other !== pair && isSpoilt(other)) ?? [];
	return text && [...pairOfText].some(([other, own]) => own === pair && other.selector === text.selector)
		? "the same text in another state"
		: text?.selector;
}

function obstacleOf(
	text: PageText,
	pair: PlainPair,
	situation: Situation,
): { reason: FixObstacle; why: string } {
	const paints = [text.text, ...text.fills.slice(0, 1)];
	const [closure] = paints.flatMap(paint => situation.closureOf(paint) ?? []);
	if (closure) {
		const why = {
			harm: `The edit was tried, and made ${closure.victim ?? "a page"} worse`,
			"no-effect": "The edit was tried, and changed nothing on the pages, since another declaration wins",
			"no-place": "The themes need different colours, and one cannot be given its own there",
		}[closure.reason];
		return { reason: closure.reason, why };
	}
	const sides = (["text", "fill"] as const).filter((_, i) => pair.layers.at(-1 - i)?.slots.length);
	const held = text.text.from.map(({ declaration }) => declaration.property).find(situation.slots.isHeld);
	const remedy = remedyOf(text, pair, sides);
	if (!remedy) {
		const isKept = held !== undefined && situation.origins.ofPaint(text.text).kind === "stylesheet";
		return isKept ? { reason: "kept", why: `${held} is held still` } : { reason: "origin", why: "" };
	}
	const sharer = sharerOf(pair, remedy, situation.problem);
	return {
		reason: "shared",
		why: `A change there would spoil ${sharer ?? "a pair of the source, or the order of a scale"}, so this text needs a rule or a class of its own`,
	};
}

function adviceFor(text: PageText, situation: Situation): Pick<Finding, "advice" | "reason"> {
	const { problem, origins, measurement } = situation;
	const pair = problem.pairOfText.get(text);
	const newer = newerSourceIn(text, origins.ties);
	if (newer) {
		const at = `${newer.sheet.file}:${lineOf(newer.node)}`;
		return { reason: "outdated", advice: `The page has another colour than ${at} now sets. Build it again` };
	}
	if (text.doubt || !pair?.isTarget) {
		const cause = text.grounds
			? "Its ground is no one colour"
			: text.doubt
				? `It fails only ${text.doubt}`
				: "A shadow or a blend has a part in its colours";
		return { reason: "uncertain", advice: `${cause}. Look at it, and change it by hand` };
	}
	const fade = Math.round(100 * text.opacity * text.text.opacity) / 100;
	const faded = fade < 1 ? `An opacity of ${fade} on it or around it fades it` : "";
	const remedy = remedyOf(text, pair, ["text", "fill"]);
	if (!remedy) {
		return {
			reason: "out-of-reach",
			advice: `${faded ? `${faded}, so that no` : "No"} text colour passes there. ${faded ? "Raise that opacity" : "Change its fill"}`,
		};
	}
	const { paint, side, from, to, suits } = remedy;
	const origin = origins.ofPaint(paint);
	const rule = paint.from.at(-1)?.declaration;
	const utility =
		rule && origins.of(rule, paint.holder).name === utilityOf(rule.selectors)?.name
			? utilityOf(rule.selectors)
			: undefined;
	const use = utility
		? `Use ${classWith(utility, shadeFor(utility, from, to, suits, measurement).name)} in place of ${utility.name}`
		: `Use ${toHex(to.color)}`;
	const { reason, why } = obstacleOf(text, pair, situation);
	const theme = pair.theme === "" ? "" : ` under ${pair.theme}`;
	const sentences = [
		`Its ${side === "text" ? "colour" : "fill"} is set by ${originText(origin, situation)}`,
		faded,
		why,
		use + theme,
	];
	return { reason, advice: sentences.filter(Boolean).join(". ") };
}

/** Gives each finding of the pages its origins, and the fix that some choices make for it, or else advice. */
export function addPageFixes(situation: Situation, choices: Choices): void {
	const {
		measurement,
		origins,
		problem: { pairOfText },
	} = situation;
	for (const [finding, texts] of (measurement.pages as PageResult).failures) {
		const left = texts.find(
			text => !pairOfText.get(text)?.isTarget || !passesUnder(choices, pairOfText.get(text) as PlainPair),
		);
		const told = left ?? texts[0];
		finding.origin = { foreground: origins.ofPaint(told.text), background: origins.ofPaint(told.fills[0]) };
		if (left) {
			Object.assign(finding, adviceFor(left, situation));
			continue;
		}
		const pair = pairOfText.get(told) as PlainPair;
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
