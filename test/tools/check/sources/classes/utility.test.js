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

	for (const name of "p-4 text-center text-shadow-lg bg-cover bg-clip-text font-mono text-a.b".split(" ")) {
		it(`${name} has no bearing on contrast`, () => expect(parseUtility(name)).to.equal(undefined));
	}

	it("takes Tailwind 3's opacity from a class of its own, unless it has one", () => {
		const alphas = text => utilitiesIn(text).map(({ alpha }) => alpha);
		expect(alphas("bg-a bg-opacity-50 text-b text-sm")).to.deep.equal([0.5, 1, 1]);
		expect(alphas("text-opacity-20 text-a text-b/80 bg-c")).to.deep.equal([0.2, 0.8, 1]);
	});
});
