import { expect } from "chai";
import { useBrowser } from "../../../helpers/browser.js";
import { cliWithPages, put, textOf, useFolder } from "../../../helpers/cli.js";
import { checked } from "../../../helpers/site.js";

const unescaped = html => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** The report's edits, as a reader meets them: a file, a line, the words, and each piece of code. */
function editsIn(report) {
	const [, list] = /The edits that[^]*?<ul>([^]*?)<\/ul>/.exec(report);
	return [...list.matchAll(/<li>([^:]+):(\d+): (.*)<\/li>/g)].map(([, file, line, words]) => ({
		file,
		line: Number(line),
		words: words.replace(/<code>.*?<\/code>/g, "…"),
		code: [...words.matchAll(/<code>(.*?)<\/code>/g)].map(([, text]) => unescaped(text)),
	}));
}

const after = (text, start, mark, added) => {
	const end = text.indexOf(mark, text.indexOf(start)) + 1;
	return text.slice(0, end) + added + text.slice(end);
};
const BY_WORDS = {
	"change … from … to …": (line, [name, old, value]) =>
		line.slice(0, line.indexOf(name)) + line.slice(line.indexOf(name)).replace(old, value),
	"add … to …": (line, [declaration, selector]) => after(line, selector, "{", declaration),
	"after this line, add …": (line, [rule]) => `${line}\n${rule}`,
	"right after the rule …, add …": (line, [selector, rule]) => after(line, selector, "}", rule),
};

const THEMES = "body { background: #fff; color: #111 }\n.dark body { background: #111; color: #eee }\n";
const TAILWIND =
	"*{--tw-ring-shadow:0} .text-g-400{color:#8a8a8a} .text-g-600{color:#6b6b6b} .bg-k{background:#111}";
const SITES = {
	"a comment of several lines": `${THEMES}.n { color: #8a8a8a } /* The note,\n   in gray */\n.m { top: 0 }\n`,
	"a block that opens on the same line": `${THEMES}.n { color: #8a8a8a !important } .m {\n\ttop: 0;\n}\n`,
	"a token, and a theme's block": `:root {\n\t--m: #8a8a8a;\n}\n.dark {\n\t--x: #000;\n}\n${THEMES}.n { color: var(--m) }\n`,
};

describe("the edits that a report lists, made by hand", function () {
	this.timeout(120_000);
	useBrowser();
	useFolder();

	async function statusesAround(flags) {
		const { status } = await cliWithPages(`check ${flags} --report r.html`);
		const files = {};
		for (const { file, line, words, code } of editsIn(textOf("r.html"))) {
			files[file] ??= textOf(file).split("\n");
			files[file][line - 1] = BY_WORDS[words](files[file][line - 1], code);
		}
		Object.entries(files).forEach(([file, lines]) => put({ [file]: lines.join("\n") }));
		return [status, (await checked(flags)).status];
	}

	for (const [name, css] of Object.entries(SITES)) {
		it(`make the check pass, with ${name}`, async () => {
			put({ "a.css": css, "a.html": '<!doctype html><link rel="stylesheet" href="a.css"><p class="n">Note' });
			expect(await statusesAround("a.css --page a.html")).to.deep.equal([1, 0]);
			expect(textOf("r.html")).to.contain("from a stylesheet (a.css:");
		});
	}

	it("make the check pass, with a Tailwind class", async () => {
		put({
			"a.css": TAILWIND,
			"own.css": ":root { --text: #111; --background: #fff }",
			"a.html": `<!doctype html><link rel="stylesheet" href="a.css">\n<p class="text-g-400">Note</p>\n<p class="bg-k text-g-400">Foot</p>`,
		});
		expect(await statusesAround("own.css --content a.html --page a.html")).to.deep.equal([1, 0]);
	});
});
