import { expect } from "chai";
import { check } from "colorjs-helmlab/design";
import { cardSheet, linesOf } from "../../../helpers/check.js";
import { seeded } from "../../../helpers/random.js";

describe("the pages that are checked", () => {
	for (const [css, expected] of [
		[":root{B:#fff;F:#111} .dark{B:#18181b;F:#eee} [data-theme=sea]{F:#357}", "#335577 on #18181b"],
		[
			"@theme inline{--color-card:var(--bg);--color-card-foreground:var(--ink)} :root{--bg:#fff;--ink:#111} footer{--bg:#222}",
			"#111111 on #222222",
		],
		[
			"@tailwind base; :root{B:0 0% 100%;F:0 0% 5%} @layer base{html.dark{B:0 0% 0%;F:0 0% 20%}}",
			"#333333 on #000000",
		],
		[
			":root{B:#fff;F:light-dark(#111,#eee)} @media (prefers-color-scheme:dark){:root{B:#000}}",
			"#111111 on #000000",
		],
		[":root{--font-picker-bg:white;--font-picker-text:white}", "#ffffff on #ffffff"],
		[":root{B:#fff;F:#111} @supports (accent-color:auto){:root{F:#eee}}", "#eeeeee on #ffffff"],
		["body{B:#fff;F:#111} .dark{B:#000;F:#222}", "#222222 on #000000"],
		[":root{B:#fff;F:#111} :root,::nonsense{F:#eee} .dark{F:#ddd}", "#dddddd on #ffffff"],
	]) {
		it(`show ${expected} in ${css}`, () =>
			expect(linesOf(cardSheet(css)).map(line => line.slice(-18))).to.deep.equal([expected]));
	}

	it("include a named file that another imports", () => {
		const files = {
			"day.css": cardSheet(":root{B:#fff;F:#aaa}"),
			"night.css": cardSheet('@import "day.css"; :root{B:#000}'),
		};
		expect(linesOf(files)).to.deep.equal(["error light #aaaaaa on #ffffff"]);
	});

	it("report once what two entries share", () => {
		const files = { "a.css": '@import "c.css";', "b.css": '@import "c.css";' };
		expect(linesOf(files, { load: () => cardSheet(":root{B:#fff;F:#aaa}") })).to.have.length(1);
	});
});

describe("the account of a check", () => {
	for (const value of ["#{$a}", "theme(colors.a)", "var(--card)", "hsl(220, 60, 20)", "rgb(10%, 20, 30)"]) {
		it(`lists the theme that has ${value}, and checks the other`, () => {
			const { checked, unchecked, skipped } = check({
				"a.scss": cardSheet(`:root{B:${value};F:#111} .dark{B:#000;F:#fff}`),
			});
			expect([checked, unchecked]).to.deep.equal([1, 1]);
			expect(skipped.map(({ path }) => path.join("."))).to.deep.equal(["card", "themes.light"]);
		});
	}

	it("lists a declaration that is indented with a no-break space", () =>
		expect(check(cardSheet(":root{B:#fff;F:#111} .dark{\u00a0B:#000}")).skipped[0].reason).to.contain(
			"U+00A0",
		));

	it("counts each pair of a block that cannot be evaluated", () => {
		const { checked, unchecked } = check({
			"a.scss": ":root{--a:#fff;--on-a:#000;--b:#fff;--on-b:#000} @mixin dark{--a:#000;--b:#111}",
		});
		expect([checked, unchecked]).to.deep.equal([2, 2]);
	});

	it("adds up, whichever value or rule is spoilt", () => {
		const VALUES = [
			"var(--typo)",
			"#{$a}",
			"theme(colors.a)",
			"#12",
			"hsl(1, 2, 3)",
			"rgb(var(--typo))",
			"SELF",
		];
		for (let seed = 1; seed <= 150; seed++) {
			const random = seeded(seed);
			const below = count => Math.floor(random() * count);
			const color = () =>
				`#${below(2 ** 24)
					.toString(16)
					.padStart(6, "0")}`;
			const names = ["a", "b", "c"].slice(below(3)).flatMap(name => [name, `on-${name}`]);
			const blocks = [":root", ".dark", "[data-theme=sea]", "[data-theme=sun]"]
				.slice(0, 2 + below(3))
				.map(selector => ({ selector, values: names.map(color) }));
			const resultOf = () =>
				check({
					"a.scss": blocks
						.map(
							({ selector, values }) =>
								`${selector} { ${names.map((name, i) => `--${name}: ${values[i]}`).join("; ")} }`,
						)
						.join("\n"),
				});
			const pairs = (blocks.length * names.length) / 2;
			expect(resultOf(), `seed ${seed}`).to.include({ checked: pairs }).and.not.have.property("unchecked");

			const [place, i] = [below(blocks.length), below(names.length)];
			const spoilsRule = place > 0 && random() < 0.3;
			if (spoilsRule) {
				blocks[place].selector = ["#{$theme}", "@mixin theme", "@include dark"][below(3)];
			} else {
				blocks[place].values[i] = VALUES[below(VALUES.length)].replace("SELF", `var(--${names[i]})`);
			}
			const { checked, unchecked, skipped } = resultOf();
			const lost = spoilsRule ? names.length / 2 : 1;
			expect([checked, unchecked], `seed ${seed}`).to.deep.equal([pairs - lost, lost]);
			expect(skipped, `seed ${seed}`).to.not.deep.equal([]);
		}
	});
});
