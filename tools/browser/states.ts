// The states to read a page in: its theme switches, and forced hover and focus.

import type { CDPSession, Page } from "playwright-core";
import type { PageReading } from "../check/index.js";
import { groupBy, uniqueBy } from "../common/index.js";
import {
	isThemeQualifier,
	qualifiersOf,
	readSheets,
	rootQualifiersKey,
	selectorFor,
	themeNameOf,
} from "../stylesheet/index.js";
import { markInteractive } from "./inPage/prepare.js";
import type { RootAttributes } from "./inPage/styles.js";

export interface ThemeSwitch {
	name: string;
	selector: string;
	attributes: RootAttributes;
}

/** How deep hovered elements are told apart. A link in a row is read with the row hovered, and then with both. */
const MAX_DEPTH = 3;
const PSEUDO_CLASSES = { hover: ["hover"], focus: ["focus", "focus-visible", "focus-within"] };

/** The text of every stylesheet that a page has, whatever its origin. */
export async function sheetTextsOf(session: CDPSession): Promise<string[]> {
	const ids: string[] = [];
	session.on("CSS.styleSheetAdded", ({ header }) => ids.push(header.styleSheetId));
	await session.send("DOM.enable");
	await session.send("CSS.enable");
	const texts = await Promise.allSettled(
		ids.map(styleSheetId => session.send("CSS.getStyleSheetText", { styleSheetId })),
	);
	return texts.flatMap(one => (one.status === "fulfilled" ? one.value.text : []));
}

/** The themes of some CSS that a class or an attribute on `html` or `body` turns on. */
export function themeSwitchesIn(css: string): ThemeSwitch[] {
	const [{ themes, switches }] = readSheets(new Map([["page.css", css]]), { isForChecking: true });
	// `[data-theme=sepia] p { color: … }` makes a theme too, though it sets no token.
	const painted = switches.map(({ levels }) =>
		levels.slice(0, 2).map(features => features.filter(isThemeQualifier)),
	);
	const all = [
		...themes.filter(({ kind }) => kind === "theme"),
		...painted.map(levels => ({ name: themeNameOf(levels.flat()), levels })),
	];
	const settable = all.filter(
		({ levels }) =>
			levels.length <= 2 &&
			qualifiersOf(levels).length > 0 &&
			qualifiersOf(levels).every(({ kind }) => kind === "attribute"),
	);
	return uniqueBy(settable, ({ levels }) => rootQualifiersKey(levels)).map(({ name, levels }) => ({
		name,
		selector: selectorFor(levels),
		attributes: levels.map(features => features.filter(feature => feature.kind === "attribute")),
	}));
}

type Node = { nodeId: number; attributes?: string[]; children?: Node[]; shadowRoots?: Node[] };

function markedNodes(
	{ nodeId, attributes = [], children = [], shadowRoots = [] }: Node,
	attribute: string,
): [id: number, depth: number][] {
	const place = attributes.indexOf(attribute);
	const own: [number, number][] =
		place < 0 ? [] : [[nodeId, Math.min(Number(attributes[place + 1]), MAX_DEPTH)]];
	return [...own, ...[...shadowRoots, ...children].flatMap(child => markedNodes(child, attribute))];
}

/** Puts a page in each of its states in turn. `scope` matches the elements that the state may change. */
export async function* statesOfPage(
	page: Page,
	session: CDPSession,
	sheets: string[],
): AsyncGenerator<{ state: PageReading["state"]; depth: number; scope?: string }> {
	yield { state: "rest", depth: 0 };
	for (const state of ["hover", "focus"] as const) {
		const attribute = `data-helmlab-${state}`;
		const scope = await page.evaluate(markInteractive, { sheets, state, attribute });
		const nodes =
			scope === ":is()"
				? []
				: markedNodes((await session.send("DOM.getDocument", { depth: -1, pierce: true })).root, attribute);
		// A script may have removed a node by now.
		const force = (some: typeof nodes, forcedPseudoClasses: string[]): Promise<unknown> =>
			Promise.allSettled(
				some.map(([nodeId]) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
			);
		for (const [depth, own] of groupBy(nodes, ([, level]) => level)) {
			await force(own, PSEUDO_CLASSES[state]);
			yield { state, depth, scope };
		}
		await force(nodes, []);
	}
}
