import { expect } from "chai";
import { createImporter } from "../../../build/tools/css/sheet/imports.js";
import { parseSheet } from "../../../build/tools/css/sheet/parse.js";
import { checkCascadeSize } from "../../../build/tools/css/sheet/size.js";
import { flattened } from "../../helpers/css.js";

const expectRefusal = (run, message) =>
	expect(run).to.throw(RangeError, message).that.includes({ code: "HELMLAB_LIMIT" });

describe("the limits on a stylesheet", () => {
	for (const [css, size] of [
		["a { top: 0; color: red }", 0],
		["a { --a: 1 }", 3],
		["a { color: red; --a: 1; --b: 2 } b { color-scheme: dark }", 7],
		["@media print { a { --a: 1 } }", 3],
	]) {
		it(`count ${size} for ${css}`, () => expect(parseSheet(css, "a.css", true).size).to.equal(size));
	}

	it("allow 600,000 rules and declarations, counting a file each time that it is imported", () => {
		// With itself, the imported file counts 1,000, and the entry 1 and 3 for each rule.
		const files = { "b.css": "a{--a:1}".repeat(333) };
		function sizeUp(rules) {
			const importer = createImporter({ read: path => files[path] });
			checkCascadeSize(
				importer.parse('@import "b.css";'.repeat(599) + "a{--a:1}".repeat(rules), "a.css"),
				importer,
			);
		}
		sizeUp(333);
		expectRefusal(() => sizeUp(334), "more than the limit of 600000 rules and declarations");
	});

	it("refuse imports that double at each step, before any is built", () => {
		const read = path => `@import "${parseInt(path) + 1}.css";`.repeat(parseInt(path) < 30 ? 2 : 0);
		const importer = createImporter({ read: path => read(path) + "a{--a:1}".repeat(100) });
		expectRefusal(
			() => checkCascadeSize(importer.parse(read("0"), "0.css"), importer),
			"its imports have more",
		);
	});

	it("allow 32 nested blocks, in the entry and in what it imports", () => {
		const nested = depth => `${"a{".repeat(depth)}--a:1${"}".repeat(depth)}`;
		expect(flattened(`@import "b.css"; ${nested(32)}`, { "b.css": nested(32) }).rules).to.have.length(2);
		expectRefusal(() => flattened(nested(33)), "a.css nests more than 32 blocks deep, at line 1");
	});

	it("allow imports 64 deep", () => {
		const importing = depth => () =>
			flattened('@import "1.css";', {}, "0.css", {
				read: path => (parseInt(path) < depth ? `@import "${parseInt(path) + 1}.css";` : ""),
			});
		expect(importing(64)().sheets.size).to.equal(65);
		expectRefusal(importing(65), "more than 64 imports deep");
	});

	it("allow 50 MB of imports", () =>
		expectRefusal(
			() => flattened('@import "b.css";', { "b.css": " ".repeat(50e6 + 1) }),
			"over the limit of 50 MB",
		));

	it("allow a variant's slot 8 blocks deep", () => {
		const variantAt = depth =>
			flattened(`@custom-variant v {${"a{".repeat(depth - 1)}@slot${"}".repeat(depth)}`).variants.has("v");
		expect([8, 9].map(variantAt)).to.deep.equal([true, false]);
	});
});
