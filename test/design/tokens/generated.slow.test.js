import { expect } from "chai";
import { readSheets } from "../../../dist/design/tokens/read/css/sheets.js";
import { sourcesOf } from "../../../dist/design/tokens/read/sources.js";
import { useBrowser } from "../../helpers/browser.js";
import { hex } from "../../helpers/colors.js";
import { NAMES, randomSheet } from "../../helpers/randomSheet.js";

const SHEETS = Number(process.env.SHEETS ?? 120);

/** Builds a chain of elements in the page, and returns the computed values on the innermost. */
function valuesInPage({ css, chain, names }) {
	const { document } = globalThis;
	document.head.innerHTML = `<style>${css}</style>`;
	document.body.replaceChildren();
	let element;
	for (const [level, { tag, attributes }] of chain.entries()) {
		element =
			[document.documentElement, document.body][level] ??
			element.appendChild(document.createElement(tag || "span"));
		element.getAttributeNames().forEach(name => element.removeAttribute(name));
		attributes.forEach(([name, value]) => element.setAttribute(name, value));
	}
	return names.map(name => globalThis.getComputedStyle(element).getPropertyValue(name));
}

describe("generated stylesheets, against Chromium", () => {
	const browser = useBrowser();

	it("have the same computed values in every theme and context, or list them", async function () {
		this.timeout(600_000);
		let compared = 0;
		await browser.page.setContent("<!doctype html>");
		for (let seed = 1; seed <= SHEETS; seed++) {
			const css = randomSheet(seed);
			const [{ themes }] = readSheets(sourcesOf({ "a.css": css }), {});
			const unread = themes.rules
				.filter(({ obstacle }) => obstacle)
				.flatMap(({ declarations }) => declarations.map(({ name }) => name));
			// What is listed as unreadable may differ, and so may what takes its value from that.
			const doubtful = themes.cascade.dependentsOf(unread);
			const names = NAMES.filter(name => !doubtful.has(name) && !doubtful.has("--mode"));
			for (const theme of [...themes.pages, ...themes.contexts(() => true)]) {
				const { chain, environment } = theme.page;
				// A state such as :has(), a shadow host, and a style query that is only assumed, have no plain markup.
				const isAssumed = [...environment.keys()].some(name => name.startsWith("style"));
				if (isAssumed || chain.some(({ tag, states }) => states.size > 0 || tag === ":host")) {
					continue;
				}
				await browser.page.setViewportSize({ width: environment.get("width") ?? 1920, height: 1080 });
				await browser.page.emulateMedia({
					media: environment.get("media") ?? "screen",
					colorScheme: environment.get("prefers-color-scheme") ?? "light",
					contrast: environment.get("prefers-contrast") ?? "no-preference",
					forcedColors: environment.get("forced-colors") ?? "none",
				});
				const elements = chain.map(({ tag, attributes }) => ({ tag, attributes: [...attributes] }));
				const theirs = await browser.page.evaluate(valuesInPage, { css, chain: elements, names });
				const ours = names.map(name => theme.get(name)?.text ?? "");
				const asHex = values => values.map(value => value && hex(value));
				expect(asHex(ours), `seed ${seed}, ${JSON.stringify(elements)}`).to.deep.equal(asHex(theirs));
				compared += names.length;
			}
		}
		expect(compared).to.be.above(20 * SHEETS);
	});
});
