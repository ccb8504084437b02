import { CsvError, parse, type Options } from "csv-parse/sync";
import { InputError, readText } from "./files.js";

export interface Row {
	/** A cell's text, which is not empty. */
	text(column: string): string;
	number(column: string): number;
	refuse(column: string, why: string): never;
}

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_WITHIN = 50;
const LENIENT: Options = {
	relax_column_count: true,
	relax_quotes: true,
	ltrim: true,
	record_delimiter: "\n",
};
const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

function keyOf(name: string): string {
	return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** The line and the delimiter that give the most of the known columns. */
function findHeader(lines: string[], known: string[]): { line: number; delimiter: string; keys: string[] } {
	let best = { line: 0, delimiter: ",", keys: [] as string[], score: 0 };
	lines.slice(0, HEADER_WITHIN).forEach((text, i) => {
		for (const delimiter of DELIMITERS) {
			const [cells = []] = parse(text, { ...LENIENT, delimiter, skip_records_with_error: true });
			const keys = cells.map(keyOf);
			const score = known.filter(name => keys.includes(keyOf(name))).length;
			best = score > best.score ? { line: i + 1, delimiter, keys, score } : best;
		}
	});
	return best;
}

/** Whether a CSV file's header has any of some columns. */
export function hasAnyColumn(file: string, columns: string[]): boolean {
	return findHeader(readText(file).split("\n"), columns).line > 0;
}

/**
 * Reads a CSV file as spreadsheets save it: any usual delimiter, decimal commas, titles and blank rows.
 *
 * @param optional Groups of columns, each to be there whole or not at all.
 */
export function readTable(
	file: string,
	required: string[],
	optional: string[][],
): { columns: string[]; rows: Row[] } {
	const lines = readText(file).split("\n");
	const known = [...required, ...optional.flat()];
	const { line: headerLine, delimiter, keys } = findHeader(lines, known);
	if (headerLine === 0) {
		throw new InputError(
			`${file}: no header in the first ${HEADER_WITHIN} lines. It needs the columns ${required.join(", ")}`,
		);
	}

	const places = new Map(
		known.map(name => [name, keys.indexOf(keyOf(name))] as const).filter(([, place]) => place >= 0),
	);
	for (const name of [required, ...optional.filter(group => group.some(other => places.has(other)))].flat()) {
		if (places.get(name) !== keys.lastIndexOf(keyOf(name))) {
			throw new InputError(
				`${file}, line ${headerLine}: column ${name} ${places.has(name) ? "appears twice" : "is missing"}`,
			);
		}
	}

	function rowOf(cells: string[], line: number): Row {
		const extra = cells.findIndex((cell, i) => i >= keys.length && cell.trim());
		if (extra >= 0) {
			throw new InputError(
				`${file}, line ${line}, column ${extra + 1}: more cells than the header has. Quote decimal commas, or separate with semicolons`,
			);
		}
		const refuse = (column: string, why: string): never => {
			throw new InputError(
				`${file}, line ${line}, column ${(places.get(column) ?? 0) + 1} (${column}): ${why}`,
			);
		};
		const text = (column: string): string => {
			const cell = cells[places.get(column) ?? -1]?.trim() || refuse(column, "the cell is empty");
			return cell.includes("\uFFFD")
				? refuse(column, "the text is in a legacy encoding. Save the file as UTF-8")
				: cell;
		};
		const number = (column: string): number => {
			const cell = text(column).replace("−", "-");
			const value = NUMBER.test(cell) ? Number(cell.replace(",", ".")) : NaN;
			return Number.isFinite(value)
				? value
				: refuse(column, `${JSON.stringify(cell.slice(0, 40))} is not a number`);
		};
		return { text, number, refuse };
	}

	const rows: Row[] = [];
	try {
		// The lines above are blanked, so that a title's quotes do no harm and line numbers stay right.
		parse(lines.fill("", 0, headerLine).join("\n"), {
			...LENIENT,
			delimiter,
			on_record(cells, { lines: line }) {
				if (cells.some(cell => cell.trim())) {
					rows.push(rowOf(cells, line));
				}
				return null;
			},
		});
	} catch (error) {
		throw error instanceof CsvError ? new InputError(`${file}: ${error.message}`) : error;
	}
	return { columns: [...places.keys()], rows };
}
