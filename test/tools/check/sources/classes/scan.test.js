import { expect } from "chai";
import { classStringsIn, scanContent } from "../../../../../build/tools/check/sources/classes/scan.js";

describe("the class strings of a file", () => {
	for (const [kind, source, expected] of [
		["JSX", `<a\n className="p-4 bg-a text-b" />`, ["2 p-4 bg-a text-b"]],
		["HTML over lines", `<a class='bg-a\r\n  text-b'>\r<b class="text-c">`, ["1 bg-a text-b", "3 text-c"]],
		["cn()", `cn("bg-a text-b", on && 'text-c', "p-4")`, ["1 bg-a text-b", "1 text-c"]],
		["cva()", `cva("p-4", { variants: {\n a: "bg-a",\n b:\n"text-b" } })`, ["2 bg-a", "4 text-b"]],
		["Vue", `<a class="bg-a" :class="{ 'text-b': on }">`, ["1 bg-a", "1 text-b"]],
		["Svelte", `<a class="bg-a {on ? 'text-b' : ''} text-c">`, ["1 part bg-a", "1 text-b", "1 part text-c"]],
		["a template", "`bg-${hue}-500 text-b`", ["1 part bg-", "1 loose bg-", "1 part -500 text-b"]],
		[
			"prose with an apostrophe",
			`<p>It's</p><a class="bg-a text-b"> use text-c </a>`,
			["1 bg-a text-b", "1 loose text-c"],
		],
		[
			"comments",
			`// "text-a"\n/* "text-b"\n*/ <!-- "text-c" --> "text-d"`,
			["1 loose text-a", "2 loose text-b", "3 loose text-c", "3 text-d"],
		],
		["a URL and a glob", `"https://a" "src/*" "text-d"`, ["1 text-d"]],
		["brackets", `"[&>a:not([b='c'])]:p-4 text-b"`, ["1 [&>a:not([b='c'])]:p-4 text-b"]],
		["Pug", "p.bg-a.text-b Hello", ["1 loose bg-a", "1 loose text-b"]],
		["a Svelte directive", "<a class:text-b={on}>", ["1 loose text-b"]],
		["a prefix", `"tw-bg-a"`, ["1 tw-bg-a", "1 loose bg-a"]],
		["an array", `["bg-a", "text-b"]`, ["1 bg-a", "1 text-b"]],
	]) {
		it(`are found in ${kind}`, () =>
			expect(
				classStringsIn(source).map(({ line, form, text }) => `${line} ${form} ${text}`.replace("whole ", "")),
			).to.deep.equal(expected));
	}
});

describe("the tag of a class string", () => {
	for (const [source, tag, isDisabled] of [
		['<svg class="text-a">', "svg", false],
		['<button disabled class="text-a">', "button", true],
		['<button onClick={() => go()} class="text-a" disabled>', "button", true],
		['<button class="text-a" disabled="">', "button", true],
		['<button class="text-a" disabled={busy}>', "button", false],
		['<button title="not disabled yet" class="text-a">', "button", false],
		['<button class="text-a">Is disabled <b disabled>', "button", false],
		['<b disabled>{"text-a"}', undefined, false],
	]) {
		it(`is ${tag} in ${source}`, () => expect(classStringsIn(source)[0]).to.include({ tag, isDisabled }));
	}
});

describe("content", () => {
	const bytes = text => new TextEncoder().encode(text);

	it("is text or bytes, in a list or by path, and a string keeps its first place", () => {
		for (const content of ['"text-a"', bytes('"text-a"'), ['"text-a"', '\n"text-a"']]) {
			expect(scanContent(content).strings.map(({ text, line }) => [text, line])).to.deep.equal([
				["text-a", 1],
			]);
		}
		const files = { a: '"text-a"', b: '"text-a"' };
		for (const content of [files, new Map(Object.entries(files))]) {
			expect(scanContent(content).strings.map(({ file }) => file)).to.deep.equal(["a"]);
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

	it("is refused if it is no text", () => {
		expect(() => scanContent({ a: 1 })).to.throw(TypeError, "but a is 1");
		expect(() => scanContent(null)).to.throw(TypeError, "A file is null");
	});
});
