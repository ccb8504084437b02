import { expect } from "chai";
import { showingsOf } from "../../../../../build/tools/check/sources/classes/states.js";
import { utilitiesIn } from "../../../../../build/tools/check/sources/classes/utility.js";

const showings = (text, darkWeight = 1) => showingsOf(utilitiesIn(text), darkWeight);
const pairsOf = (text, mode, darkWeight) =>
	[
		...new Set(
			showings(text, darkWeight)
				.filter(one => one.mode === mode)
				.map(one => `${one.text.value}/${one.fill?.value ?? "?"}`),
		),
	].join(" ");

describe("the colours that a class string shows together", () => {
	for (const [text, light, dark = light, darkWeight = 1] of [
		["bg-a text-x hover:text-y", "x/a y/a"],
		["hover:bg-b hover:text-y bg-a text-x", "x/a y/b"],
		["dark:bg-b dark:text-y bg-a text-x", "x/a", "y/b"],
		["text-x dark:bg-b hover:bg-c", "x/? x/c", "x/b"],
		["text-x dark:bg-b hover:bg-c", "x/? x/c", "x/b x/c", 0],
		["text-x dark:hover:bg-c dark:bg-b", "x/?", "x/b x/c"],
		["lg:text-z md:text-y md:bg-b text-x", "x/? z/b y/b"],
		["text-x sm:text-y md:bg-b", "x/? y/? y/b"],
		["text-x sm:text-y xl:bg-b", "x/? y/? y/b"],
		["text-x 2xl:text-z xl:text-y lg:bg-b", "x/? z/b y/b x/b"],
		["text-x hover:focus:bg-b [a&]:hover:focus:bg-c hover:focus:active:text-y", "x/? x/b x/c y/b y/c"],
		["!bg-a hover:bg-b text-x", "x/a"],
		["dark:bg-b [a&]:hover:bg-c text-x", "x/? x/c", "x/b x/c"],
		["bg-transparent text-x", "x/?"],
		["bg-a text-transparent", ""],
		["bg-current text-x", ""],
		["bg-a text-x placeholder:text-y file:bg-b file:text-z", "x/a y/a z/b"],
	]) {
		it(`are ${light} in ${text}`, () =>
			expect([pairsOf(text, "light", darkWeight), pairsOf(text, "dark", darkWeight)]).to.deep.equal([
				light,
				dark,
			]));
	}

	for (const [flag, yes, no] of [["isOnImage", ["bg-linear-to-r"], ["bg-a"]]]) {
		it(`have ${flag} by their other classes`, () => {
			yes.forEach(text => expect(showings(`text-x ${text}`)[0][flag], text).to.equal(true));
			no.forEach(text => expect(showings(`text-x ${text}`)[0][flag], text).to.equal(false));
		});
	}

	it("take an icon for a graphic, and a descendant's fill for a guess", () => {
		expect(showings("bg-a [&_svg]:text-x")[0]).to.include({ isGraphic: true, isIndirect: true });
		expect(showings("bg-a placeholder:text-x")[0]).to.include({ isGraphic: false, isIndirect: false });
		expect(showings("bg-a text-x")[0]).to.include({ isGraphic: false, isIndirect: false });
	});
});
