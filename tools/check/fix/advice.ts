// Why a failure was left, and the way out.

import { showExample } from "../../stylesheet/index.js";
import type { Outcome } from "../measure/entry.js";
import type { Key } from "../read/keys.js";
import { keysIn } from "../sources/pair.js";
import type { ColorReader } from "../read/colorReader.js";
import { hasTwoUses } from "./place/split.js";
import { sitesOf } from "./place/sites.js";
import { Preview } from "./place/preview.js";

/** A key as a stylesheet spells it, with its escapes. */
export function spellingOf(reader: ColorReader, key: Key): string {
	return reader.token(key)?.property.declaration.node?.prop ?? reader.nameOf(key);
}

function whyClosed(preview: Preview, { reader, pair }: Outcome): string {
	const keys = keysIn(pair).slice(0, 2);
	const editable = keys.find(key => sitesOf(reader, key).length > 0);
	if (keys.some(key => preview.isKept(reader, key))) {
		return "Its colours are held still, or cannot be changed here. Let one of them move, or use another pair";
	}
	if (editable === undefined) {
		return `Neither colour is one that your stylesheet sets. Change ${pair.source.text ?? "the pair"}`;
	}
	return reader.tokenIndex.origins
		? "Token files are not edited. Make the change by hand"
		: `${reader.placeOf(editable).file ?? "Its stylesheet"} is not edited. Set ${spellingOf(reader, editable)} for this theme in a stylesheet of your own`;
}

export function adviceFor(preview: Preview, failure: Outcome): string {
	const { reader, pair } = failure;
	const keys = keysIn(pair).slice(0, 2);
	const names = [...new Set(keys)].map(key => reader.nameOf(key)).join(" or ");
	if (preview.heldBack.has(failure)) {
		return `Its fix is a large change to a colour that has uses which could not be checked. Check those with --page, or add --unsafe`;
	}
	if (preview.isExhausted) {
		return "There were too many failures to work out in one run. Mend the others first";
	}
	if (keys.every(key => preview.openSitesOf(reader, key).length === 0)) {
		return whyClosed(preview, failure);
	}
	const kept = keys.find(key => preview.isKept(reader, key));
	if (kept !== undefined) {
		return `${reader.nameOf(kept)} is held still, and the other colour alone cannot pass without spoiling something else`;
	}
	const shared = keys.find(key => hasTwoUses(preview, reader, key));
	if (shared !== undefined) {
		const name = spellingOf(reader, shared).replace(/^--(color-)?/, "");
		const how =
			reader.tokenIndex.sheet.stylesheet.tailwind === 4
				? `, and put --text-color-${name}: var(--${name}-text) in @theme inline`
				: ", and use that for text";
		return `No one colour serves ${reader.nameOf(shared)} both as text and as a fill. Split it in two: add --${name}-text${how}`;
	}
	if (reader.scenario.isCombined || reader.scenario.kind === "context") {
		const how =
			reader.scenario.kind === "context"
				? "Take it from a token that each theme sets"
				: `Give ${showExample(reader.scenario.levels)} a rule of its own`;
		return `No one colour for ${names} suits every theme here. ${how}`;
	}
	return `No lightness of ${names} passes this pair without failing another. Give this pair a token of its own`;
}
