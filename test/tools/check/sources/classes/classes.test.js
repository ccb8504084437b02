import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { linesOf } from "../../../../helpers/check.js";
import { STOCK_3 } from "../../../../helpers/shadcn.js";

const CSS = `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));
@theme inline { --color-background: var(--background); --color-foreground: var(--foreground); --color-sand: var(--sand) }
@theme { --color-coal: #222; --color-moss: #999; --text-huge: 9rem; --text-color-ink: #777; --background-color-paper: #ccc }
:root { --background: #fff; --foreground: #000; --sand: #eee; --loose: #aaa }
.dark { --background: #000; --foreground: #fff; --sand: #ddd }`;

describe("pairs from class names", () => {
	const both = (text, severity = "error") => [
		`${severity} light ${text} on #eeeeee`,
		`${severity} dark ${text} on #dddddd`,
	];

	for (const [classes, expected] of [
		["bg-sand text-coal", []],
		["bg-sand text-coal hover:text-moss", both("#999999")],
		["bg-sand text-coal dark:text-moss", both("#999999").slice(1)],
		["bg-sand text-moss dark:text-black", both("#999999").slice(0, 1)],
		["bg-sand text-huge text-moss", both("#999999")],
		["bg-sand text-moss text-huge", both("#999999")],
		["bg-sand text-moss text-unknown", both("#999999").map(line => line.replace("error", "warning"))],
		["bg-sand text-[#888] text-unknown", both("#888888").map(line => line.replace("error", "warning"))],
		["bg-sand text-white text-unknown", both("#ffffff").map(line => line.replace("error", "warning"))],
		["bg-sand text-coal [&_svg]:text-[#888]", ["warning dark #888888 on #dddddd"]],
		["bg-sand text-[#888]", both("#888888")],
		["bg-sand text-[rgb(136_136_136)]", both("#888888")],
		["bg-sand text-(--loose)", both("#aaaaaa")],
		["bg-sand text-white", both("#ffffff")],
		["bg-sand text-2xl text-[#777]", []],
		["bg-sand text-sand", ["warning light #eeeeee on #eeeeee", "warning dark #dddddd on #dddddd"]],
		["bg-black/40 text-white", []],
		["bg-black/50 text-white", ["error light #ffffff on #808080"]],
		["bg-white text-black/40", ["error light #999999 on #ffffff", "error dark #999999 on #ffffff"]],
		["text-moss", ["warning light #999999 on #ffffff"]],
		["bg-sand text-coal [&_a]:text-moss", both("#999999", "warning")],
	]) {
		it(`are judged in "${classes}"`, () =>
			expect(linesOf(CSS, { content: `"${classes}"` })).to.deep.equal(expected));
	}

	for (const [classes, reason] of [
		["bg-sand text-nothing", "color-nothing"],
		["bg-sand text-red-500 text-coal-x", "color-red-500"],
		["bg-sand text-loose", "color-loose"],
		["bg-sand/(--x) text-coal", "at run time"],
		["bg-linear-to-r text-coal", "gradient"],
		["text-white dark:text-black", "something else"],
		["relative bg-sand text-white", "something else"],
	]) {
		it(`are counted as not checked in "${classes}"`, () => {
			const { findings, unchecked, skipped } = check(
				{ "a.css": CSS },
				{ content: { "a.tsx": `\n\`${classes}\`` } },
			);
			expect([findings, unchecked]).to.deep.equal([[], 2]);
			expect(skipped[0].reason).to.contain(reason);
			expect(skipped[0]).to.include({ file: "a.tsx", line: 2 });
		});
	}

	it("say which classes they come from, and where", () =>
		expect(
			check(CSS, { content: { "a.tsx": '\n"p-4 bg-sand text-coal hover:text-moss"' } }).findings[0].source,
		).to.deep.equal({
			kind: "class",
			text: "hover:text-moss bg-sand",
			file: "a.tsx",
			line: 2,
		}));

	it("are checked again in a component that changes their fill, or the page under a lone text", () => {
		const css = `${CSS.replace(/\.dark \{.*/, "")} p>b { --background-color-paper: #333 } p>i { --background: #666 }`;
		const { findings } = check(css, { content: '"bg-paper text-coal" "text-coal"' });
		expect(
			findings.filter(({ foreground }) => foreground === "color-coal").map(({ theme }) => theme),
		).to.deep.equal(["p b", "p i"]);
	});

	it("are found in @apply", () =>
		expect(linesOf(`${CSS} .a { @apply bg-sand text-moss }`)).to.deep.equal(both("#999999")));

	it("let hover beat a dark variant that has no specificity", () => {
		const content = '"text-coal bg-white dark:bg-white hover:bg-black"';
		const themes = css => check(css, { content }).findings.map(({ theme }) => theme);
		expect(themes(CSS)).to.deep.equal(["light"]);
		expect(themes(CSS.replace(":is(", ":where("))).to.deep.equal(["light", "dark"]);
		expect(
			themes("@tailwind base; :root { --coal: #222; --background: #fff } .dark { --background: #000 }"),
		).to.deep.equal(["light"]);
	});

	it("check a dark fill in a dark theme, though no token changes there", () => {
		const css = CSS.replace(/\.dark \{.*/, "");
		expect(linesOf(css, { content: '"dark:bg-black dark:text-coal"' })).to.deep.equal([
			"error dark #222222 on #000000",
		]);
		expect(linesOf(css, { content: '"dark:text-moss"' })).to.deep.equal([]);
	});

	it("take the place of shadcn/ui's table, and demote names that no component uses", () => {
		const errors = options => check(STOCK_3, options).findings.filter(({ severity }) => severity === "error");
		expect(errors({}).map(({ source }) => source.kind)).to.include("shadcn");
		expect(errors({ content: '"bg-primary text-primary-foreground"' })).to.deep.equal([]);
		const [only, ...others] = errors({ content: '"bg-muted text-muted-foreground"' });
		expect([only.source.kind, only.foreground, only.background, others]).to.deep.equal([
			"class",
			"muted-foreground",
			"muted",
			[],
		]);
	});
});
