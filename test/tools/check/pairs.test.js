import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { stock4, STOCK_3 } from "../../helpers/shadcn.js";

const CSS = `:root { --page: #fff; --surface-low: #eee; --surface-high: #ddd; --text-main: #000; --text-muted: #707070; --text-sm: 14px;
	--ring: #888; --card: #fff; --card-foreground: #888 }`;
const listed = (css, options) =>
	check(css, options).findings.map(({ severity, message, required }) => `${severity} ${message} ${required}`);

describe("a team's own pairs", () => {
	it("take wildcards on both sides, which pass over what is no colour", () => {
		const { checked, findings, skipped, unpaired } = check(CSS, {
			pairs: ["text-*:surface-*"],
			ignore: ["card-*:*"],
		});
		expect({ checked, skipped, unpaired }).to.deep.equal({ checked: 4, skipped: [], unpaired: undefined });
		expect(findings.map(({ message }) => message)).to.deep.equal([
			"text-muted on surface-low",
			"text-muted on surface-high",
		]);
	});

	it("take a ratio, which also replaces that of a pair found by its names", () => {
		expect(listed(CSS, { pairs: ["ring:page:3", "card-foreground:card:3"] })).to.deep.equal([]);
		expect(listed(CSS, { pairs: ["ring:surface-high:3"], ignore: ["card-foreground:card"] })).to.deep.equal([
			"error ring on surface-high 3",
		]);
	});

	it("find the tokens behind Tailwind's text and background classes", () => {
		const css = "@theme { --text-color-ink: #999; --background-color-sheet: #fff; --color-sheet: #000 }";
		expect(check(css, { pairs: ["ink:sheet"] }).findings.map(({ colors }) => colors)).to.deep.equal([
			["#999999", "#ffffff"],
		]);
	});

	it("match a token file's names with dots", () => {
		const tokens = { text: { soft: { $value: "#999" } }, bg: { main: { $value: "#fff" } } };
		expect(listed(tokens, { pairs: ["text.*:bg.*"] })).to.deep.equal(["error text.soft on bg.main 4.5"]);
	});

	it("are offered for text that is in no pair", () =>
		expect(check(CSS).unpaired).to.deep.equal({
			tokens: ["text-main", "text-muted"],
			pairs: ["text-*:page"],
		}));

	it("can be ignored at one opacity, or at all", () => {
		const messagesWith = ignore =>
			check(stock4(), { style: "nova", ignore })
				.findings.map(({ message }) => message)
				.join();
		expect(messagesWith(["destructive:destructive/10"]))
			.to.contain("on destructive/20")
			.and.not.contain("on destructive/10");
		expect(messagesWith(["destructive:destructive"])).not.to.contain("destructive on destructive");
	});

	for (const [options, message] of [
		[{ pairs: ["txt-*:page"] }, 'No theme has both colours of the pair "txt-*:page"'],
		[{ ignore: ["text-*:page"] }, 'There is no pair to ignore that matches "text-*:page"'],
		[{ ignore: ["*:*"] }, "Every pair is ignored"],
		[{ pairs: ["ring:page:22"] }, "a ratio from 1 to 21"],
		[{ pairs: ["ring:page:big"] }, "must be written as text:fill"],
		[{ pairs: ["*a*a*a*a*:page"] }, "at most 4 wildcards"],
		[{ style: "vega" }, "style must be one of"],
	]) {
		it(`refuses ${JSON.stringify(options)}`, () => expect(() => check(CSS, options)).to.throw(message));
	}
});

describe("shadcn/ui's styles", () => {
	const faded = stock4().replace("--primary: oklch(0.205 0 0)", "--primary: #2563eb");
	const hover = style =>
		listed(faded, { style }).filter(line => line.includes("primary-foreground on primary/80 over card"));

	it("fail only on what the style paints, and warn when it is unknown", () => {
		expect(hover("new-york")).to.deep.equal([]);
		expect(hover("maia")).to.deep.equal([
			"error primary-foreground on primary/80 over card, in button hover 4.5",
		]);
		expect(hover(undefined)).to.deep.equal([
			"warning primary-foreground on primary/80 over card, in button hover (nova, maia, luma) 4.5",
		]);
		expect(listed(faded)).to.include("error muted-foreground on muted, in selected row 4.5");
	});

	it("paint white on a dark destructive/90 only in new-york's link badge", () => {
		const lines = style =>
			listed(stock4(), { style }).filter(line => line.includes("white on destructive/90 over card"));
		expect(lines("new-york")).to.include("error white on destructive/90 over card, in link badge hover 4.5");
		expect(lines("nova")).to.deep.equal([]);
	});

	it("write destructive-foreground for white in Tailwind 3, and may not paint it in 4", () => {
		expect(listed(STOCK_3)).to.include(
			"error destructive-foreground on destructive, in destructive button 4.5",
		);
		expect(listed(STOCK_3).join()).not.to.match(/white|input\//);
		expect(listed(`${stock4()} :root { --destructive-foreground: red }`)).to.include(
			"warning destructive-foreground on destructive, in older components 4.5",
		);
	});
});
