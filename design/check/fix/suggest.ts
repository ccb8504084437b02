import { toHex } from "../../color/hex.js";
import { clipped } from "../contrast.js";
import type { Finding } from "../finding.js";
import { keysIn } from "../pairs/pair.js";
import type { Failure, Survey } from "../survey.js";
import type { Site, ThemeToken } from "../themes/theme.js";
import { adviceFor } from "./advice.js";
import { paintsTheSame } from "./guard.js";
import { Mender } from "./mender.js";
import { isMended, solve } from "./solve.js";

export function errorsOf({ failures }: Survey): Failure[] {
	return failures.filter(({ pair }) => pair.severity === "error");
}

/** The selector of a site's block, with any at-rules around it. */
export function selectorOf({ rule }: Site): string {
	return (rule?.preludes ?? []).join(" ").replace(/\s+/g, " ");
}

/** The colours that the draft gives a mended pair, and where the change goes. */
function suggestionFor({ subject, pair, finding }: Failure, mender: Mender): Partial<Finding> {
	const { theme } = subject;
	const tokenAt = mender.tokensOf(subject);
	const [front, ground] = keysIn(pair);
	const changed = [front, ground].filter(key => !paintsTheSame(theme.token(key), tokenAt(key)));
	const hexOf = (key: string): string => toHex(clipped((tokenAt(key) as ThemeToken).color).color);
	const site = changed
		.slice(0, 1)
		.flatMap(key => theme.sitesFor(key))
		.find(one => mender.draft.valueAt(one) !== undefined);
	const addition = site?.rule && !site.declaration ? site.rule : undefined;
	return {
		...(changed.includes(front) && { suggestion: hexOf(front) }),
		...(changed.includes(ground) && ground !== front && { backgroundSuggestion: hexOf(ground) }),
		...(addition && {
			addTo: selectorOf(site as Site),
			...(finding?.file !== undefined && { file: addition.declarations[0].file }),
			line: addition.block.source?.start?.line ?? 1,
		}),
	};
}

/**
 * Gives each finding its suggestion, or else advice. Errors are solved first. Warnings are then solved with the
 * declarations that are left, so that each has one suggested value.
 */
export function addSuggestions(survey: Survey): void {
	if (survey.failures.length === 0) {
		return;
	}
	const mender = new Mender(survey, () => true);
	solve(errorsOf(survey), mender, survey);
	const taken = new Map(
		[...mender.draft.overrides].map(([property, values]) => [property, new Set(values.keys())]),
	);
	mender.isOpen = ({ property, block }): boolean => !taken.get(property)?.has(block);
	solve(
		survey.failures.filter(({ pair }) => pair.severity === "warning"),
		mender,
		survey,
	);
	mender.isOpen = (): boolean => true;

	for (const failure of survey.failures.filter(({ finding }) => finding)) {
		const finding = failure.finding as Finding;
		if (isMended(failure, mender, survey)) {
			Object.assign(finding, suggestionFor(failure, mender));
		} else if (finding.severity === "error") {
			finding.advice = adviceFor(failure, mender);
		}
	}
}
