import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import "colorjs-helmlab";
import { compare, updatedBaseline } from "../../../../build/tools/cli/check/baseline.js";
import { baselineText, EMPTY_BASELINE } from "../../../../build/tools/cli/check/baselineFile.js";
import { fixOptionsOf } from "../../../../build/tools/cli/check/fixFiles.js";
import { ledgerLines, summaryLine } from "../../../../build/tools/cli/check/report.js";
import { reportContentOf } from "../../../../build/tools/cli/check/reportContent.js";
import { useFolder } from "../../../helpers/cli.js";
import { fakePages } from "../../../helpers/pages.js";

const CSS = "body{background:#fff} .a{color:#aaa}";
const TEXT = { text: ".a", fill: "body" };
const NEW = { ...TEXT, isNewlyRead: true };
// #aaa on white is 2.3231:1.
const ENTRY = { file: "a.html", theme: "light", pair: "#aaaaaa on #ffffff", ratio: 2.3231, page: true };

describe("a page's error, in a baseline", () => {
	useFolder();

	for (const [what, texts, baseline, expected] of [
		[
			"is accepted by its colours, on any page",
			[TEXT],
			{ failures: [{ ...ENTRY, file: "b.html" }] },
			"accepted",
		],
		[
			"is not accepted by another pair",
			[TEXT],
			{ failures: [{ ...ENTRY, pair: "#bbbbbb on #ffffff" }] },
			"stale",
		],
		[
			"is not accepted by a stylesheet's entry",
			[TEXT],
			{ failures: [{ ...ENTRY, file: "b.css", page: undefined }] },
			"",
		],
		["meets its own entry", [NEW], { failures: [ENTRY] }, "accepted"],
		["is excused if no earlier release read its texts", [NEW, NEW], {}, "excused"],
		["is not excused if one did read a text", [NEW, TEXT], {}, ""],
		["is not excused once the baseline has been updated", [NEW], { pageRevision: 1 }, ""],
	]) {
		it(what, () => {
			const comparison = compare(
				fakePages(CSS, texts).measurement,
				"b.json",
				{ ...EMPTY_BASELINE, ...baseline },
				[],
			);
			expect(`${Object.keys(comparison).filter(fate => [...comparison[fate]].length > 0)}`).to.equal(
				expected,
			);
		});
	}

	it("is recorded beside those of addresses that were not read, and no warning is", () => {
		const other = { ...ENTRY, file: "http://localhost/b" };
		const { measurement } = fakePages(`${CSS} .b{color:#bbb}`, [
			TEXT,
			{ ...TEXT, text: ".b", doubt: "maybe" },
		]);
		const earlier = { ...EMPTY_BASELINE, failures: [other, { ...ENTRY, file: "gone.html" }] };
		const written = JSON.parse(baselineText(updatedBaseline(measurement, "b.json", earlier, [])));
		expect(written).to.deep.include({ pageRevision: 1, failures: [ENTRY, other] });
	});
});

describe("the report on pages", () => {
	it("counts the texts, and says nothing of a count that is none", () => {
		const { measurement } = fakePages(CSS, [TEXT]);
		const linesWith = (counts, faults) => {
			Object.assign(measurement.pages.evidence, {
				tally: { passed: 1, failed: 2, exempt: 3, unchecked: 4, ...counts },
				faults,
			});
			return [...ledgerLines(measurement), summaryLine({ measurement, findings: [] }).replace(/.* on /, "")];
		};
		const TEXTS = "Texts: 1 passed, 2 failed, 3 exempt, 4 not checked";
		const SUMMARY = "1 page: 0 errors, 0 warnings, 0 pairs could not be checked";
		expect(linesWith({ hidden: 0, excluded: 0 }, [])).to.deep.equal([TEXTS, SUMMARY]);
		expect(linesWith({ hidden: 1, excluded: 5 }, ["a"])).to.deep.equal([
			"Hidden now: 1 text, as in a closed menu. --setup can show them",
			TEXTS,
			`${SUMMARY}, 5 texts excluded, 1 page could not be read`,
		]);
	});

	it("shows the colours that a fix gives, and none for a text that it leaves", async () => {
		const { measurement, fix } = fakePages(`${CSS} [style]{color:#bbb}`, [
			TEXT,
			{ ...TEXT, text: "[style]" },
		]);
		const { rows } = reportContentOf(
			{ measurement, findings: measurement.findings },
			measurement,
			await fix(),
			[],
		);
		// #767676 is the lightest gray with 4.5:1 on white.
		expect(rows.map(({ finding, mended }) => `${finding.colors[0]} ${mended}`)).to.have.members([
			"#aaaaaa #767676,#ffffff",
			"#bbbbbb undefined",
		]);
	});
});

describe("a place in a source map", () => {
	useFolder();
	const originalOf = (...args) => fixOptionsOf({ files: new Map() }, undefined, {}).originalOf(...args);
	// The first line's first column comes from line 1, and its second from line 3. The second line comes from line 4.
	const mapOf = source =>
		JSON.stringify({ version: 3, sources: [source], names: [], mappings: "AAAA,CAEA;AACA" });

	for (const [source, served, file] of [
		["../scss/a.scss", "site/css/a.css", "site/scss/a.scss"],
		["../../scss/a.scss", undefined, "scss/a.scss"],
		["webpack://app/./scss/a.scss", undefined, "scss/a.scss"],
	]) {
		it(`is ${file} for ${source}`, () =>
			expect(originalOf(mapOf(source), 1, 1, served)).to.deep.equal({ file, line: 1 }));
	}

	it("is found by its line and column, under a file's URL", () => {
		const map = mapOf(`${pathToFileURL(resolve("a b.scss"))}`);
		expect([originalOf(map, 1, 2, "css/a.css"), originalOf(map, 2, 1)]).to.deep.equal(
			[3, 4].map(line => ({ file: "a b.scss", line })),
		);
	});

	it("is none if the server gave its app for the map", () =>
		expect(originalOf("<!doctype html>", 1, 1)).to.equal(undefined));
});
