import { expect } from "chai";
import { fix } from "../../../../build/tools/check/fix/fix.js";
import { measure } from "../../../../build/tools/check/run.js";
import { cardSheet } from "../../../helpers/check.js";

/** @param readBack What the stylesheet is found to hold, once its new text has been made. */
function fixed(css, options = {}, readBack = text => text) {
	const summarize = text => measure({ "a.css": text }, { isThorough: true, ...options });
	const measureWith = texts => summarize(readBack(texts.get("a.css")));
	return fix(summarize(css), { measureWith, canEdit: () => true, keep: [] });
}

describe("the read-back of a fix", () => {
	const CSS = cardSheet(":root{B:#fff;F:#aaa;--a:#fff;--on-a:#aaa;--b:#fff;--on-b:#000}");

	for (const [readBack, fault] of [
		[() => CSS, "the errors would stay"],
		[text => text.replace(/(--on-a:#7.*)--on-b:#\w+/, "$1--on-b:#fff"), "another pair would fail"],
	]) {
		it(`changes no file if ${fault}`, () => expect(fixed(CSS, {}, readBack).texts.size).to.equal(0));
	}
});

describe("a fix", () => {
	it("spells an added declaration as the stylesheet does", () =>
		expect(fixed(":root{--a:#fff;--on-\\61:#000} .dark{--a:#000}").texts.get("a.css")).to.contain(
			".dark{--a:#000;--on-\\61:#757575}",
		));

	const sheet = page => `@import "tailwindcss";
@theme inline { --color-background: var(--background); --color-go: var(--go) }
:root { --background: ${page}; --go: #1d4ed8 }`;
	const content = '"bg-go text-white" "bg-background text-go"';

	it("lists a text token as an addition that changes no colour", () =>
		expect(
			fixed(sheet("#222"), { content })
				.changes.slice(0, 2)
				.map(({ token, theme, addedTo, deltaE }) => [token, theme, addedTo, deltaE]),
		).to.deep.equal([
			["go-text", "for text", ":root", 0],
			["text-color-go", "for text", "@theme inline", 0],
		]));

	it("makes no text token where the errors and the large changes would be no fewer", () => {
		const { changes, measurement: after } = fixed(sheet("#222"), {
			content: content.replace("text-go", "text-go/30"),
		});
		expect([changes, after.findings.length]).to.deep.equal([[], 1]);
	});

	it("makes no text token without content, where only some classes are known", () =>
		expect(
			fixed(`${sheet("#222")} .a { @apply bg-go text-white } .b { @apply bg-background text-go }`).texts.get(
				"a.css",
			) ?? "",
		).to.not.contain("--go-text"));
});
