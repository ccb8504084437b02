import { expect } from "chai";
import { useBrowser } from "../../helpers/browser.js";
import { hex } from "../../helpers/colors.js";
import { SHEETS } from "../../helpers/sheets.js";
import { read } from "../../helpers/tokens.js";

describe("a stylesheet's cascade, against Chromium's", () => {
	const browser = useBrowser();

	for (const [name, css] of SHEETS) {
		it(`agrees on ${name}`, async () => {
			const colors = [];
			for (const mode of ["light", "dark"]) {
				const marks = `class="${mode}" data-theme="${mode}"`;
				const [html, body] = css.includes("body.dark") ? ["", marks] : [marks, ""];
				await browser.page.emulateMedia({ colorScheme: mode });
				await browser.page.setContent(
					`<!doctype html><html ${html}><style>${css}</style><body ${body}><p style="color: var(--a)">`,
				);
				colors.push(hex(await browser.page.$eval("p", p => globalThis.getComputedStyle(p).color)));
			}
			expect(read(css).a).to.equal([...new Set(colors)].join(" "));
		});
	}
});
