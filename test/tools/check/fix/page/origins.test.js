import { expect } from "chai";
import { stylesOfComponent } from "../../../../../build/tools/common/components.js";
import { fakePages } from "../../../../helpers/pages.js";

const FILLS = "body{background:#fff} .foot{background:#111}";
const TAILWIND = `*{--tw-ring-shadow:0} .text-g-400{color:#999} .bg-g-600{background:#6b6b6b} .text-g-900{color:#000} .text-h-500{color:#767676} ${FILLS}`;
const on = (text, fill = "body", fields) => ({ text, fill, ...fields });
const withClasses = (classes, fields) => on("", "body", { classes, ...fields });
const built = (served, texts, options, css = "") =>
	fakePages(css, texts, { served: `${served} ${FILLS}`, ...options }).fix();

describe("a colour is mended at its origin", () => {
	for (const name of ["_note_1x2y3_1", "Note_note__a1b2c", "Note-module__a1b2c__note", "a1b2c_note"]) {
		it(`in a CSS module that is served as .${name}`, async () => {
			const files = { "Note.module.css": ".note{color:#999} .note-title{color:#999}" };
			const { texts } = await built(`.${name}{color:#999}`, [on(`.${name}`)], { files });
			expect([...texts]).to.deep.equal([["Note.module.css", ".note{color:#767676} .note-title{color:#999}"]]);
		});
	}

	it("in the one of two modules whose other rules share its hash", async () => {
		const files = {
			"A.module.css": ".t{color:#999} .a{color:#000}",
			"B.module.css": ".t{color:#999} .b{color:#000}",
		};
		const served = "._t_aa_1{color:#999} ._a_aa_2{color:#000} ._t_bb_1{color:#999} ._b_bb_2{color:#000}";
		expect([
			...(await built(served, [on("._t_bb_1"), on("._t_aa_1", ".foot")], { files })).texts.keys(),
		]).to.deep.equal(["B.module.css"]);
	});

	for (const [file, selector] of [
		["Card.vue", ".a[data-v-1a2b3c4d]"],
		["Card.svelte", ".a.svelte-1x2y3z"],
		["Card.svelte", ".a:where(.svelte-1x2y3z)"],
		["Card.astro", ".a[data-astro-cid-x2y3]"],
	]) {
		it(`in the <style> of ${file}, served as ${selector}`, async () => {
			const source = color =>
				`<script>"<style>.a{color:#999}</style>"</script>\n<p>é</p>\n<style scoped>\n.a { color: ${color} }\n</style>`;
			const { texts, changes } = await built(`${selector}{color:#999}`, [on(selector)], {
				files: { [file]: source("#999") },
			});
			expect([texts.get(file), changes[0].line]).to.deep.equal([source("#767676"), 4]);
		});
	}

	it("and a component's indented styles are named, not parsed", () =>
		expect(stylesOfComponent('<style lang="sass">\n.a\n</style>').trim()).to.equal("sass;"));

	it("in the user's own sheet, for a package's token", async () => {
		const load = () => ":root{--p:#999;--q:#aaa} .a{color:var(--p)} .b{color:var(--q)}";
		const options = { load, canEdit: file => file === "a.css" };
		const { css, texts } = await built(load(), [on(".a"), on(".b")], options, '@import "./kit.css";\n');
		expect([css, texts.size]).to.deep.equal([
			'@import "./kit.css";\n\n:root {\n\t--p: #767676;\n\t--q: #767676;\n}\n',
			1,
		]);
	});

	it("not in a twin file that the page does not load", async () => {
		const { texts } = await fakePages(`.a{color:#999} ${FILLS}`, [on(".a")], {
			files: { "b.css": ".a{color:#999}" },
		}).fix();
		expect([...texts.keys()]).to.deep.equal(["a.css"]);
	});

	it("by swapping a class, and not by moving its palette", async () => {
		const theme = "--color-g-400:#999;--color-g-500:#707070";
		const served = `*{--tw-ring-shadow:0} :root{${theme}} .text-g-400{color:var(--color-g-400)}`;
		const { texts } = await built(
			served,
			[withClasses("text-g-400")],
			{ content: { "a.tsx": '"text-g-400"' } },
			`@theme{${theme}}`,
		);
		expect([...texts]).to.deep.equal([["a.tsx", '"text-g-500"']]);
	});

	const DARK = ".dark\\:text-g-900:is(.dark *){color:#000}";
	for (const [what, template, texts, expected, served = ""] of [
		[
			"for a class of the palette",
			'<p class="p-2 text-g-400">',
			[withClasses("p-2 text-g-400")],
			'<p class="p-2 text-g-600">',
		],
		[
			"for an arbitrary value, if the palette has none near",
			"cn('md:text-k-1')",
			[withClasses("md:text-k-1")],
			"cn('md:text-[#767676]')",
			".md\\:text-k-1{color:#999}",
		],
		[
			"only in the string with the element's other classes",
			'"p-2 text-g-400" "m-2 text-g-400"',
			[withClasses("m-2 text-g-400")],
			'"p-2 text-g-400" "m-2 text-g-600"',
		],
		[
			"only before the element's words",
			'<p class="text-g-400">Up</p><p class="text-g-400">Down</p>',
			[
				withClasses("text-g-400", { words: "Down" }),
				withClasses("text-g-400", { words: "Up", fill: ".foot" }),
			],
			'<p class="text-g-400">Up</p><p class="text-g-600">Down</p>',
		],
		[
			"with a dark: class that keeps the dark as it was",
			'"text-g-400"',
			[withClasses("text-g-400"), withClasses("text-g-400", { theme: ".dark", fill: ".foot" })],
			'"text-g-600 dark:text-g-400"',
			DARK,
		],
	]) {
		it(`by swapping a Tailwind class ${what}`, async () => {
			const { texts: written, left } = await built(`${TAILWIND} ${served}`, texts, {
				content: { "a.tsx": template },
			});
			expect([written.get("a.tsx"), left]).to.deep.equal([expected, []]);
		});
	}
});

describe("what a fix leaves", () => {
	const GRAY = ".a{color:#999}";
	for (const [what, served, texts, kind, reason, advice, options, css] of [
		[
			"a package's rule",
			GRAY,
			[on(".a")],
			"package",
			"origin",
			".a { color } in a package's stylesheet, a.css:1, which is never edited. Use #767676",
			{ canEdit: () => false },
			GRAY,
		],
		[
			"a stylesheet that was not named",
			GRAY,
			[on(".a")],
			"unnamed",
			"origin",
			"in /a.css, and no stylesheet that was named has that declaration",
		],
		[
			"a style attribute",
			"[style]{color:#999}",
			[on("[style]")],
			"attribute",
			"origin",
			"the style attribute of #e0, or by a script. Use #767676",
		],
		[
			"a token that a script sets",
			":root{--g:#999} [style]{--g:#999} .a{color:var(--g)}",
			[on(".a")],
			"attribute",
			"origin",
			"--g in a style attribute, or by a script",
			{},
			":root{--g:#999} .a{color:var(--g)}",
		],
		[
			"twins in two files of one build",
			GRAY,
			[on(".a")],
			"ambiguous",
			"origin",
			"a.css:1 or b.css:1",
			{ files: { "b.css": GRAY } },
			GRAY,
		],
		[
			"Sass",
			GRAY,
			[on(".a")],
			"preprocessor",
			"origin",
			"compiled from a.scss:1 and a.scss:4",
			{ map: "{}", originalOf: (_, line, column) => ({ file: "a.scss", line: column < 10 ? line : 4 }) },
		],
		[
			"one rule on white and on black",
			GRAY,
			[on(".a"), on(".a", ".foot")],
			"stylesheet",
			"shared",
			"would spoil #e1",
			{},
			GRAY,
		],
		[
			"a kept token in a package's rule",
			":root{--g:#999} .a{color:var(--g)}",
			[on(".a")],
			"stylesheet",
			"kept",
			"--g is held still",
			{ keep: ["g"] },
			":root{--g:#999}",
		],
		[
			"a faded text",
			".a{color:#000}",
			[on(".a", "body", { opacity: 0.3 })],
			"stylesheet",
			"out-of-reach",
			"An opacity of 0.3",
			{},
			".a{color:#000}",
		],
		[
			"a warning",
			GRAY,
			[on(".a", "body", { doubt: "perhaps" })],
			"stylesheet",
			"uncertain",
			"Look at it",
			{},
			GRAY,
		],
		[
			"a text that its layers do not explain",
			GRAY,
			[on(".a", "body", { ratio: 2 })],
			"stylesheet",
			"uncertain",
			"A shadow or a blend",
			{},
			GRAY,
		],
		[
			"a class with no --content",
			TAILWIND,
			[withClasses("text-g-400")],
			"class",
			"origin",
			"--content names its file. Use text-g-600 in place of text-g-400",
		],
		[
			"a class in two strings",
			TAILWIND,
			[withClasses("text-g-400")],
			"ambiguous",
			"origin",
			"a.tsx:1 or b.tsx:1",
			{ content: { "a.tsx": '"text-g-400"', "b.tsx": '"text-g-400"' } },
		],
		[
			"a class that only looks like Tailwind's",
			".text-muted{color:#999}",
			[withClasses("text-muted")],
			"unnamed",
			"origin",
			"Use #767676",
		],
	]) {
		it(`has its origin, its reason and its advice for ${what}`, async () => {
			const { changes, left } = await built(served, texts, options, css);
			expect([changes, left[0].origin.foreground.kind, left[0].reason]).to.deep.equal([[], kind, reason]);
			expect(left[0].advice).to.contain(advice);
		});
	}

	it("gives a fill's class, where the fill is the least change", async () => {
		const { left } = await built(`${TAILWIND} .text-white{color:#fff} .bg-g-500{background:#777}`, [
			on("", "", { classes: "text-white bg-g-500" }),
		]);
		expect(left[0].advice).to.contain("Use bg-g-600 in place of bg-g-500");
	});
});

describe("a colour is left", () => {
	it("if the source has changed since the build", async () => {
		const rules = `.a{color:var(--m)} ${FILLS}`;
		const { texts, measurement } = await fakePages(`:root{--m:#767676}\n${rules}`, [on(".a")], {
			served: `:root{--m:#999} ${rules}`,
		}).fix();
		const [{ reason, advice }] = measurement.findings;
		expect([texts.size, reason]).to.deep.equal([0, "outdated"]);
		expect(advice).to.contain("a.css:1");
	});

	it("in its token, if rules that no page shows give that token other values", async () => {
		const css = `:root{--ink:#888} .night{--ink:#fff} .a{color:var(--ink)} .b{color:var(--ink)} ${FILLS}`;
		const { texts } = await fakePages(css, [on(".a"), on(".b", ".foot")]).fix();
		expect(texts.get("a.css") ?? css).to.contain(".a{color:var(--ink)}");
	});
});
