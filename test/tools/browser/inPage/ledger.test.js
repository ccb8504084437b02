/* global ledger, tree */
import axe from "axe-core";
import { expect } from "chai";
import { ledgerOfPage } from "../../../../build/tools/browser/inPage/ledger.js";
import { usePage } from "../../../helpers/inPage.js";

const generated = (css, pseudo = "before") => `<style>p::${pseudo}{${css}}</style><p id="t"></p>`;

describe("the texts of a page", () => {
	const { show, evaluate, define } = usePage();
	const fill = html => evaluate(own => document.body.setHTMLUnsafe(own), html);

	before(async () => {
		await show("");
		await evaluate(`${axe.source};0`);
		await define("ledger", ledgerOfPage);
	});

	for (const [html, expected] of [
		["<p>One <b>two</b></p><div> </div>", "p text,b text"],
		["<p>日本語</p><b>😀</b><i>…</i><u>\ue001</u>", "p text,b icon,i icon,u icon"],
		[
			"<script>a</script><style>a{}</style><canvas>a</canvas><video><p>a</p></video><noscript>a</noscript>",
			"",
		],
		['<input value="a" placeholder="b"><textarea>a</textarea>', "input text,textarea text"],
		['<input placeholder="a"><input placeholder="…"><input>', "input::placeholder placeholder"],
		['<input type="submit"><input type="date"><input type="checkbox" value="a">', "input text,input text"],
		["<select><option>a</select><select></select>", "select text"],
		['<svg fill="red"><title>a</title><text>a</text></svg>', "text svg"],
		['<svg><path fill="red"/><path fill="currentColor"/></svg>', "svg icon"],
		['<svg><path fill="red" stroke="currentColor"/></svg>', "svg icon"],
		['<div><template shadowrootmode="open"><slot></slot></template>a</div>', "slot text"],
		['<div><template shadowrootmode="open"><slot>a</slot></template></div>', "slot text"],
		['<div><template shadowrootmode="open">a</template></div>', "div text"],
		['<div><template shadowrootmode="open"></template>a</div>', ""],
		[generated('content:"New"'), "p::before generated"],
		[generated('content:"1"', "after"), "p::after generated"],
		[generated("content:counter(a)"), "p::before generated"],
		[generated('content:"•"'), "p::before icon"],
		[generated('content:"•" / "New"'), "p::before icon"],
		[generated('content:"•" "New"'), "p::before generated"],
		[generated('content:"home";font-family:Material Symbols'), "p::before icon"],
		[generated('content:url("data:,a")'), ""],
		[generated('content:"\\a"'), ""],
		[generated('content:""'), ""],
	]) {
		it(`are ${expected || "none"} in ${html}`, async () => {
			await fill(html);
			const entries = await evaluate(() =>
				ledger
					.entriesOf(tree.inside(document))
					.map(({ element, pseudo, kind }) => `${element.localName}${pseudo} ${kind}`),
			);
			expect(`${entries}`).to.equal(expected);
		});
	}

	const BOX = 'content:"a";left:50px;top:60px;width:10px;height:20px';
	for (const [css, rect] of [
		[`${BOX};position:relative`, [100, 200, 300, 30]],
		[`${BOX};position:absolute`, [140, 240, 30, 60]],
		[`${BOX};position:fixed`, [40, 40, 30, 60]],
	]) {
		it(`looks for a pseudo-element with ${css} in ${rect}`, async () => {
			await fill(
				`<style>#t{position:absolute;left:100px;top:200px;width:300px;height:30px}</style>${generated(css)}`,
			);
			const { x, y, width, height } = await evaluate("ledger.entriesOf([t])[0].rects()[0].toJSON()");
			expect([x, y, width, height]).to.deep.equal(rect);
		});
	}

	for (const [html, isDisabled] of [
		['<button id="t"></button>', false],
		['<button disabled><b id="t"></b></button>', true],
		['<div aria-disabled="TRUE"><b id="t"></b></div>', true],
		['<div aria-disabled="true"><b id="t" aria-disabled="false"></b></div>', false],
		['<label><b id="t"></b><input disabled></label>', true],
		['<label><b id="t"></b><input></label>', false],
		['<b id="t"></b><input disabled aria-labelledby="a t">', true],
		['<b id="t"></b><input disabled aria-labelledby="t"><input aria-labelledby="t">', false],
	]) {
		it(`${isDisabled ? "exempts" : "judges"} the text of ${html}`, async () => {
			await fill(html);
			expect(await evaluate("ledger.isDisabled(t)")).to.equal(isDisabled);
		});
	}
});
