// Why a failure was left, and the way out.

import { showExample } from "../../stylesheet/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Key } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import type { Subject } from "../read/colorReader.js";
import { hasTwoUses } from "./place/split.js";
import { sitesOf } from "./place/sites.js";
import { Workbench } from "./place/preview.js";

/** A key as a stylesheet spells it, with its escapes. */
export function spellingOf(subject: Subject, key: Key): string {
	return subject.token(key)?.property.declaration.node?.prop ?? subject.nameOf(key);
}

function whyClosed(bench: Workbench, { subject, pair }: Outcome): string {
	const keys = keysIn(pair).slice(0, 2);
	const editable = keys.find(key => sitesOf(subject, key).length > 0);
	if (keys.some(key => bench.isKept(subject, key))) {
		return "Its colours are held still, or cannot be changed here. Let one of them move, or use another pair";
	}
	if (editable === undefined) {
		return `Neither colour is one that your stylesheet sets. Change ${pair.source.text ?? "the pair"}`;
	}
	return subject.catalog.origins
		? "Token files are not edited. Make the change by hand"
		: `${subject.placeOf(editable).file ?? "Its stylesheet"} is not edited. Set ${spellingOf(subject, editable)} for this theme in a stylesheet of your own`;
}

export function adviceFor(bench: Workbench, failure: Outcome): string {
	const { subject, pair } = failure;
	const keys = keysIn(pair).slice(0, 2);
	const names = [...new Set(keys)].map(key => subject.nameOf(key)).join(" or ");
	if (bench.isExhausted) {
		return "There were too many failures to work out in one run. Mend the others first";
	}
	if (keys.every(key => bench.openSitesOf(subject, key).length === 0)) {
		return whyClosed(bench, failure);
	}
	const kept = keys.find(key => bench.isKept(subject, key));
	if (kept !== undefined) {
		return `${subject.nameOf(kept)} is held still, and the other colour alone cannot pass without spoiling something else`;
	}
	const shared = keys.find(key => hasTwoUses(bench, subject, key));
	if (shared !== undefined) {
		const name = spellingOf(subject, shared).slice(2);
		const how =
			subject.catalog.sheet.stylesheet.tailwind === 4
				? `, and put --text-color-${name}: var(--${name}-text) in @theme inline`
				: ", and use that for text";
		return `No one colour serves ${subject.nameOf(shared)} both as text and as a fill. Part it in two: add --${name}-text${how}`;
	}
	if (subject.page.isCombined || subject.page.kind === "context") {
		const how =
			subject.page.kind === "context"
				? "Take it from a token that each theme sets"
				: `Give ${showExample(subject.page.levels)} a rule of its own`;
		return `No one colour for ${names} suits every theme here. ${how}`;
	}
	return `No lightness of ${names} passes this pair without failing another. Give this pair a token of its own`;
}
