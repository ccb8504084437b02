import { isFunctionNode, type ComponentValue, type FunctionNode } from "@csstools/css-parser-algorithms";
import Color, { type Coords, type PlainColorObject } from "colorjs.io";
import { clamp } from "../../support/math/clamp.js";
import { quantityOf } from "../quantity.js";
import { argumentsOf, fail, keywordOf, nameOf, wordsOf } from "../syntax.js";
import { FUNCTIONS } from "./spaces.js";

const WITH_COMMAS = ["rgb", "rgba", "hsl", "hsla"];
const CSS_LAB = ["lab", "lch", "oklab", "oklch"];

function parse(text: string, node: ComponentValue): PlainColorObject {
	try {
		const { space, coords, alpha } = new Color(text);
		return { space, coords, alpha };
	} catch {
		return fail(node, `${node} is not a colour that can be known at build time`);
	}
}

/** A component as a plain token, since Color.js's parser takes no `calc()` and lets stray words through. */
function componentText(node: ComponentValue, isHue: boolean): string {
	if (keywordOf(node) === "none") {
		return "none";
	}
	const { value, unit } = quantityOf(node) ?? {};
	if (unit !== "" && unit !== (isHue ? "deg" : "%")) {
		fail(node, `Expected a finite number, ${isHue ? "an angle" : "a percentage"} or none, not ${node}`);
	}
	return `${value}${unit}`;
}

/** The words of a colour function, as three coordinates and perhaps an alpha. */
function componentsOf(node: FunctionNode, skip: number): ComponentValue[] {
	const groups = argumentsOf(node);
	const words = groups[0].slice(skip);
	if (groups.length === 1 && (words.length === 3 || (words.length === 5 && `${words[3]}` === "/"))) {
		return words.filter((_, i) => i !== 3);
	}
	if (
		WITH_COMMAS.includes(nameOf(node)) &&
		[3, 4].includes(groups.length) &&
		groups.every(group => group.length === 1)
	) {
		return groups.flat();
	}
	return fail(
		node,
		`${nameOf(node)}() takes three coordinates, separated by spaces, and then / and an alpha if it has one`,
	);
}

/** The limits that CSS applies as it parses. */
function clampCoords(name: string, { space, coords }: PlainColorObject): Coords {
	return Object.entries(space.coords).map(([id, { range, refRange }], i) => {
		const isBounded = name.startsWith("rgb") || (id === "l" && CSS_LAB.includes(name));
		const [min, max] = (isBounded && (range ?? refRange)) || [
			id === "c" || id === "s" ? 0 : -Infinity,
			Infinity,
		];
		return coords[i] === null ? null : clamp(coords[i], min, max);
	}) as Coords;
}

/** A colour written out in full: a keyword, a hex colour, or a function with constant components. */
export function readLiteral(node: ComponentValue): PlainColorObject {
	if (!isFunctionNode(node)) {
		return parse(keywordOf(node) || `${node}`, node);
	}
	const [name, [first]] = [nameOf(node), wordsOf(node)];
	if (keywordOf(first) === "from") {
		fail(first, "Relative colours are not supported");
	}

	// Color.js takes one of our ids without its dashes too, but complains on the console.
	const id = keywordOf(first).replace(/^helm/, "--helm");
	const start =
		name === "color" ? `color(${id} ` : FUNCTIONS.includes(name) ? `color(--${name} ` : `${name}(`;
	const types = Object.values(parse(`${start}0 0 0)`, node).space.coords).map(({ type }) => type);
	const [x, y, z, alpha = "1"] = componentsOf(node, name === "color" ? 1 : 0).map((word, i) =>
		componentText(word, types[i] === "angle"),
	);
	const color = parse(`${start}${x} ${y} ${z} / ${alpha})`, node);
	return { ...color, coords: clampCoords(name, color) };
}
