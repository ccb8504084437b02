// Which themes to read a page in: the switches of its CSS, as far as the site can turn them on.

import { DARK_DEVICE } from "../check/index.js";
import { groupBy } from "../common/index.js";
import type { Example, Feature } from "../css/index.js";
import { modeInName, type Mode } from "../design/index.js";
import {
	isRootTag,
	isThemeQualifier,
	qualifiersOf,
	readSheets,
	rootQualifiersKey,
	selectorFor,
	themeNameOf,
} from "../stylesheet/index.js";
import type { SwitchPart, SwitchState } from "./inPage/switches.js";

export interface ThemeSwitch {
	name: string;
	levels: Example;
	parts: SwitchPart[];
	mode: Mode | undefined;
	/** Whether a mode's switch can be on beside it. A theme that brings its own page colour has no dark form. */
	meetsModes: boolean;
	/** Whether its name does not say that it is a theme, as with `[data-brand=b]`. */
	isUnnamed: boolean;
	/** Whether it may be a component's, as that may, and as `.theme-button` may, which is no mode and sets no token. */
	mayBeLocal: boolean;
}

/** A theme to read, as the places of the switches to turn off, and then on. */
export interface Theme {
	name: string;
	selector: string;
	off: number[];
	on: number[];
}

const isAttribute = (feature: Feature): feature is Feature & { kind: "attribute" } =>
	feature.kind === "attribute";

/** In `#app.dark`, the class is the switch, and `#app` is its host. In `html.ocean`, every class is. */
function partOf(features: Feature[], level: number): SwitchPart[] {
	const isOnRoot = features.some(isRootTag) || !features.some(isThemeQualifier);
	const own = features.filter(isAttribute).filter(feature => isOnRoot || isThemeQualifier(feature));
	const others = features.filter(feature => !own.some(one => one === feature));
	const host = selectorFor([others]) || (level === 1 ? "body" : "");
	return own.length > 0 ? [{ host, attributes: own.map(({ name, value }) => ({ name, value })) }] : [];
}

/** The classes and attributes that turn on a theme of some CSS. */
export function themeSwitchesIn(css: string): ThemeSwitch[] {
	const [{ themes, scenarios, switches }] = readSheets(new Map([["page.css", css]]), { isForChecking: true });
	const combined = scenarios.filter(({ isCombined }) => isCombined).map(({ name }) => name);
	const ofTokens = themes
		.filter(({ kind, isCombined }) => kind === "theme" && !isCombined)
		.map(({ name, levels }) => ({
			name,
			levels,
			meetsModes: combined.some(one => one.startsWith(`${name} `)),
		}));
	// `[data-theme=sepia] p { color: … }` makes a theme too, though it sets no token. So does `.app.dark`, if `.app` wraps the page.
	const ofPaint = switches.flatMap(({ levels }) => {
		const level = levels.findIndex(features => features.some(isThemeQualifier));
		const own =
			levels[level]?.filter(feature => level > 1 || isThemeQualifier(feature) || isRootTag(feature)) ?? [];
		const isFree = own.every(isThemeQualifier);
		const placed = level > 1 && isFree ? [own] : [...levels.slice(0, Math.max(level, 0)).map(() => []), own];
		return { name: themeNameOf(own.filter(isThemeQualifier)), levels: placed, meetsModes: false };
	});
	const unnamed = switches
		.filter(({ kind, rule }) => kind === "variation" && rule.block.every(({ type }) => type !== "rule"))
		.filter(
			({ levels }) =>
				levels.length === 1 && levels[0].every(one => isAttribute(one) && one.name.startsWith("data-")),
		)
		.map(({ name, levels }) => ({ name, levels, meetsModes: true }));
	const settable = [...ofTokens, ...ofPaint, ...unnamed].filter(({ levels }) => {
		const qualifiers = qualifiersOf(levels);
		return qualifiers.some(isAttribute) && qualifiers.every(({ kind }) => kind !== "state");
	});
	const alike = groupBy(settable, ({ levels }) => rootQualifiersKey(levels) + selectorFor(levels.slice(2)));
	return [...alike.values()].map(([first, ...others]) => {
		// On `body`, a class matches `.dark` as well as `body.dark`.
		const { levels } = [first, ...others].find(one => one.levels.flat().some(isRootTag)) ?? first;
		return {
			...first,
			levels,
			parts: levels.flatMap(partOf),
			mode: modeInName(first.name),
			isUnnamed: unnamed.includes(first),
			mayBeLocal: !ofTokens.includes(first) && !modeInName(first.name),
		};
	});
}

/** Whether some code names a switch: a class in a string of its own, or an attribute in any spelling. */
export function isNamedIn(code: string, { parts }: ThemeSwitch): boolean {
	const escaped = (text: string): string => text.replace(/[^\w-]/g, "\\$&");
	return parts
		.flatMap(({ attributes }) => attributes)
		.every(({ name, value }) => {
			if (name === "class") {
				// A script may put `theme-sea` together from `theme-` and a name.
				const stem = /^.+-/.exec(value)?.[0] ?? value;
				return new RegExp(`["'\`]\\.?(${escaped(value)}["'\`]|${escaped(stem)}(["'\`]|\\$\\{))`).test(code);
			}
			const camelCase = name
				.replace(/^data-/, "")
				.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
			return code.includes(name) || new RegExp(`dataset(\\.|\\[["'])${escaped(camelCase)}`).test(code);
		});
}

/** The theme that a page is in, with some switches on. */
export function themeOf(
	on: ThemeSwitch[],
	device: Mode,
	asksDevice: boolean,
): Pick<Theme, "name" | "selector"> {
	const ordered = on.toSorted((one, two) => Number(!!one.mode) - Number(!!two.mode));
	const telling = ordered.filter(({ mode }) => mode !== "light");
	const depth = Math.max(0, ...telling.map(({ levels }) => levels.length));
	const levels = Array.from({ length: depth }, (_, level) => telling.flatMap(one => one.levels[level] ?? []));
	const isByDevice = device === "dark" && asksDevice && !on.some(({ mode }) => mode);
	return {
		name: [...new Set((telling.length > 0 ? telling : ordered).map(({ name }) => name))].join(" ") || device,
		selector: selectorFor(levels) || (isByDevice ? DARK_DEVICE : ""),
	};
}

/** Whether a page has a place for a switch. */
export function fitsPage(
	{ mayBeLocal }: ThemeSwitch,
	{ fits, isInUse, isInUseWithin }: SwitchState,
): boolean {
	return fits && (!mayBeLocal || isInUse || !isInUseWithin);
}

/**
 * The themes to force on a page: each mode, each other theme, and each of those that can meet a mode, in that mode.
 *
 * @param usable The places of the switches that the site can turn.
 * @param loaded The places of those that are on.
 */
export function forcedThemes(
	switches: ThemeSwitch[],
	usable: number[],
	loaded: number[],
): Pick<Theme, "off" | "on">[] {
	const [modes, others] = [true, false].map(isMode => usable.filter(i => !!switches[i].mode === isMode));
	const [lights, darks] = (["light", "dark"] as const).map(mode =>
		modes.filter(i => switches[i].mode === mode),
	);
	// A page that starts dark, and has no switch for the light, is light with its switch off.
	const isLightHidden = lights.length === 0 && darks.some(i => loaded.includes(i));
	return [
		...(isLightHidden ? [{ off: modes, on: [] }] : []),
		...modes.map(mode => ({ off: modes, on: [mode] })),
		...others.flatMap(other =>
			[[], ...(switches[other].meetsModes ? darks.map(dark => [dark]) : [])].map(mode => ({
				off: usable,
				on: [other, ...mode],
			})),
		),
	];
}
