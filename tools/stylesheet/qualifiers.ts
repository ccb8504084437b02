// The qualifiers of a selector are the classes, attributes and states that it asks for. They name a theme or a component.

import { exampleKey, examplesOf, type Example, type Feature } from "../css/index.js";
import { plainMode, wordsOf } from "../design/index.js";

const ROOT_TAGS = ["html", "body", ":host"];
const WRAPPER_TAGS = ["div", "main", "section"];
/** A quick test that spares most qualifiers the splitting into words. */
const MAY_BE_THEME = /theme|scheme|mode|light|dark|day|night/i;
const THEME_WORD = /^(theme|scheme)$/;

export function isRootTag(feature: Feature): boolean {
	return feature.kind === "tag" && ROOT_TAGS.includes(feature.name);
}

export function qualifiersOf(example: Example): Feature[] {
	// `concat` is several times as quick as `flat`, and this runs for every selector and scenario.
	return ([] as Feature[]).concat(...example).filter(feature => !isRootTag(feature));
}

/** Whether a qualifier is named as a theme switch: `.dark`, `.theme-sea` or `[data-mode=sepia]`, but not `.btn-dark`. */
export function isThemeQualifier(feature: Feature): boolean {
	if (feature.kind !== "attribute" || !MAY_BE_THEME.test(feature.name + feature.value)) {
		return false;
	}
	const { name, value } = feature;
	const words = wordsOf(name === "class" || name === "id" ? value : name);
	return (
		plainMode(value) !== undefined ||
		words.some(word => THEME_WORD.test(word)) ||
		(name !== "class" && (words.includes("mode") || plainMode(name.replace(/^data-/, "")) !== undefined))
	);
}

/** Whether a qualifier only says which element wraps an app, as `#app` does in `#app.dark`. */
export function isWrapperQualifier(feature: Feature): boolean {
	return feature.kind === "tag" ? WRAPPER_TAGS.includes(feature.name) : feature.name === "id";
}

/** Whether all of an example's qualifiers stand on the root: true for `html.ocean`, false for `.ocean` and `html:hover`. */
export function isTiedToRoot(example: Example): boolean {
	const isTransient = (qualifier: Feature): boolean => qualifier.kind === "state" && !qualifier.descendants;
	return (
		example.every(features => features.length === 0 || features.some(isRootTag)) &&
		!qualifiersOf(example).some(isTransient)
	);
}

function nameOfQualifier(feature: Feature): string {
	if (feature.kind === "attribute") {
		const [name, { value }] = [feature.name.replace(/^data-/, ""), feature];
		return ["", "true"].includes(value)
			? name
			: /^(false|off|disabled)$/.test(value)
				? `${name} ${value}`
				: value;
	}
	const [inner] = (feature.kind === "state" && feature.descendants?.slice(0, 1).map(examplesOf)) || [];
	const switched = inner?.examples[0]?.flat().findLast(({ kind }) => kind === "attribute");
	return switched ? nameOfQualifier(switched) : feature.name.replace(/^:/, "");
}

/** The name of the theme that some qualifiers turn on: "sea" for `[data-theme=sea]`, "dark" for `:has(#dark:checked)`. */
export function themeNameOf(qualifiers: Feature[]): string {
	const telling = qualifiers.some(isThemeQualifier)
		? qualifiers.filter(qualifier => isThemeQualifier(qualifier) || !isWrapperQualifier(qualifier))
		: qualifiers;
	return [...new Set(telling.map(nameOfQualifier))].join(" ");
}

function showFeature(feature: Feature): string {
	if (feature.kind !== "attribute") {
		return feature.name.replace(/^&\s*/, "");
	}
	const { name, value } = feature;
	return name === "class" ? `.${value}` : name === "id" ? `#${value}` : `[${name}${value && `=${value}`}]`;
}

/** An example as a selector, such as `.card .btn:hover`. */
export function showExample(example: Example): string {
	return example
		.map(features => features.map(showFeature).join(""))
		.filter(Boolean)
		.join(" ");
}

/** Whether an example styles the whole page: `html.ocean`, `.dark` and `#app.dark` do. */
export function isTheme(example: Example): boolean {
	const qualifiers = qualifiersOf(example);
	return (
		isTiedToRoot(example) ||
		(qualifiers.some(isThemeQualifier) &&
			qualifiers.every(qualifier => isThemeQualifier(qualifier) || isWrapperQualifier(qualifier)))
	);
}

export function classesOf(features: Feature[]): string[] {
	return features.flatMap(one => (one.kind === "attribute" && one.name === "class" ? one.value : []));
}

/** The same text for two scenarios whose `html` and `body` have the same qualifiers between them. */
export function rootQualifiersKey(levels: Example): string {
	return exampleKey([qualifiersOf(levels.slice(0, 2))]);
}

/** The elements of `inner` inside those of `outer`. The root has the features of both. */
export function nested(outer: Example, inner: Example): Example {
	const root = [0, 1].map(level => [...(outer[level] ?? []), ...(inner[level] ?? [])]);
	return [...root, ...outer.slice(2), ...inner.slice(2)];
}

function escaped(name: string): string {
	return name.replace(/^\d|[^\w\u0080-\uffff-]/g, character => `\\${character.charCodeAt(0).toString(16)} `);
}

/** A selector in valid CSS for the elements of a scenario. */
export function selectorFor(levels: Example): string {
	const textOf = (feature: Feature): string => {
		if (feature.kind !== "attribute") {
			return showFeature(feature);
		}
		const { name, value } = feature;
		const test = value && `=${JSON.stringify(value)}`;
		return name === "class"
			? `.${escaped(value)}`
			: name === "id"
				? `#${escaped(value)}`
				: `[${escaped(name)}${test}]`;
	};
	const tagsFirst = (one: Feature, two: Feature): number =>
		Number(two.kind === "tag") - Number(one.kind === "tag");
	const compounds = levels.map(features => [...new Set(features.toSorted(tagsFirst).map(textOf))].join(""));
	return compounds.filter(Boolean).join(" ");
}
