import { TokenExporter } from "colorjs-helmlab/design";
import { hexColors } from "../helpers/colors.js";
import { C } from "../helpers/tokens.js";
import { medianTimes, report } from "./measure.js";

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
