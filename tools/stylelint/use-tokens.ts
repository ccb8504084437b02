import type { AtRule, Declaration, Root } from "postcss";
import stylelint, { type Rule } from "stylelint";
import type { Literal, TokenMatch } from "../check/index.js";
import { sourceValue } from "../css/index.js";
import { coded } from "../../support/errors.js";
import { isVariable, occurrencesIn, reportedRange, type Occurrence } from "./literals.js";
import { isThreshold, THRESHOLD } from "./threshold.js";
import { tokenFilesFor, type TokenFiles } from "./tokenFiles.js";
import { REPORT_TAKES_FIX } from "./version.js";

interface UseTokensOptions {
	tokens: string | string[];
	threshold?: number;
	all?: boolean;
}

const { report, ruleMessages, validateOptions } = stylelint.utils;
const ruleName = "helmlab/use-tokens";

const messages = ruleMessages(ruleName, {
	expected: (color: string, token: string, how: string) => `Expected "${color}" to be "${token}", ${how}`,
	rejected: (color: string, token: string, how: string) =>
		`Unexpected literal colour "${color}". The nearest token is "${token}", ${how}`,
});

function likeness({ distance, theme, isAlike }: TokenMatch): string {
	const where = theme === undefined ? "" : ` in the ${theme} theme only`;
	return distance === 0
		? `which is the same${where || " colour"}`
		: `${isAlike ? "which looks the same" : "which differs"}${where} (ΔE ${distance.toFixed(1)})`;
}

/** @param growth How much longer earlier fixes have made each value. */
function replace({ node, at, text }: Occurrence, css: string, growth: Map<Declaration, number>): void {
	const declaration = node as Declaration;
	const value = sourceValue(declaration);
	const start = at + (growth.get(declaration) ?? 0);
	delete declaration.raws.value;
	declaration.value = value.slice(0, start) + css + value.slice(start + text.length);
	growth.set(declaration, start - at + css.length - text.length);
}

/** Whether a value has a part that JavaScript or a preprocessor fills in. What that part holds may bear on the rest. */
function isInterpolated(node: Declaration | AtRule): boolean {
	return sourceValue(node).includes("{");
}

/** Tells whether the linted file gives a token a value of its own, so that the token may paint another colour there. */
function redefinitionTest(root: Root, tokenFiles: string[]): (css: string) => boolean {
	const names = new Set<string>();
	if (!tokenFiles.includes(root.source?.input.file ?? "")) {
		root.walkDecls(/^--/, ({ prop }) => {
			names.add(prop);
		});
	}
	return css => names.has(/--[^)]*/.exec(css)?.[0] ?? "");
}

const rule: Rule<boolean, UseTokensOptions> = (isOn, options, context) => (root, result) => {
	const possible = {
		tokens: [(value: unknown): boolean => typeof value === "string"],
		threshold: [isThreshold],
		all: [true, false],
	};
	if (
		!validateOptions(
			result,
			ruleName,
			{ actual: isOn, possible: [true] },
			{ actual: options ?? {}, possible },
		)
	) {
		return;
	}
	const { tokens = [], threshold = THRESHOLD, all = false } = options ?? {};
	let tokenFiles: TokenFiles;
	try {
		if (tokens.length === 0) {
			throw coded(
				"HELMLAB_INVALID_ARGUMENT",
				new Error('Name the files that hold your colours, as in { "tokens": ["theme.css"] }'),
			);
		}
		tokenFiles = tokenFilesFor([tokens].flat(), root.source?.input.file, threshold, all);
	} catch (error) {
		result.warn(`Invalid option "tokens" for rule "${ruleName}": ${(error as Error).message}`, {
			stylelintType: "invalidOption",
		});
		result.stylelint.stylelintError = true;
		return;
	}

	const { find, files } = tokenFiles;
	const isRedefined = redefinitionTest(root, files);
	const matches = new Map<Literal, TokenMatch | undefined>();
	const growth = new Map<Declaration, number>();
	for (const occurrence of occurrencesIn(root)) {
		const { node, literal, text, isFallback, isComputed } = occurrence;
		if (isFallback || isVariable(node)) {
			continue;
		}
		const match = (matches.has(literal) ? matches : matches.set(literal, find(literal))).get(literal);
		if (match) {
			const fix = { node, apply: (): void => replace(occurrence, match.css, growth) };
			const canFix = match.canReplace && !isComputed && !isInterpolated(node) && !isRedefined(match.css);
			if (canFix && !REPORT_TAKES_FIX && context.fix) {
				fix.apply();
				continue;
			}
			report({
				result,
				ruleName,
				message: match.isAlike ? messages.expected : messages.rejected,
				messageArgs: [text, match.css, likeness(match)],
				...reportedRange(occurrence),
				...(canFix && REPORT_TAKES_FIX && { fix }),
			});
		}
	}
};
rule.ruleName = ruleName;
rule.messages = messages;
rule.meta = { url: "https://www.npmjs.com/package/colorjs-helmlab", fixable: true };

export const useTokens = rule;
