import { expect } from "chai";
import { scale, TokenExporter } from "colorjs-helmlab/design";
import { expectRefusal, printedBy, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";

const level = (mode, options) => hex(scale("teal", { curve: "ui", mode, ...options })[100]);
const BOTH = "scale teal --scheme both --translucent --background eee --dark-background 123";
const light = level("light", { translucent: true, background: "#eee" });
const dark = level("dark", { translucent: true, background: "#123" });

describe("scale --scheme", () => {
	useFolder();

	it("lists a dark scale, or both side by side", () => {
		expect(printedBy("scale teal --scheme dark --background 123")).to.contain(
			`100  ${level("dark", { background: "#123" })}\n`,
		);
		expect(printedBy(BOTH)).to.contain(`100  ${light}  ${dark}\n`);
		expect(JSON.parse(printedBy(`${BOTH} --json`))[100]).to.have.keys("light", "dark");
	});

	for (const format of ["css", "json"]) {
		it(`writes both as one set of ${format} tokens that reads back`, () => {
			const { tree } = TokenExporter.fromJSON({ [`a.${format}`]: printedBy(`${BOTH} --format ${format}`) });
			const token = format === "json" ? tree.brand[100] : tree.color["brand-100"];
			expect([hex(token.light), hex(token.dark)]).to.deep.equal([light, dark]);
		});
	}

	it("writes both in the other formats, where --mode still picks one", () => {
		for (const format of ["tailwind", "shadcn"]) {
			expect(printedBy(`${BOTH} --format ${format} --notation hex`))
				.to.contain(light)
				.and.contain(dark);
		}
		const argb = rgba => `#${rgba.slice(7)}${rgba.slice(1, 7)}`.toUpperCase();
		expect(printedBy(`${BOTH} --format android`)).to.contain(argb(light));
		expect(printedBy(`${BOTH} --format android --mode dark`)).to.contain(argb(dark));
		expect(printedBy(`${BOTH} --format swift`).match(/^\s+dark: .*opacity/gm)).to.have.length(11);
	});

	for (const [flags, message] of [
		["--scheme night", "--scheme must be one of"],
		["--dark-background 000", "--dark-background has no effect without --scheme both"],
		["--background eee", "--background has no effect on a light scale without --translucent"],
		["--scheme dark --background fff", "too light for a dark scale"],
	]) {
		it(`refuses ${flags}`, () => expectRefusal(`scale teal ${flags}`, message));
	}
});
