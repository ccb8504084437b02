// The text of a page's stylesheets, from which its themes and its hover and focus rules are found.

import type { CDPSession } from "playwright-core";
import { withoutCredentials } from "./landing.js";
import type { OpenFrame } from "./readFrame.js";
import type { Requests } from "./requests.js";

export interface Sheets {
	/** By their URLs. Those that stand in the page are under `""`. */
	sheets: Map<string, string>;
	/** The URLs of those that the page applies, and whose text cannot be had. */
	lost: string[];
}

/** The rules, as they now stand, of the linked stylesheets that a script has added to. */
function grownSheetsIn({ tree }: OpenFrame): Promise<string[]> {
	return tree.evaluate(({ rulesOf }) =>
		[...helmlabWatch.grownSheets].flatMap(sheet => [...rulesOf(sheet)].map(({ cssText }) => cssText)),
	);
}

export async function sheetsOf(
	session: CDPSession,
	requests: Pick<Requests, "stylesheet">,
	frames: OpenFrame[],
): Promise<Sheets> {
	const headers: { styleSheetId: string; url: string }[] = [];
	session.on("CSS.styleSheetAdded", ({ header: { styleSheetId, sourceURL, isInline, isConstructed } }) =>
		headers.push({ styleSheetId, url: isInline || isConstructed ? "" : sourceURL }),
	);
	await session.send("DOM.enable");
	await session.send("CSS.enable");
	// A script may have removed a stylesheet by now.
	const textInDevTools = (styleSheetId: string): Promise<string> =>
		session.send("CSS.getStyleSheetText", { styleSheetId }).then(
			({ text }) => text,
			() => "",
		);
	const { sheets, lost }: Sheets = { sheets: new Map(), lost: [] };
	const add = (url: string, text: string): unknown =>
		sheets.set(url, url === "" ? `${sheets.get(url) ?? ""}\n${text}` : text);
	for (const { styleSheetId, url } of [...headers]) {
		// For a file that is not cached, DevTools asks the server again, which may answer otherwise or not at all.
		const response = requests.stylesheet(url);
		const received = await response?.text().catch(() => undefined);
		const text = received || (await textInDevTools(styleSheetId));
		if (response && received === undefined && text === "") {
			lost.push(withoutCredentials(url).replace(/\?.*/, ""));
		} else if (!text.startsWith("@layer helmlab")) {
			add(url, text);
		}
	}
	const grown = await Promise.all(frames.map(grownSheetsIn));
	grown.flat().forEach(rule => add("", rule));
	return { sheets, lost };
}
