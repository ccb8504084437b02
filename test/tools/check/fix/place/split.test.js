import { expect } from "chai";
import { hasTwoUses, splittingEdits } from "../../../../../build/tools/check/fix/place/split.js";
import { paints, previewOf } from "../../../../helpers/preview.js";

const sheet = (go, rest = "") => `@import "tailwindcss";
@theme inline { --color-background: var(--background); --color-go: var(--go) }
:root { --background: #000; --foreground: #fff; --go: ${go} } ${rest}`;
const BOTH = '"bg-go text-white" "bg-background text-go"';

describe("a token with two uses", () => {
	for (const [content, key, expected] of [
		[BOTH, "go", true],
		['"bg-go/50 text-white" "bg-background text-go"', "go", true],
		['"bg-go/40 text-white" "bg-background text-go"', "go", false],
		['"bg-go text-white"', "go", false],
		['"bg-background text-go"', "go", false],
		['"bg-go text-background" "bg-background text-go"', "go", false],
		['"bg-go/60 text-go" "bg-background text-go"', "go", false],
		['"bg-go text-background" "bg-background text-go"', "background", false],
		['"bg-go text-white" "bg-white text-go"', "=white=#fff", false],
	]) {
		it(`is ${expected ? "" : "not "}${key} in ${content}`, () => {
			const { preview, on } = previewOf(sheet("#555"), { content });
			expect(hasTwoUses(preview, on(), key)).to.equal(expected);
		});
	}

	const TWINS = ["--go-text: #555", "--text-color-go: var(--go-text)"];
	const SHADE = `@import "tailwindcss"; @theme default { --color-go: #555 } @theme { --color-background: #000 }`;

	for (const [why, css, expected, options, mended] of [
		["is not mended", sheet("#555"), TWINS],
		["is mended by a small change", sheet("#555"), [], {}, "#767676"],
		["is mended by a large change", sheet("#555"), TWINS, {}, "#fff"],
		["is passed on by a @theme that is not inline", sheet("#555").replace(" inline", ""), TWINS],
		["is a shade of Tailwind's", SHADE, ["--text-color-go: #555"]],
		[
			"fails only in a rule",
			sheet("#555", paints("go", "background")),
			[],
			{ content: '"bg-go text-white"' },
		],
		["has a block that is not edited", sheet("#555"), [], { isOpen: ({ rule }) => !rule.theme }],
		["has a twin already", sheet("#555", ":root { --go-text: 0 }"), []],
		["has a name for text already", sheet("#555", ":root { --text-color-go: var(--go) }"), []],
	]) {
		it(`is ${expected.length > 0 ? "parted" : "left whole"} if it ${why}`, () => {
			const { preview, paint } = previewOf(css, { content: BOTH, ...options });
			if (mended) {
				paint("go", mended);
			}
			const edits = splittingEdits(preview);
			expect(edits.map(({ site, value }) => `${site.property}: ${value}`)).to.deep.equal(expected);
			expect(edits.filter(({ site }) => site.rule.theme === "default")).to.deep.equal([]);
		});
	}
});
