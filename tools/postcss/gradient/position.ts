import type { ComponentValue } from "@csstools/css-parser-algorithms";
import { fail, isMath, nameOf, quantityOf, round } from "../../css/index.js";

/**
 * A place on a gradient, as a sum of terms. Each key is a unit, or the text of an expression that only the
 * browser can work out, and each value is how much of it there is.
 */
export type Position = ReadonlyMap<string, number>;

const LENGTH = /^(px|cm|mm|q|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max))$/;

function isExpression(term: string): boolean {
	return term.includes("(");
}

/** A percentage as a position. In a conic gradient it becomes degrees, like every position there. */
export function percent(value: number, isConic: boolean): Position {
	return new Map([isConic ? ["deg", value * 3.6] : ["%", value]]);
}

export function isPosition(node: ComponentValue): boolean {
	return isMath(node) || quantityOf(node) !== undefined;
}

export function readPosition(node: ComponentValue, isConic: boolean): Position {
	const { value = 0, unit } = quantityOf(node) ?? {};
	if (unit === undefined && (isMath(node) || ["var", "env"].includes(nameOf(node)))) {
		return new Map([[`${node}`, 1]]);
	}
	if (unit === "%" || (unit === "" && value === 0)) {
		return percent(value, isConic);
	}
	if (!unit || !(isConic ? unit === "deg" : LENGTH.test(unit))) {
		fail(node, `Expected a percentage or ${isConic ? "an angle" : "a length"}, not ${node}`);
	}
	return new Map([[unit, value]]);
}

function sum(one: Position, oneFactor: number, two: Position, twoFactor: number): Position {
	const terms = [...new Set([...one.keys(), ...two.keys()])];
	return new Map(
		terms.map(term => [term, oneFactor * (one.get(term) ?? 0) + twoFactor * (two.get(term) ?? 0)]),
	);
}

export function between(from: Position, to: Position, t: number): Position {
	return sum(from, 1 - t, to, t);
}

function offset(from: Position, to: Position): [string, number][] {
	return [...sum(from, -1, to, 1)].filter(([, amount]) => Math.abs(amount) > 1e-9);
}

/** Whether `one` is at or past `two` in a box of any size. */
export function isAtLeast(one: Position, two: Position): boolean {
	return offset(two, one).every(([term, amount]) => amount > 0 && !isExpression(term));
}

/** How far `point` is from `from` toward `to`, if that is the same in a box of any size. */
export function shareOf(point: Position, from: Position, to: Position): number | undefined {
	if (isAtLeast(from, point) || isAtLeast(point, to)) {
		return isAtLeast(from, point) ? 0 : 1;
	}
	const [[term, length]] = offset(from, to);
	const t = ((point.get(term) ?? 0) - (from.get(term) ?? 0)) / length;
	return offset(between(from, to, t), point).length === 0 && t >= 0 && t <= 1 ? t : undefined;
}

/** Adds a position to a list of those that may be the furthest so far. */
export function advance(furthest: Position[], next: Position): Position[] {
	return furthest.some(other => isAtLeast(other, next) && !isAtLeast(next, other))
		? furthest
		: [...furthest.filter(other => !isAtLeast(next, other)), next];
}

export function maximum(positions: Position[]): Position {
	return positions.length === 1
		? positions[0]
		: new Map([[`max(${positions.map(writePosition).join(", ")})`, 1]]);
}

export function writePosition(position: Position): string {
	const terms = [...position]
		.map(([term, amount]): [string, number] => [term, round(amount, isExpression(term) ? 6 : 4)])
		.filter(([, amount]) => amount !== 0);
	const texts = terms.map(([term, amount]) =>
		!isExpression(term) ? `${amount}${term}` : amount === 1 ? term : `${amount} * ${term}`,
	);
	if (texts.length === 0) {
		return "0%";
	}
	return texts.length === 1 && (!isExpression(texts[0]) || terms[0][1] === 1)
		? texts[0]
		: `calc(${texts.join(" + ")})`;
}
