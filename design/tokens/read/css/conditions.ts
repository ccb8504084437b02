import { listAt } from "../../../../support/css/pieces.js";
import type { Mode } from "../../../color/mode.js";

/** What holds on a wide sRGB screen whose user has changed no setting. */
const USUAL =
	/^(screen|all|color|hover|pointer)$|:\s*(no-preference|srgb|fine|hover|landscape)$|colors\s*:\s*none$|^min-(width|height)|^(width|height)\s*>/;

function queryHolds(query: string, scheme: Mode): boolean {
	const isNegated = /^not\b/.test(query);
	const result = query
		.replace(/^(not|only)\b/, "")
		.split(/\bor\b/)
		.some(part =>
			part.split(/\band\b/).every(term => {
				const feature = term.replace(/[()]/g, "").trim();
				return feature.startsWith("prefers-color-scheme") ? feature.endsWith(scheme) : USUAL.test(feature);
			}),
		);
	return result !== isNegated;
}

/** The colour schemes in which the contents of an at-rule apply, out of those in which the at-rule itself does. */
export function schemesWithin(name: string, prelude: string, schemes: Mode[]): Mode[] {
	if (name === "media") {
		return schemes.filter(scheme =>
			listAt(prelude.toLowerCase()).items.some(query => queryHolds(query, scheme)),
		);
	}
	// A current browser is taken to support what a stylesheet asks about.
	return name === "supports" && !/^not\b/i.test(prelude) ? schemes : [];
}
