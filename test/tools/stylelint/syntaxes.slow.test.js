import { runInNewContext } from "node:vm";
import { compileStyle, parse } from "@vue/compiler-sfc";
import { expect } from "chai";
import plugins from "colorjs-helmlab/stylelint";
import less from "less";
import { compileString, Logger } from "sass";
import stylelint from "stylelint";
import { compile } from "svelte/compiler";
import { put, useFolder } from "../../helpers/cli.js";

/** Each compiles a file to text that holds all of its CSS. */
const COMPILERS = {
	scss: ["postcss-scss", code => compileString(code, { logger: Logger.silent }).css],
	less: ["postcss-less", async code => (await less.render(code)).css],
	vue: [
		"postcss-html",
		code =>
			parse(code).descriptor.template.content +
			compileStyle({ source: parse(code).descriptor.styles[0].content, id: "a" }).code,
	],
	svelte: [
		"postcss-html",
		code => compile(code, { css: "injected", cssHash: () => "a", generate: "server" }).js.code,
	],
	js: ["postcss-styled-syntax", code => runInNewContext(code, { white: "red", styled: { a: String.raw } })],
};

describe("stylelint --fix, through each syntax's own parser and compiler", () => {
	useFolder();
	beforeEach(() => put({ "theme.css": ":root { --paper: #fff }" }));

	// A ✓ stands before each colour that is to be fixed.
	for (const [extension, marked] of [
		[
			"scss",
			"a { color: ✓#fff; fill: #{white}; stroke: darken(#fff, 5%); background: if($condition: true, $if-true: #fff, $if-false: red) }",
		],
		["scss", "a { box-shadow: 0 0 red, // not #fff, it's /* fine\n 0 0 ✓#fff, // white\n 0 1px ✓white; }"],
		[
			"scss",
			"@mixin tint($c) { color: darken($c, 5%) } a { @include tint(#fff); $white: red; fill: $white }",
		],
		["scss", "a { border: 1px solid ✓#fff { color: ✓white } }"],
		[
			"less",
			"a { color: #fff - #111; fill: (#fff / 2); stroke: #111 + white; border-color: #fff*0.5; outline: 1px solid ✓#fff }",
		],
		[
			"less",
			'@white: red; .m(@c) { color: fade(@c, 5%) } a { .m(#fff); fill: @white; stroke: ~"@{white}"; caret-color: #fff -#111; // #fff\n }',
		],
		[
			"vue",
			'<template><p style="color: ✓#fff" :style="{ color: white }"/></template><style>a { color: v-bind(white); fill: ✓white }</style>',
		],
		[
			"svelte",
			'<script>let white = "red";</script><p style="color: {white}; fill: ✓#fff">a</p><style>p { color: ✓white }</style>',
		],
		[
			"js",
			"styled.a`color: ${white}; fill: ✓#fff; border: 1px solid ${true ? white : '#fff'}; stroke: #fff${8};`",
		],
	]) {
		it(`changes only what is certain in ${marked}`, async () => {
			const [customSyntax, compileFile] = COMPILERS[extension];
			const code = marked.replaceAll("✓", "");
			const config = { plugins, rules: { "helmlab/use-tokens": [true, { tokens: "theme.css" }] } };
			const { code: fixed } = await stylelint.lint({
				code,
				codeFilename: `a.${extension}`,
				config,
				customSyntax,
				fix: true,
			});
			expect(fixed).to.equal(marked.replace(/✓(#fff|white)/g, "var(--paper)"));
			const paintOf = async text => (await compileFile(text)).replace(/var\(--paper\)|\bwhite\b/g, "#fff");
			expect(await paintOf(fixed)).to.equal(await paintOf(code));
		});
	}
});
