import { closureOf, groupBy, memoized } from "../../../support/collections.js";
import { callIn } from "../../../support/css/call.js";
import { effectiveOf } from "../../../support/css/cascade/cascade.js";
import type { Computed } from "../../../support/css/cascade/compute.js";
import { namesIn, templateOf, templateOfDeclaration } from "../../../support/css/cascade/references.js";
import { isBareHSL } from "../../../support/css/color/value.js";
import { isBackground } from "../../../support/css/sheet/parse.js";
import type { StyleRule } from "../../../support/css/sheet/rules.js";
import { kebabCase } from "../../tokens/names.js";
import { mirroredBy, omissionOf, type Property } from "../../tokens/read/css/property.js";
import type { SheetReading } from "../../tokens/read/css/sheets.js";
import type { SheetTheme } from "../../tokens/read/css/theme.js";
import { gapsOf, unusedIn } from "../../tokens/read/css/unused.js";
import type { Omission } from "../../tokens/token.js";
import { namesakeKey, type FileTheme, type Key, type Site, type ThemeSet, type ThemeToken } from "./theme.js";

/** How many of a theme's blocks are tried as the place for a new declaration. */
const MAX_BLOCKS = 4;
/** A stylesheet with this many properties, of which it uses most, is taken for a whole library of components. */
const LIBRARY_SIZE = 100;

/** Gives each property a key of its own. `--_bg` is private by custom, and pairs with `--_color`, not with `--color`. */
function keysOf(names: Iterable<string>): Map<string, Key> {
	const plainKeyOf = (name: string): Key => (name.startsWith("--_") ? "_-" : "") + kebabCase([name]);
	const namesakes = [...groupBy(names, plainKeyOf)];
	return new Map(
		namesakes.flatMap(([key, group]) => group.map((name, i) => [name, i === 0 ? key : namesakeKey(key, i)])),
	);
}

function siteIn(rule: StyleRule, property: string): Site {
	return {
		block: rule.block,
		property,
		rule,
		declaration: effectiveOf(rule.declarations.filter(({ name }) => name === property)),
	};
}

/** A value is changed where it stands if it is the theme's own. One that the theme inherits is set anew in the theme's blocks. */
function sitesIn(theme: SheetTheme, { rule, declaration }: Property, entry: string): Site[] {
	const { name: property, value } = declaration;
	const { ownRules } = theme;
	const isInEntry = ({ declarations }: StyleRule): number => Number(declarations[0].file === entry);
	const inPlace: Site = { block: rule.block, property, rule, declaration };
	const bySide = { ...inPlace, side: theme.scheme };
	const blocks = ownRules
		.filter(other => other !== rule && !other.theme)
		.sort((one, two) => isInEntry(two) - isInEntry(one) || two.declarations.length - one.declarations.length)
		.slice(0, MAX_BLOCKS)
		.map(other => siteIn(other, property));
	if (callIn(value)?.name === "light-dark" || ownRules.length === 0) {
		return [bySide, ...blocks];
	}
	return ownRules.includes(rule) ? [inPlace, ...blocks] : blocks;
}

/** The properties that no `var()` names. A file of mere tokens leaves their use to other files, so there it finds none. */
function unusedNames({ stylesheet }: SheetReading, names: string[]): Set<string> {
	const used = new Set(
		[...stylesheet.sheets].flatMap(({ text }) =>
			[...text.matchAll(/var\(\s*(--[\w-]+)/gi)].map(([, name]) => name),
		),
	);
	const unused = names.filter(name => !used.has(name));
	return new Set(names.length >= LIBRARY_SIZE && unused.length < names.length / 2 ? unused : []);
}

/** Whether the rule that sets a text token, and not its fill, gives a background: as a property, or as a token with the text's prefix. */
function paintsOtherFill(
	text: Property,
	fill: Property,
	inputsOf: (names: string[]) => Set<string>,
): boolean {
	const { block, declarations } = text.rule;
	const prefix = text.declaration.name.replace(/[a-z]+$/i, "");
	const hasOtherToken = declarations.some(
		({ name }) =>
			name !== fill.declaration.name &&
			prefix !== "--" &&
			name.startsWith(prefix) &&
			/(bg|background)(-?color)?$/i.test(name),
	);
	const background = block.nodes?.findLast(node => node.type === "decl" && isBackground(node));
	const paintsOther =
		background?.type === "decl" &&
		!inputsOf(namesIn(templateOf(background.value))).has(fill.declaration.name);
	return block !== fill.rule.block && (hasOtherToken || paintsOther);
}

/** @param isNamed Whether the stylesheet was given with its path. */
export function themeSetOfSheet(sheet: SheetReading, isNamed: boolean): ThemeSet {
	const { file, files, stylesheet, themes } = sheet;
	const declarations = groupBy(
		themes.rules.flatMap(rule => rule.declarations).filter(({ name }) => name.startsWith("--")),
		({ name }) => name,
	);
	const keyByName = keysOf(declarations.keys());
	const nameByKey = new Map([...keyByName].map(([name, key]) => [key, name]));
	const toKeys = (names: Iterable<string>): Key[] => [...names].flatMap(name => keyByName.get(name) ?? []);
	const toNames = (keys: Key[]): string[] => keys.flatMap(key => nameByKey.get(key) ?? []);
	/** Some properties, and all that any of their declarations refer to. */
	const inputsOf = (names: string[]): Set<string> =>
		closureOf(names, name =>
			(declarations.get(name) ?? []).flatMap(declaration => namesIn(templateOfDeclaration(declaration))),
		);
	const located = (omission: Omission): Omission =>
		isNamed || omission.file !== file ? omission : { ...omission, file: undefined };

	function tokenOf(name: string, property: Property | undefined): ThemeToken | undefined {
		if (!property?.color) {
			return undefined;
		}
		const { color, declaration, text = "" } = property;
		const sources = (): Computed[] => [...closureOf<Computed>([property], ({ inputs }) => inputs)];
		return {
			name: name.slice(2),
			color,
			value: declaration.value,
			text,
			css: isBareHSL(text) ? `hsl(var(${declaration.node.prop}))` : `var(${declaration.node.prop})`,
			place: () => ({
				...((isNamed || declaration.file !== file) && { file: declaration.file }),
				line: declaration.line,
			}),
			files: () =>
				sources().flatMap(source => (source.rule.theme === "default" ? [] : source.declaration.file)),
			mirrors:
				property.inputs[0]?.text === undefined ? undefined : keyByName.get(`--${mirroredBy(property)}`),
		};
	}
	const knownTokenOf = memoized((property: Property | undefined) =>
		tokenOf(property?.declaration.name ?? "", property),
	);

	function fileThemeOf(theme: SheetTheme): FileTheme {
		const propertyAt = (key: Key): Property | undefined => theme.get(nameByKey.get(key) ?? "");
		return {
			name: theme.name,
			kind: theme.isTwin ? "twin" : theme.kind,
			changed: theme.parent && toKeys(theme.changed.keys()),
			token: key => knownTokenOf(propertyAt(key)),
			omission(key): Omission | undefined {
				const property = propertyAt(key);
				return property && !property.color ? located(omissionOf(property)) : undefined;
			},
			under(overrides): (key: Key) => ThemeToken | undefined {
				const valueOf = theme.under(overrides);
				return memoized(key => tokenOf(nameByKey.get(key) ?? "", valueOf(nameByKey.get(key) ?? "")));
			},
			sitesFor: memoized(key => sitesIn(theme, propertyAt(key) as Property, file)),
			paintsOtherFill: (text, fill) =>
				paintsOtherFill(propertyAt(text) as Property, propertyAt(fill) as Property, inputsOf),
			blocks: () => theme.rules.map(({ block }) => block),
		};
	}

	function contextsFor(keys: Key[]): ReturnType<ThemeSet["contextsFor"]> {
		const wanted = inputsOf([...toNames(keys), ...(themes.cascade.usesLightDark ? ["color-scheme"] : [])]);
		const contexts = themes.contexts(rule => rule.declarations.some(({ name }) => wanted.has(name)));
		const isWanted = ({ kind, path }: Omission): boolean =>
			kind === "import" || kind === "syntax" || wanted.has(`--${path[0]}`);
		// A value that another overrides is never painted. One that no page could be built for may be.
		const untried = unusedIn(sheet, [...themes.pages, ...contexts], name => wanted.has(name))
			.filter(({ kind }) => kind !== "overridden")
			.map(omission =>
				omission.kind === "context"
					? { ...omission, reason: `${omission.reason}, which was not found to apply on any page` }
					: omission,
			);
		return {
			contexts: contexts.map(fileThemeOf),
			skipped: [...gapsOf(sheet).filter(isWanted), ...untried].map(located),
		};
	}

	let unused: Set<string> | undefined;
	const distinct = new Set(themes.distinct);
	return {
		entry: file,
		imports: [...files].filter(other => other !== file),
		keys: [...nameByKey.keys()],
		tailwind: stylesheet.tailwind,
		themes: themes.pages.filter(theme => distinct.has(theme) || theme.isTwin).map(fileThemeOf),
		isOwn: token => token.files().some(source => files.has(source)),
		dependentsOf: keys => toKeys(closureOf(toNames(keys), name => themes.cascade.usersOf(name))),
		inputsOf: keys => toKeys(inputsOf(toNames(keys))),
		isUnused: key => (unused ??= unusedNames(sheet, [...declarations.keys()])).has(nameByKey.get(key) ?? ""),
		contextsFor,
	};
}
