// Reads one loaded page in every state.

import type Color from "colorjs.io";
import type { Page } from "playwright-core";
import {
	DARK_DEVICE,
	preludesInTheme,
	type PageReading,
	type PageText,
	type ServedDeclaration,
	type Trial,
} from "../check/index.js";
import { groupBy } from "../common/index.js";
import { modeInName, wcagRatio, type Mode } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";
import { attributor } from "./dye.js";
import { settle, showWholePage } from "./inPage/prepare.js";
import { stylesOfPage } from "./inPage/styles.js";
import { textsOfPage, type AxeText } from "./inPage/texts.js";
import { withPixels } from "./pixels.js";
import { sheetTextsOf, statesOfPage, type ThemeSwitch } from "./states.js";

export interface PageOptions {
	name: string;
	device: Mode;
	trials: Trial[];
	axe: string;
	/** Makes one object of a declaration, however many pages have it. */
	intern(declaration: ServedDeclaration): ServedDeclaration;
	switchesIn(css: string): ThemeSwitch[];
	/** The texts of the states that this page has been read in, by what they looked like. */
	known: Map<string, PageText[]>;
	/** Is told of each state before it is read. */
	onState(name: string): void;
}

/** axe-core cuts its ratio to two decimals. The exact one takes its place, unless a text shadow has a part in it. */
function withExactRatio(text: AxeText): AxeText {
	const exact = text.colors && wcagRatio(...(text.colors.map(colorOfText) as [Color, Color]));
	return exact && Math.abs(exact - (text.ratio as number)) < 0.011 ? { ...text, ratio: exact } : text;
}

const ALL_OFF: ThemeSwitch = { name: "light", selector: "", attributes: [] };

/** Whether a page loaded with its dark switch on, and has no light one, so that its light theme shows only with all of them off. */
function hidesLightTheme(switches: ThemeSwitch[], areOn: boolean[]): boolean {
	const modes = switches.map(({ name }) => modeInName(name));
	return modes.some((mode, i) => mode === "dark" && areOn[i]) && !modes.includes("light");
}

export async function readPage(page: Page, options: PageOptions): Promise<PageReading[]> {
	const { name, device, known } = options;
	const session = await page.context().newCDPSession(page);
	await page.evaluate(showWholePage);
	const sheets = await sheetTextsOf(session);
	const switches = options.switchesIn(sheets.join("\n"));
	const asksDevice = sheets.some(text => /prefers-color-scheme|light-dark\(/i.test(text));
	await page.evaluate(options.axe);
	const [styles, reader] = [await page.evaluateHandle(stylesOfPage), await page.evaluateHandle(textsOfPage)];
	const served = (
		JSON.parse(await styles.evaluate(own => JSON.stringify(own.declarations()))) as ServedDeclaration[]
	).map(options.intern);
	const attribute = attributor(served, styles, reader);

	const trials = groupBy(options.trials, ({ declaration }) => declaration);
	const edits = served.flatMap((declaration, place) =>
		(trials.get(declaration) ?? []).map(({ value, theme }) => ({
			place,
			value,
			preludes:
				theme === undefined ? undefined : preludesInTheme(declaration.selectors.at(-1) as string, theme),
		})),
	);
	await styles.evaluate(
		(own, all) => all.forEach(({ place, value, preludes }) => own.edit(place, value, preludes)),
		edits,
	);

	async function textsIn(scope: string | undefined): Promise<PageText[]> {
		const json = await reader.evaluate(
			async (own, selector) => JSON.stringify(await own.read(selector)),
			scope,
		);
		const texts = (JSON.parse(json) as AxeText[]).map(withExactRatio);
		await attribute(texts);
		return withPixels(texts, reader, session);
	}

	const switchTo = (chosen: ThemeSwitch | undefined): Promise<boolean[]> =>
		styles.evaluate((own, [on, all]) => own.switchTo(on, all), [
			chosen?.attributes,
			switches.map(({ attributes }) => attributes),
		] as const);
	const hidden = device === "light" && hidesLightTheme(switches, await switchTo(undefined)) ? [ALL_OFF] : [];

	const readings: PageReading[] = [];
	for await (const { state, depth, scope } of statesOfPage(page, session, sheets)) {
		for (const chosen of [undefined, ...hidden, ...switches]) {
			const areOn = await switchTo(chosen);
			const on = chosen ?? switches.findLast((_, i) => areOn[i]);
			const theme = on?.selector ?? (device === "dark" && asksDevice ? DARK_DEVICE : "");
			options.onState(`${on?.name ?? device}${state === "rest" ? "" : `, ${state}`}`);
			await page.evaluate(settle);
			const look = `${state} ${depth} ${await reader.evaluate(own => own.fingerprint())}`;
			known.set(look, known.get(look) ?? (await textsIn(scope)));
			readings.push({
				page: name,
				id: [device, chosen?.name, chosen?.selector, state, depth].join(),
				name: on?.name ?? device,
				theme,
				state,
				texts: known.get(look) as PageText[],
			});
		}
	}
	return readings;
}
