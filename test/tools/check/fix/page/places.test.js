import { expect } from "chai";
import { fakePages } from "../../../../helpers/pages.js";

// #767676 is the lightest gray with 4.5:1 on white. It has 3.5:1 on the dark fill, where #999 passes.
const FILLS = "body{background:#fff} .night{background:#222}";
const DEVICE = "@media (prefers-color-scheme: dark)";
const inBoth = (text, theme, fields) => [
	{ text, fill: "body", ...fields },
	{ text, fill: ".night", theme, ...fields },
];
const fixed = (css, served, texts, options) =>
	fakePages(css, texts, { served: `${served} ${FILLS}`, ...options }).fix();
const plain = css => css.replace(/\s+/g, "");

describe("a colour that one theme must keep", () => {
	it("is kept under a global selector in a CSS module", async () => {
		const files = { "Note.module.css": ".note{color:#999}" };
		const { texts } = await fixed("", "._note_1x2y3_1{color:#999}", inBoth("._note_1x2y3_1", ".dark"), {
			files,
		});
		expect(plain(texts.get("Note.module.css"))).to.equal(
			".note{color:#767676}.note:where(:global(.dark),:global(.dark)*){color:#999;}",
		);
	});

	for (const [theme, expected] of [
		[DEVICE, `<stylescoped>.a{color:#767676}${plain(DEVICE)}{.a{color:#999;}}</style>`],
		[".dark", undefined],
	]) {
		it(`is ${expected ? "kept" : "left"} in a component, for ${theme}`, async () => {
			const files = { "Card.vue": "<style scoped>.a{color:#999}</style>" };
			const { texts } = await fixed(
				"",
				".a[data-v-1a2b3c4d]{color:#999}",
				inBoth(".a[data-v-1a2b3c4d]", theme),
				{ files },
			);
			expect(texts.has("Card.vue") ? plain(texts.get("Card.vue")) : undefined).to.equal(expected);
		});
	}

	it("joins the tokens of a dark device", async () => {
		const sheet = (light, dark) =>
			`:root{--ink:${light}} ${DEVICE}{:root{--other:#000${dark}}} .a{color:var(--ink)}`;
		const { css } = await fixed(sheet("#999", ""), sheet("#999", ""), inBoth(".a", DEVICE));
		expect(plain(css).replace(";}", "}")).to.equal(plain(sheet("#767676", ";--ink:#999")));
	});

	it("is kept after the override of a package's token, in the file's own layout", async () => {
		const own = ".own {\r\n    color: #000;\r\n}";
		const kit = "/*! Kit, licensed under MIT */ :root{--kit:#999} .a{color:var(--kit)}";
		const { css } = await fixed(own, `${kit} ${own}`, inBoth(".a", ".dark"));
		expect(css.replaceAll("\r\n", "|")).to.equal(
			".own {|    color: #000;|}||:root {|    --kit: #767676;|}||.dark {|    --kit: #999;|}",
		);
	});
});
