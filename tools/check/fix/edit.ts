// What both fixers share: an edit as plain data, the one writer of edits, and the check of the text that they make.

import type Color from "colorjs.io";
import { groupBy } from "../../common/index.js";
import { spliced, type ParsedSheet, type Splice } from "../../css/index.js";
import type { Outcome } from "../measure/entry.js";
import { errorsOf, type Measurement } from "../measure/summary.js";
import type { TokenPattern } from "../sources/given/patterns.js";
import { describe } from "../sources/pair.js";

/** New text for a range of one file. */
export interface TextEdit extends Splice {
	file: string;
}

/** One declaration or class that was changed or added. */
export interface Change {
	file: string;
	/** The line of the declaration, or of the block that it was added to, before the change. */
	line: number;
	token: string;
	theme: string;
	/** The selector of the block, if the declaration is new. */
	addedTo?: string;
	/** For a new declaration, the value that was inherited. */
	old: string;
	new: string;
	colors: [old: Color, new: Color];
	/** How far the colour moved, by `"helmlabBroad"`. */
	deltaE: number;
}

export interface Fixed {
	/** The new text of each file that changes. */
	texts: Map<string, string>;
	changes: Change[];
	/** How many changes only `isUnsafe` would make. */
	heldBack: number;
	/** The check of the files as they will be. */
	measurement: Measurement;
}

export interface FixOptions {
	/** Checks the files again, with new text for some. */
	measureWith(texts: Map<string, string>): Measurement;
	/** Whether a file may be changed. */
	canEdit(file: string): boolean;
	/** The whole text of each component, and of each file of `--content`, before any edit. */
	templates?: ReadonlyMap<string, string>;
	keep: TokenPattern[];
	/** Whether to make the changes that may spoil something which was not measured. */
	isUnsafe?: boolean | undefined;
}

export function unfixed(measurement: Measurement): Fixed {
	return { texts: new Map(), changes: [], heldBack: 0, measurement };
}

/** A stylesheet's text as it was measured. */
export function textOfFile(file: string, { entries }: Measurement): string {
	const sheets = entries.flatMap(({ tokenIndex }) =>
		tokenIndex.origins ? [] : [...tokenIndex.sheet.stylesheet.sheets],
	);
	return (sheets.find(sheet => sheet.file === file) as ParsedSheet).text;
}

/** Makes some edits in the files' text, and checks that anew. */
export function withEdits(fixed: Fixed, edits: TextEdit[], changes: Change[], options: FixOptions): Fixed {
	const texts = new Map(fixed.texts);
	for (const [file, own] of groupBy(edits, edit => edit.file)) {
		const before = texts.get(file) ?? options.templates?.get(file) ?? textOfFile(file, fixed.measurement);
		texts.set(file, spliced(before, own));
	}
	return {
		texts,
		heldBack: 0,
		changes: [...fixed.changes, ...changes],
		measurement: options.measureWith(texts),
	};
}

/** The errors that the stylesheets, read anew, have and did not have. */
export function newErrorsIn(before: Measurement, after: Measurement): Outcome[] {
	const nameOf = ({ reader, pair }: Outcome): string =>
		`${reader.tokenIndex.entry} ${pair.use} ${describe(pair, reader)}`;
	const known = new Set(before.failures.map(nameOf));
	return errorsOf(after).filter(failure => !known.has(nameOf(failure)));
}
