import { expect } from "chai";
import { usePage } from "../../helpers/inPage.js";
import { paintedRatio } from "../../helpers/wcag.js";

const p = (css, words = "Some words") => `<p id="t" style="${css}">${words}</p>`;
const box = (css, html) => `<div style="${css}">${html}</div>`;
const svg = (attributes, around = "") =>
	`<svg width="300" height="60" ${around}><text id="t" y="25" ${attributes}>Some words</text></svg>`;
const FLAT = "background:linear-gradient(#333,#333)";
const BY_PIXELS = "by the worst pixels under it";

/** Reads one page with all rows, each in a section, and makes a test of each. A row's `id="t"` is its text. */
function describeRows(title, rows, expectOf) {
	describe(title, () => {
		const { read } = usePage();
		let texts;
		before(async () => {
			const sections = rows.map(
				([, html], i) => `<section>${html.replaceAll(/(?<=id="|#)t\b/g, `t${i}`)}</section>`,
			);
			({ texts } = await read(
				`<style>section{position:relative;min-height:40px}</style>${sections.join("")}`,
				{ excluded: [".ad", ".none"] },
			));
		});
		rows.forEach(([what, , expected, pseudo = ""], i) =>
			it(what, () => expectOf(texts[`#t${i}${pseudo}`], expected)),
		);
	});
}

describeRows(
	"the verdict on a text",
	[
		["is axe-core's on a flat fill", box("background:#333", p("color:#999")), { colors: "#999999,#333333" }],
		["blends a translucent ink", p("color:#0003"), { colors: "#cccccc,#ffffff" }],
		[
			"is in doubt for one character",
			p("color:#aaa", "x"),
			{ colors: "#aaaaaa,#ffffff", doubt: "if its one character is text" },
		],
		[
			"is in doubt for ink of the ground's colour",
			p("color:#fff"),
			{ colors: "#ffffff,#ffffff", doubt: BY_PIXELS },
		],
		[
			"comes from the pixels on a gradient",
			p(`color:#999;${FLAT}`),
			{ colors: "#999999,#333333", doubt: BY_PIXELS },
		],
		[
			"comes from the pixels for letters that the page fills with !important",
			`<style>#t{-webkit-text-fill-color:#999 !important}</style>${p(FLAT)}`,
			{ colors: "#999999,#333333", doubt: BY_PIXELS },
		],
		[
			"takes the worst end of a gradient",
			p("color:#999;background:linear-gradient(90deg,#000 40px,#666 40px)"),
			{ colors: "#999999,#666666", grounds: "#000000,#666666", doubt: BY_PIXELS },
		],
		[
			"takes no pixel of the texts around it",
			box(
				"line-height:30px;color:#999;background:linear-gradient(#777,#777)",
				`Over<br>Before <span id="t" style="margin:0 9px;${FLAT}">Some words</span> After<br>Under`,
			),
			{ colors: "#999999,#333333", doubt: BY_PIXELS },
		],
		[
			"knows a picture",
			p(
				`color:#999;background:url('data:image/svg+xml,<svg xmlns=%22http://www.w3.org/2000/svg%22 style=%22background:black%22/>')`,
			),
			{ colors: "#999999,#000000", doubt: BY_PIXELS, isOnMedia: true },
		],
		[
			"fades with a box on a gradient",
			box("opacity:.6", p("color:#000;background:linear-gradient(#fff,#fff)")),
			{ colors: "#666666,#ffffff", doubt: BY_PIXELS },
		],
		[
			"sees through a translucent cover",
			p(`color:#999;${FLAT}`) + box("position:absolute;inset:0;background:#fff8", ""),
			{ colors: "#999999,#333333", doubt: BY_PIXELS },
		],
		[
			"follows a filter",
			box("filter:invert(1)", p("color:#333;background:#fff")),
			{ colors: "#cccccc,#000000", doubt: "by its pixels, under a filter" },
		],
		[
			"stays axe-core's under an idle filter",
			p("color:#aaa;filter:brightness(1)"),
			{ colors: "#aaaaaa,#ffffff" },
		],
		[
			"is missing for letters of a gradient",
			p(`color:transparent;${FLAT};background-clip:text`),
			{ doubt: "its letters are filled with a gradient or a picture" },
		],
		[
			"is certain for SVG text",
			svg('fill="#aaa"'),
			{ kind: "svg", colors: "#aaaaaa,#ffffff", isNewlyRead: true },
		],
		[
			"counts SVG's fill-opacity",
			svg('fill="#000" fill-opacity=".2"'),
			{ kind: "svg", colors: "#cccccc,#ffffff", isNewlyRead: true },
		],
		[
			"is certain for a placeholder",
			'<style>#t::placeholder{color:#aaa}</style><input id="t" placeholder="Words">',
			{ kind: "placeholder", colors: "#aaaaaa,#ffffff", isNewlyRead: true },
			"::placeholder",
		],
		[
			"tells generated words from their element's",
			`<style>#t::after{content:"New";color:#aaa;background:#333}</style>${p(`background:linear-gradient(#fff,#fff)`)}`,
			{ kind: "generated", colors: "#aaaaaa,#333333", isNewlyRead: true },
			"::after",
		],
		[
			"reaches along a scroller",
			box("overflow:auto", svg('x="900" fill="#aaa"').replace("300", "1200")),
			{ kind: "svg", colors: "#aaaaaa,#ffffff", isNewlyRead: true },
		],
		[
			"reaches down a pane in a clipping box",
			box("overflow:hidden", box("height:40px;overflow:auto", p("margin-top:300px;color:#aaa"))),
			{ colors: "#aaaaaa,#ffffff", isNewlyRead: true },
		],
		["is none for an arrow", p("color:#aaa", "→"), { kind: "icon" }],
		["is none for clear letters", p("color:transparent"), { unmeasured: "hidden" }],
		[
			"is none behind a solid cover",
			svg("") + box("position:absolute;inset:0;background:red", ""),
			{ kind: "svg", unmeasured: "hidden", isNewlyRead: true },
		],
		["is none in a closed menu", p("display:none"), { unmeasured: "hidden" }],
		[
			"is none on a carousel's next slide",
			box("overflow:hidden", p("margin-left:500px;width:90px")),
			{ unmeasured: "hidden" },
		],
		["is none for a disabled control", '<button id="t" disabled>Off</button>', { unmeasured: "exempt" }],
		["is none for a screen reader's text", p("clip-path:inset(50%)"), { unmeasured: "exempt" }],
		["is none in an excluded part", `<div class="ad">${p("")}</div>`, { unmeasured: "excluded" }],
	],
	({ kind, colors, ratio, grounds, doubt, unmeasured, isOnMedia, isNewlyRead }, expected) => {
		const found = {
			kind,
			colors: colors?.join(),
			grounds: grounds?.join(),
			doubt,
			unmeasured,
			isOnMedia,
			isNewlyRead,
		};
		expect(JSON.parse(JSON.stringify(found))).to.deep.equal({ kind: "text", ...expected });
		expect(ratio ?? 0).to.be.closeTo(colors ? paintedRatio(...colors) : 0, 0.002);
	},
);

describeRows(
	"a text is large, as WCAG has it,",
	[
		["from 18 points", p("font-size:18pt"), true],
		["not below", p("font-size:17.9pt"), false],
		["from 14 in bold", p("font-size:14pt;font-weight:700"), true],
		["not below in bold", p("font-size:13.9pt;font-weight:700"), false],
		["not at 14 in semibold", p("font-size:14pt;font-weight:600"), false],
		["at an SVG's scale", svg('font-size="12"', 'viewBox="0 0 150 30"'), true],
	],
	({ isLarge }, expected) => expect(isLarge).to.equal(expected),
);

/** Such as `red 0.5 < --a,color`: a paint's colour, its opacity, and the declarations that it follows. */
const shown = ({ color, opacity, from }) =>
	`${color} ${opacity} < ${from.map(({ declaration }) => declaration.value)}`;
const [RED, BLACK, WHITE] = ["rgb(255, 0, 0)", "rgb(0, 0, 0)", "rgb(255, 255, 255)"];

describeRows(
	"the paints of a text",
	[
		[
			"lead to a token",
			box("--a:red", p("color:var(--a);background:#000")),
			{ text: `${RED} 1 < red,var(--a)`, fills: [`${BLACK} 1 < ${BLACK}`] },
		],
		[
			"lead to an ancestor's colour",
			box("color:red;background:#000", p("")),
			{ text: `${RED} 1 < red`, fills: [`${BLACK} 1 < ${BLACK}`] },
		],
		[
			"do not lead past the browser's own colour",
			box("color:red;background:white", '<a id="t" href="#a">Link</a>'),
			{ text: "rgb(0, 0, 238) 1 < ", fills: [`${WHITE} 1 < white`] },
		],
		[
			"lead to a text fill",
			p("color:tan;-webkit-text-fill-color:red;background:white"),
			{ text: `${RED} 1 < red`, fills: [`${WHITE} 1 < white`] },
		],
		[
			"lead to an SVG's fill",
			box("background:white", svg('style="fill:red"')),
			{ text: `${RED} 1 < red`, fills: [`${WHITE} 1 < white`] },
		],
		[
			"lead to the colour that an SVG takes",
			box("color:red;background:white", svg('fill="currentColor"')),
			{ text: `${RED} 1 < red`, fills: [`${WHITE} 1 < white`] },
		],
		[
			"end at the first solid fill",
			box("background:tan", box("background:white", p("background:rgba(255, 0, 0, 0.5)"))),
			{
				text: `${BLACK} 1 < `,
				fills: ["rgba(255, 0, 0, 0.5) 1 < rgba(255, 0, 0, 0.5)", `${WHITE} 1 < white`],
			},
		],
		[
			"take a sibling's fill",
			box("position:absolute;inset:0;background:red", "") + p("position:relative"),
			{ text: `${BLACK} 1 < `, fills: [`${RED} 1 < red`] },
		],
		[
			"part the text's own opacity from that of the whole",
			box("opacity:.8", box("opacity:.5;background:white", box("opacity:.5", p("opacity:.5")))),
			{ text: `${BLACK} 0.25 < `, fills: [`${WHITE} 1 < white`], opacity: 0.4 },
		],
		["know the page", p(""), { text: `${BLACK} 1 < `, fills: [`${WHITE} 1 < canvas`], isOnPage: true }],
		[
			"know a gradient",
			p(`${FLAT};background-color:red`),
			{ text: `${BLACK} 1 < `, fills: [`${RED} 1 < red`], isOnPicture: true },
		],
		[
			"know a gradient that is covered",
			box(FLAT, p("background:red")),
			{ text: `${BLACK} 1 < `, fills: [`${RED} 1 < red`] },
		],
	],
	({ text, fills, opacity, isOnPage, isOnPicture }, expected) =>
		expect({ text: shown(text), fills: fills.map(shown), opacity, isOnPage, isOnPicture }).to.deep.equal({
			opacity: 1,
			isOnPage: false,
			isOnPicture: false,
			...expected,
		}),
);
