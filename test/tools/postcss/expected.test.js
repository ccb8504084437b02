import { expectUnchanged } from "../../helpers/expected.js";
import { compile } from "../../helpers/postcss.js";

const VALUES = [
	"linear-gradient(in helmgen, red, 100%, blue)",
	"linear-gradient(in helmgen, red, 0%, blue)",
	"linear-gradient(in helmgen, red 10px, 25px, #f80 50px)",
	"linear-gradient(in helmgen, red 60%, #f40, #f80 20%, #fa0)",
	"linear-gradient(in helmgen, red 1em, #f40, #f80 calc(20% + 1px) 30px)",
	"radial-gradient(circle at top in helmgenlch increasing hue, #c33, #c63 var(--a), #c93)",
	"conic-gradient(from 1turn in helmgen, #f000, #00f0 90deg, #00f 50%)",
	"repeating-linear-gradient(in helmgen, teal 0 4px, navy 4px 8px)",
	"linear-gradient(in helmgen, teal)",
	"color-mix(in helmgen, red 0%, blue 0%)",
	"color-mix(in helmlch longer hue, 20% red, helmlch(none 0.2 none / none) 30%)",
	"color-mix(in hsl, helmgenlch(0.6 0.1 none), hwb(200 10% 20%))",
	"color-mix(in oklch, helmgenlch(none 0.4 140), var(--b))",
	"color-mix(in oklch, helmlch(0.8 none 40), var(--b))",
	"helmgenlch(0.7 0.4 140 / var(--a))",
	"helmgen(0.5 0 0) helmgem(0.5 0 0) helmgen(1 2)",
];

describe("the PostCSS plugin's whole output", () => {
	it("is as it was, with its warnings", () => {
		const result = compile(
			`@media print {\n${VALUES.map(value => `  a {\n    background: ${value};\n  }\n`).join("")}}\n`,
		);
		const warnings = result
			.warnings()
			.map(({ line, column, text, plugin }) => `/* ${plugin} ${line}:${column} ${text} */\n`);
		expectUnchanged("postcss.css", result.css + warnings.join(""));
	});
});
