import { symlinkSync } from "node:fs";
import { expect } from "chai";
import { cardSheet } from "../../../helpers/check.js";
import { cli, expectRefusal, itOnPOSIX, printedBy, put, textOf, useFolder } from "../../../helpers/cli.js";
import { C } from "../../../helpers/tokens.js";

const FAILING = cardSheet(":root{B:#fff;F:#aaa}");
const ENTRY = { file: "a.css", theme: "light", pair: "card-foreground on card", ratio: 2.3231 };
const TOKENS = { card: C("#ffffff"), "card-foreground": C("#aaaaaa") };
const against = (files, options = "") => cli(`check ${files} --baseline base.json${options}`);
const record = (files, options = "") =>
	printedBy(`check ${files} --baseline base.json --update-baseline${options}`);
const baseline = () => JSON.parse(textOf("base.json"));

describe("a baseline's entry", () => {
	useFolder();
	beforeEach(() => put({ "a.css": FAILING }));

	it("names its token file, and excuses no other", () => {
		put({ "a.json": TOKENS, "b.json": TOKENS });
		record("a.json");
		expect(against("b.json").status).to.equal(1);
		record("b.json");
		expect(baseline().failures.map(({ file }) => file)).to.deep.equal(["a.json", "b.json"]);
	});

	it("holds through another entry file, but not for a copy", () => {
		record("a.css");
		put({ "b.css": '@import "a.css";', "c.css": FAILING });
		expect([against("b.css").status, against("c.css").status]).to.deep.equal([0, 1]);
	});

	itOnPOSIX("holds through a link", () => {
		record("a.css");
		symlinkSync("a.css", "link.css");
		expect(against("link.css").status).to.equal(0);
	});

	it("holds when the themes of a Tokens Studio file change places", () => {
		const set = ink => ({
			card: { value: "#fff", type: "color" },
			"card-foreground": { value: ink, type: "color" },
		});
		const themes = ["sea", "sun"].map(name => ({ name, selectedTokenSets: { [name]: "enabled" } }));
		put({ "t.json": { sea: set("#aaa"), sun: set("#bbb"), $themes: themes } });
		record("t.json");
		put({ "t.json": { sea: set("#aaa"), sun: set("#bbb"), $themes: themes.toReversed() } });
		expect(against("t.json").status).to.equal(0);
	});

	for (const css of [FAILING, ".a{color:#aaa;background:#fff}"]) {
		it(`fails once it can no longer be checked in ${css}`, () => {
			put({ "a.css": `${css} :root{--b:#fff;--on-b:#000}` });
			record("a.css");
			put({ "a.css": textOf("a.css").replace("#aaa", "var(--typo)") });
			expect(against("a.css"))
				.to.include({ status: 1 })
				.and.property("stdout")
				.to.contain("In the baseline, and can no longer be checked");
		});
	}

	it("is named if it is malformed", () => {
		put({ "base.json": { version: 1, failures: [ENTRY, { ...ENTRY, ratio: "low" }] } });
		expectRefusal("check a.css --baseline base.json", "entry 2", 2);
	});
});

describe("a baseline's file", () => {
	useFolder();
	beforeEach(() => put({ "a.css": FAILING }));

	it("is rewritten over merge marks only with --force", () => {
		put({ "base.json": "<<<<<<< ours\n{}\n=======\n" });
		expect(against("a.css", " --update-baseline").status).to.equal(2);
		record("a.css", " --force");
		expect(baseline()).to.deep.equal({ version: 2, revision: 1, failures: [ENTRY] });
	});

	for (const version of [1, 2]) {
		it(`of version ${version} is left alone if nothing changed`, () => {
			const text = JSON.stringify({ version, failures: [ENTRY] }, null, 2).replaceAll("\n", "\r\n");
			put({ "base.json": text });
			record("a.css");
			expect(textOf("base.json")).to.equal(text);
		});
	}

	describe("of version 1", () => {
		const RULE = ".a{color:#bbb;background:#fff}";
		beforeEach(() => put({ "base.json": { version: 1, failures: [ENTRY] } }));

		it("accepts the errors of any token file under no name", () => {
			put({ "a.json": TOKENS, "base.json": { version: 1, failures: [{ ...ENTRY, file: "" }] } });
			expect(against("a.json").status).to.equal(0);
		});

		it("makes warnings of what it could not know, until it is updated", () => {
			put({ "a.css": `${FAILING} ${RULE}` });
			expect(against("a.css"))
				.to.include({ status: 0 })
				.and.property("stdout")
				.to.contain("Warnings for now: 1 error");
			record("a.css");
			put({ "a.css": `${FAILING} ${RULE} .b{color:#ccc;background:#fff}` });
			expect(against("a.css").status).to.equal(1);
		});

		it("still fails a new pair of names", () => {
			put({ "a.css": `${FAILING} :root{--b:#fff;--on-b:#aaa} .a{color:var(--on-b);background:var(--b)}` });
			expect(against("a.css").status).to.equal(1);
		});

		it("keeps its grace for a file that an update did not check", () => {
			put({ "a.css": `${FAILING} ${RULE}`, "b.css": RULE });
			record("b.css");
			expect(baseline().pending).to.deep.equal(["a.css"]);
			expect(against("a.css").status).to.equal(0);
		});
	});
});
