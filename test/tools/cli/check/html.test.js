import { expect } from "chai";
import Color from "colorjs.io";
import postcss from "postcss";
import { cardSheet, PAGE } from "../../../helpers/check.js";
import { cli, put, textOf, useFolder } from "../../../helpers/cli.js";

function pageOf(css, flags = "") {
	put({ "a.css": cardSheet(css) });
	cli(`check a.css --report r.html${flags}`);
	return textOf("r.html");
}
const unescaped = html => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** Makes each edit as the page words it. */
function follow(page) {
	const roots = new Map();
	const edits = [...page.matchAll(/<li>(\S+):(\d+): (change|add|after)(.*)/g)].map(
		([, file, line, verb, rest]) => {
			roots.set(file, roots.get(file) ?? postcss.parse(textOf(file)));
			const [first, second, third] = [...rest.matchAll(/<code>(.*?)<\/code>/g)].map(([, code]) =>
				unescaped(code),
			);
			const nodes = [];
			roots.get(file).walk(node => {
				nodes.push(node);
			});
			const here = nodes.filter(
				node => node.source[verb === "after" ? "end" : "start"].line === Number(line),
			);
			return {
				change: () => (here.find(({ prop, value }) => prop === first && value === second).value = third),
				add: () =>
					here
						.find(node => (node.selector ?? `@${node.name} ${node.params}`.trim()) === second)
						.append(first),
				after: () => here[0].after(first),
			}[verb];
		},
	);
	edits.forEach(edit => edit());
	roots.forEach((root, file) => put({ [file]: root.toString() }));
	return edits.length;
}

describe("the page of --report", () => {
	useFolder();
	const FAILING = ":root{B:#fff;F:#aaa}";

	for (const [kind, css, files = {}, flags = ""] of [
		["a fill", ":root {\n B: hsl(0 84% 60%);\n F: #fff;\n}"],
		[
			"an imported file",
			'@import "b.css";\n.dark {\n B: #000;\n}',
			{ "b.css": cardSheet(":root {\n B: #fff;\n\n F: #aaa;\n}") },
		],
		["a dark override", ":root {\n B: #fff;\n F: #222;\n}\n.dark {\n B: #000;\n}"],
		[
			"a new rule",
			":root {\n B: #fff;\n F: #000;\n}\n.dark {\n B: #111;\n F: #fff;\n}\n.theme-sea {\n F: #036;\n}\na { b: c }",
			{},
			" --keep card",
		],
		[
			"a token that is split",
			'@import "tailwindcss";\n@theme inline {\n --color-background: var(--background);\n --color-go: var(--go);\n}\n:root {\n --background: #222;\n --go: #1d4ed8;\n}',
			{ "a.html": '"bg-go text-white" "bg-background text-go"' },
			" --content a.html",
		],
	]) {
		it(`states the edits that end the errors, for ${kind}`, () => {
			put(files);
			expect(follow(pageOf(css, flags))).to.be.above(0);
			expect(cli(`check a.css${flags}`).status).to.equal(0);
		});
	}

	for (const [flags, status] of [
		["", "error"],
		[" --fix", "fixed"],
		[" --baseline b.json --update-baseline", "in the baseline"],
	]) {
		it(`agrees with its summary, with "${flags}"`, () => {
			const page = pageOf(FAILING, flags);
			expect([...page.matchAll(/<td><span class="[^"]+">([^<]+)/g)].map(([, word]) => word)).to.deep.equal([
				status,
			]);
			expect(page)
				.to.contain(status === "error" ? ": 1 error" : ": 0 errors")
				.and.contain("#767676 on #ffffff");
		});
	}

	for (const [css, flags, text] of [
		[":root{B:#fff;F:#eee}", "", "A large change"],
		[FAILING, " --keep card*", "Its colours are held still"],
		[`${PAGE} a{color:#999}`, "", "--fix leaves a warning alone"],
		[
			`${PAGE} .hero{color:#fff;background:linear-gradient(red,blue)}`,
			"",
			"<li><code>.hero color</code>, in a.css:1: it lies on a gradient",
		],
		[`${PAGE} svg{color:#ccc;background:#fff}`, "", "<i></i><i></i></p><small>1.60:1"],
	]) {
		it(`has ${text}`, () => expect(pageOf(css, flags)).to.contain(text));
	}

	it("shows two chart colours as a colour-blind reader sees them", () => {
		const page = pageOf(`${PAGE} :root{--chart-1:#d62728;--chart-2:#2ca02c}`);
		const [one, two] = [...page.matchAll(/<b style="background: (#\w+)/g)].map(([, hex]) => new Color(hex));
		expect(page).to.contain("with deutan vision");
		expect(one.deltaE2000(two)).to.be.below(10);
	});
});
