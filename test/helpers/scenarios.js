import { contextsOf } from "../../build/tools/stylesheet/contexts.js";
import { propertyOn } from "../../build/tools/stylesheet/scenario.js";
import { readSheets } from "../../build/tools/stylesheet/sheet.js";

/** The first entry of a stylesheet, as `check` reads it. Other files are there to be imported. */
export function sheetOf(css, files = {}, options = {}) {
	return readSheets(new Map([["a.css", css]]), {
		read: path => files[path],
		isForChecking: true,
		...options,
	})[0];
}

export const contextPagesOf = sheet =>
	contextsOf(sheet, { isWanted: () => true }).map(({ scenario }) => scenario);

/** Each page's name, with the text of a property there. */
export const valuesOn = (scenarios, name = "--a") =>
	scenarios.map(scenario => `${scenario.name}: ${propertyOn(scenario, name)?.text}`);

/** The properties whose values are not listed as unreadable or assumed, and take nothing from one that is. */
export function certainAmong(names, { stylesheet, cascade }) {
	const unread = stylesheet.rules.filter(({ obstacle, assumption }) => obstacle || assumption);
	const doubtful = cascade.dependentsOf(
		unread.flatMap(({ declarations }) => declarations.map(({ name }) => name)),
	);
	const isInDoubt = doubtful.has("--mode") || stylesheet.gaps.some(({ kind }) => kind === "assumed");
	return isInDoubt ? [] : names.filter(name => !doubtful.has(name));
}

/** Builds a chain of elements in a browser's page, and returns the computed values on the innermost. */
function valuesInPage({ css, chain, names }) {
	const { document } = globalThis;
	if (document.head.firstChild?.textContent !== css) {
		document.head.replaceChildren(Object.assign(document.createElement("style"), { textContent: css }));
	}
	document.body.replaceChildren();
	let element;
	for (const [level, { tag, attributes }] of chain.entries()) {
		element =
			[document.documentElement, document.body][level] ??
			element.appendChild(document.createElement(tag || "span"));
		element.getAttributeNames().forEach(name => element.removeAttribute(name));
		attributes.forEach(([name, value]) => element.setAttribute(name, value));
	}
	const classes = element.className;
	// A name with a dot is a utility, whose background is read. It has the element to itself.
	return names.map(name => {
		if (name[0] !== ".") {
			return globalThis.getComputedStyle(element).getPropertyValue(name);
		}
		element.className = `${classes} ${name.slice(1)}`;
		return globalThis.getComputedStyle(element).backgroundColor;
	});
}

/** What a browser computes on a page. There is no answer for a state such as `:has()`, a shadow host or an assumed query. */
export async function valuesInBrowser(browser, css, { scene: { chain, environment } }, names) {
	const known = ["width", "media", "prefers-color-scheme", "prefers-contrast", "forced-colors"];
	const isAssumed = [...environment.keys()].some(name => !known.includes(name));
	if (isAssumed || chain.some(({ tag, states }) => states.size > 0 || tag.startsWith(":"))) {
		return undefined;
	}
	await browser.page.setViewportSize({
		width: Math.round(environment.get("width") ?? 1920),
		height: 1080,
	});
	await browser.page.emulateMedia({
		media: environment.get("media") ?? "screen",
		colorScheme: environment.get("prefers-color-scheme") ?? "light",
		contrast: environment.get("prefers-contrast") ?? "no-preference",
		forcedColors: environment.get("forced-colors") ?? "none",
	});
	const elements = chain.map(({ tag, attributes }) => ({ tag, attributes: [...attributes] }));
	return browser.page.evaluate(valuesInPage, { css, chain: elements, names });
}
