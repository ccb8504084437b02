import { expect } from "chai";
import { editsBetween } from "../../../build/tools/css/sheet/difference.js";

describe("the edits between two stylesheets", () => {
	const RULE = { kind: "add-rule", preludes: ["n"], property: "x", value: "2" };

	for (const [what, before, after, expected, file = "a.css"] of [
		[
			"a change",
			"a{\nx:1!important}",
			"a{\nx:2!important}",
			{ kind: "change", line: 2, property: "x", old: "1", value: "2" },
		],
		[
			"a declaration",
			"\na,\nb{y:1}",
			"\na,\nb{y:1;x:2!important}",
			{ kind: "add", line: 2, selector: "a, b", property: "x", value: "2 !important" },
		],
		["a rule after a line", "a{\ny:1}\nb{y:1}", "a{\ny:1} n{x:2}\nb{y:1}", { ...RULE, line: 2 }],
		["a rule after a comment", "a{y:1} /* one\ntwo */\nb{y:1}", "a{y:1} n{x:2} b{y:1}", { ...RULE, line: 2 }],
		["a rule within a line", "a{y:1} b{y:1}", "a{y:1} n{x:2} b{y:1}", { ...RULE, line: 1, after: "a" }],
		[
			"a rule at the end",
			"a{y:1}\n@apply b;\n\n",
			"a{y:1}\n@apply b;\n@media print{n{x:2}}",
			{ ...RULE, line: 2, preludes: ["@media print", "n"] },
		],
		["a rule in a block", "@media print{\na{y:1}\n}", "@media print{\na{y:1}n{x:2}\n}", { ...RULE, line: 2 }],
		[
			"a component's last rule",
			"<style>\na{y:1}\n</style>\n<p>",
			"<style>\na{y:1}n{x:2}\n</style>\n<p>",
			{ ...RULE, line: 2 },
			"A.vue",
		],
	]) {
		it(`tell of ${what}`, () => expect(editsBetween(before, after, file)).to.deep.equal([expected]));
	}
});
