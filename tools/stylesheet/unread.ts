// Accounts for the declarations that no theme took a value from.

import { closureOf, uniqueBy } from "../common/index.js";
import {
	namesIn,
	onlyNamesItself,
	SCHEME_PROPERTY,
	statedIn,
	templateOf,
	type Computed,
	type Declaration,
	type Stated,
	type StyleRule,
} from "../css/index.js";
import type { Omission, Why } from "../design/index.js";
import { changesOn, propertyOn, type Scenario } from "./scenario.js";
import { colorOfText, isLostColor, placeOf } from "./property.js";
import type { Sheet } from "./sheet.js";

/** An omission, with the declaration that it is about. */
export type Unused = Omission & { declaration?: Declaration };

function isWrittenAsColor(value: string): boolean {
	return isLostColor(value) || colorOfText(value) !== undefined;
}

/** Tells whether a declaration holds a colour, or a `var()` that may lead to one. */
function colorTest({ cascade, rules }: Sheet): (declaration: Declaration) => boolean {
	let colorNames: Set<string> | undefined;
	return ({ name, value }) => {
		if (!/^var\(/i.test(value)) {
			return isWrittenAsColor(value);
		}
		colorNames ??= cascade.dependentsOf(
			rules.flatMap(rule =>
				rule.declarations.filter(one => isWrittenAsColor(one.value)).map(one => one.name),
			),
		);
		const fallback = value.replace(/^(var\([^,()]*,\s*)+/i, "").replace(/\)+$/, "");
		return (
			[name, ...namesIn(templateOf(value))].some(one => colorNames?.has(one)) ||
			isWrittenAsColor(fallback) ||
			isLostColor(`${fallback})`)
		);
	};
}

function whyUnused(rule: StyleRule, wasApplied: boolean): Why {
	const where = rule.preludes.join(" { ").replace(/\s+/g, " ").slice(0, 200);
	if (rule.obstacle) {
		return { kind: "unreadable", reason: rule.obstacle, isLoss: true };
	}
	if (wasApplied || rule.selectors?.length === 0) {
		return { kind: "overridden", reason: "another declaration overrides it" };
	}
	const cause = "it is set only in a part of the page, or on some devices";
	return { kind: "context", reason: `it is set only under ${where}`, cause };
}

/** A `light-dark()` whose dark side was read, though the stylesheet declares no `color-scheme` that would show it. */
function schemeDoubtsOf({ themes, stylesheet }: Sheet): Omission[] {
	const first = stylesheet.rules
		.flatMap(rule => rule.declarations)
		.find(({ value }) => /light-dark\(/i.test(value));
	const isAssumed = themes.some(
		scenario => scenario.assumedScheme === "dark" && !propertyOn(scenario, SCHEME_PROPERTY),
	);
	const reason =
		"no color-scheme is declared, so the dark side of light-dark() shows only if a <meta> sets one";
	return first && isAssumed ? [{ ...placeOf(first), kind: "assumed", reason }] : [];
}

/** What was not read at all, or was read on an assumption. */
export function gapsOf(sheet: Sheet): Unused[] {
	const { stylesheet, cut } = sheet;
	const holdsColor = colorTest(sheet);
	const gaps = stylesheet.gaps.map(({ kind, text, reason, file, line }): Omission => ({
		kind,
		path: [text.slice(0, 200)],
		reason,
		file,
		line,
		isLoss: kind !== "assumed",
	}));
	const doubts = stylesheet.rules.flatMap(rule => {
		const reason = cut.has(rule)
			? "its selector can match in more ways than were tried"
			: rule.assumption && `it was read as if the browser supports (${rule.assumption})`;
		const colors = reason ? rule.declarations.filter(holdsColor) : [];
		return colors.map((one): Unused => ({
			...placeOf(one),
			declaration: one,
			kind: "assumed",
			reason: reason as string,
		}));
	});
	return [...gaps, ...doubts, ...schemeDoubtsOf(sheet)];
}

/** The stylesheet's own custom properties, each once, though a variant may give its block several rules. */
function ownDeclarationsOf({ stylesheet }: Sheet): Stated[] {
	const all = statedIn(stylesheet.rules.filter(({ theme }) => theme !== "default")).filter(
		({ rule, declaration }) => declaration.name.startsWith("--") && !onlyNamesItself(declaration, rule),
	);
	return uniqueBy(all, ({ declaration }) => declaration.node);
}

function blocksAppliedOn(scenarios: Scenario[]): Set<object> {
	const levels = new Set(scenarios.flatMap(({ scene }) => scene.matches));
	return new Set([...levels].flatMap(matches => [...matches.keys()].map(({ block }) => block)));
}

function unusedOf({ rule, declaration }: Stated, applied: Set<object>): Unused {
	return { ...placeOf(declaration), declaration, ...whyUnused(rule, applied.has(rule.block)) };
}

/** Each colour of the stylesheet's own that none of some scenarios takes a value from. */
export function unusedIn(sheet: Sheet, scenarios: Scenario[]): Unused[] {
	const values = scenarios.flatMap(scenario =>
		[...changesOn(scenario).values()].filter(value => value !== undefined),
	);
	const used = new Set(
		[...closureOf<Computed>(values, ({ inputs }) => inputs)].map(one => one.declaration.node),
	);
	const [applied, holdsColor] = [blocksAppliedOn(scenarios), colorTest(sheet)];
	return ownDeclarationsOf(sheet)
		.filter(({ declaration }) => !used.has(declaration.node) && holdsColor(declaration))
		.map(stated => unusedOf(stated, applied));
}

/**
 * The declarations of some properties whose rules applied on none of the scenarios. One that cannot be read is listed
 * whatever its value, which may be a part of a colour.
 */
export function untriedIn(sheet: Sheet, scenarios: Scenario[], names: ReadonlySet<string>): Unused[] {
	const [applied, holdsColor] = [blocksAppliedOn(scenarios), colorTest(sheet)];
	return ownDeclarationsOf(sheet)
		.filter(({ rule, declaration }) => names.has(declaration.name) && !applied.has(rule.block))
		.filter(({ rule, declaration }) => rule.obstacle || (rule.selectors?.length && holdsColor(declaration)))
		.map(stated => unusedOf(stated, applied));
}
