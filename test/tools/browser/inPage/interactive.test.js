import { expect } from "chai";
import { markInteractive } from "../../../../build/tools/browser/inPage/interactive.js";
import { usePage } from "../../../helpers/inPage.js";

const HTML = `<nav id="nav" class="group"><a id="link" href="#" class="hover:x" title="a,(b"><b id="bold"></b></a></nav>
	<p id="text" class="peer"></p><input id="field">`;

describe("the elements to hover and to focus", () => {
	const { show, evaluate, define } = usePage();

	// Each marked element is given with its depth. Then come those that are read again.
	for (const [state, css, marked, scope] of [
		["hover", "nav a:hover b { color: red }", "link 1", "link,bold"],
		["hover", "nav:hover, nav a:hover { background: red }", "nav 1,link 2", "nav,link"],
		["hover", "a:hover { margin: 0; text-decoration: none }", "", ""],
		["hover", "a:focus { color: red }", "", ""],
		["hover", "@media (hover) { a:hover { --ink: red } }", "link 1", "link"],
		["hover", "nav { & a { &:hover { opacity: 0 } } }", "link 1", "link"],
		["hover", "a:hover { b { color: red } }", "link 1", "link,bold"],
		["hover", "a:hover { @media (hover) { color: red } }", "link 1", "link"],
		["hover", ".hover\\:x:hover { color: red }", "link 1", "link"],
		["hover", ".x\\:hover, p { color: red }", "", ""],
		["hover", "b:is(.group:hover *) { color: red }", "nav 1", "nav,bold"],
		["hover", ":is(p, nav):hover { color: red }", "nav 1,text 1", "nav,text"],
		["hover", "p:not(:hover) { color: red }", "text 1", "text"],
		["hover", "nav > :hover { color: red }", "link 1", "link"],
		["hover", '[title="a,(b"]:hover { color: red }', "link 1", "link"],
		["hover", "nav:hover b:hover { color: red }", "nav 1,bold 2", "nav,bold"],
		["focus", ":focus-visible { color: red }", "link 1,field 1", "link,field"],
		["focus", "p:focus { color: red }", "", ""],
		["focus", "nav:focus-within { color: red }", "nav 1", "nav"],
	]) {
		it(`are ${marked || "none"} for ${state} in ${css}`, async () => {
			await show(HTML);
			await define("scope", markInteractive, `tree, ${JSON.stringify({ sheets: [css], state })}`);
			const found = await evaluate(name => {
				const depths = [...document.querySelectorAll(`[${name}]`)].map(
					one => `${one.id} ${one.getAttribute(name)}`,
				);
				const read = document.querySelectorAll(
					globalThis.scope.replace(/(?<!\\):(hover|focus[\w-]*)/g, `[${name}]`),
				);
				return [`${depths}`, `${[...read].map(({ id }) => id)}`];
			}, `data-helmlab-${state}`);
			expect(found).to.deep.equal([marked, scope]);
		});
	}
});
