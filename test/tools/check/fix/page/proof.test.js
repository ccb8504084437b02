import { expect } from "chai";
import { slotsBehindError } from "../../../../../build/tools/check/fix/page/proof.js";
import { measure } from "../../../../../build/tools/check/run.js";

describe("the changed slots behind an error of the source", () => {
	const css = ":root { --ink: #999; --other: #000 } .note { color: var(--ink); background: #fff }";
	const outcome = measure(css, {}).entries[0].outcomes.find(({ pair }) => pair.source.kind === "rule");
	const input = (selector, property) => [{ selectors: [selector], property }];

	for (const [what, slot, isBehind] of [
		["its token", { kind: "declaration", sources: input(":root", "--ink"), served: [] }, true],
		["its rule", { kind: "declaration", sources: input(".note, .hint", "background"), served: [] }, true],
		[
			"another token",
			{ kind: "declaration", sources: input(":root", "--other"), served: input(":root", "--ink") },
			false,
		],
		["another rule", { kind: "declaration", sources: input(".not", "color"), served: [] }, false],
		["a package's token", { kind: "package", served: input(":root", "--ink") }, true],
	]) {
		it(`${isBehind ? "have" : "lack"} ${what}`, () =>
			expect(slotsBehindError(outcome, [slot])).to.have.length(Number(isBehind)));
	}
});
