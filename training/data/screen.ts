// The paper's screen judgements, `helmlabfb`: a row for each rating of two sRGB colours.

import { parseHex } from "../../support/colorjs/hex.js";
import { sample, type Sample } from "../color/samples.js";
import { checkVaried, judgedOf } from "./csv.js";
import { readTable, type Row } from "./table.js";
import type { JudgedPair } from "./types.js";

export const HEX_COLUMNS = ["hex1", "hex2"];

function colorOf(row: Row, column: string): Sample {
	const text = row.text(column);
	const color = parseHex(text);
	return color?.alpha === 1
		? sample(color.space, color.coords as number[])
		: row.refuse(column, `${JSON.stringify(text.slice(0, 40))} is not an opaque hex colour such as #3a4691`);
}

export function readRatings(file: string): JudgedPair[] {
	const ratings = readTable(file, [...HEX_COLUMNS, "dv"], []).rows.map(row => {
		const [one, two] = HEX_COLUMNS.map(column => colorOf(row, column));
		return { subset: "", judged: judgedOf(row), one, two };
	});
	checkVaried(file, ratings);
	return ratings;
}
