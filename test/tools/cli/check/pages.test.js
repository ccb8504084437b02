import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { pagesOptionsOf } from "../../../../build/tools/cli/check/pages.js";
import { printedBy, put, useFolder } from "../../../helpers/cli.js";

describe("the options of --page", () => {
	useFolder();
	beforeEach(() =>
		put({ "site/a.html": "<p>a", "site/deep/b.htm": "<p>b", "site/a.css": "a{color:#000;background:#fff}" }),
	);
	const optionsOf = values => pagesOptionsOf({ page: ["site/a.html"], ...values }, {}, new Set());

	it("lists a folder's pages without our own report, and knows which were named", async () => {
		printedBy("check site/a.css --report site/report.html");
		const { pages } = await optionsOf({
			page: ["http://localhost/x", "site", `${pathToFileURL("site/a.html")}`],
		});
		expect(pages).to.have.deep.members([
			{ address: "site/a.html", isNamed: true },
			{ address: "site/deep/b.htm", isNamed: false },
			{ address: "http://localhost/x", isNamed: true },
		]);
	});

	it("reads widths, hosts and selectors", async () => {
		const options = await optionsOf({
			width: ["390px", "100", "390", "10000"],
			allow: ["CDN.test"],
			exclude: [".ad"],
		});
		expect(options).to.deep.include({
			widths: [390, 100, 10000],
			allow: ["cdn.test"],
			excluded: [".ad"],
			context: {},
		});
	});

	for (const [file, source, hasSetup, context] of [
		["a.mjs", "export default () => {}", true, {}],
		["a.mjs", "export const context = { locale: 'de' }", false, { locale: "de" }],
		["a.cjs", "module.exports = Object.assign({}, { context: { locale: 'de' } })", false, { locale: "de" }],
	]) {
		it(`reads a setup module of ${source}`, async () => {
			put({ [file]: source });
			const options = await optionsOf({ setup: file });
			expect([typeof options.setup === "function", options.context]).to.deep.equal([hasSetup, context]);
		});
	}

	for (const [values, source, code, message] of [
		...["99", "10001", "wide"].map(text => [
			{ width: [text] },
			"",
			"INVALID_ARGUMENT",
			`from 100 to 10000, not "${text}"`,
		]),
		[
			{ page: ["http://ann:se/cret@localhost:x/"] },
			"",
			"INVALID_ARGUMENT",
			'"http://localhost:x/" is not a URL',
		],
		[{ allow: ["https://cdn.test"] }, "", "INVALID_ARGUMENT", "is not the name of a host"],
		[{ setup: "no.mjs" }, "", "CANNOT_READ", "Cannot read no.mjs: no such file"],
		[{ setup: "a.mjs" }, "throw new Error('oops')", "CANNOT_READ", "Cannot read a.mjs: oops"],
		[{ setup: "a.mjs" }, "export const context = null", "INVALID_ARGUMENT", "must be an object"],
		[{ setup: "a.mjs" }, "export const context = 3", "INVALID_ARGUMENT", "must be an object"],
		[{ setup: "a.mjs" }, "export default 3", "INVALID_ARGUMENT", "must have a function"],
		[{ setup: "a.mjs" }, "", "INVALID_ARGUMENT", "or export a context"],
	]) {
		it(`refuses ${JSON.stringify(values)} ${source}`, async () => {
			put({ "a.mjs": source });
			const error = await optionsOf(values).catch(thrown => thrown);
			expect(error.message).to.contain(message);
			expect(error.code).to.equal(`HELMLAB_${code}`);
		});
	}
});
