// The pages that a stylesheet's theme switches lead to.

import { groupBy } from "../common/index.js";
import { COLOR_SCHEME, SCHEME_PROPERTY, testsIn, type StyledScene } from "../css/index.js";
import { modeInName, plainMode, type Mode } from "../design/index.js";
import { combinationsOf, spareRuleFor } from "./combine.js";
import { isRootTag, marksOf } from "./qualifiers.js";
import { themeNamesOf } from "./modes.js";
import {
	appliesOn,
	changesOn,
	deviceWith,
	pageMaker,
	pageOf,
	prefersDark,
	propertyOn,
	sceneOf,
	type Page,
	type PageSpec,
} from "./scenario.js";
import { colorTextOf } from "./property.js";
import type { Evaluator, Sheet } from "./sheet.js";
import type { Switch } from "./switches.js";

/** The same text for two themes that differ from the plain page by the same colours. */
function colorSignature(page: Page): string {
	const { parent } = page;
	return [...(parent ? changesOn(page) : [])]
		.filter(([name, value]) => colorTextOf(value) !== colorTextOf(propertyOn(parent as Page, name)))
		.map(([name, value]) => `${name}:${colorTextOf(value)}`)
		.sort()
		.join(";");
}

function specOf({ kind, name, levels }: Omit<Switch, "rule" | "environment">, preference: Mode): PageSpec {
	const assumedScheme = modeInName(name) ?? preference;
	return { kind, name, levels, environment: deviceWith(preference), assumedScheme };
}

/** A theme's class stands on `html`. If a rule for `body` would hide its values there, it is also tried on `body`. */
function withPlacingOnBody(one: Switch, plain: Page): Switch[] {
	const [marks, ...inside] = one.levels;
	const isFree = inside.length === 0 && marks.length > 0 && !marks.some(isRootTag);
	const isHidden = one.rule.declarations.some(({ name }) => propertyOn(plain, name)?.level === 1);
	return isFree && isHidden ? [one, { ...one, levels: [[], marks] }] : [one];
}

/** The pages of the switches, on a light device and, if the stylesheet can tell, on a dark one. */
function switchedSpecs(switches: Switch[], plain: Page, { cascade, rules }: Evaluator): PageSpec[] {
	const asksForScheme = rules.some(
		({ conditions, isPaint }) =>
			!isPaint && conditions.flatMap(testsIn).some(test => test.name === COLOR_SCHEME),
	);
	const all = switches.flatMap(one => withPlacingOnBody(one, plain));
	const unswitched = { kind: "theme" as const, name: "", levels: [] };
	const onDarkDevice = asksForScheme || cascade.usesLightDark ? [unswitched, ...all] : [];
	return [...all.map(one => specOf(one, "light")), ...onDarkDevice.map(one => specOf(one, "dark"))];
}

/**
 * With no `color-scheme`, a browser takes the light side of `light-dark()` even in a dark theme. A `<meta>` may set the
 * scheme, so such a theme is read both ways.
 */
function lightSidedSpecs(pages: Page[], { cascade }: Evaluator): PageSpec[] {
	const isAssumed = (page: Page): boolean =>
		page.assumedScheme === "dark" && propertyOn(page, SCHEME_PROPERTY) === undefined;
	return (cascade.usesLightDark ? pages.filter(isAssumed) : []).map(
		({ kind, name, levels, environment }) => ({
			kind,
			name,
			levels,
			environment,
			assumedScheme: "light",
		}),
	);
}

/** Combined pages, made anew with a spare rule each. */
function withSpareRules(pages: Page[], plain: Page, { cascade }: Evaluator): Page[] {
	cascade.addSpareRules(pages.flatMap(spareRuleFor));
	return pages.map(page => pageOf(cascade, page, sceneOf(cascade, page, plain) as StyledScene, plain));
}

/** In `:root, [data-theme=day]`, the attribute gives the plain page its name. */
function aliasOf(plain: Page, switches: Switch[], pages: Page[]): string {
	const changesColors = ({ levels }: Switch): boolean =>
		pages.some(page => page.levels === levels && !prefersDark(page) && colorSignature(page) !== "");
	const isAlias = (one: Switch): boolean =>
		!["", "host"].includes(one.name) &&
		(appliesOn(plain, one.rule) || plainMode(one.name) === "light") &&
		!changesColors(one);
	return switches.find(isAlias)?.name ?? "";
}

/** Whether a page or its parent sets a colour, or something that was meant as one. */
function mayHaveColors(page: Page | undefined): boolean {
	return !!page && ([...changesOn(page).values()].some(colorTextOf) || mayHaveColors(page.parent));
}

/** Every theme and variation, the plain page first, and then those that are distinct and have colours. */
export function themesOf(evaluator: Evaluator): Pick<Sheet, "plain" | "pages" | "themes"> {
	const newPage = pageMaker(evaluator.cascade);
	const plain = newPage(specOf({ kind: "theme", name: "", levels: [] }, "light")) as Page;
	const pagesOf = (specs: PageSpec[]): Page[] => specs.flatMap(spec => newPage(spec, plain) ?? []);
	// Of two switches with the same effect, the first names the theme. `[data-theme=sea]` makes a better name than `:has(…)`.
	const isByState = ({ levels }: Switch): number =>
		Number(marksOf(levels).some(({ kind }) => kind === "state"));
	const switches = evaluator.switches
		.filter(({ kind }) => kind !== "context")
		.sort((one, two) => isByState(one) - isByState(two));

	const switched = pagesOf(switchedSpecs(switches, plain, evaluator));
	const combined = withSpareRules(pagesOf(combinationsOf(switched, evaluator.backgrounds)), plain, evaluator);
	const lightSided = pagesOf(lightSidedSpecs([...switched, ...combined], evaluator));
	[...combined, ...lightSided].forEach(page => (page.isCombined = true));
	const pages = [plain, ...switched, ...combined, ...lightSided];
	const alike = [...groupBy(pages, colorSignature).values()];
	alike.flatMap(([, ...twins]) => twins).forEach(twin => (twin.isTwin = true));

	const hasPlainColors = mayHaveColors(plain);
	const colored = pages.filter(page => !page.isTwin && (hasPlainColors || mayHaveColors(page)));
	const themes = colored.length > 0 ? colored : [plain];
	plain.name = aliasOf(plain, switches, switched);
	themeNamesOf(themes, plain).forEach((name, i) => (themes[i].name = name));
	alike.forEach(([first, ...twins]) => twins.forEach(twin => (twin.name ||= first.name)));
	return { plain, pages, themes };
}
