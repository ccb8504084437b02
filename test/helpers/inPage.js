// Runs the modules of tools/browser/ on pages that are held in memory, with one browser for a suite.
import axe from "axe-core";
import "colorjs-helmlab";
import { treeOfPage } from "../../build/tools/browser/inPage/tree.js";
import { watchPage } from "../../build/tools/browser/inPage/watch.js";
import { catalogOf } from "../../build/tools/browser/readFrame.js";
import { requestsOf } from "../../build/tools/browser/requests.js";
import { openTab } from "../../build/tools/browser/tab.js";
import { useBrowser } from "./browser.js";

export const ORIGIN = "http://localhost";

const PLAIN = "body{margin:0;font:16px/20px sans-serif} p{margin:0}";

/** Gives the enclosing suite a page of 400 by 400 pixels, or skips the suite. No request leaves the browser. */
export function usePage() {
	const browser = useBrowser();
	let files = {};

	before(async () => {
		await browser.page.addInitScript(watchPage);
		await browser.page.route("**", route => {
			const answer = files[route.request().url().replace(ORIGIN, "")];
			const contentType = route.request().url().endsWith(".css") ? "text/css" : "text/html; charset=utf-8";
			return route.fulfill(
				typeof answer === "string"
					? { body: answer, contentType }
					: (answer ?? { status: 404, body: "Not found" }),
			);
		});
	});

	/**
	 * Loads a page, in which `tree` is a global.
	 *
	 * @param others More files by their paths, as texts or as Playwright's answers.
	 */
	async function show(html, others = {}) {
		files = { "/": `<!doctype html><style>${PLAIN}</style><body>${html}`, ...others };
		await browser.page.goto(ORIGIN);
		await browser.page.evaluate(`globalThis.tree = (${treeOfPage})(); 0`);
	}

	/** Loads a page as a tab. */
	async function open(html, { others, ...options } = {}) {
		const { page } = browser;
		const requests = { ...requestsOf(page), quiet() {} };
		await show(html, others);
		const session = await page.context().newCDPSession(page);
		return openTab({ page, requests }, session, {
			axe: axe.source,
			excluded: [],
			trials: [],
			catalog: catalogOf(),
			onServed() {},
			...options,
		});
	}

	return {
		get page() {
			return browser.page;
		},
		show,
		evaluate: (...args) => browser.page.evaluate(...args),

		/** Makes the page's global `name` of what a function of `inPage/` returns for some JavaScript. */
		define: (name, make, args = "tree") =>
			browser.page.evaluate(`globalThis.${name} = (${make})(${args}); 0`),

		open,

		/** Loads a page, and reads it as it loaded. `looks` has the texts of each state, and `texts` those at rest. */
		async read(html, options) {
			const tab = await open(html, options);
			await tab.fingerprint();
			const looks = await tab.read(() => {});
			return { tab, looks, texts: Object.fromEntries(looks[0].texts.map(text => [text.selector, text])) };
		},
	};
}
