import { chmodSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { cli, printedBy, put, snapshot, textOf, useFolder } from "../../helpers/cli.js";
import { seeded } from "../../helpers/random.js";
import { stock4 } from "../../helpers/shadcn.js";
import { C } from "../../helpers/tokens.js";

const fixed = (css, options = "") => {
	put({ "a.css": css });
	const { status, stdout, stderr } = cli(`check a.css --fix${options}`);
	expect(status, stdout + stderr).to.equal(0);
	return textOf("a.css");
};

/** Themes that set a random part of the tokens, to colours or to each other. */
function randomThemes(seed) {
	const random = seeded(seed);
	const color = () =>
		`#${Math.floor(random() * 2 ** 24)
			.toString(16)
			.padStart(6, "0")}`;
	const names = ["a", "on-a", "b", "on-b", "base-100", "base-200", "base-content"];
	const value = (name, i) =>
		[
			color(),
			color(),
			color(),
			"var(--ink)",
			`light-dark(${color()}, ${color()})`,
			i > 0 ? `var(--${names[i - 1]})` : color(),
		][Math.floor(6 * random())];
	const block = (selector, share) =>
		`${selector} { --ink: ${color()}; ${names.map((name, i) => (random() < share ? `--${name}: ${value(name, i)}; ` : "")).join("")}}\n`;
	return block(":root", 1) + block(".dark", 0.5) + block("[data-theme=sea]", 0.3) + block(".card > p", 0.15);
}

describe("check --fix", () => {
	useFolder();

	// 118 is the lightest gray that passes on white. It is 46.3% in HSL, and 0.566 in Oklab.
	for (const [before, after] of [
		["#aaa", "#767676"],
		["#AAAAAA /* why */ !important", "#767676 /* why */ !important"],
		["darkgray", "#767676"],
		["rgb(170, 170, 170)", "rgb(118, 118, 118)"],
		["rgba(170,170,170,1)", "rgba(118,118,118,1)"],
		["hsl(0deg 0% 66.7%)", "hsl(0deg 0% 46.3%)"],
		["0 0% 66.7%", "0 0% 46.3%"],
		["oklch(74% 0 0)", "oklch(56.6% 0 0)"],
		["color(display-p3 0.7 0.7 0.7)", "color(display-p3 0.463 0.463 0.463)"],
		["light-dark(#aaa ,  #000)", "light-dark(#767676 ,  #000)"],
		["var(--gray)", "#767676"],
	]) {
		it(`makes ${before} ${after}`, () => {
			const css = value => `/* é */ :root{--gray:#aaa;--card:#fff;\r\n  --on-card :  ${value} ; a { b: c } }`;
			expect(fixed(css(before))).to.equal(css(after));
		});
	}

	it("adds a declaration to a theme that only inherits the value", () => {
		const css = dark =>
			`:root { --button-bg: #36c; --button-text: #fff }\n.dark {\n  --button-bg: #abf; /* pale */${dark}\n}`;
		expect(check(css("")).findings[0]).to.include({ addTo: ".dark", line: 2, suggestion: "#4d4d4d" });
		expect(fixed(css(""))).to.equal(css("\n  --button-text: #4d4d4d;"));
	});

	it("keeps the old value for a theme that would fail with the new", () => {
		expect(fixed(":root{--a:#fff;--on-a:#aaa}.dark{--a:#222}")).to.equal(
			":root{--a:#fff;--on-a:#767676}.dark{--a:#222;--on-a:#aaa}",
		);
		expect(fixed(":root{--i:#aaa;--a:#fff;--on-a:var(--i)}.dark{--i:#000}")).to.equal(
			":root{--i:#aaa;--a:#fff;--on-a:#767676}.dark{--i:#000;--on-a:var(--i)}",
		);
	});

	it("moves a fill only if no text will do, and both if it must", () => {
		expect(fixed(":root{--a:#777;--on-a:#fff}", " --contrast AAA")).to.equal(
			":root{--a:#595959;--on-a:#fff}",
		);
		expect(fixed(":root{--a:#777;--on-a:#888}", " --contrast AAA")).not.to.match(/#777|#888/);
	});

	it("prints each change, with swatches on a terminal", () => {
		put({ "a.css": ":root{--a:#fff;--on-a:#aaa}" });
		expect(printedBy("check a.css --fix", { hasColor: true })).to.contain(
			"Fixed a.css:1  on-a (light)  \u001b[48;2;170;170;170m    \u001b[0m #aaa → \u001b[48;2;118;118;118m    \u001b[0m #767676\n",
		);
	});

	it("keeps a file's encoding", () => {
		const bytes = value => Buffer.from(`\uFEFF/* 赤 */:root{--a:#fff;--on-a:${value}}`, "utf16le").swap16();
		fixed(bytes("#aaa"));
		expect(readFileSync("a.css").equals(bytes("#767676"))).to.equal(true);
	});

	it("edits an imported file, but overrides one in node_modules from outside", () => {
		const failing = name => `:root{--${name}:#fff;--on-${name}:#aaa}`;
		put({ "b.css": failing("b"), "node_modules/x/index.css": failing("x") });
		expect(fixed('@import "x"; @import "./b.css"; :root{--gap:0}')).to.contain("--on-x:#767676");
		expect([textOf("b.css"), textOf("node_modules/x/index.css")]).to.deep.equal([
			failing("b").replace("#aaa", "#767676"),
			failing("x"),
		]);
	});

	it("leaves token files and packages, and says so", () => {
		put({
			"t.json": { a: C("#fff"), "on-a": C("#aaa") },
			"node_modules/x/a.css": ":root{--a:#fff;--on-a:#aaa}",
		});
		const before = snapshot();
		for (const [file, advice] of Object.entries({
			"t.json": "Token files are not edited",
			"node_modules/x/a.css": "in a stylesheet of your own",
		})) {
			const { status, stdout } = cli(`check ${file} --fix`);
			expect(status).to.equal(1);
			expect(stdout).to.contain(advice).and.contain("try #767676");
		}
		expect(snapshot()).to.deep.equal(before);
	});

	it("writes nothing if one of the files is read-only", function () {
		if (process.getuid?.() === 0) {
			this.skip();
		}
		put({ "a.css": ":root{--a:#fff;--on-a:#aaa}", "b.css": ":root{--b:#fff;--on-b:#aaa}" });
		chmodSync("b.css", 0o444);
		expect(cli("check a.css b.css --fix").status).to.equal(2);
		expect(textOf("a.css")).to.contain("#aaa");
	});

	for (const style of ["nova", "maia", "luma"]) {
		it(`takes shadcn/ui's stock theme to no error in ${style}`, () => {
			put({ "components.json": { style: `radix-${style}` } });
			expect(fixed(stock4())).to.contain("--background: oklch(1 0 0)");
		});
	}

	it("explains a colour that cannot be both text and a fill", () => {
		put({ "a.css": stock4() });
		const { findings } = JSON.parse(cli("check a.css --fix --style new-york --json").stdout);
		const advice = findings
			.filter(({ severity }) => severity === "error")
			.map(one => one.advice.split(":")[0]);
		expect([...new Set(advice)]).to.deep.equal([
			"No one colour serves destructive both as text and as a fill. Split it in two",
		]);
	});

	it("adds no failure, leaves no error that had a fix, and changes nothing the second time", () => {
		const nameOf = ({ message }) => message;
		const placeOf = ({ theme, message }) => `${theme} ${message}`;
		let mended = 0;
		for (let seed = 1; seed <= 4; seed++) {
			const css = randomThemes(seed);
			put({ "a.css": css });
			const { status, stderr } = cli("check a.css --fix");
			expect(status, `seed ${seed}: ${stderr}`).to.be.below(2);
			const once = textOf("a.css");
			const [before, after] = [css, once].map(text => check(text).findings);
			const promised = before.filter(({ fix }) => fix).map(placeOf);
			expect(before.map(nameOf), `seed ${seed}`).to.include.members(after.map(nameOf));
			expect(
				after.map(placeOf).filter(place => promised.includes(place)),
				`seed ${seed}`,
			).to.deep.equal([]);
			cli("check a.css --fix");
			expect(textOf("a.css"), `seed ${seed}`).to.equal(once);
			mended += before.length - after.length;
		}
		expect(mended).to.be.above(25);
	});
});
