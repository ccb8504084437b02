import { isFunctionNode, type ComponentValue, type FunctionNode } from "@csstools/css-parser-algorithms";
import Color, { type PlainColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import { clampAsCSS } from "./limits.js";
import { quantityOf } from "../quantity.js";
import { argumentsOf, defer, fail, keywordOf, nameOf, partsOf } from "../syntax.js";
import { SYSTEM_COLOR } from "../systemColors.js";
import { componentText, unboundedOf, type Channels } from "./component.js";
import { carryInto } from "./interpolate.js";
import { isGenSpace, OUR_IDS } from "./spaces.js";

const WITH_COMMAS = ["rgb", "rgba", "hsl", "hsla"];
/** `color()` takes an RGB or an XYZ space, or a custom one. Color.js takes any space there. */
const SPACE_OF_COLOR = /^color\((--|srgb|display-p3|a98-rgb|prophoto-rgb|rec2020|rec2100|xyz)/;

function parseLiteral(text: string, node: ComponentValue): PlainColorObject {
	try {
		const { space, coords, alpha } = new Color(text);
		return { space, coords, alpha };
	} catch {
		// A function that we do not know is left to the browser, which may know it. Anything else is an error.
		const refuse = isFunctionNode(node) || SYSTEM_COLOR.test(text) ? defer : fail;
		return refuse(node, `${node} is not a colour that can be known at build time`);
	}
}

/** With commas, there is no `none`, `rgb()` takes three numbers or three percentages, and `hsl()` two percentages. */
function checkLegacy(node: FunctionNode, words: ComponentValue[]): ComponentValue[] {
	const [first, second, third] = words.map(word => (quantityOf(word) ?? unboundedOf(word))?.unit);
	const fits = second === third && second === (nameOf(node).startsWith("rgb") ? first : "%");
	return fits && !words.some(word => keywordOf(word) === "none")
		? words
		: fail(node, `${node} has units that are valid only without commas`);
}

/** The words of a colour function, as three coordinates and perhaps an alpha. */
function componentsOf(node: FunctionNode, skip: number): ComponentValue[] {
	const groups = argumentsOf(node);
	const words = groups[0].slice(skip);
	if (groups.length === 1 && (words.length === 3 || (words.length === 5 && `${words[3]}` === "/"))) {
		return words.filter((_, i) => i !== 3);
	}
	const isLegacy = skip === 0 && WITH_COMMAS.includes(nameOf(node));
	if (isLegacy && [3, 4].includes(groups.length) && groups.every(group => group.length === 1)) {
		return checkLegacy(node, groups.flat());
	}
	return fail(
		node,
		`${nameOf(node)}() takes three coordinates, separated by spaces, and then / and an alpha if it has one`,
	);
}

/** What a colour function's text starts with, in a form that Color.js parses. */
function openingOf(name: string, spaceName: string): string {
	// Color.js takes one of our ids without its dashes too, but complains on the console.
	return name === "color" ? `color(${spaceName.replace(/^helm/, "--helm")} ` : `${name}(`;
}

function originChannels(origin: PlainColorObject, space: ColorSpace, name: string): Channels {
	const coords = carryInto(space, origin);
	const unit = name.startsWith("rgb") ? 255 : 1;
	const channels = Object.keys(space.coords).map((id, i): [string, number | null] => {
		const value = coords[i];
		return [id, value === null ? null : unit * value];
	});
	return new Map([...channels, ["alpha", origin.alpha]]);
}

/**
 * The percentage of a channel's range that stands for infinity. It is 100 for the fitted metric spaces, which mean
 * nothing far outside their ranges.
 */
function infinityIn(space: ColorSpace): number {
	return OUR_IDS.includes(space.id) && !isGenSpace(space.id) ? 100 : 1e6;
}

/**
 * A colour written out in full: a keyword, a hex colour, or a function with constant components.
 *
 * @param origin The colour after `from`, if it is a relative colour.
 */
export function readLiteral(node: ComponentValue, origin?: PlainColorObject): PlainColorObject {
	if (!isFunctionNode(node)) {
		return parseLiteral(keywordOf(node) || `${node}`, node);
	}
	const [name, first] = [nameOf(node), origin ? 2 : 0];
	const opening = openingOf(name, keywordOf(partsOf(node)[first]));
	const { space } = parseLiteral(`${opening}0 0 0)`, node);
	if (name === "color" && !SPACE_OF_COLOR.test(opening)) {
		fail(node, `CSS has no ${opening.trim()} …)`);
	}
	const types = Object.values(space.coords).map(({ type }) => type);
	const channels = origin && originChannels(origin, space, name);

	const [x, y, z, alpha = `${origin ? (origin.alpha ?? "none") : 1}`] = componentsOf(
		node,
		first + (name === "color" ? 1 : 0),
	).map((word, i) => componentText(word, types[i] === "angle", infinityIn(space), channels));
	const color = parseLiteral(`${opening}${x} ${y} ${z} / ${alpha})`, node);
	// A relative rgb() may leave the gamut. Our polar spaces, like CSS's, have no negative chroma.
	const coords =
		origin && name.startsWith("rgb") ? color.coords : clampAsCSS(color, name, argumentsOf(node).length > 1);
	if (Object.keys(space.coords)[1] === "c" && coords[1] !== null) {
		coords[1] = Math.max(coords[1], 0);
	}
	return { ...color, coords };
}
