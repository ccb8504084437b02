// What each class does is taken from Tailwind's manual.
import { expect } from "chai";
import { parseUtility, utilitiesIn } from "../../../../../build/tools/check/sources/classes/utility.js";

const PLAIN = { alpha: 1, target: "", states: [], isDark: false, isImportant: false };

describe("a class name", () => {
	for (const [name, sets, value, rest] of [
		["text-coal", "text", "coal"],
		["bg-red-500", "fill", "red-500"],
		["bg-sand/90", "fill", "sand", { alpha: 0.9 }],
		["bg-sand/[0.25]", "fill", "sand", { alpha: 0.25 }],
		["bg-sand/[40%]", "fill", "sand", { alpha: 0.4 }],
		["bg-sand/(--a)", "fill", "sand", { alpha: NaN }],
		["bg-[rgb(0_0_0/0.5)]", "fill", "[rgb(0_0_0/0.5)]"],
		["text-(color:--ink)", "text", "(color:--ink)"],
		["text-sm/6", "size", "sm"],
		["text-[2rem]", "size", "[2rem]"],
		["font-bold", "weight", "bold"],
		["bg-linear-to-r", "image", "linear-to-r"],
		["bg-[url(a.png)]", "image", "[url(a.png)]"],
		["!text-a", "text", "a", { isImportant: true }],
		["text-a!", "text", "a", { isImportant: true }],
		["dark:md:hover:text-a", "text", "a", { isDark: true, states: ["md", "hover"] }],
		["data-[disabled=false]:text-a", "text", "a", { states: ["data-[disabled=false]"] }],
		["not-disabled:text-a", "text", "a", { states: ["not-disabled"] }],
		["placeholder-a", "text", "a", { target: "placeholder" }],
		["focus:placeholder:text-a", "text", "a", { target: "placeholder", states: ["focus"] }],
		["[&_svg]:text-a", "text", "a", { target: "[&_svg]" }],
		[
			"data-[x]:*:data-[y]:hover:text-a",
			"text",
			"a",
			{ target: "*:data-[y]", states: ["data-[x]", "hover"] },
		],
	]) {
		it(`${name} sets the ${sets}`, () =>
			expect(parseUtility(name)).to.deep.equal({ name, sets, value, ...PLAIN, ...rest }));
	}

	for (const name of "p-4 text-center bg-cover font-mono -mt-2 hover:underline w-1/2".split(" ")) {
		it(`${name} has no bearing on contrast`, () => expect(parseUtility(name)).to.equal(undefined));
	}

	for (const name of "text-shadow-lg bg-clip-text bg-opacity-50 opacity-60 inset-shadow-sm shadow-inner glass".split(
		" ",
	)) {
		it(`${name} is not understood`, () => expect(utilitiesIn(name)[0].sets).to.equal("unknown"));
	}
});
