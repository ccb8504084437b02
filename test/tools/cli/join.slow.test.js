import { join } from "node:path";
import tailwind4 from "@tailwindcss/postcss";
import { expect } from "chai";
import { theme } from "colorjs-helmlab/design";
import postcss from "postcss";
import tailwind3 from "tailwindcss-3";
import { useBrowser } from "../../helpers/browser.js";
import { printedBy, put, textOf, useFolder } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";
import { ROOT } from "../../helpers/project.js";
import { stock4, STOCK_3 } from "../../helpers/shadcn.js";

const ROLES = [
	"background",
	"foreground",
	"card",
	"primary",
	"primary-foreground",
	"muted-foreground",
	"destructive",
];
const CLASSES = ROLES.map(role => `bg-${role}`);
const made = theme("#2563eb");

function compile3(css) {
	const colors = Object.fromEntries(ROLES.map(role => [role, `hsl(var(--${role}))`]));
	const config = {
		darkMode: "class",
		content: [{ raw: `dark ${CLASSES.join(" ")}` }],
		theme: { extend: { colors } },
	};
	return postcss(tailwind3(config)).process(css, { from: undefined });
}

let compilations = 0;
function compile4(css) {
	const source = `${css.replace('"tailwindcss"', '"tailwindcss" source(none)')}\n@source inline("${CLASSES.join(" ")}");`;
	return postcss(tailwind4()).process(source, { from: join(ROOT, `${compilations++}.css`) });
}

describe("--out, compiled by Tailwind and shown in Chromium", () => {
	const browser = useBrowser();
	useFolder();

	for (const [name, css, compile, darkMarks] of [
		["Tailwind 3", STOCK_3, compile3, 'class="dark"'],
		["Tailwind 3, with html.dark", STOCK_3.replace(".dark", "html.dark"), compile3, 'class="dark"'],
		["Tailwind 4", stock4(), compile4, 'class="dark"'],
		["Tailwind 4, with an attribute", stock4(['[data-theme="dark"]']), compile4, 'data-theme="dark"'],
		["Tailwind 4, with html.dark", stock4(["html.dark"]), compile4, 'class="dark"'],
		[
			"Tailwind 4, with a media query",
			stock4(["@media (prefers-color-scheme: dark)", ":root"]),
			compile4,
			"",
		],
	]) {
		it(`shows every role in both modes: ${name}`, async () => {
			put({ "a.css": css });
			printedBy("theme 2563eb --format shadcn --out a.css");
			const compiled = await compile(textOf("a.css"));
			for (const mode of ["light", "dark"]) {
				await browser.page.emulateMedia({ colorScheme: darkMarks === "" ? mode : "light" });
				const body = CLASSES.map(className => `<p class="${className}"></p>`).join("");
				await browser.page.setContent(
					`<!doctype html><html ${mode === "dark" ? darkMarks : ""}><style>${compiled}</style>${body}`,
				);
				const shown = await browser.page.$$eval("p", all =>
					all.map(p => globalThis.getComputedStyle(p).backgroundColor),
				);
				expect(shown.map(hex), mode).to.deep.equal(ROLES.map(role => hex(made[mode][role])));
			}
		});
	}
});
