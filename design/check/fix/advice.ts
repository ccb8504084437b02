// Why a failure was left, and the way out.

import { nameOf } from "../pairs/finder.js";
import { keysIn } from "../pairs/pair.js";
import type { Failure } from "../survey.js";
import type { Key } from "../themes/theme.js";
import type { Mender } from "./mender.js";

/** A token of a failing pair that is text in one pair and a fill under other text in another. */
function tokenWithTwoUses({ subject: { theme, finder }, pair }: Failure): Key | undefined {
	return keysIn(pair)
		.slice(0, 2)
		.find(key => {
			const texts = finder.pairsIn(theme, [key]).pairs.filter(({ use }) => use === "text");
			const isFill = texts.some(
				other => keysIn(other)[1] === key && other.front.name !== key && (other.fill?.alpha ?? 1) >= 0.5,
			);
			return isFill && texts.some(({ front }) => front.name === key);
		});
}

export function adviceFor(failure: Failure, mender: Mender): string {
	const { subject, pair } = failure;
	const { theme, finder } = subject;
	const keys = keysIn(pair).slice(0, 2);
	const [front, ground] = keys.map(key => nameOf(key, theme));
	if (mender.isExhausted) {
		return "There were too many failures to work out in one run. Mend the others first";
	}
	if (keys.every(key => mender.sitesFor(subject, key).length === 0)) {
		const file = (theme.token(keys[0]) ?? theme.token(keys[1]))?.place().file;
		return finder.set.entry === undefined
			? "Token files are not edited. Make the change by hand"
			: `${file ?? "Its stylesheet"} is not edited. Set --${front} for this theme in a stylesheet of your own`;
	}
	const shared = tokenWithTwoUses(failure);
	if (shared !== undefined) {
		const name = nameOf(shared, theme);
		const how =
			finder.set.tailwind === 4
				? `, and put --text-color-${name}: var(--${name}-text) in @theme inline`
				: ", and use that for text";
		return `No one colour serves ${name} both as text and as a fill. Part it in two: add --${name}-text${how}`;
	}
	return theme.kind === "context"
		? `No one colour for ${front} or ${ground} suits every theme here. Take it from a token that each theme sets`
		: `No lightness of ${front} or ${ground} passes this pair without failing another. Give this pair a token of its own`;
}
