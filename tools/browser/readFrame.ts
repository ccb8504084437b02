// Reads one document, the page's or a frame's, as it stands.

import type Color from "colorjs.io";
import type { CDPSession, Frame, JSHandle } from "playwright-core";
import { type PagePaint, type PageText, type ServedDeclaration, type Trial } from "../check/index.js";
import { groupBy, memoized } from "../common/index.js";
import { wcagRatio } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";
import { markInteractive } from "./inPage/interactive.js";
import { judgeOfPage } from "./inPage/judge.js";
import { ledgerOfPage } from "./inPage/ledger.js";
import { painterOfPage, type MarkedPaint } from "./inPage/paints.js";
import { reachOnPage } from "./inPage/reach.js";
import { readerOfPage, type MarkedText, type Parts, type Reader } from "./inPage/reader.js";
import { stageOfPage, type Scene } from "./inPage/stage.js";
import { stylesOfPage, type PlacedTrial } from "./inPage/styles.js";
import { treeOfPage, type Tree } from "./inPage/tree.js";
import { followedBy, markersOf } from "./markers.js";
import { withPixels } from "./pixels.js";
import { INTERACTIONS, type Interaction } from "./states.js";

/** The declarations of all the pages of a run. Each is one object, with a number, however many pages have it. */
export interface Catalog {
	all: ServedDeclaration[];
	idOf(declaration: ServedDeclaration): number;
}

export interface FrameOptions {
	axe: string;
	excluded: string[];
	trials: Trial[][];
	catalog: Catalog;
	onServed(declarations: ServedDeclaration[]): void;
	/** Whether stylesheets are checked too, so that it matters which of their rules the pages show. */
	hasSource: boolean;
}

export interface OpenFrame {
	tree: JSHandle<Tree>;
	parts: JSHandle<Parts>;
	reader: JSHandle<Reader>;
	/** The places to scroll to at which a script changes the page. */
	stops: number[];
}

export interface FrameReader extends OpenFrame {
	/** Whether it has a dialog, and closed `<details>`. */
	needs: Scene;
	/** A selector for what each interaction may change. */
	scopes: Record<Interaction, string>;
	/** The paints whose rules match an element now. */
	matching(): Promise<ServedDeclaration[]>;
	/** Measures the texts that the reader's last survey found. */
	measure(): Promise<PageText[]>;
}

/** A page that has loaded is at rest once its colours have stayed the same for this long. */
const REST_MS = 400;

export function catalogOf(): Catalog {
	const all: ServedDeclaration[] = [];
	const idOfText = memoized((text: string) => all.push(JSON.parse(text)) - 1);
	return { all, idOf: declaration => idOfText(JSON.stringify(declaration)) };
}

/** axe-core cuts its ratio to two decimals. The exact one takes its place, unless a text shadow has a part in it. */
function withExactRatio(text: MarkedText): MarkedText {
	const exact = text.colors && wcagRatio(...(text.colors.map(colorOfText) as [Color, Color]));
	return exact && Math.abs(exact - (text.ratio as number)) < 0.011 ? { ...text, ratio: exact } : text;
}

/** Puts our code in a frame, scrolls through it, and waits for it to come to rest. */
export async function openFrame(frame: Frame, { axe, excluded }: FrameOptions): Promise<OpenFrame> {
	await frame.evaluate(`${axe};0`);
	const tree = await frame.evaluateHandle(treeOfPage);
	const [stage, ledger, painter, judge] = await Promise.all([
		tree.evaluateHandle(stageOfPage),
		tree.evaluateHandle(ledgerOfPage),
		tree.evaluateHandle(painterOfPage),
		tree.evaluateHandle(judgeOfPage),
	]);
	const reachOf = await frame.evaluateHandle(reachOnPage, [tree, stage] as const);
	const parts = (await frame.evaluateHandle(own => own as unknown, {
		tree,
		stage,
		ledger,
		painter,
		judge,
		reachOf,
		excluded,
	})) as JSHandle<Parts>;
	const reader = await parts.evaluateHandle(readerOfPage);
	const stops = await stage.evaluate(own => own.scrollThrough());
	await reader.evaluate((own, ms) => own.comeToRest(ms), REST_MS);
	return { tree, parts, reader, stops };
}

/** Applies the trials to a frame, and gives each declaration its marker. Returns a function that gives those whose rules match. */
async function markStyles(
	{ tree }: OpenFrame,
	{ trials, catalog, onServed }: FrameOptions,
): Promise<FrameReader["matching"]> {
	const styles = await tree.evaluateHandle(stylesOfPage);
	const declarations = async (): Promise<ServedDeclaration[]> =>
		JSON.parse(await styles.evaluate(own => JSON.stringify(own.declarations())));
	for (const round of trials.filter(some => some.some(({ kind }) => kind !== "file"))) {
		const places = groupBy((await declarations()).entries(), ([, declaration]) => catalog.idOf(declaration));
		const placed = round.flatMap((trial): PlacedTrial[] =>
			"declaration" in trial
				? (places.get(catalog.idOf(trial.declaration)) ?? []).map(([place]) => ({ ...trial, place }))
				: trial.kind === "class"
					? [trial]
					: [],
		);
		await styles.evaluate((own, json) => own.edit(JSON.parse(json)), JSON.stringify(placed));
	}
	const ids = (await declarations()).map(catalog.idOf);
	const served = ids.map(id => catalog.all[id]);
	const idOf = new Map(served.map((one, place) => [one, ids[place]]));
	onServed(served);
	await styles.evaluate(
		(own, json) => own.mark(JSON.parse(json)),
		JSON.stringify(markersOf(served, one => idOf.get(one) as number)),
	);
	return async () => (await styles.evaluate(own => own.matching())).map(place => served[place]);
}

/** @param sheets The text of each of the page's stylesheets. */
export async function readerOfFrame(
	frame: OpenFrame,
	sheets: string[],
	session: CDPSession,
	options: FrameOptions,
): Promise<FrameReader> {
	const { tree, parts, reader } = frame;
	const needs = await parts.evaluate(({ stage }) => stage.prepare());
	const matching = await markStyles(frame, options);
	const [hover, focus] = await Promise.all(
		INTERACTIONS.map(state => tree.evaluate(markInteractive, { sheets, state })),
	);

	const sourcesOf = memoized((key: string): Pick<PagePaint, "from" | "inputs"> => {
		const [color, marker] = key.split("|");
		const [inputs, own] = [marker, marker.split("/")[0]].map(ids =>
			(ids.match(/\d+/g) ?? []).map(id => options.catalog.all[Number(id)]),
		);
		return { inputs, from: followedBy(color, own) };
	});
	const paintOf = ({ marker, ...paint }: MarkedPaint): PagePaint => ({
		...paint,
		...sourcesOf(`${paint.color}|${marker}`),
	});

	async function measure(): Promise<PageText[]> {
		const json = await reader.evaluate(async own => JSON.stringify(await own.measure()));
		const texts = await withPixels((JSON.parse(json) as MarkedText[]).map(withExactRatio), frame, session);
		return texts.map(text => ({ ...text, text: paintOf(text.text), fills: text.fills.map(paintOf) }));
	}
	return { ...frame, needs, scopes: { hover, focus }, measure, matching };
}
