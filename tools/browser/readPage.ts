// Reads one page at one width, in every theme that it can show.

import type { JSHandle } from "playwright-core";
import { isLibrary, type PageReading, type PageText } from "../check/index.js";
import { modeInName, type Mode, type Omission } from "../design/index.js";
import { codeOfPage, switchboardOfPage, type Switchboard } from "./inPage/switches.js";
import type { Look, Tab } from "./tab.js";
import { fitsPage, forcedThemes, isNamedIn, themeOf, type Theme, type ThemeSwitch } from "./themes.js";

export interface PageOptions {
	switchesIn(css: string): ThemeSwitch[];
	/** Is told of each state before it is read. */
	onState(name: string): void;
}

export interface PageLooks {
	readings: Omit<PageReading, "page" | "width">[];
	/** The themes that the site may never show. */
	skipped: Omission[];
}

/** A loaded page, with its theme switches. */
interface Switched {
	tab: Tab;
	device: Mode;
	asksDevice: boolean;
	switches: ThemeSwitch[];
	board: JSHandle<Switchboard>;
	/** The places of the switches that the page has an element for, of those that are on, and of those that it uses. */
	fitting: number[];
	loaded: number[];
	inUse: number[];
}

async function switchedOf(tab: Tab, device: Mode, { switchesIn }: PageOptions): Promise<Switched> {
	const css = [...tab.sheets.values()].join("\n");
	const switches = switchesIn(css);
	const board = await tab.main.tree.evaluateHandle(
		switchboardOfPage,
		switches.map(({ parts }) => parts),
	);
	const states = await board.evaluate(({ asLoaded }) => asLoaded);
	const fitting = [...switches.keys()].filter(i => fitsPage(switches[i], states[i]));
	const asksDevice = /prefers-color-scheme|light-dark\(|color-scheme:[^;}]*(light dark|dark light)/i.test(
		css,
	);
	const [loaded, inUse] = [fitting.filter(i => states[i].isOn), fitting.filter(i => states[i].isInUse)];
	return { tab, device, asksDevice, switches, board, fitting, loaded, inUse };
}

/** The page's code, and whether it is all that could turn a theme on. Without a script file, a server may do so. */
async function codeOf({
	tab: { page, main, sheets },
}: Switched): Promise<{ code: string; isWhole: boolean }> {
	const { inline, urls } = await main.tree.evaluate(codeOfPage);
	const files = await page.evaluate(
		own =>
			Promise.all(
				own.map(url =>
					fetch(url).then(
						response => response.text(),
						() => undefined,
					),
				),
			),
		urls,
	);
	// A library has themes that most of its users never turn on.
	const hasLibrary = [...sheets.values()].some(isLibrary);
	return {
		code: [inline, ...files].join("\n"),
		isWhole: hasLibrary || (urls.length > 0 && !files.includes(undefined)),
	};
}

/** Whether a text takes a colour from a token that a script sets. The script may set another with each theme. */
export function followsScript({ text, fills }: PageText, scripted: Set<string>): boolean {
	return [text, ...fills]
		.flatMap(({ inputs }) => inputs)
		.some(
			({ selectors, property }) =>
				property.startsWith("--") && (selectors.length === 0 || scripted.has(property)),
		);
}

/** @param tabs The page as it loaded on a light device, and on a dark one. */
export async function readPage(tabs: Tab[], options: PageOptions): Promise<PageLooks> {
	const all = await Promise.all(tabs.map((tab, i) => switchedOf(tab, i === 0 ? "light" : "dark", options)));
	const known = new Set<string>();
	const skipped: Omission[] = [];
	const assume = (name: string, reason: string): unknown =>
		skipped.push({ kind: "assumed", path: [`the theme ${name}`], reason });

	/** Returns nothing for a theme that looks as one that has been read. */
	async function looksIn(
		{ tab }: Switched,
		theme: Pick<Theme, "name" | "selector">,
		fingerprint: string,
	): Promise<Look[]> {
		const key = `${theme.selector} ${fingerprint}`;
		if (known.has(key)) {
			return [];
		}
		known.add(key);
		return tab.read(state => options.onState(state === "rest" ? theme.name : `${theme.name}, ${state}`));
	}
	const readingsOf = (
		looks: Look[],
		{ device }: Switched,
		{ name, selector }: Pick<Theme, "name" | "selector">,
	): PageLooks["readings"] =>
		looks.map(look => ({ ...look, id: [device, name, selector].join(), name, theme: selector }));

	const real = all.map(({ switches, loaded, device, asksDevice }) =>
		themeOf(
			loaded.map(i => switches[i]),
			device,
			asksDevice,
		),
	);
	const fingerprints = await Promise.all(tabs.map(tab => tab.fingerprint()));
	const asLoaded = await Promise.all(all.map((one, i) => looksIn(one, real[i], fingerprints[i])));
	const readings = asLoaded.flatMap((looks, i) => readingsOf(looks, all[i], real[i]));

	// A theme that the page came to by itself is read only as the page set it. Its script may do more than set a class.
	const themesOf = (one: Switched, usable: number[]): Theme[] =>
		forcedThemes(one.switches, usable, one.loaded)
			.map(({ off, on }) => {
				const places = [...one.loaded.filter(i => !off.includes(i)), ...on];
				return {
					off,
					on,
					...themeOf(
						places.map(i => one.switches[i]),
						one.device,
						one.asksDevice,
					),
				};
			})
			.filter(({ selector }) => !real.some(theme => theme.selector === selector));
	for (const one of all.filter(({ device, asksDevice }) => device === "light" || asksDevice)) {
		const { switches, fitting, inUse, tab, board } = one;
		if (themesOf(one, fitting).length === 0) {
			continue;
		}
		const { code, isWhole } = await codeOf(one);
		const usable = fitting.filter(i => !isWhole || inUse.includes(i) || isNamedIn(code, switches[i]));
		fitting
			.filter(i => !usable.includes(i) && !one.loaded.includes(i) && modeInName(switches[i].name) !== "light")
			.forEach(i =>
				assume(
					switches[i].name,
					"nothing on the page turns it on, so it was not read. If your server does, turn it on with --setup",
				),
			);
		const scripted = new Set(code.match(/(?<=setProperty\(\s*["'`])--[\w-]+/g));
		for (const theme of themesOf(one, usable)) {
			await board.evaluate((own, { off, on }) => own.set(off, on), theme);
			const looks = await looksIn(one, theme, await tab.fingerprint());
			const isNew =
				theme.on.length > 1 || theme.on.some(i => switches[i].isUnnamed || switches[i].levels.length > 2);
			for (const text of looks.flatMap(({ texts }) => texts)) {
				Object.assign(
					text,
					isNew && { isNewlyRead: true },
					followsScript(text, scripted) && { isUnreal: true },
				);
			}
			if (looks.some(({ texts }) => texts.some(({ isUnreal }) => isUnreal))) {
				assume(
					theme.name,
					"a script sets some of its colours, so texts in those were not judged in it. Turn it on with --setup",
				);
			}
			readings.push(...readingsOf(looks, one, theme));
		}
	}
	return { readings, skipped };
}
