// Without a page, `check` claims only what the source settles.
import { expect } from "chai";
import fc from "fast-check";
import { check } from "colorjs-helmlab/design";
import { cli, put, textOf, useFolder } from "../../helpers/cli.js";
import { paintedRatio } from "../../helpers/wcag.js";

const BODY = "body{background:#fff;color:#111}";
const TAILWIND = `@import "tailwindcss";
@theme{--color-gray-200:#e5e7eb;--color-gray-400:#99a1af;--color-gray-500:#6a7282;--color-gray-600:#4a5565;--color-gray-800:#1e2939;--color-gray-900:#101828;--color-blue-700:#1447e6;--color-green-600:#00a63e}`;
const inClass = names => `<p class="${names}">`;

function run(css, markup, flags) {
	put({ "a.css": `${markup ? TAILWIND : ""} ${BODY} ${css}`, "a.html": markup ?? "" });
	return cli(`check a.css${markup ? " --content a.html" : ""} ${flags}`);
}
const valueOf = name => [...textOf("a.css").matchAll(new RegExp(`${name}:([^;}]+)`, "g"))].at(-1)[1].trim();

describe("a failure that the source does not settle", () => {
	useFolder();

	for (const [css, markup] of [
		...[
			"opacity:.6",
			"filter:brightness(2)",
			"-webkit-text-fill-color:#ccc",
			"box-shadow:inset 0 0 0 9em #444",
			"some-new-effect:1",
		].map(effect => [`.t{color:#555;background:#fff;${effect}}`]),
		[".t{color:#555;background:#fff} .t:hover{opacity:.6}"],
		[".card{opacity:.6} .card .t{color:#555;background:#fff}"],
		[".t{color:#555;background:#fff url(dark.png)}"],
		[".row:hover{background:#bbb} .row .meta{color:#666}"],
		[".chip{@apply bg-black text-white} .chip:hover{@apply bg-gray-200}", "<p>"],
		[":root{--p:#036} .btn{color:var(--p);background:#fff} .btn:hover{background:var(--p)}"],
		...[
			'[aria-disabled="false"]',
			'[data-state="inactive"]',
			".btn:disabled,.btn.quiet",
			"svg,b",
			".disabled",
		].map(selector => [`${selector}{color:#aaa;background:#fff}`]),
		...[".radio-label", ".btn-with-icon", "input:checked+label", "svg a"].map(selector => [
			`${selector}{color:#888;background:#fff}`,
		]),
		...["date-range", "button-outline"].map(name => [`:root{--${name}:#fff;--${name}-foreground:#888}`]),
		['.t{color:#888;background:#fff;font:19px "Acme Bold Display"}'],
		["@theme{--text-2xl:1.125rem}", inClass("text-2xl bg-white text-[#888]")],
		['@config "a.js";', inClass("bg-white text-gray-600")],
		...[
			"bg-white text-gray-600 opacity-60",
			"bg-white text-black [&:not(:disabled)]:text-[#aaa]",
			"bg-white text-gray-900 dark:bg-gray-900/90",
			"bg-white text-black md:bg-black md:text-white hover:bg-gray-200",
			"bg-white text-gray-400 text-black",
			"{% if on %}bg-white text-gray-400{% else %}bg-blue-700 text-white{% endif %}",
			"bg-white <%= size %> text-gray-400",
			"tw-bg-white tw-text-gray-400",
			"bg-black bg-opacity-25 text-white",
			"bg-white text-black/150",
		].map(names => ["", inClass(names)]),
		...[
			'<div class="bg-gray-800"><p class="text-gray-600">',
			"<p class:text-gray-400={quiet}>",
			"p.bg-white.text-gray-400",
			"<p class=text-gray-400>",
			`Design // Build ${inClass("bg-white text-gray-400")}`,
			`see /* this ${inClass("bg-white text-gray-400")}`,
		].map(markup => ["", markup]),
	]) {
		it(`does not pass --strict in ${css} ${markup ?? ""}`, () => {
			const { status, stdout } = run(css, markup, "--strict");
			expect(status).to.equal(1);
			expect(stdout).not.to.contain("NaN");
		});
	}
});

describe("what does not fail", () => {
	useFolder();

	for (const [css, markup, flags = ""] of [
		[
			".t{color:#555;background:#fff;opacity:1;box-shadow:0 0 1px #000;padding:1em;filter:none}",
			undefined,
			"--strict",
		],
		["", inClass("flex p-4 bg-white text-black disabled:opacity-50"), "--strict"],
		["", '<p class="lead">', "--strict"],
		["h1{color:#888;background:#fff}"],
		["h3{color:#888;background:#fff;font-size:20px}"],
		[".t{color:#888;background:#fff;font-size:calc(1.375rem + 1.5vw)}"],
		["", '<button disabled class="bg-white text-gray-400">', "--strict"],
		["", inClass("bg-black bg-opacity-50 text-white")],
		["", inClass("text-2xl bg-white text-[#888]"), "--strict"],
		["", inClass("text-xl font-bold bg-white text-[#888]"), "--strict"],
		["", inClass("text-[1.5rem] bg-white text-[#888]"), "--strict"],
	]) {
		it(`is no error in ${css} ${markup ?? ""} ${flags}`, () =>
			expect(run(css, markup, `--all ${flags}`.trim()).status).to.equal(0));
	}

	for (const [css, markup] of [
		["h1{color:#aaa;background:#fff}"],
		["h1{color:#888;background:#fff;font-size:1rem}"],
		["h4{color:#888;background:#fff}"],
		["", inClass("text-xl bg-white text-[#888]")],
		["", inClass("text-[23px] bg-white text-[#888]")],
		["", inClass("text-lg font-bold bg-white text-[#888]")],
	]) {
		it(`leaves an error in ${css} ${markup ?? ""}`, () =>
			expect(run(css, markup, "--all").status).to.equal(1));
	}

	it("includes Tailwind's own reset", () => {
		put({
			"node_modules/tailwindcss/index.css":
				"::placeholder{color:color-mix(in oklab,currentcolor 50%,transparent)}",
		});
		expect(run("", "<p>", "--strict").status).to.equal(0);
	});
});

describe("a dark mode that changes no token", () => {
	useFolder();
	const MUTED = ":root{color-scheme:light dark;--muted:#999}";

	for (const [css, markup, token, fill] of [
		[`${MUTED} .a{color:var(--muted);background:light-dark(#fff,#111)}`, undefined, "--muted", "#111"],
		[
			`${MUTED} .a{color:var(--muted);background:#fff} .dark body{background:#111} .b{color:var(--muted)}`,
			undefined,
			"--muted",
			"#111",
		],
		[
			`${MUTED} .a{color:var(--muted);background:#fff} @media (prefers-color-scheme:dark){.a{background:#111}}`,
			undefined,
			"--muted",
			"#111",
		],
		[
			"@theme{--color-ok:#12b76a}",
			`<body class="bg-white dark:bg-gray-900">${inClass("bg-ok text-white")}${inClass("dark:text-ok")}`,
			"--color-ok",
			"#101828",
		],
	]) {
		it(`is a theme that a fix must suit in ${css}`, () => {
			expect(run(css, markup, "--fix").stdout).to.contain("in 2 themes");
			expect(paintedRatio(valueOf(token), fill)).to.be.at.least(4.5);
		});
	}

	it("does not report again what it inherits", () =>
		expect(
			check(`${BODY} .a{color:#999;background:#fff} .dark .b{color:#333;background:#000}`).findings.map(
				({ theme }) => theme,
			),
		).to.deep.equal(["light", "dark"]));

	it("leaves an older baseline passing, and not a new one", () => {
		const css = `${MUTED} .a{color:#555;background:light-dark(#fff,#111)}`;
		for (const [revision, status] of [
			[undefined, 0],
			[1, 1],
		]) {
			put({ "b.json": { version: 2, revision, failures: [] } });
			expect(run(css, undefined, "--baseline b.json").status).to.equal(status);
		}
	});
});

describe("--fix without a page", () => {
	useFolder();

	for (const [css, markup] of [
		[
			":root{--panel:#fff} .faq{background:var(--panel)} .open .faq__head{background:#14532d} .open .faq-title,.open .faq__head{color:#fff}",
		],
		[".t{color:#888;background:#fff;opacity:.6}"],
		[".t{color:#fff;background:#fff;-webkit-text-stroke:2px #000}"],
		["", '<svg class="bg-white text-green-600">'],
		["", '//<b className="bg-white text-gray-400">'],
		['@import "tailwindcss" prefix(tw);', inClass("tw:bg-white tw:text-gray-400")],
	]) {
		it(`changes nothing in ${css} ${markup ?? ""}`, () =>
			expect(run(css, markup, "--fix").stdout).to.contain("0 changes made"));
	}

	it("spoils no modifier of a component", () => {
		run(
			":root{--on:#fff} .btn{color:var(--on);background:#facc15} .btn-dark{background:#111827;display:inline-flex}",
			undefined,
			"--fix",
		);
		expect(paintedRatio(valueOf("--on"), "#111827")).to.be.at.least(4.5);
	});

	for (const [css, markup, lighter, darker, ratio] of [
		[
			"@theme{--color-leaf-500:#12b76a;--color-leaf-600:#039855}",
			inClass("text-white bg-leaf-500 hover:bg-leaf-600"),
			"--color-leaf-500",
			"--color-leaf-600",
			paintedRatio("#12b76a", "#039855"),
		],
		[
			"",
			inClass("bg-white text-gray-400"),
			"--color-gray-400",
			"--color-gray-500",
			paintedRatio("#99a1af", "#6a7282"),
		],
		[
			":root{--a:#ef4444;--b:#dc2626} .b{color:#fff;background:var(--a)} .b:hover{background:var(--b)}",
			undefined,
			"--a",
			"--b",
			paintedRatio("#ef4444", "#dc2626"),
		],
	]) {
		it(`keeps ${lighter} apart from ${darker}`, () => {
			expect(run(css, markup, "--fix").status).to.equal(0);
			const [one, two] = [lighter, darker].map(name => paintedRatio(valueOf(name), "#fff"));
			expect(two / one).to.be.at.least(Math.sqrt(ratio));
		});
	}

	it("gives translucent text only the alpha that it needs", () => {
		run(".hint{color:rgba(0,0,0,.38);background:#fff}", undefined, "--fix");
		expect(textOf("a.css")).to.match(/rgba\(0, ?0, ?0, ?0?\.5[45]\)/);
	});

	it("darkens a red under its label, whatever they are called", () => {
		expect(check(":root{--cta-bg:#ef4444;--cta-text:#fff}").findings[0].fix.colors[0]).to.equal("#ffffff");
	});

	it("mends the others beside a colour that lies on its own tint", () => {
		const css =
			":root{--brand:#f59e0b} .a{color:var(--brand);background:#fff} .b{color:var(--brand);background:color-mix(in srgb,var(--brand) 10%,transparent)} .c{color:#888;background:#fff}";
		expect(run(css, undefined, "--fix").status).to.be.below(2);
		expect(textOf("a.css")).to.contain("#767676");
	});

	for (const [css, markup] of [
		[
			"@theme inline{--color-ff:var(--ff);--color-bb:var(--bb)} :root{--bb:#3b82f6;--ff:var(--bb)}",
			inClass("text-ff bg-bb dark:text-white") + inClass("text-bb bg-ff/80"),
		],
		[
			"@theme{--color-primary:#2563eb} a{color:var(--color-primary);background:#111}",
			inClass("bg-primary text-white hover:text-primary"),
		],
	]) {
		it(`changes nothing the second time in ${css}`, () => {
			run(css, markup, "--fix");
			expect(cli("check a.css --content a.html --fix").stdout).to.contain("0 changes made");
		});
	}

	for (const css of [
		":root{--t:#ddd} .a{color:var(--t);background:#fff} footer p{color:var(--t)}",
		":root{--t:#ddd} .a{color:var(--t);background:#fff} hr{border-color:var(--t)}",
		".go{color:#fff;background:#000} .go-pale{background:#888}",
	]) {
		it(`holds back a change in ${css}, which --unsafe makes`, () => {
			expect(run(css, undefined, "--fix").stdout)
				.to.contain("0 changes made, 1 held back")
				.and.contain("No page was looked at");
			expect(run(css, undefined, "--fix --unsafe").stdout)
				.to.contain("1 change made")
				.and.not.contain("held back");
		});
	}

	it("makes a large change to a token whose uses are all known", () =>
		expect(run(":root{--t:#ddd} .a{color:var(--t);background:#fff}", undefined, "--fix").status).to.equal(0));
});

describe("each colour", () => {
	// Every two of these fail together, so one that is in a pair is in a finding.
	const COLORS = ["#777777", "#787878", "#797979", "#7a7a7a"];
	const GRAY_PAGE = "body{background:#707070;color:#fff}";
	const accountsFor = (result, text) =>
		[
			...result.findings.map(({ message, source }) => message + source.text),
			...result.skipped.map(({ path }) => `${path}`),
		].some(line => line.includes(text));

	it("that a rule declares ends in a pair or in the count", () => {
		const rule = fc.tuple(
			fc.constantFrom("", ":hover", " b", "::before", ".x", " + i"),
			fc.constantFrom("color", "background", "background-color"),
			fc.constantFrom("", ";opacity:.5", ";color:#808080", ";font-size:40px"),
		);
		fc.assert(
			fc.property(fc.array(rule, { minLength: 1, maxLength: 4 }), rules => {
				const css = rules
					.map(([suffix, property, more], i) => `.r${i}${suffix}{${property}:${COLORS[i]}${more}}`)
					.join("\n");
				const result = check(`${GRAY_PAGE}\n${css}`);
				rules.forEach((_, i) => expect(accountsFor(result, `.r${i}`), css).to.equal(true));
			}),
			{ seed: 36, numRuns: 60 },
		);
	});

	it("that a plain search finds among the classes does too", () => {
		const name = fc.tuple(
			fc.constantFrom("", "hover:", "dark:", "md:", "tw-", "*:"),
			fc.constantFrom("text", "bg"),
		);
		const around = fc.constantFrom(
			'<p class="@">',
			"<p class=@>",
			"`a ${b} @`",
			"// '@'",
			"<!-- @ -->",
			'"{% if a %}@{% endif %}"',
			"<p class:@={on}>",
			"it's @",
			'"<?= $a ?> @"',
		);
		fc.assert(
			fc.property(fc.array(name, { minLength: 1, maxLength: 4 }), around, (names, form) => {
				const content = form.replace(
					"@",
					names.map(([variant, kind], i) => `${variant}${kind}-[${COLORS[i]}]`).join(" "),
				);
				const result = check(GRAY_PAGE, { content });
				expect((result.unchecked ?? 0) + result.findings.length, content).to.be.above(0);
				names.forEach(
					([, kind], i) => kind === "text" && expect(accountsFor(result, COLORS[i]), content).to.equal(true),
				);
			}),
			{ seed: 36, numRuns: 150 },
		);
	});
});

describe("a size class that a stylesheet makes small", () => {
	it("gives a warning, since that may hold on one device alone", () => {
		const css = '@import "tailwindcss"; @theme{--color-a:#888;--color-b:#fff;--text-2xl:1.125rem}';
		const { findings } = check(css, { content: { "a.html": '<p class="text-2xl text-a bg-b">' } });
		expect(findings.map(({ severity }) => severity)).to.deep.equal(["warning"]);
	});
});

describe("a fix with no page that holds nothing back", () => {
	useFolder();

	it("does not offer --unsafe", () => {
		put({ "a.css": ".a{color:#888;background:#fff}" });
		expect(cli("check a.css --fix").stdout).to.contain("No page was looked at").and.not.contain("--unsafe");
	});
});
