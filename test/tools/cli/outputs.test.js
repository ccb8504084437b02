import { readdirSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { cli, expectRefusal, itOnPOSIX, printedBy, put, textOf, useFolder } from "../../helpers/cli.js";

const FAILING = ":root { --card: #fff; --card-foreground: #aaa }";
const color = $value => ({ $type: "color", $value });

describe("a run's outputs", () => {
	useFolder();
	beforeEach(() => put({ "a.css": FAILING }));

	for (const [flags, message] of [
		["--baseline a.css --update-baseline --force", "it is one of the files that were read"],
		["--report a.css --force", "it is one of the files that were read"],
		["--report out.txt --out ./out.txt", "two outputs would go there"],
		["--baseline b.json --update-baseline --out b.json", "Cannot write b.json"],
		["--fix --report no/report.html", "no such folder"],
	]) {
		it(`are refused with ${flags}`, () => expectRefusal(`check a.css ${flags}`, message, 2));
	}

	for (const path of process.platform === "win32" ? ["-"] : ["-", "/dev/stdout"]) {
		it(`have the report alone on standard output with --report ${path}`, () => {
			const { stdout, stderr } = cli(`check a.css --report ${path}`);
			expect(stdout).to.match(/^<!doctype html>[^]*<\/html>\n$/);
			expect(stderr).to.contain("1 error");
			expect(readdirSync(".")).to.deep.equal(["a.css"]);
		});
	}

	for (const [name, change] of [
		["a.swift", text => text.replace(/red: [\d.]+/, "red: 0.123")],
		["a.swift", text => text.replace(/\/\/ colorjs.*/, "").replace("card ", "mine ")],
		["a.json", text => JSON.stringify({ ...JSON.parse(text), mine: JSON.parse(text).card })],
		["a.json", text => text.replace("#ffffff", "#fefefe")],
		["a.json", text => text.replace('"stamp"', '"x"').replace('"card"', '"mine"')],
	]) {
		it(`do not replace ${name} after ${change}`, () => {
			printedBy(`tokens a.css --out ${name}`);
			put({ [name]: change(textOf(name)) });
			expectRefusal(`tokens a.css --out ${name}`, "--force");
		});
	}

	it("replace a stamped file that was only formatted, though it has other tokens", () => {
		printedBy("tokens a.css --out a.json");
		put({ "a.json": JSON.stringify(JSON.parse(textOf("a.json")), null, 2).replaceAll("\n", "\r\n") });
		expect(printedBy("tokens a.json --format json")).to.equal(printedBy("tokens a.css --format json"));
		printedBy("scale red --format json --out a.json");
	});

	for (const name of ["data-skin", "data-theme"]) {
		it(`cover both halves of [${name}=b], or neither`, () => {
			put({ "b.css": `[${name}=b]{--primary:#036} [${name}=b].dark{--primary:#9cf}` });
			printedBy("theme red --format shadcn --out b.css");
			expect(textOf("b.css").split("colorjs-helmlab:start")[1]).to.match(
				/\[data-\w+="b"\]\.dark|\.dark\[data-/,
			);
		});
	}
});

describe("paths", () => {
	useFolder();
	const FILES = ["app/(auth)/in/a.tsx", "app/[id]/b.tsx", "Site (old)/c.tsx"];
	const found = (...globs) => {
		const { stdout, stderr } = cli([
			"check",
			"a.css",
			"--json",
			...globs.flatMap(glob => ["--content", glob]),
		]);
		return JSON.parse(stdout || expect.fail(stderr)).findings.flatMap(({ source }) => source.file ?? []);
	};
	beforeEach(() =>
		put({
			"a.css": FAILING,
			...Object.fromEntries(FILES.map((file, i) => [file, `"bg-white text-[#aa${i}]"`])),
		}),
	);

	for (const [globs, expected] of [
		[["app/(auth)/**/*.tsx"], [0]],
		[["**/(auth)/**/*.tsx"], [0]],
		[["app/[id]/*.tsx"], [1]],
		[["Site (old)/**/*.(tsx|vue)"], [2]],
		[["**/*.{tsx,vue}", "!app/**"], [2]],
		[["!app/(auth)", "app"], [1]],
	]) {
		it(`are found by ${globs.join(" ")}`, () =>
			expect(found(...globs)).to.deep.equal(expected.map(i => FILES[i])));
	}

	it("must leave a file", () => expectRefusal("check a.css --content !app/**", "No file is left", 2));

	itOnPOSIX("lead through linked folders, and not round in a loop", () => {
		put({ "src/empty.tsx": "" });
		symlinkSync("../Site (old)", "src/linked");
		symlinkSync(".", "src/loop");
		expect(found("src/**/*.tsx")).to.deep.equal(["src/linked/c.tsx"]);
	});

	it("pass over our own report", () => {
		const line = "check a.css --content app --report app/report.html";
		expect([cli(line).status, cli(line).status]).to.deep.equal([1, 1]);
		expect(found("app")).to.have.length(2);
	});
});

describe("names that differ only in their punctuation", () => {
	useFolder();

	it("keep a minus sign", () => {
		put({ "t.json": { surface: { "-1": color("#000"), 1: color("#fff") } } });
		expect(printedBy("tokens t.json")).to.contain("surface-minus-1: #000").and.contain("surface-1: #fff");
		for (const format of ["tailwind", "swift", "android"]) {
			expect(printedBy(`tokens t.json --format ${format}`)).to.match(/surface_?-?minus_?-?1/i);
		}
	});

	for (const values of [
		["#eee", "#000"],
		["#000", "#eee"],
	]) {
		it(`are both checked, as ${values}`, () => {
			const tokens = {
				card: color("#fff"),
				cardForeground: color(values[0]),
				"card-foreground": color(values[1]),
			};
			expect(check(tokens).findings.map(({ foreground }) => foreground)).to.deep.equal([
				values[0] === "#eee" ? "cardForeground" : "card-foreground",
			]);
		});
	}
});

describe("a colour that a format cannot hold", () => {
	useFolder();

	for (const [flags, gamut] of [
		["--format css", "srgb"],
		["--format css --notation hex", "srgb"],
		["--format css --notation p3", "p3"],
		["--format swift", "p3"],
		["--format css --notation oklch", undefined],
		["--format json", undefined],
	]) {
		it(`is ${gamut ? `mapped into ${gamut}, and counted,` : "kept"} with ${flags}`, () => {
			put({ "a.css": ":root { --a: color(rec2020 0 1 0); --b: red }" });
			const [, told] =
				/Mapped into (\w+).*: 1 of the colours/.exec(cli(`tokens a.css ${flags}`).stderr) ?? [];
			expect(told).to.equal(gamut);
		});
	}
});
