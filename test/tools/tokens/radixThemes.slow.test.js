import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Badge, Button, Callout, Box, Code, Flex, Heading, Link, Progress, Theme } from "@radix-ui/themes";
import { expect } from "chai";
import Color from "colorjs.io";
import { radixScale } from "colorjs-helmlab/design";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { useBrowser } from "../../helpers/browser.js";
import { printedBy } from "../../helpers/cli.js";
import { hex } from "../../helpers/colors.js";

const RADIX = readFileSync(createRequire(import.meta.url).resolve("@radix-ui/themes/styles.css"), "utf8");
const VARIANTS = ["solid", "soft", "surface", "outline"];

const components = h(
	Box,
	null,
	h(Heading, null, "Plans"),
	h(Flex, { gap: "2", my: "2" }, ...[...VARIANTS, "ghost"].map(variant => h(Button, { variant }, variant))),
	h(Flex, { gap: "2", my: "2" }, ...VARIANTS.map(variant => h(Badge, { variant }, variant))),
	h(Callout.Root, { my: "2" }, h(Callout.Text, null, "See ", h(Link, { href: "#" }, "the terms"), ".")),
	h(Code, null, "npm install"),
	h(Progress, { value: 60, my: "2" }),
);

describe("scale --format radix, on a page of Radix Themes", () => {
	const browser = useBrowser();

	for (const [brand, name] of [
		["2563eb", "indigo"],
		["facc15", "brand"],
		["0a2540", "brand"],
	]) {
		for (const mode of ["light", "dark"]) {
			it(`paints ${brand} as ${name} in the ${mode}, and axe-core passes each text`, async () => {
				const { page } = browser;
				const css = printedBy(`scale ${brand} --format radix --name ${name}`);
				const body = renderToStaticMarkup(
					h(Theme, { appearance: mode, accentColor: name, panelBackground: "solid" }, components),
				);
				await page.setContent(`<!doctype html><style>${RADIX}</style><style>${css}</style>${body}`);
				const fill = await page.$eval("button", one => globalThis.getComputedStyle(one).backgroundColor);
				expect(hex(new Color(fill))).to.equal(hex(radixScale(`#${brand}`, { mode })[9]));
				const { violations, passes } = await browser.axe({ runOnly: ["color-contrast"] });
				expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).to.deep.equal([]);
				expect(passes[0].nodes.length).to.be.at.least(10);
			});
		}
	}
});
