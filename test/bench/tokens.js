import { build, defineConfig, Logger, parse } from "@terrazzo/parser";
import terrazzoCSS from "@terrazzo/plugin-css";
import Color from "colorjs.io";
import StyleDictionary from "style-dictionary";
import { TokenExporter } from "colorjs-helmlab/design";
import { hexColors } from "../helpers/colors.js";
import { C } from "../helpers/tokens.js";
import { medianTimes, medianTimesOf, report, reportTimes } from "./measure.js";

/** Groups of ten: half colours, and half aliases that chain through the whole file. */
function fileOf(count) {
	const file = {};
	hexColors(count, 1).forEach((color, i) => {
		const group = Math.floor(i / 10);
		(file[`g${group}`] ??= {})[i % 10] = C(i % 2 && group > 0 ? `{g${group - 1}.${i % 10}}` : color);
	});
	return JSON.stringify(file);
}

const doubling = { g0: { a: C("red") } };
for (let i = 1; i < 30; i++) {
	doubling[`g${i}`] = { x: { $extends: `{g${i - 1}}` }, y: { $extends: `{g${i - 1}}` } };
}

function refuse() {
	try {
		TokenExporter.fromJSON(doubling);
	} catch (error) {
		return error;
	}
}

const [small, large, refusal] = medianTimes(
	[...[5000, 50000].map(fileOf).map(file => () => TokenExporter.fromJSON(file)), refuse],
	3,
);
report(
	"reading 50,000 tokens, over 5,000",
	large / small,
	{ atMost: 15 },
	`${large.toFixed(0)} ms against ${small.toFixed(0)} ms`,
);
report(
	"refusing a file that doubles, over 50,000",
	refusal / large,
	{ atMost: 1 },
	`${refusal.toFixed(0)} ms`,
);

/** In the form that all three read: DTCG colour objects, and a quarter of aliases to them. */
const shared = {};
hexColors(10_000, 2).forEach((hex, i) => {
	const group = `g${Math.floor(i / 20)}`;
	(shared[group] ??= {})[`t${i % 20}`] = C(
		i % 4 === 3
			? `{${group}.t${(i % 20) - 1}}`
			: { colorSpace: "srgb", components: new Color(hex).coords, hex },
	);
});
const text = JSON.stringify(shared, null, 2);

function withStyleDictionary() {
	const platforms = { css: { transformGroup: "css", files: [{ format: "css/variables" }] } };
	return new StyleDictionary({
		tokens: JSON.parse(text),
		platforms,
		log: { verbosity: "silent" },
	}).formatPlatform("css");
}

async function withTerrazzo() {
	const cwd = new URL(".", import.meta.url);
	const [config, logger] = [
		defineConfig({ plugins: [terrazzoCSS()] }, { cwd }),
		new Logger({ level: "error" }),
	];
	const parsed = await parse([{ filename: new URL("tokens.json", cwd), src: text }], { config, logger });
	return build(parsed.tokens, { ...parsed, config, logger });
}

const [ours, dictionary, terrazzo] = await medianTimesOf(
	[() => TokenExporter.fromJSON(text).css(), withStyleDictionary, withTerrazzo],
	3,
);
reportTimes("10,000 tokens to CSS, over Style Dictionary", ours, dictionary, 1);
reportTimes("  over Terrazzo", ours, terrazzo, 1);
