import { expect } from "chai";
import { cardSheet } from "../../../../helpers/check.js";
import { paints, previewOf } from "../../../../helpers/preview.js";

const FAILING = cardSheet(":root{B:#fff;F:#aaa}");

describe("a workbench", () => {
	it("reads an edit through each token that takes a part from it, on each page", () => {
		const css = ":root{B:#fff;--g:#aaa;--k:#000;F:color-mix(in srgb,var(--g),var(--k))} .dark{B:#000}";
		const { preview, paint, hexOf, on } = previewOf(cardSheet(css));
		paint("g", "#666");
		expect(["light", "dark"].map(scenario => hexOf("card-foreground", scenario))).to.deep.equal([
			"#333333",
			"#333333",
		]);
		expect(preview.tokensOf(on())("card")).to.equal(on().token("card"));
		expect(preview.draft.edits[0].cost).to.equal(0);
		preview.draft.undoTo(0);
		expect(hexOf("card-foreground")).to.equal("#555555");
	});

	it("works a value out once until the draft changes, for a theme and the contexts that inherit it", () => {
		const { preview, paint, on } = previewOf(cardSheet(":root{B:#fff;--g:#aaa;F:var(--g)} p>b{B:#eee}"));
		const inputOn = scenario => preview.tokensOf(on(scenario))("card-foreground").property.inputs[0];
		paint("g", "#666");
		expect(inputOn("p b")).to.equal(inputOn("light"));
	});

	for (const [isThorough, expected] of [
		[
			true,
			"light, dark, sea, sea dark, p b, p b in dark, p b in sea, p b in sea dark, p i, p i in dark, p i in sea, p i in sea dark",
		],
		[false, "light, dark, sea, sea dark, p b"],
	]) {
		it(`reaches ${isThorough ? "every context with a pair" : "no context that only repeats"}`, () => {
			const css = `:root{B:#fff;F:#000;--a:#fff} .dark{--a:#000} html.sea{--b:red} p>b{B:#eee} p>i{B:#eee} p>u{--on-a:#767676}`;
			const { preview, siteOf } = previewOf(cardSheet(css), { isThorough });
			expect(
				preview
					.reachedBy(siteOf("card-foreground"))
					.map(({ name }) => name)
					.join(", "),
			).to.equal(expected);
		});
	}

	it("reaches only the pages that a block applies on", () => {
		const { preview, siteOf } = previewOf(cardSheet(":root{B:#fff;F:#000} .dark{B:#000;F:#fff}"));
		expect(preview.reachedBy(siteOf("card", "dark")).map(({ name }) => name)).to.deep.equal(["dark"]);
	});

	for (const [keep, kept, open] of [
		[[], [], ["g", "t", "u"]],
		[["g", "nope"], ["g", "t", "u"], []],
		[["u", "nope"], ["u"], ["t"]],
	]) {
		it(`holds ${kept.join(" ") || "nothing"} still, and can move ${open.join(" ") || "nothing"}, for ${keep}`, () => {
			const css = `:root{--g:#aaa;--t:var(--g);--u:var(--g);--f:#fff} ${paints("t", "f")}`;
			const { preview, on } = previewOf(css, { keep });
			expect([..."gtu"].filter(key => preview.isKept(on(), key))).to.deep.equal(kept);
			expect([..."gtu"].filter(key => preview.openSitesOf(on(), key).length > 0)).to.deep.equal(open);
		});
	}

	for (const [severity, count, allowance] of [
		["error", 1, 20_200],
		["error", 10_000, 400_000],
		["warning", 2, 5100],
		["warning", 10_000, 100_000],
	]) {
		it(`allows ${allowance} readings of a page for ${count} of severity ${severity}`, () => {
			const { preview, on } = previewOf(FAILING);
			const scenario = on();
			preview.allowFor(Array(count).fill({ pair: { severity } }));
			let readings = 0;
			for (; !preview.isExhausted; readings++) {
				preview.tokensOf(scenario);
			}
			expect(readings).to.equal(allowance + 1);
		});
	}
});
