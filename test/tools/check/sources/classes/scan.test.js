import { expect } from "chai";
import { classStringsIn, scanContent } from "../../../../../build/tools/check/sources/classes/scan.js";

describe("the class strings of a file", () => {
	for (const [kind, source, expected] of [
		["JSX", `<a\n className="p-4 bg-a text-b" />`, ["2 p-4 bg-a text-b"]],
		["HTML over lines", `<a class='bg-a\r\n  text-b'>\r<b class="text-c">`, ["1 bg-a text-b", "3 text-c"]],
		["cn()", `cn("bg-a text-b", on && 'text-c', "p-4")`, ["1 bg-a text-b", "1 text-c"]],
		["cva()", `cva("p-4", { variants: {\n a: "bg-a",\n b:\n"text-b" } })`, ["2 bg-a", "4 text-b"]],
		["Vue", `<a class="bg-a" :class="{ 'text-b': on }">`, ["1 bg-a", "1 text-b"]],
		["Svelte", `<a class="bg-a {on ? 'text-b' : ''} text-c">`, ["1 bg-a text-c", "1 text-b"]],
		["a template", "`bg-${hue}-500 text-b`", ["1 bg-… -500 text-b"]],
		["prose with an apostrophe", `<p>It's</p><a class="bg-a text-b"> use text-c </a>`, ["1 bg-a text-b"]],
		["comments", `// "text-a"\n/* "text-b"\n*/ <!-- "text-c" --> "text-d"`, ["3 text-d"]],
		["a URL and a glob", `"https://a" "src/*" "text-d"`, ["1 text-d"]],
		["brackets", `"[&>a:not([b='c'])]:p-4 text-b"`, ["1 [&>a:not([b='c'])]:p-4 text-b"]],
		["an array", `["bg-a", "text-b"]`, ["1 bg-a", "1 text-b"]],
	]) {
		it(`are found in ${kind}`, () =>
			expect(classStringsIn(source).map(({ line, text }) => `${line} ${text}`)).to.deep.equal(expected));
	}
});

describe("content", () => {
	const bytes = text => new TextEncoder().encode(text);

	it("is text or bytes, in a list or by path, and a string keeps its first place", () => {
		for (const content of ['"text-a"', bytes('"text-a"'), ['"text-a"', '\n"text-a"']]) {
			expect(scanContent(content)).to.deep.equal({ strings: [{ text: "text-a", line: 1 }], skipped: [] });
		}
		const files = { a: '"text-a"', b: '"text-a"' };
		for (const content of [files, new Map(Object.entries(files))]) {
			expect(scanContent(content).strings).to.deep.equal([{ text: "text-a", line: 1, file: "a" }]);
		}
	});

	it("passes over a file that is binary or over 1 MB, with a note", () => {
		const content = { a: '"text-a"'.padEnd(1e6), big: '"text-b"'.padEnd(1e6 + 1), bin: bytes('"text-c"\0') };
		const { strings, skipped } = scanContent(content);
		expect(strings.map(({ file }) => file)).to.deep.equal(["a"]);
		expect(skipped.map(({ path, reason }) => `${path}: ${reason.split(",")[0]}`)).to.deep.equal([
			"big: it is over 1 MB",
			"bin: it is binary",
		]);
	});

	it("is refused if it is no text, or has no class", () => {
		expect(() => scanContent({ a: 1 })).to.throw(TypeError, "but a is 1");
		expect(() => scanContent(null)).to.throw(TypeError, "A file is null");
		expect(() => scanContent("<p>")).to.throw(TypeError, /no class such as text-… or bg-…$/);
		expect(() => scanContent({ a: "\0" })).to.throw(TypeError, "a was passed over: it is binary");
	});
});
