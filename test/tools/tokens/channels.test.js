import { expect } from "chai";
import postcss from "postcss";
import "colorjs-helmlab";
import { wrappersFor } from "../../../build/tools/tokens/join/channels.js";

describe("the notation of a role that a stylesheet lacks", () => {
	const [BARE, WHOLE] = ["0 0% 9%", "#111"];

	for (const [values, expected] of [
		[[BARE], "hsl"],
		[[BARE, BARE, WHOLE], "hsl"],
		[[BARE, WHOLE], undefined],
		[[BARE, BARE, WHOLE, WHOLE, WHOLE], undefined],
	]) {
		it(`follows most of ${values.join(", ")}`, () => {
			const declarations = values.map((value, i) => ({ name: `--role-${i}`, value }));
			const stylesheet = { rules: [{ declarations }], sheets: [{ root: postcss.root() }] };
			const light = new Map([...declarations.map(({ name }) => [name, WHOLE]), ["--new", WHOLE]]);
			expect(wrappersFor({ light }, stylesheet, true).get("--new")).to.equal(expected);
		});
	}
});
