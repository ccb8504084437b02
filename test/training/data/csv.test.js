import { truncateSync } from "node:fs";
import { expect } from "chai";
import { expectClose } from "../../helpers/expect.js";
import { source } from "../../helpers/source.js";
import { madeUpRows, scratchFile, toCSV } from "../../helpers/training.js";

const { readPairs } = await source("training/data/csv");

const rows = madeUpRows(12, (one, two) => one.deltaE2000(two));
const clean = toCSV(rows);
const read = (content, scale) => readPairs(scratchFile("pairs.csv", content), scale);
const numbers = pairs => pairs.flatMap(({ one, two, judged }) => [...one.coords, ...two.coords, judged]);
const expected = rows.slice(1).flatMap(row => [...row.slice(1, 7).map(x => x / 100), row[10]]);

const withCell = (line, column, text) => toCSV(rows.with(line - 1, rows[line - 1].with(column - 1, text)));
const without = (table, ...columns) =>
	toCSV(table.map(row => row.filter((_, i) => !columns.includes(rows[0][i]))));
const unitScale = rows.map((row, line) =>
	row.map((cell, i) => (line && i > 0 && i < 10 ? cell / 100 : cell)),
);

describe("a user's CSV of pairs", () => {
	for (const [name, content, scale] of [
		["clean", clean],
		["with a byte-order mark", `\uFEFF${clean}`],
		["in UTF-16", Buffer.from(`\uFEFF${toCSV(rows, "\t")}`, "utf16le")],
		["in big-endian UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16()],
		["with CRLF", clean.replaceAll("\n", "\r\n")],
		["with semicolons and decimal commas", toCSV(rows, ";").replaceAll(".", ",")],
		["with quoted decimal commas", toCSV(rows.map(row => row.map(cell => `"${cell}"`.replace(".", ","))))],
		["with headers in another case and order", toCSV(rows.map(row => row.toReversed())).toUpperCase()],
		["with a title and blank rows", `"Trial 3; 5" chips, final\n\n${clean.replaceAll("\n", "\n,,,\n\n")}`],
		["on a scale of 0 to 1", toCSV(unitScale)],
		["without subset or white", without(rows, "subset", "Xw", "Yw", "Zw"), 100],
		["without white, on a scale of 0 to 1", without(unitScale, "Xw", "Yw", "Zw"), 1],
	]) {
		it(`reads ${name}`, () => {
			const found = numbers(read(content, scale));
			expect(found).to.have.length(expected.length);
			expectClose(found, expected, 1e-12);
		});
	}

	for (const [content, message, scale] of [
		[without(rows, "Z2"), "pairs.csv, line 1: column Z2 is missing"],
		[without(rows, "Xw"), "line 1: column Xw is missing"],
		[withCell(1, 1, "dv"), "column dv appears twice"],
		[withCell(4, 3, ""), "pairs.csv, line 4, column 3 (Y1): the cell is empty"],
		[`Title\r\n\r\n${withCell(4, 11, "0x10")}`, 'line 6, column 11 (dv): "0x10" is not a number'],
		[withCell(2, 11, "-1"), "line 2, column 11 (dv): a judged difference"],
		[withCell(2, 2, "1,5"), "line 2, column 12: more cells than the header"],
		[withCell(3, 9, "17"), "line 3, column 9 (Yw)"],
		[withCell(3, 2, '"1'), "pairs.csv: Quote Not Closed"],
		[without(rows, "Xw", "Yw", "Zw"), "Pass --scale"],
		[without(rows, "Xw", "Yw", "Zw"), "out of range on a scale of 0 to 1", 1],
		[without(unitScale, "Xw", "Yw", "Zw"), "seem to be on a scale of 0 to 1", 100],
		[toCSV(rows.slice(0, 1)), "at least two pairs"],
		[
			Buffer.from(withCell(2, 1, "café"), "latin1"),
			"line 2, column 1 (subset): the text is in a legacy encoding",
		],
		["", "no header"],
	]) {
		it(`is refused with: ${message}`, () => {
			expect(() => read(content, scale)).to.throw(message);
		});
	}

	it("is refused past 20 MB", () => {
		const file = scratchFile("huge.csv", "");
		truncateSync(file, 20e6 + 1);
		expect(() => readPairs(file)).to.throw("limit of 20 MB");
	});
});
