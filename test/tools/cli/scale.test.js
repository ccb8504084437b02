import { expect } from "chai";
import { radixScale, scale, TokenExporter } from "colorjs-helmlab/design";
import { cli, expectRefusal, printedBy, put, textOf, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";

const level = (mode, options) => hex(scale("teal", { curve: "ui", mode, ...options })[100]);
const BOTH = "scale teal --scheme both --translucent --background eee --dark-background 123";
const light = level("light", { translucent: true, background: "#eee" });
const dark = level("dark", { translucent: true, background: "#123" });

describe("scale --scheme", () => {
	useFolder();

	it("lists a dark scale, or both side by side", () => {
		expect(printedBy("scale teal --scheme dark --background 123")).to.contain(
			`100  ${level("dark", { background: "#123" })}\n`,
		);
		expect(printedBy(BOTH)).to.contain(`100  ${light}  ${dark}\n`);
		expect(JSON.parse(printedBy(`${BOTH} --json`))[100]).to.have.keys("light", "dark");
	});

	for (const format of ["css", "json"]) {
		it(`writes both as one set of ${format} tokens that reads back`, () => {
			const { tree } = TokenExporter.fromJSON({ [`a.${format}`]: printedBy(`${BOTH} --format ${format}`) });
			const token = format === "json" ? tree.brand[100] : tree.color["brand-100"];
			expect([hex(token.light), hex(token.dark)]).to.deep.equal([light, dark]);
		});
	}

	it("writes both in the other formats, where --mode still picks one", () => {
		for (const format of ["tailwind", "shadcn"]) {
			expect(printedBy(`${BOTH} --format ${format} --notation hex`))
				.to.contain(light)
				.and.contain(dark);
		}
		const argb = rgba => `#${rgba.slice(7)}${rgba.slice(1, 7)}`.toUpperCase();
		expect(printedBy(`${BOTH} --format android`)).to.contain(argb(light));
		expect(printedBy(`${BOTH} --format android --mode dark`)).to.contain(argb(dark));
		expect(printedBy(`${BOTH} --format swift`).match(/^\s+dark: .*opacity/gm)).to.have.length(11);
	});

	it("lets --level place the base in the light scale alone", () => {
		const [placed, usual] = [" --level 900", ""].map(flag =>
			JSON.parse(printedBy(`scale 0a2540 --scheme both --json${flag}`)),
		);
		expect(placed[900].light).to.equal("#0a2540");
		expect(Object.values(placed).map(({ dark }) => dark)).to.deep.equal(
			Object.values(usual).map(({ dark }) => dark),
		);
	});

	for (const [flags, wanted] of [
		["--curve radix", radixScale("teal", { mode: "dark" })[11]],
		[
			"--curve contrast --ratio 600=5.2",
			scale("teal", { curve: "contrast", mode: "dark", ratios: { 600: 5.2 } })[600],
		],
	]) {
		it(`writes ${flags} in every format`, () => {
			const printed = format => printedBy(`scale teal ${flags} --scheme both --format ${format}`);
			for (const format of [
				"css",
				"tailwind",
				"shadcn --notation hex",
				"json --mode dark",
				"android --mode dark",
			]) {
				expect(printed(format).toLowerCase(), format).to.contain(hex(wanted).slice(1));
			}
			expect(printed("swift").match(/^\s+dark: /gm).length).to.be.at.least(11);
		});
	}

	for (const flags of [
		"--scheme dark",
		"--scheme both",
		"--translucent",
		"--scheme both --json",
		"--scheme both --translucent --background faf9f5 --dark-background 123",
		"--curve radix --scheme both",
		"--curve radix --translucent --json",
		"--curve contrast --scheme dark --levels 25",
		"--curve even --gamut p3 --scheme dark",
	]) {
		it(`replaces its own output of ${flags}, but not once a level is edited`, () => {
			printedBy(`scale 0a2540 ${flags} --out o.txt`);
			printedBy(`scale teal ${flags} --out o.txt`);
			expect(textOf("o.txt")).to.equal(printedBy(`scale teal ${flags}`));
			put({ "o.txt": textOf("o.txt").replace(/#\w+|color\(.*?\)/, "#bada55") });
			expectRefusal(`scale red ${flags} --out o.txt`, "it holds what this command did not write");
		});
	}

	for (const command of ["scale # --format json", "theme # --json", "diff # navy --json"]) {
		it(`replaces the output of ${command} after a formatter has sorted its keys`, () => {
			const sorted = (_, value) =>
				value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
			printedBy(`${command.replace("#", "teal")} --out o.json`);
			const before = JSON.stringify(JSON.parse(textOf("o.json")), sorted, 2);
			put({ "o.json": before });
			printedBy(`${command.replace("#", "red")} --out o.json`);
			expect(textOf("o.json")).not.to.equal(before);
		});
	}

	it("writes a stylesheet for Radix Themes beside the user's rules, and again over it", () => {
		put({ "a.css": "@import '@radix-ui/themes/styles.css';\nh1 { color: red }\n" });
		printedBy("scale teal --format radix --out a.css");
		printedBy("scale 2563eb --format radix --out a.css");
		expect(textOf("a.css"))
			.to.contain("h1 { color: red }")
			.and.contain(printedBy("scale 2563eb --format radix"));
		expect(textOf("a.css").match(/--brand-9: #2563eb/g)).to.have.length(2);
	});

	for (const [flags, message] of [
		["--scheme night", "--scheme must be one of"],
		["--dark-background 000", "--dark-background has no effect without --scheme both"],
		["--ratio 600=5", "--ratio has no effect with --curve ui"],
		["--curve radix --level 500", "--level has no effect with --curve radix"],
		["--curve contrast --ratio 600=9", "ratios must rise"],
		["--format radix --curve ui", "--curve must be"],
		["--format radix --light-dark", "--light-dark has no effect on --format radix"],
		["--scheme dark --background fff", "too light for a dark scale"],
	]) {
		it(`refuses ${flags}`, () => expectRefusal(`scale teal ${flags}`, message));
	}
});

describe("a theme's warnings for an app", () => {
	for (const format of ["android", "swift"]) {
		it(`name roles and no component, in ${format}`, () => {
			const { stderr } = cli(`theme facc15 --format ${format}`);
			expect(stderr).to.contain("In the light, primary on background is 1.46:1, and a control needs 3:1");
			expect(stderr)
				.to.contain("primary can be mistaken for warning")
				.and.not.match(/switch|slider|progress|\/\d/);
			expect(cli(`theme 2563eb --format ${format}`).stderr).not.to.contain("Warning");
		});
	}
});
