import { BUDGETS, gzippedSize, WITHOUT_HOST } from "../helpers/bundle.js";

console.log("Size beside Color.js, minified and gzipped");
for (const [source, budget] of [...BUDGETS, ['export * from "colorjs-helmlab";']]) {
	const size = await gzippedSize(source, WITHOUT_HOST);
	console.log(
		`${source.padEnd(46)} ${size} B`,
		budget ? ` ≤ ${budget} B ${size <= budget ? "met" : "MISSED"}` : "",
	);
}
