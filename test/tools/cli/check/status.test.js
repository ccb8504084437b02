import { expect } from "chai";
import { cardSheet } from "../../../helpers/check.js";
import { cli, expectRefusal, printedBy, put, textOf, useFolder } from "../../../helpers/cli.js";

const SOUND = cardSheet(":root{B:#fff;F:#111}");

describe("check's exit status", () => {
	useFolder();

	for (const [css, plain, strict, words] of [
		[SOUND, 0, 0, "0 pairs could not be checked\n"],
		[`${SOUND} .dark{--card:var(--typo)}`, 0, 1, "1 pair could not be checked, 1 theme could not be read\n"],
		[`@import "https://example.com/a.css"; ${SOUND}`, 0, 1, "1 import not followed\n"],
		[`${SOUND} .dark{--card:var(--card)}`, 1, 1, "Checked 1 pair in 1 theme"],
	]) {
		it(`is ${plain}, and ${strict} with --strict, for ${css}`, () => {
			put({ "a.css": css });
			expect(cli("check a.css")).to.include({ status: plain }).and.property("stdout").to.contain(words);
			expect(cli("check a.css --strict").status).to.equal(strict);
		});
	}
});

describe("check --content", () => {
	useFolder();

	it("reads every pattern, and notes a file that it passes over", () => {
		put({
			"a.css": SOUND,
			"src/a/b.tsx": '\n"bg-card text-[#aaa]"',
			"c.vue": '"bg-card text-[#bbb]"',
			"src/big.tsx": " ".repeat(1e6 + 1),
		});
		const { status, stdout, stderr } = cli("check a.css --content src/**/*.tsx --content *.vue");
		expect(status).to.equal(1);
		expect(stdout).to.contain('(from "text-[#aaa] bg-card" at src/a/b.tsx:2)').and.contain("at c.vue:1)");
		expect(stderr).to.match(/src\/big\.tsx.*over 1 MB/);
	});

	it("refuses a pattern that matches nothing", () => {
		put({ "a.css": SOUND });
		expectRefusal("check a.css --content src/*.tsx", "src/*.tsx", 2);
	});
});

describe("check's text", () => {
	useFolder();

	it("counts lines that end in CR, and prints no control of direction or of the terminal", () => {
		put({ "a.css": ":root{\r--a\u202e\u009b:#fff;\r--a\u202e\u009b-foreground:#aaa}" });
		expect(cli("check a.css").stdout)
			.to.contain("a.css:3")
			.and.not.match(/[\u202e\u009b]/);
	});
});

describe("check --report", () => {
	useFolder();
	const CSS = ':root{--btn-text:#fff;--btn-bg:#777} [data-theme="<b>&"]{--btn-bg:#fde047}';
	beforeEach(() => put({ "a.css": CSS }));

	it("shows each pair before and after, by theme, with names as text", () => {
		expect(cli("check a.css --report r.html").status).to.equal(1);
		expect(textOf("a.css")).to.equal(CSS);
		expect(textOf("r.html"))
			.to.match(
				/<h2>light<.*color: #ffffff; background: #777777.*4\.47:1.*color: #ffffff; background: #767676.*<code>--btn-bg<\/code> from <code>#777<\/code> to <code>#767676/s,
			)
			.and.contain("<h2>&#60;b&#62;&#38;</h2>")
			.and.contain("Needs 4.5:1, from the names")
			.and.contain("Checked 2 pairs in 2 themes");
		expect(textOf("r.html").match(/A large change/g)).to.have.length(1);
	});

	it("replaces its own page, and no other file", () => {
		put({ "a.css": SOUND, "index.html": "<p>Mine" });
		printedBy("check a.css --report r.html");
		printedBy("check a.css --report r.html");
		expectRefusal("check a.css --report index.html", "--force", 2);
	});
});
