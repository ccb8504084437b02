// Accounts for the declarations that no theme took a value from.

import { closureOf, uniqueBy } from "../../../../support/collections.js";
import { onlyNamesItself } from "../../../../support/css/cascade/cascade.js";
import type { Computed } from "../../../../support/css/cascade/compute.js";
import { namesIn, templateOf } from "../../../../support/css/cascade/references.js";
import { cssColorOf } from "../../../../support/css/color/value.js";
import type { Declaration, StyleRule } from "../../../../support/css/sheet/rules.js";
import type { Omission, Why } from "../../token.js";
import { isLostColor, placeOf } from "./property.js";
import type { SheetReading } from "./sheets.js";
import type { SheetTheme } from "./theme.js";

function isWrittenAsColor(value: string): boolean {
	return isLostColor(value) || cssColorOf(value) !== undefined;
}

/** Tells whether a declaration holds a colour, or a `var()` that may lead to one. */
function colorTest({ themes }: SheetReading): (declaration: Declaration) => boolean {
	let colorNames: Set<string> | undefined;
	return ({ name, value }) => {
		if (!/^var\(/i.test(value)) {
			return isWrittenAsColor(value);
		}
		colorNames ??= themes.cascade.dependentsOf(
			themes.rules.flatMap(rule =>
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

/** What was not read at all, or was read on an assumption. */
export function gapsOf(reading: SheetReading): Omission[] {
	const { stylesheet, themes } = reading;
	const holdsColor = colorTest(reading);
	const gaps = stylesheet.gaps.map(({ kind, text, reason, file, line }): Omission => ({
		kind,
		path: [text.slice(0, 200)],
		reason,
		file,
		line,
		isLoss: true,
	}));
	const doubts = stylesheet.rules.flatMap(rule => {
		const reason = themes.cut.has(rule)
			? "its selector can match in more ways than were tried"
			: rule.assumption && `it was read as if the browser supports (${rule.assumption})`;
		const colors = reason ? rule.declarations.filter(holdsColor) : [];
		return colors.map((one): Omission => ({ ...placeOf(one), kind: "assumed", reason: reason as string }));
	});
	return [...gaps, ...doubts];
}

/** Each colour of the stylesheet's own that none of the `evaluated` themes takes a value from. */
export function unusedIn(
	reading: SheetReading,
	evaluated: SheetTheme[],
	isWanted: (name: string) => boolean = () => true,
): Omission[] {
	const values = evaluated.flatMap(({ changed }) =>
		[...changed.values()].filter(value => value !== undefined),
	);
	const used = new Set(
		[...closureOf<Computed>(values, ({ inputs }) => inputs)].map(({ declaration }) => declaration.node),
	);
	const applied = new Set(evaluated.flatMap(({ rules }) => rules.map(({ block }) => block)));
	const holdsColor = colorTest(reading);

	const unused = reading.stylesheet.rules
		.filter(({ theme }) => theme !== "default")
		.flatMap(rule =>
			rule.declarations
				.filter(one => !used.has(one.node) && !onlyNamesItself(one, rule))
				.map(declaration => ({ rule, declaration })),
		);
	return uniqueBy(unused, ({ declaration }) => declaration.node)
		.filter(
			({ declaration }) =>
				declaration.name.startsWith("--") && isWanted(declaration.name) && holdsColor(declaration),
		)
		.map(({ rule, declaration }) => ({
			...placeOf(declaration),
			...whyUnused(rule, applied.has(rule.block)),
		}));
}
