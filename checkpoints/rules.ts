import { coded } from "../support/errors.js";
import type { FourierSeries } from "../support/math/fourier.js";
import { determinant, type Matrix } from "../support/math/matrix.js";

/**
 * Checks the value found at `path` and returns a copy of it, so that later edits to the original do nothing.
 */
export type Rule<T> = (value: unknown, path: string) => T;

function checkField(ok: unknown, path: string, value: unknown, demand: string): asserts ok {
	if (!ok) {
		throw coded(
			"HELMLAB_INVALID_CHECKPOINT",
			new TypeError(`${path} ${value === undefined ? "is missing" : `must ${demand}`}`),
		);
	}
}

/** Adds a condition to a rule. `demand` completes the sentence "<path> must …". */
export function where<T>(rule: Rule<T>, test: (value: T) => boolean, demand: string): Rule<T> {
	return (value, path) => {
		const result = rule(value, path);
		checkField(test(result), path, result, demand);
		return result;
	};
}

/** Accepts anything: the start of a rule that `where` then narrows. */
const any = <T>(value: unknown): T => value as T;

export const finite: Rule<number> = where(any<number>, Number.isFinite, "be a finite number");
export const positive: Rule<number> = where(finite, x => x > 0, "be above 0");

export function list<T>(length: number, item: Rule<T>): Rule<T[]> {
	return (value, path) => {
		checkField(
			Array.isArray(value) && value.length === length,
			path,
			value,
			`be an array of length ${length}`,
		);
		return Array.from(value, (x, i) => item(x, `${path}[${i}]`));
	};
}

export function record<T>(fields: { [K in keyof T]: Rule<T[K]> }): Rule<T> {
	return (value, path) => {
		checkField(value && typeof value === "object", path, value, "be an object");
		const result = {} as T;
		for (const key in fields) {
			result[key] = fields[key]((value as T)[key], `${path}.${key}`);
		}
		return result;
	};
}

export function rising(length: number): Rule<number[]> {
	return where(list(length, finite), xs => xs.every((x, i) => i === 0 || x > xs[i - 1]), "rise");
}

export function series(harmonics: number): Rule<FourierSeries> {
	return record({ cos: list(harmonics, finite), sin: list(harmonics, finite) });
}

export function texts(value: unknown, path: string): string[] {
	checkField(
		Array.isArray(value) && value.every(x => typeof x === "string"),
		path,
		value,
		"be an array of strings",
	);
	return [...value];
}

/**
 * Whether a matrix can be inverted. The determinant is compared with the rows' lengths, because rounding leaves a
 * singular matrix with a tiny determinant, not 0.
 */
export function isRegular(m: Matrix): boolean {
	return Math.abs(determinant(m)) > m.reduce((limit, row) => limit * Math.hypot(...row), 1e-12);
}

export const matrix: Rule<Matrix> = where(list(3, list(3, finite)), isRegular, "not be singular");

export function header(model: string): {
	formatVersion: Rule<number>;
	model: Rule<string>;
	version: Rule<string>;
} {
	return {
		formatVersion: where(any<number>, (x = 1) => x === 1, "be 1 in this release"),
		model: where(any<string>, x => x === model, `be "${model}"`),
		version: where(any<string>, x => typeof x === "string", "be a string"),
	};
}
