import type { AtRule, Declaration, Node } from "postcss";
import stylelint, { type Rule } from "stylelint";
import { LookAlikes, type Alike, type Look } from "../design/index.js";
import { isVariable, occurrencesIn, reportedRange, type Occurrence } from "./literals.js";
import { isThreshold, THRESHOLD } from "./threshold.js";

const { report, ruleMessages, validateOptions } = stylelint.utils;
const ruleName = "helmlab/no-indistinguishable-colors";

const messages = ruleMessages(ruleName, {
	rejected: (color: string, first: string, line: number, distance: string) =>
		`Unexpected "${color}", which looks the same as "${first}" at line ${line} (ΔE ${distance})`,
});

/** A colour, and where it first stands. */
interface Seen extends Look {
	occurrence: Occurrence;
}

/** Whether a declaration repeats an earlier one for newer browsers or wider displays, and so is meant to look the same. */
function isEnhancement(declaration: Declaration, previous: Declaration | undefined): boolean {
	for (let node: Node | undefined = declaration.parent; node; node = node.parent) {
		if (
			node.type === "atrule" &&
			/color-gamut|dynamic-range|(color|lab|lch|color-mix)\(/i.test((node as AtRule).params)
		) {
			return true;
		}
	}
	return (
		previous !== undefined && previous.parent === declaration.parent && previous.prop === declaration.prop
	);
}

/** A shadow is known by its name or, in a variable, by its two offsets. */
function isShadow(node: Declaration | AtRule): boolean {
	return (
		node.type === "decl" &&
		(/shadow|elevation/i.test(node.prop) || /(^|\(|inset )-?[\d.]+[a-z]* -?[\d.]+[a-z]* /.test(node.value))
	);
}

/**
 * Whether two close colours are likely to differ on purpose: the steps of one gradient, the tokens of two themes, or two
 * shadows, whose opacities are set by eye in steps of 1%.
 */
function areMeantApart(one: Occurrence, two: Occurrence): boolean {
	const areThemes = isVariable(one.node) && isVariable(two.node) && one.node.parent !== two.node.parent;
	const areShadows = isShadow(one.node) && isShadow(two.node) && one.literal.alpha !== two.literal.alpha;
	return one.node === two.node || areThemes || areShadows;
}

const rule: Rule<boolean, { threshold?: number; ignore?: string[] }> = (isOn, options) => (root, result) => {
	const secondary = {
		actual: options,
		possible: { threshold: [isThreshold], ignore: ["variables"] },
		optional: true,
	};
	if (!validateOptions(result, ruleName, { actual: isOn, possible: [true] }, secondary)) {
		return;
	}
	const seen = new LookAlikes<Seen>(options?.threshold ?? THRESHOLD);
	const verdicts = new Map<string, Alike<Seen> | undefined>();
	let [previous, current]: (Declaration | undefined)[] = [];

	for (const occurrence of occurrencesIn(root)) {
		const { node: declaration, literal, text } = occurrence;
		if (declaration.type === "atrule") {
			continue;
		}
		[previous, current] = declaration === current ? [previous, current] : [current, declaration];
		if (
			isEnhancement(declaration, previous) ||
			(options?.ignore?.includes("variables") && isVariable(declaration))
		) {
			continue;
		}
		if (!verdicts.has(literal.identity)) {
			verdicts.set(
				literal.identity,
				seen.first(literal, other => !areMeantApart(other.occurrence, occurrence)),
			);
			seen.add({ point: literal.point, alpha: literal.alpha, occurrence });
		}
		const alike = verdicts.get(literal.identity);
		if (alike && !areMeantApart(alike.item.occurrence, occurrence)) {
			const first = alike.item.occurrence;
			const { line } = first.node.positionBy(reportedRange(first));
			report({
				result,
				ruleName,
				message: messages.rejected,
				messageArgs: [text, first.text, line, alike.distance.toFixed(1)],
				...reportedRange(occurrence),
			});
		}
	}
};
rule.ruleName = ruleName;
rule.messages = messages;
rule.meta = { url: "https://www.npmjs.com/package/colorjs-helmlab" };

export const noIndistinguishableColors = rule;
