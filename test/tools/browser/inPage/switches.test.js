import { expect } from "chai";
import { codeOfPage, switchboardOfPage } from "../../../../build/tools/browser/inPage/switches.js";
import { ORIGIN, usePage } from "../../../helpers/inPage.js";

const part = (name, value, host = "") => ({ host, attributes: [{ name, value }] });
const [DARK, LIGHT, SEA, SAND] = [
	part("class", "dark"),
	part("class", "light"),
	part("data-theme", "sea"),
	part("data-theme", "sand"),
];
const app = attributes => `<div id="app" ${attributes}>${"<p></p>".repeat(5)}</div>`;

describe("the switchboard", () => {
	const { show, evaluate, define } = usePage();
	async function boardOf(html, switches) {
		await show(html);
		await define("board", switchboardOfPage, `tree, ${JSON.stringify(switches)}`);
	}
	const tags = () =>
		evaluate(() =>
			[...document.querySelectorAll("html, body, #app")]
				.map(one => one.cloneNode().outerHTML.split(">")[0])
				.join(""),
		);

	for (const [html, parts, expected] of [
		["", [DARK], "fits"],
		['<html class="a dark">', [DARK], "fits,isOn,isInUse"],
		['<body data-theme="sand">', [SEA], "fits,isInUse"],
		[app('class="dark"'), [DARK], "fits,isOn,isInUse"],
		[app('class="dark"') + "<p></p>".repeat(6), [DARK], "fits,isInUseWithin"],
		[app('class="dark"') + "<script></script>".repeat(6), [DARK], "fits,isOn,isInUse"],
		['<html class="dark">', [DARK, part("data-theme", "sea", "#app")], "isInUse"],
		[
			'<html class="dark">',
			[{ host: "", attributes: [...DARK.attributes, ...SEA.attributes] }],
			"fits,isInUse",
		],
		[`<html class="dark">${app("")}<p class="dark"></p>`, [DARK], "fits,isOn,isInUse,isInUseWithin"],
	]) {
		it(`finds ${expected} in ${html || "an empty page"}`, async () => {
			await boardOf(html, [parts]);
			const [state] = await evaluate("board.asLoaded");
			expect(`${Object.keys(state).filter(name => state[name])}`).to.equal(expected);
		});
	}

	for (const [html, off, on, expected] of [
		["", [], [DARK], '<html class="dark"<body'],
		["", [], [part("class", "dark", "body")], '<html<body class="dark"'],
		[app('class="a light"'), [LIGHT], [DARK], '<html<body<div id="app" class="a dark"'],
		['<body class="dark">', [], [LIGHT], '<html<body class="dark light"'],
		['<body class="is-light">', [], [part("class", "is-dark")], '<html<body class="is-light is-dark"'],
		['<body data-theme="sand">', [SAND], [SEA], '<html<body data-theme="sea"'],
		['<body data-theme="sand">', [SAND], [], "<html<body"],
		['<body data-theme="sand">', [SEA], [], '<html<body data-theme="sand"'],
	]) {
		it(`turns ${html || "an empty page"} into ${expected}, and back`, async () => {
			const switches = [...off, ...on];
			await boardOf(
				html,
				switches.map(one => [one]),
			);
			const loaded = await tags();
			const [offs, ons] = [off, on].map(some => some.map(one => switches.indexOf(one)));
			await evaluate(`board.set([${offs}], [${ons}])`);
			expect(await tags()).to.equal(expected);
			await evaluate("board.set([], [])");
			expect(await tags()).to.equal(loaded);
		});
	}

	it("gathers what may turn a theme on", async () => {
		const module = { body: "", contentType: "text/javascript" };
		await show(
			'<script src="/a"></script><script type="module">import "/b.js?v=1"</script><link rel="stylesheet" href="/c.css"><button class="x" value="sea" onclick="go()">',
			{ "/a": module, "/b.js?v=1": module, "/c.css": "" },
		);
		const { inline, urls } = await evaluate(`(${codeOfPage})(tree)`);
		expect(urls).to.deep.equal([`${ORIGIN}/a`, `${ORIGIN}/b.js?v=1`]);
		expect(inline.split("\n"))
			.to.include.members(['import "/b.js?v=1"', '"sea"', '"go()"'])
			.and.not.include('"x"');
	});
});
