import tailwind from "@tailwindcss/postcss";
import { expect } from "chai";
import { theme } from "colorjs-helmlab/design";
import postcss from "postcss";
import { useBrowser } from "../../helpers/browser.js";
import { hex } from "../../helpers/colors.js";
import { BRANDS, isPrimaryHover, PAINTED } from "../../helpers/painted.js";
import { ROOT } from "../../helpers/project.js";

const TEXT = PAINTED.filter(pair => pair.isText);

/** Every text pair as a button. Its fill comes with a real hover or a real focus, by turns. */
function componentOf({ front, fill, backdrop }, i) {
	const state = i % 2 ? "hover" : "focus";
	return `<div class="bg-${backdrop} p-1"><button id="pair${i}" class="p-1 text-sm ${front} ${fill ? `${state}:bg-${fill}` : ""}">Label</button></div>`;
}

const PAGE = ["light", "dark"]
	.map(
		mode =>
			`<div class="${mode} flex flex-wrap">${TEXT.map((pair, i) => (pair.mode === mode ? componentOf(pair, i) : "")).join("")}</div>`,
	)
	.join("");

async function compiled(css, classes) {
	const source = `@import "tailwindcss" source(none); @source inline("${classes}"); ${css}`;
	return (await postcss([tailwind()]).process(source, { from: `${ROOT}/${Math.random()}.css` })).css;
}

describe("a theme, compiled by Tailwind 4 and painted by Chromium", () => {
	const browser = useBrowser();
	const classes = [...PAGE.matchAll(/class="(.*?)"/g)].map(match => match[1]).join(" ");

	async function failuresOf(result) {
		const { page } = browser;
		await page.setViewportSize({ width: 1200, height: 600 });
		await page.setContent(
			`<!doctype html><style>${await compiled(result.tokens.shadcn(), classes)}</style>${PAGE}`,
		);
		const session = await page.context().newCDPSession(page);
		await session.send("DOM.enable");
		await session.send("CSS.enable");
		const { root } = await session.send("DOM.getDocument");
		const { nodeIds } = await session.send("DOM.querySelectorAll", {
			nodeId: root.nodeId,
			selector: "button",
		});
		await Promise.all(
			nodeIds.map(nodeId =>
				session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses: ["hover", "focus"] }),
			),
		);
		const { violations, passes } = await browser.axe({ runOnly: ["color-contrast"] });
		await session.detach();
		const failing = violations.flatMap(({ nodes }) =>
			nodes.map(({ target }) => TEXT[target[0].slice("#pair".length)]),
		);
		expect(failing.length + passes[0].nodes.length).to.equal(101);
		return failing;
	}

	for (const brand of BRANDS) {
		it(`passes axe-core for ${brand}, but for a hover that it warns of`, async () => {
			const exact = theme(brand);
			const failing = await failuresOf(exact);
			expect(failing.filter(pair => !isPrimaryHover(pair))).to.deep.equal([]);
			expect(failing.length > 0).to.equal(
				exact.checks.some(({ roles }) => roles?.[0] === "primary-foreground"),
			);
			expect(await failuresOf(theme(brand, { adjustBrand: true }))).to.deep.equal([]);
		});
	}

	it("paints each role's own 8-bit value from the shortened oklch(), also through light-dark()", async () => {
		for (const [i, brand] of BRANDS.entries()) {
			const result = theme(brand);
			const cells = ["light", "dark"].flatMap(mode => Object.keys(result[mode]).map(role => [mode, role]));
			const css = result.tokens.shadcn({ lightDark: i % 2 === 1 });
			await browser.page.setContent(
				`<style>${css}</style>${cells.map(([mode, role]) => `<p class="${mode}" style="color: var(--${role})">`).join("")}`,
			);
			const shown = await browser.page.$$eval("p", all => {
				const context = new globalThis.OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
				return all.map(p => {
					context.fillStyle = globalThis.getComputedStyle(p).color;
					context.fillRect(0, 0, 1, 1);
					return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
				});
			});
			expect(shown.map(bytes => hex(`rgb(${bytes})`))).to.deep.equal(
				cells.map(([mode, role]) => hex(result[mode][role])),
			);
		}
	});
});
