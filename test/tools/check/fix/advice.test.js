import { expect } from "chai";
import { adviceFor } from "../../../../build/tools/check/fix/advice.js";
import { cardSheet, PAGE } from "../../../helpers/check.js";
import { previewOf } from "../../../helpers/preview.js";

const FAILING = cardSheet(":root{B:#fff;F:#aaa}");

describe("the advice for a failure", () => {
	for (const [css, options, advice] of [
		[FAILING, {}, "No lightness of card-foreground or card passes this pair without failing another"],
		[`${PAGE} :root{--t:#999}`, { content: '"text-t bg-t/10"' }, "No lightness of t passes"],
		[FAILING, { keep: ["card"] }, "card is held still, and the other colour alone"],
		[`${PAGE} :root{--t:#aaa}`, { keep: ["t"], content: '"text-t bg-white"' }, "Its colours are held still"],
		[FAILING, { isOpen: () => false }, "Its stylesheet is not edited. Set --card-foreground for this theme"],
		[PAGE, { content: '"text-[#aaa] bg-white/90"' }, "Neither colour is one that your stylesheet sets"],
		[
			cardSheet(":root{B:#fff;F:#000} p>b{B:#111}"),
			{},
			"suits every theme here. Take it from a token that each theme sets",
		],
		[
			cardSheet(":root{B:#eee;F:#000} .dark{B:#000;F:#fff} [data-theme=sea]{F:#222}"),
			{},
			"suits every theme here. Give .dark[data-theme=sea] a rule of its own",
		],
	]) {
		it(`says "${advice}"`, () => {
			const { preview, failures } = previewOf(css, options);
			expect(adviceFor(preview, failures[0])).to.contain(advice);
		});
	}

	it("says so if the work ran out", () => {
		const { preview, failures, on } = previewOf(FAILING);
		while (!preview.isExhausted) {
			preview.tokensOf(on());
		}
		expect(adviceFor(preview, failures[0])).to.contain("too many failures to work out in one run");
	});
});
