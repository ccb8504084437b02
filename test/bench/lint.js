import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "colorjs-helmlab/design";
import plugins from "colorjs-helmlab/stylelint";
import stylelint from "stylelint";
import { hexColors } from "../helpers/colors.js";
import { scratchFolder } from "../helpers/project.js";
import { medianTimesOf, reportTimes } from "./measure.js";

const tokens = join(scratchFolder(), "theme.css");
writeFileSync(
	tokens,
	`:root {\n${hexColors(500, 1)
		.map((color, i) => `\t--token-${i}: ${color};\n`)
		.join("")}}\n`,
);

/** Each rule has a colour of its own, so that no cache helps. */
function sheetOf(bytes, write = color => color) {
	const ruleOf = (color, i) =>
		`.item-${i}:hover {\n\tcolor: ${write(color)};\n\tmargin: 0 ${i % 9}px;\n\tborder: 1px solid var(--token-${i % 500});\n}\n`;
	return hexColors(Math.round(bytes / ruleOf("#000000", 5000).length), 2)
		.map(ruleOf)
		.join("");
}

const OURS = {
	"helmlab/use-tokens": [true, { tokens: [tokens] }],
	"helmlab/no-indistinguishable-colors": true,
};
const lint = (code, rules) => () => stylelint.lint({ code, config: { plugins, rules } });
const [small, large] = [1e5, 1e6].map(bytes => sheetOf(bytes));
const inRGB = sheetOf(
	1e6,
	color =>
		`rgb(${color
			.match(/\w\w/g)
			.map(byte => parseInt(byte, 16))
			.join(" ")})`,
);
const BUILT_IN = { "color-no-invalid-hex": true };
const [builtIn, both, tenth, builtInRGB, bothRGB] = await medianTimesOf(
	[lint(large, BUILT_IN), lint(large, OURS), lint(small, OURS), lint(inRGB, BUILT_IN), lint(inRGB, OURS)],
	9,
);
reportTimes("both rules on 1 MB, over one built-in rule", both, builtIn, 2.4);
reportTimes("  with each colour written as rgb()", bothRGB, builtInRGB, 3.4);
reportTimes("both rules on 1 MB, over 100 kB", both, tenth, 13);

/** A light and a dark theme of random pairs, most of which fail and need a suggestion. */
function themesOf(count) {
	const block = seed =>
		hexColors(2 * count, seed)
			.map((color, i) => `--${i % 2 ? "on-" : ""}fill-${i >> 1}: ${color};\n`)
			.join("");
	return `:root {\n${block(1)}}\n.dark {\n${block(2)}}\n`;
}
const [few, many] = await medianTimesOf(
	[250, 2500].map(themesOf).map(css => () => check(css)),
	5,
);
reportTimes("check on 10,000 tokens, over 1,000", many, few, 12);
