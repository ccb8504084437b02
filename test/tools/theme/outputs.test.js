import { theme } from "colorjs-helmlab/design";
import { hex } from "../../helpers/colors.js";
import { expectUnchanged } from "../../helpers/expected.js";

/** Themes that between them take each rare branch: grays, pale brands, clashes, AAA, and a team's own colours. */
const CASES = {
	gray: ["#767676"],
	black: ["black", { adjustBrand: true }],
	yellow: ["#facc15", { adjustBrand: true }],
	navy: [
		"navy",
		{ colors: { wine: "#4c0519", moss: "#365314" }, success: "#14532d", destructive: "#450a0a" },
	],
	teal: ["#0f766e", { adjustBrand: true, secondary: "#7c3aed", contrast: "AAA" }],
	pale: ["#fff7d6"],
	red: ["#dc2626", { accent: "red" }],
	strict: ["#16a34a", { contrast: "AAA" }],
	own: [
		"#4f46e5",
		{
			secondary: "#1e293b",
			warning: "#713f12",
			info: "navy",
			success: "#bbf7d0",
			colors: { promo: "#222222" },
		},
	],
};

describe("a whole theme", () => {
	for (const [name, args] of Object.entries(CASES)) {
		it(`is unchanged for ${name}`, () => {
			const { light, dark, checks } = theme(...args);
			const roles = Object.keys(light).map(role => `${role} ${hex(light[role])} ${hex(dark[role])}`);
			const warnings = checks.flatMap(({ message, roles }) => (message ? `${roles}: ${message}` : []));
			expectUnchanged(`themes/${name}.txt`, [...roles, ...warnings, ""].join("\n"));
		});
	}

	it("has the same list of promises", () => {
		const lines = theme(...CASES.own).checks.flatMap(check =>
			check.kind === "contrast"
				? `${check.mode}, ${check.what}: ${check.foreground}/${check.foregroundAlpha} on ${check.background}/${check.backgroundAlpha} over ${check.backdrop ?? "nothing"}, ${check.required}\n`
				: [],
		);
		expectUnchanged("themes/promises.txt", lines.join(""));
	});
});
