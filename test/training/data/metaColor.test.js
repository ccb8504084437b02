import { expect } from "chai";
import Color from "colorjs.io";
import { expectClose } from "../../helpers/expect.js";
import { matFile } from "../../helpers/mat.js";
import { source } from "../../helpers/source.js";
import { madeUpRows, scratchFile, toCSV } from "../../helpers/training.js";

const { loadData } = await source("training/data/load");

describe("a .mat file", () => {
	const rows = [
		[200, 220, 240, 100, 110, 120, 50, 55, 60, 3],
		[95, 100, 108, 95, 100, 108, 1, 2, 3, 4],
	];
	const header = ["Dataset", "XYZ_data", "Separation"];
	const good = matFile("dataset_comprehensive", [header, ["Cui-NS", rows, "NS"], ["Other", rows, "S"]]);
	const read = bytes => loadData(scratchFile("data.mat", bytes));

	it("is read in narrow types, each row under its own white", () => {
		const { pairs } = read(good);
		expect(
			pairs.map(({ subset, study, touching, judged }) => `${[subset, study, touching, judged]}`),
		).to.deep.equal(["Cui-NS,Cui,true,3", "Cui-NS,Cui,true,4", "Other,Other,false,3", "Other,Other,false,4"]);
		expectClose(
			pairs[0].one.coords,
			Color.WHITES.D65.map(x => x / 2),
			1e-12,
		);
		expectClose(pairs[1].one.coords, Color.WHITES.D65, 1e-12);
	});

	it("is read past empty arrays, empty cells and nested cells", () => {
		const cells = [
			["Lw", ...header, "FoV"],
			[[[]], "One", rows, "S", null],
			[[["a", [[1.5]], null]], "Two", rows, "NS", ""],
		];
		const { pairs } = read(matFile("dataset_comprehensive", cells));
		expect(pairs.map(({ subset, judged }) => subset + judged)).to.deep.equal([
			"One3",
			"One4",
			"Two3",
			"Two4",
		]);
	});

	it("is refused wherever it is cut off", () => {
		for (const length of [10, 130, 140, good.length - 1]) {
			expect(() => read(good.subarray(0, length))).to.throw("cut off");
		}
	});

	it("is refused if it is another kind", () => {
		for (const [bytes, message] of [
			["a,b\n", "not a MATLAB 5 file"],
			["MATLAB 7.3 MAT-file".padEnd(600), "HDF5"],
			[matFile("image", rows), "no variable dataset_comprehensive, only: image"],
			[matFile("dataset_comprehensive", rows), "no column Dataset"],
			[
				matFile("dataset_comprehensive", [
					header,
					[
						"Odd",
						[
							[1, 2],
							[3, 4],
						],
						"S",
					],
				]),
				"Odd is not a table of 10 columns",
			],
			[Buffer.from(good).fill(7, 150, 170), "damaged"],
		]) {
			expect(() => read(bytes)).to.throw(message);
		}
	});
});

describe("a CSV file's study and touching columns", () => {
	const read = (...cells) => {
		const extras = [["study", "touching"], ...cells.map(cell => ["lab", cell])];
		return loadData(
			scratchFile(
				"pairs.csv",
				toCSV(madeUpRows(cells.length, () => 1).map((row, i) => [...row, ...extras[i]])),
			),
		);
	};

	it("are read as people write them", () => {
		const { pairs } = read("TRUE", "no", "1", "NS", "S");
		expect(pairs.map(pair => pair.touching)).to.deep.equal([true, false, true, true, false]);
		expect(pairs[0].study).to.equal("lab");
		expect(() => read("1", "maybe")).to.throw(/line 3.*touching.*"maybe"/);
	});
});
