// One loaded page, with its frames, ready to be read in any theme.

import type { CDPSession, ElementHandle, Frame, Page } from "playwright-core";
import type { PageReading, PageText, ServedDeclaration } from "../check/index.js";
import type { Omission } from "../design/index.js";
import type { Scene } from "./inPage/stage.js";
import type { Visit } from "./load.js";
import {
	openFrame,
	readerOfFrame,
	type FrameOptions,
	type FrameReader,
	type OpenFrame,
} from "./readFrame.js";
import { sheetsOf } from "./sheets.js";
import { attributeOf, nodesIn, statesOfPage, type DOMNode } from "./states.js";

/** The texts of one theme in one state. */
export type Look = Pick<PageReading, "state" | "depth" | "texts">;

export interface Tab {
	page: Page;
	main: FrameReader;
	/** The text of every stylesheet, by its URL. Those that stand in the page are under `""`. */
	sheets: Map<string, string>;
	/** What may hold text, and cannot be read. */
	unread: Omission[];
	/** The selectors of `excluded` that match something. */
	excluding: string[];
	/** The paints whose rules have matched an element, in any theme that was read. */
	matched: Set<ServedDeclaration>;
	/** The `class` attributes that may hold a Tailwind colour. */
	classLists: string[];
	/** A text that is the same for two themes, or two loads, in which the page looks the same at rest. */
	fingerprint(): Promise<string>;
	/** Reads the page in the theme of the last fingerprint. */
	read(onState: (state: string) => void): Promise<Look[]>;
}

/** A fade that scrolling starts moves on with each frame, so a short pause shows that it has ended. */
const SCROLLED_REST_MS = 100;

type AddTexts = (state: Look["state"], depth: number, texts: PageText[]) => void;

/** A frame, and the selector that leads into it. */
type Placed<T> = T & { path: string };

const unreadPart = (selector: string, reason: string): Omission => ({
	kind: "unsupported",
	path: [selector],
	reason,
});

/** Opens a frame, and those in it that are of its origin. The others that show are added to `unread`. */
async function openFrames(
	frame: Frame,
	path: string,
	options: FrameOptions,
	unread: Omission[],
): Promise<Placed<OpenFrame>[]> {
	const own = { ...(await openFrame(frame, options)), path };
	const all = [own];
	for (const child of frame.childFrames()) {
		const element = (await child.frameElement().catch(() => undefined)) as
			ElementHandle<HTMLIFrameElement> | undefined;
		const {
			selector,
			isExcluded = true,
			isShown,
			content,
		} = (await element?.evaluate(
			(box, [tree, reader]) => ({
				selector: tree.selectorOf(box),
				isExcluded: reader.isExcluded(box),
				isShown:
					!!box.closest("details") ||
					(box.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && box.clientWidth > 1),
				// A frame of another origin gives no document.
				content: box.contentDocument?.body?.childNodes.length,
			}),
			[own.tree, own.reader] as const,
		)) ?? {};
		if (!isExcluded && content) {
			all.push(...(await openFrames(child, `${path}${selector} >> `, options, unread)));
		} else if (!isExcluded && isShown && content === undefined) {
			unread.push(
				unreadPart(
					path + selector,
					"a frame of another origin is not read. Give it a --page of its own, or --exclude it",
				),
			);
		}
	}
	return all;
}

/** Marks what is left out or hidden, for the walk over the browser's own tree, and lists the canvases that may hold text. */
function surveyParts({
	parts,
	reader,
}: OpenFrame): Promise<{ canvases: string[]; excluding: string[]; classLists: string[] }> {
	return parts.evaluate(({ tree, excluded }, { isExcluded }) => {
		const all = tree.inside(document);
		const isOut = (element: Element): boolean =>
			isExcluded(element) || (!element.checkVisibility() && getComputedStyle(element).display !== "contents");
		all
			.filter(element => isOut(element))
			.forEach(element => element.toggleAttribute("data-helmlab-out", true));
		return {
			canvases: all.filter(one => helmlabWatch.canvases.has(one) && !isOut(one)).map(tree.selectorOf),
			classLists: [...new Set(all.map(one => one.getAttribute("class") ?? ""))].filter(names =>
				/\b(text|bg)-/.test(names),
			),
			excluding: excluded.filter(selector => all.some(element => element.matches(selector))),
		};
	}, reader);
}

function closedRootsIn(root: DOMNode): Omission[] {
	return nodesIn(root, node => attributeOf(node, "data-helmlab-out") !== undefined)
		.filter(({ shadowRoots }) => shadowRoots?.some(({ shadowRootType }) => shadowRootType === "closed"))
		.map(({ localName }) => unreadPart(`<${localName}>`, "a closed shadow root cannot be read"));
}

/** The page as it is comes first. Then come the page behind its dialog, and both with their `<details>` open. */
export function scenesFor(needs: Scene[]): Scene[] {
	const [hasDialog, hasDetails] = [needs.some(one => one.isDialog), needs.some(one => one.areDetailsOpen)];
	return (hasDetails ? [false, true] : [false]).flatMap(areDetailsOpen =>
		(hasDialog ? [true, false] : [false]).map(isDialog => ({ isDialog, areDetailsOpen })),
	);
}

/** How much of a text shows. A script may fade a text out while it is off the screen. */
function presenceOf({ unmeasured, text, opacity }: PageText): number {
	return unmeasured === "hidden" ? 0 : text.opacity * opacity;
}

/** Adds texts to those of a state. Of the looks of one text, only those in which it shows the most are kept. */
export function addTexts(known: Map<string, PageText[]>, texts: PageText[]): void {
	for (const text of texts) {
		const earlier = known.get(text.selector) ?? [];
		const gain = earlier.length > 0 ? presenceOf(text) - presenceOf(earlier[0]) : 1;
		if (gain > 0 || (gain === 0 && !text.unmeasured)) {
			known.set(text.selector, gain > 0 ? [text] : [...earlier, text]);
		}
	}
}

export async function openTab(
	{ page, requests }: Visit,
	session: CDPSession,
	options: FrameOptions,
): Promise<Tab> {
	const unread: Omission[] = [];
	const opened = await openFrames(page.mainFrame(), "", options, unread);
	// Scrolling may have made the page ask for more.
	await requests.quiet();
	const { sheets, lost } = await sheetsOf(session, requests, opened);
	unread.push(
		...lost.map(url =>
			unreadPart(url, "the browser did not keep this stylesheet, so its states and themes were not read"),
		),
	);
	const frames: Placed<FrameReader>[] = [];
	const [excluding, classLists]: string[][] = [[], []];
	for (const frame of opened) {
		frames.push({
			...(await readerOfFrame(frame, [...sheets.values()], session, options)),
			path: frame.path,
		});
		const parts = await surveyParts(frame);
		unread.push(
			...parts.canvases.map(selector =>
				unreadPart(frame.path + selector, "the text on a canvas cannot be read"),
			),
		);
		classLists.push(...parts.classLists);
		excluding.push(...parts.excluding);
	}
	const { root } = await session.send("DOM.getDocument", { depth: -1, pierce: true });
	const nodes = nodesIn(root);
	const [main] = frames;
	const matched = new Set<ServedDeclaration>();
	const scenes = scenesFor(frames.map(({ needs }) => needs));

	const survey = (
		{ reader }: FrameReader,
		scope: { selector?: string; isInView?: boolean } = {},
	): Promise<number> => reader.evaluate((own, where) => own.survey(where), scope);
	const enter = (scene: Scene): Promise<unknown> =>
		Promise.all(frames.map(({ parts }) => parts.evaluate(({ stage }, next) => stage.enter(next), scene)));
	async function textsOf({ measure, path }: Placed<FrameReader>): Promise<PageText[]> {
		const texts = await measure();
		return path === ""
			? texts
			: texts.map(text => ({ ...text, selector: path + text.selector, isNewlyRead: true }));
	}

	/** Reads the texts that show only while they are scrolled to, in each state. A stop that shows none is not visited again. */
	async function readStops(frame: Placed<FrameReader>, add: AddTexts): Promise<void> {
		const { parts, reader, stops, scopes } = frame;
		const newTexts = async (): Promise<PageText[]> =>
			(await textsOf(frame)).map(text => ({ ...text, isNewlyRead: true }));
		frame.stops = [];
		for (const stop of stops) {
			if (await parts.evaluate(({ stage }, to) => stage.scrollTo(to), stop)) {
				await reader.evaluate((own, ms) => own.comeToRest(ms), SCROLLED_REST_MS);
			}
			if (!(await survey(frame, { isInView: true }))) {
				continue;
			}
			frame.stops.push(stop);
			add("rest", 0, await newTexts());
			for await (const { state, depth } of statesOfPage(session, nodes)) {
				const hasNew = await survey(frame, { selector: scopes[state], isInView: true });
				add(state, depth, hasNew ? await newTexts() : []);
			}
		}
		await (stops.length > 0 && parts.evaluate(({ stage }) => stage.scrollTo()));
	}

	async function read(onState: (state: string) => void): Promise<Look[]> {
		const states = new Map<string, Omit<Look, "texts"> & { texts: Map<string, PageText[]> }>();
		function add(state: Look["state"], depth: number, texts: PageText[]): void {
			const look = states.get(`${state} ${depth}`) ?? { state, depth, texts: new Map() };
			states.set(`${state} ${depth}`, look);
			addTexts(look.texts, texts);
		}
		for (const scene of scenes) {
			onState("rest");
			await enter(scene);
			for (const frame of frames) {
				// The fingerprint has surveyed the first scene.
				add("rest", 0, scene === scenes[0] || (await survey(frame)) ? await textsOf(frame) : []);
			}
			for await (const { state, depth } of statesOfPage(session, nodes)) {
				onState(state);
				for (const frame of frames) {
					add(
						state,
						depth,
						(await survey(frame, { selector: frame.scopes[state] })) ? await textsOf(frame) : [],
					);
				}
			}
			for (const frame of scene === scenes.at(-1) ? frames : []) {
				await readStops(frame, add);
			}
		}
		for (const frame of options.hasSource ? frames : []) {
			(await frame.matching()).forEach(declaration => matched.add(declaration));
		}
		return [...states.values()].map(look => ({ ...look, texts: [...look.texts.values()].flat() }));
	}

	async function fingerprint(): Promise<string> {
		await enter(scenes[0]);
		await Promise.all(frames.map(({ reader }) => reader.evaluate(own => own.forget())));
		return `${await Promise.all(frames.map(frame => survey(frame)))}`;
	}

	return {
		page,
		main,
		sheets,
		unread: [...unread, ...closedRootsIn(root)],
		excluding,
		matched,
		classLists,
		fingerprint,
		read,
	};
}
