// Compiles a GenSpace colour or mix that only the browser can work out.

import Color from "colorjs.io";
import { isFunctionNode, type ComponentValue, type FunctionNode } from "@csstools/css-parser-algorithms";
import type { Gamut } from "../../../spaces/gamut/rgbGamut.js";
import {
	argumentsOf,
	attempt,
	carryInto,
	evaluateColor,
	findRunTime,
	interpolationSpaceOf,
	isGenSpace,
	isMath,
	keywordOf,
	nameOf,
	originOf,
	Problem,
	quantityOf,
	readMethod,
	spaceNameOf,
} from "../../css/index.js";
import { colorsWith, constantsOf, unitMismatchIn, wordsOf } from "../coordinates.js";
import { nativeSpaceFor, spaceOfColor } from "../standIns.js";
import { fits } from "../writeColor.js";
import { fromCarrier, toCarrier, withChromaTimes } from "./stages.js";
import { numberText } from "./text.js";

/** Gives the CSS for a colour that is no live one itself, though it may hold some. */
type Write = (node: ComponentValue) => string;

/** What 100% is for Oklab's `a`, `b` and chroma. */
const OKLAB_RANGE = 0.4;

/** In a mix, Chromium drops the hue of any colour with a chroma under 0.02. So a polar mix is made at this many times the chroma. */
const MIXING_GAIN = 100;

function genSpaceNamed(name: string): string | undefined {
	const id = interpolationSpaceOf(name)?.id;
	return id !== undefined && isGenSpace(id) ? id : undefined;
}

/** A coordinate with its percentages on the carrier's scale. */
function rescaled(node: ComponentValue, range: number): string {
	return `${node}`.replace(/(?<![\w-])-?[\d.]+(e-?\d+)?(?=%)/gi, percent =>
		numberText((Number(percent) * range) / OKLAB_RANGE),
	);
}

/** The carrier of a colour function. A `var()` may stand for several coordinates, and then no percentage can be placed. */
function carrierOfFunction(node: FunctionNode, id: string, write: Write): string | undefined {
	const origin = originOf(node);
	const [coordinates, alpha] = wordsOf(node);
	const { coords } = Color.spaces[id];
	const isSound =
		coordinates.length === 3 ||
		(coordinates.length < 3 && coordinates.some(findRunTime) && !coordinates.slice(1).join().includes("%"));
	const ranges = Object.entries(coords).map(([name, { refRange }]) =>
		name === "l" || name === "h" ? OKLAB_RANGE : (refRange?.[1] as number),
	);
	const isCoordinate = (word: ComponentValue): boolean =>
		!!(findRunTime(word) ?? quantityOf(word)) ||
		isMath(word) ||
		["none", ...(origin ? [...Object.keys(coords), "alpha"] : [])].includes(keywordOf(word));
	const from = origin && carrierOf(origin, id, write);
	if (
		!isSound ||
		unitMismatchIn(node, Color.spaces[id]) ||
		![0, 2].includes(alpha.length) ||
		![...coordinates, ...alpha.slice(1)].every(isCoordinate) ||
		(origin && !from)
	) {
		return undefined;
	}
	return `${nativeSpaceFor(id)}(${[...(from ? ["from", from] : []), ...coordinates.map((word, i) => rescaled(word, ranges[i])), ...alpha].join(" ")})`;
}

function carrierOfMix(node: FunctionNode, id: string, write: Write): string | undefined {
	const [head, ...groups] = argumentsOf(node);
	const read = attempt(node, () => readMethod(head));
	const isShare = (word: ComponentValue): boolean => isMath(word) || quantityOf(word)?.unit === "%";
	const gain = Color.spaces[id].isPolar ? MIXING_GAIN : 1;
	const ingredients = groups.map(words => {
		const [color, ...share] = words.length === 2 && isShare(words[0]) ? words.toReversed() : words;
		const carrier =
			color &&
			share.length < 2 &&
			share.every(word => isShare(word) || findRunTime(word)) &&
			carrierOf(color, id, write, gain);
		return carrier && [carrier, ...share].join(" ");
	});
	if (
		read instanceof Problem ||
		read.rest.length > 0 ||
		ingredients.length !== 2 ||
		!ingredients.every(Boolean)
	) {
		return undefined;
	}
	const mix = `color-mix(in ${nativeSpaceFor(id)}${read.method.hue === "shorter" ? "" : ` ${read.method.hue} hue`},${ingredients.join()})`;
	return gain === 1 ? mix : withChromaTimes(mix, 1 / gain);
}

/** The carrier of a colour or a mix that is written in GenSpace. */
function ownCarrierOf(node: FunctionNode, write: Write): string | undefined {
	const isMix = nameOf(node) === "color-mix";
	const id = genSpaceNamed(isMix ? spaceNameOf(argumentsOf(node)[0]) : spaceOfColor(node));
	return id && (isMix ? carrierOfMix : carrierOfFunction)(node, id, write);
}

/** The carrier of any colour. A constant one is converted now, into the space that it is wanted in. `gain` multiplies a polar one's chroma. */
function carrierOf(node: ComponentValue, id: string, write: Write, gain = 1): string | undefined {
	const constant = attempt(node, () => evaluateColor(node));
	if (!(constant instanceof Problem)) {
		const text = (x: number | null): string => (x === null ? "none" : numberText(x));
		return `${nativeSpaceFor(id)}(${carryInto(Color.spaces[id], constant)
			.map((x, i) => text(i === 1 ? x && gain * x : x))
			.join(" ")} / ${text(constant.alpha)})`;
	}
	const isLeftToBrowser = constant.isDeferred || findRunTime(node) !== undefined;
	const carrier =
		(isFunctionNode(node) && ownCarrierOf(node, write)) ||
		(isLeftToBrowser ? toCarrier(write(node)) : undefined);
	return carrier && gain !== 1 ? withChromaTimes(carrier, gain) : carrier;
}

/** Whether a colour's constants keep it inside a gamut, whatever its variables hold. A gray's do, and a low chroma's may. */
function alwaysFits(node: FunctionNode, gamut: Gamut): boolean {
	const space = interpolationSpaceOf(spaceOfColor(node));
	if (!space) {
		return false;
	}
	const constants = constantsOf(node, space);
	const chroma = constants.slice(1, space.isPolar ? 2 : 3);
	const isKnown = constants[0] !== undefined && !chroma.includes(undefined);
	return (
		chroma.every(x => x === 0) || (isKnown && colorsWith(constants, space).every(color => fits(color, gamut)))
	);
}

/**
 * CSS that follows its variables at run time, for a gamut, or for none and so unmapped. There is no such CSS for MetricSpace,
 * for a gradient, or for what is no valid colour.
 */
export function liveColorOf(node: FunctionNode, write: Write): ((gamut?: Gamut) => string) | undefined {
	const carrier = ownCarrierOf(node, write);
	return carrier
		? (gamut): string => fromCarrier(carrier, gamut && !alwaysFits(node, gamut) ? gamut : undefined)
		: undefined;
}
