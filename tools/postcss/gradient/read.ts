import type { ComponentValue, FunctionNode } from "@csstools/css-parser-algorithms";
import type { PlainColorObject } from "colorjs.io";
import {
	argumentsOf,
	defer,
	evaluateColor,
	fail,
	interpolate,
	keywordOf,
	nameOf,
	readMethod,
	type Interpolation,
	type Method,
} from "../../css/index.js";
import {
	advance,
	between,
	isAtLeast,
	isPosition,
	maximum,
	percent,
	readPosition,
	shareOf,
	type Position,
} from "./position.js";
import type { SpacedSegment } from "./spaced.js";

export const GRADIENTS = ["linear", "radial", "conic"].flatMap(kind => [
	`${kind}-gradient`,
	`repeating-${kind}-gradient`,
]);

/** The stretch between two stops. */
export interface Segment {
	from: Position;
	to: Position;
	/** Whether it has no length, in a box of any size. */
	isEmpty: boolean;
	path: Interpolation;
}

export type Gradient = {
	name: string;
	/** The direction, or the shape and centre, as written. */
	geometry: string;
} & ({ segments: Segment[] } | { spaced: SpacedSegment[] });

/** A colour stop or, without a colour, a hint. */
interface Item {
	node: ComponentValue;
	color?: PlainColorObject;
	position?: Position;
	/** The position as written. */
	word?: ComponentValue;
}

interface PlacedItem extends Item {
	/** Its position as written or, if it has none, as the browser spaces it between its neighbours. */
	position: Position;
	/** Its position after CSS's fixup, which moves a stop up to the furthest one before it. */
	held: Position;
}

function readItems(node: FunctionNode, groups: ComponentValue[][], isConic: boolean): Item[] {
	if (groups.length === 0 || groups.some(words => words.length < 1 || words.length > 3)) {
		fail(node, "A gradient takes colour stops, each a colour with up to two positions");
	}
	const items = groups.flatMap(([first, ...positions]): Item[] => {
		if (positions.length === 0 && isPosition(first)) {
			return [{ node: first, position: readPosition(first, isConic) }];
		}
		const stop = { node: first, color: evaluateColor(first) };
		return positions.length > 0
			? positions.map(word => ({ ...stop, word, position: readPosition(word, isConic) }))
			: [stop];
	});

	const stray = items.find((item, i) => !item.color && !(items[i - 1]?.color && items[i + 1]?.color));
	if (stray) {
		fail(stray.node, `The hint ${stray.node} must stand between two colours`);
	}
	return items;
}

/**
 * Gives each stop its position, by the "color stop fixup" of CSS Images. Only a segment's start needs moving up to the
 * stops before it: if its end falls before that, so do the stops added between them, and the browser moves them all.
 */
function place(items: Item[], isConic: boolean): PlacedItem[] {
	const last = items.length - 1;
	const placed: PlacedItem[] = [];
	let furthest: Position[] = [];

	items.forEach((item, i) => {
		const position = item.position ?? (i === 0 || i === last ? percent(i && 100, isConic) : undefined);
		if (position) {
			furthest = advance(furthest, position);
			const anchor = placed.length - 1;
			for (let j = anchor + 1; j < i; j++) {
				const start = placed[anchor].held;
				const spaced = isAtLeast(start, position)
					? start
					: between(start, position, (j - anchor) / (i - anchor));
				placed.push({ ...items[j], position: spaced, held: spaced });
			}
			placed.push({ ...item, position, held: maximum(furthest) });
		}
	});
	return placed;
}

/** A path under a colour hint: bent so that its middle colour falls at `share`. */
function hinted(path: Interpolation, share: number): Interpolation {
	const exponent = share >= 1 ? Infinity : Math.log(0.5) / Math.log(share);
	return t => path(t <= 0 || t >= 1 ? t : t ** exponent);
}

export const GEOMETRY =
	/^(to|at|from|left|right|top|bottom|center|circle|ellipse|(closest|farthest)-(side|corner))$/;

/**
 * Reads a gradient's direction or shape. It checks each word, since a first stop that has lost its comma would
 * otherwise pass for one.
 */
function readGeometry(words: ComponentValue[]): string {
	const stray = words.find(
		word => !(GEOMETRY.test(keywordOf(word)) || isPosition(word) || ["var", "env"].includes(nameOf(word))),
	);
	return stray ? fail(stray, `Expected a direction, a shape or a comma, not ${stray}`) : words.join(" ");
}

function segmentsOf(items: PlacedItem[], method: Method): Segment[] {
	return items.flatMap(({ color, held: from }, i): Segment[] => {
		const [hint, end] = items[i + 1]?.color ? [undefined, items[i + 1]] : items.slice(i + 1, i + 3);
		if (!color || !end?.color) {
			return [];
		}
		const isEmpty = isAtLeast(from, end.position);
		const segment = {
			from,
			to: isEmpty ? from : end.position,
			isEmpty,
			path: interpolate(color, end.color, method),
		};
		if (!hint || isEmpty) {
			return [segment];
		}
		const share =
			shareOf(hint.position, from, segment.to) ??
			defer(
				hint.node,
				`Where the hint ${hint.node} falls between its stops, which are not all in one unit, cannot be known at build time`,
			);
		// A hint past the next stop pushes that stop along.
		return [{ ...segment, to: share === 1 ? end.held : segment.to, path: hinted(segment.path, share) }];
	});
}

function spacedSegmentsOf(items: Item[], method: Method): SpacedSegment[] {
	const stops = items.map(({ node, color, word }) => ({
		color:
			color ??
			defer(node, `Where the hint ${node} falls among var() positions cannot be known at build time`),
		position: `${word ?? ""}`,
	}));
	return stops.slice(1).map((stop, i) => ({
		from: stops[i].position,
		to: stop.position,
		path: interpolate(stops[i].color, stop.color, method),
	}));
}

export function readGradient(node: FunctionNode): Gradient {
	const [head, ...groups] = argumentsOf(node);
	const { method: written, rest } = readMethod(head);
	const isConic = nameOf(node).includes("conic");
	const read = readItems(node, groups, isConic);
	// A lone stop paints one colour, whichever way hue is told to go round.
	const [items, method] =
		read.length === 1 ? [[read[0], read[0]], { ...written, hue: "shorter" as const }] : [read, written];
	const gradient = { name: nameOf(node), geometry: readGeometry(rest) };

	return items.some(({ word }) => ["var", "env"].includes(nameOf(word)))
		? { ...gradient, spaced: spacedSegmentsOf(items, method) }
		: { ...gradient, segments: segmentsOf(place(items, isConic), method) };
}
