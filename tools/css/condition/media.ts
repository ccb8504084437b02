import type { ComponentValue } from "@csstools/css-parser-algorithms";
import {
	isGeneralEnclosed,
	isMediaCondition,
	isMediaConditionListWithAnd,
	isMediaFeature,
	isMediaFeatureBoolean,
	isMediaFeaturePlain,
	isMediaFeatureRangeNameValue,
	isMediaFeatureRangeValueName,
	isMediaInParens,
	isMediaNot,
	isMediaQueryWithoutType,
	isMediaQueryWithType,
	parse,
	type MediaCondition,
	type MediaFeature,
	type MediaFeatureValue,
	type MediaInParens,
	type MediaQuery,
} from "@csstools/media-query-list-parser";
import { Unreadable } from "../budget.js";
import { quantityOf } from "../quantity.js";
import { attempt, componentsIn, Problem } from "../syntax.js";
import { ALWAYS, DISCRETE_FEATURES, NEVER, NUMERIC_FEATURES, toggle, type Condition } from "./condition.js";

/** The query that each `@custom-media` name stands for. */
export type CustomMedia = ReadonlyMap<string, string>;

/** Custom media can refer to each other, and so double in size at each step, or never end. */
const MAX_FEATURES = 200;
/** Each unit in pixels, or in dots per pixel. */
const UNITS: Record<string, number | undefined> = {
	"": 1,
	px: 1,
	em: 16,
	rem: 16,
	dppx: 1,
	x: 1,
	dpi: 1 / 96,
};
/** A display that has one of these also has those before it. */
const NESTED_FEATURES = ["color-gamut", "dynamic-range"];
/** For each comparison, the signs of `feature − value` that pass it. */
const PASSING_SIGNS: Record<string, number[]> = {
	"<": [-1],
	"<=": [-1, 0],
	"=": [0],
	">=": [0, 1],
	">": [1],
};

function numberOf({ value }: MediaFeatureValue): number {
	const [top, bottom = 1] = [value].flat().flatMap((node: ComponentValue) => {
		const quantity = quantityOf(node);
		return quantity ? quantity.value * (UNITS[quantity.unit] ?? NaN) : [];
	});
	return top / bottom;
}

/** @param direction −1 if the value stands before the feature's name, as in `600px <= width`. */
function comparison(
	name: string,
	operator: string | false,
	value: MediaFeatureValue,
	direction = 1,
): Condition {
	const limit = numberOf(value);
	if (!NUMERIC_FEATURES.has(name) || !operator || Number.isNaN(limit)) {
		return toggle(`${name} ${operator} ${`${value}`.trim()}`);
	}
	const step = name === "width" || name === "height" ? 1 : 0.01;
	return {
		kind: "feature",
		name,
		passes: actual => PASSING_SIGNS[operator].includes(direction * Math.sign(Number(actual) - limit) || 0),
		samples: [limit, limit - step, limit + step].filter(sample => sample >= 0),
	};
}

function equality(name: string, wanted: string): Condition {
	const samples = DISCRETE_FEATURES.get(name);
	if (!samples) {
		return toggle(`${name}: ${wanted}`);
	}
	const passing =
		NESTED_FEATURES.includes(name) && samples.includes(wanted)
			? samples.slice(samples.indexOf(wanted))
			: [wanted];
	return { kind: "feature", name, passes: actual => passing.includes(`${actual}`), samples };
}

/** A feature with no value, such as `(hover)`, holds unless it is 0 or its keyword for "none". */
function presence(name: string): Condition {
	const samples = DISCRETE_FEATURES.get(name) ?? (NUMERIC_FEATURES.has(name) ? [0, 1] : undefined);
	const passes = (actual: string | number): boolean => ![0, "none", "no-preference"].includes(actual);
	return samples ? { kind: "feature", name, passes, samples } : toggle(name);
}

function conditionOfFeature({ feature }: MediaFeature): Condition {
	const name = feature.getName().toLowerCase().replace("device-", "");
	if (isMediaFeatureBoolean(feature)) {
		return presence(name);
	}
	if (isMediaFeaturePlain(feature)) {
		const [, bound, plain] = /^(min-|max-|)(.*)$/s.exec(name) as RegExpExecArray;
		return NUMERIC_FEATURES.has(plain)
			? comparison(plain, { "min-": ">=", "max-": "<=" }[bound] ?? "=", feature.value)
			: equality(name, `${feature.value}`.trim().toLowerCase());
	}
	if (isMediaFeatureRangeNameValue(feature) || isMediaFeatureRangeValueName(feature)) {
		return comparison(
			name,
			feature.operatorKind(),
			feature.value,
			isMediaFeatureRangeValueName(feature) ? -1 : 1,
		);
	}
	const parts = [
		comparison(name, feature.valueOneOperatorKind(), feature.valueOne, -1),
		comparison(name, feature.valueTwoOperatorKind(), feature.valueTwo),
	];
	return { kind: "and", parts };
}

function queriesIn(text: string): MediaQuery[] {
	// The parser recurses over brackets, so their depth is checked first.
	if (attempt(undefined, () => componentsIn(text)) instanceof Problem) {
		throw new Unreadable("its media query is not valid");
	}
	return parse(text, { preserveInvalidMediaQueries: true });
}

export function parseMedia(prelude: string, customMedia: CustomMedia): Condition {
	let features = 0;

	function ofFeature(node: MediaFeature): Condition {
		if (++features > MAX_FEATURES) {
			throw new Unreadable(`its media query has over ${MAX_FEATURES} parts, or refers to itself`);
		}
		const custom = customMedia.get(node.getName());
		return custom === undefined ? conditionOfFeature(node) : ofList(custom);
	}

	function ofCondition(node: MediaCondition | MediaInParens): Condition {
		const { media } = node;
		if (isMediaCondition(media) || isMediaInParens(media)) {
			return ofCondition(media);
		}
		if (isMediaFeature(media)) {
			return ofFeature(media);
		}
		if (isGeneralEnclosed(media)) {
			return toggle(`${media}`.trim());
		}
		if (isMediaNot(media)) {
			return { kind: "not", parts: [ofCondition(media.media)] };
		}
		const parts = [media.leading, ...media.list.map(item => item.media)].map(ofCondition);
		return { kind: isMediaConditionListWithAnd(media) ? "and" : "or", parts };
	}

	function ofQuery(query: MediaQuery): Condition {
		if (isMediaQueryWithoutType(query)) {
			return ofCondition(query.media);
		}
		if (!isMediaQueryWithType(query)) {
			return NEVER;
		}
		const type = query.getMediaType().toLowerCase();
		const parts = [
			type === "all" ? ALWAYS : equality("media", type),
			query.media ? ofCondition(query.media) : ALWAYS,
		];
		const both: Condition = { kind: "and", parts };
		return query.getModifier().toLowerCase() === "not" ? { kind: "not", parts: [both] } : both;
	}

	function ofList(text: string): Condition {
		return ["", "true"].includes(text.trim()) ? ALWAYS : { kind: "or", parts: queriesIn(text).map(ofQuery) };
	}

	return ofList(prelude);
}
