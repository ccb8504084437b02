// One page at one width, from opening it to closing it.

import { setTimeout as delay } from "node:timers/promises";
import type { BrowserContext, Page } from "playwright-core";
import { codeOf } from "../../support/errors.js";
import type { PageEvidence, PageReading, ServedDeclaration } from "../check/index.js";
import { uniqueBy } from "../common/index.js";
import type { Mode, Omission } from "../design/index.js";
import { isRedirected, routeOf, shownFrom } from "./landing.js";
import {
	arrive,
	BLOCKED_WORKER,
	isInterrupted,
	refusePage,
	requireSound,
	setUp,
	type Visit,
} from "./load.js";
import type { FrameOptions } from "./readFrame.js";
import { readPage, type PageOptions } from "./readPage.js";
import { omissionOfFailure, requestsOf } from "./requests.js";
import type { Target } from "./site.js";
import { openTab } from "./tab.js";

export interface VisitOptions extends FrameOptions, PageOptions {
	hosts: string[];
	hasSheet(url: string): boolean;
	contexts: Record<Mode, BrowserContext>;
	/** Runs the loading of a page and its setup, alone if there is a setup: two at once might both sign in. */
	inTurn(work: () => Promise<void>): Promise<void>;
	setup: ((page: Page) => unknown) | undefined;
}

export interface Visited {
	readings: PageReading[];
	/** The address at which the browser came to rest. */
	landed: string;
	/** The stylesheets that no page before had. */
	sheets: PageEvidence["sheets"];
	matched: ServedDeclaration[];
	classLists: string[];
	excluding: string[];
	/** What could not be read, and may hold text. */
	unread: Omission[];
	/** What else did not load, and what was assumed. */
	skipped: Omission[];
}

const HEIGHT = 720;
/** The longest that a page may take over its setup, or over one state. */
const STEP_MS = 120_000;
const CLOSE_MS = 2000;
/** How long a page that has left may take to name its new address. One that reloads never does. */
const LEAVE_MS = 2000;
/** How many times a reading is begun, if the page leaves in the middle of it. */
const MAX_READINGS = 3;

/** Runs some work that must report each of its steps in time. Any fault is told as the page's. */
async function watched<T>(name: string, work: (onStep: () => void) => Promise<T>): Promise<T> {
	let timer: NodeJS.Timeout | undefined;
	const timeout = new Promise<never>((_, fail) => {
		timer = setTimeout(() => fail(`it did not answer for ${STEP_MS / 1000} s`), STEP_MS);
	});
	try {
		return await Promise.race([work(() => timer?.refresh()), timeout]);
	} catch (error) {
		if (codeOf(error)?.startsWith("HELMLAB")) {
			throw error;
		}
		return refusePage(
			name,
			`${(error as Error)?.message ?? error}`.split("\n")[0].replace(/^\w+\.\w+: /, ""),
		);
	} finally {
		clearTimeout(timer);
	}
}

/** Some stylesheets by their URLs, each with its source map, which the page fetches. */
async function withMaps(sheets: [url: string, text: string][], page: Page): Promise<PageEvidence["sheets"]> {
	const entries = sheets.map(async ([url, text]) => {
		const [, target] = /\/\*# sourceMappingURL=(\S+?)\s*\*\/\s*$/.exec(text) ?? [];
		const map =
			target && URL.canParse(target, url)
				? await page.evaluate(
						address =>
							fetch(address).then(
								response => response.text(),
								() => undefined,
							),
						new URL(target, url).href,
					)
				: undefined;
		return [url, { text, map }] as const;
	});
	return new Map(await Promise.all(entries));
}

function redirectOf({ page, url, name }: Visit): Omission[] {
	const isElsewhere = routeOf(url) !== routeOf(page.url());
	const reason = `it leads to ${shownFrom(url, page.url())}, which was read in its place`;
	return isRedirected(url, page.url())
		? [{ kind: isElsewhere ? "not-chosen" : "assumed", path: [name], reason }]
		: [];
}

/** @param address Where the page is, if it has sent its visitor on before. */
async function readOnce(
	{ name, url }: Target,
	width: number | undefined,
	pages: Page[],
	options: VisitOptions,
	address: string | undefined,
): Promise<Visited> {
	const { hosts, setup } = options;
	const opened = await Promise.all(
		(["light", "dark"] as const).map(async device => {
			const page = await options.contexts[device].newPage();
			pages.push(page);
			const session = await page.context().newCDPSession(page);
			const visit: Visit = { page, requests: requestsOf(page), name, url, hosts };
			await (width && page.setViewportSize({ width, height: page.viewportSize()?.height ?? HEIGHT }));
			await options.inTurn(async () => {
				options.onState("loading");
				await arrive(visit, address ?? url);
				await (setup && setUp(visit, setup));
			});
			await requireSound(visit);
			return { visit, tab: await openTab(visit, session, options) };
		}),
	);
	const [{ visit, tab }] = opened;
	const { readings, skipped } = await readPage(
		opened.map(one => one.tab),
		options,
	);
	const isWorkerBlocked = visit.requests.isServiceWorkerBlocked();
	const failures = opened.flatMap(one =>
		one.visit.requests.failures().flatMap(failure => omissionOfFailure(failure, hosts)),
	);
	const unread = opened.flatMap(one => one.tab.unread);
	if (
		unread.length === 0 &&
		!readings.some(({ texts }) =>
			texts.some(({ kind, unmeasured }) => kind !== "icon" && unmeasured !== "hidden"),
		)
	) {
		const cause = isWorkerBlocked
			? `. Its ${BLOCKED_WORKER}`
			: failures.length > 0
				? `, and ${failures[0].reason.replace(/ (had|did|was) /, ` ${failures[0].path} $1 `)}`
				: "";
		refusePage(name, `it shows no text${cause}`);
	}
	const worker: Omission[] = isWorkerBlocked
		? [{ kind: "assumed", path: [name], reason: `its ${BLOCKED_WORKER}` }]
		: [];
	const all = uniqueBy(
		[...redirectOf(visit), ...failures, ...unread, ...worker, ...skipped],
		one => one.path + one.reason,
	).map(one => ({ ...one, file: name }));
	const mayHoldText = ({ kind }: Omission): boolean => kind !== "assumed" && kind !== "unreadable";
	return {
		readings: readings.map(reading => ({ ...reading, page: name, width })),
		landed: visit.page.url(),
		sheets: await withMaps(
			[...new Map(opened.flatMap(one => [...one.tab.sheets]))].filter(
				([address]) => address !== "" && !options.hasSheet(address),
			),
			tab.page,
		),
		matched: opened.flatMap(one => [...one.tab.matched]),
		classLists: opened.flatMap(one => one.tab.classLists),
		excluding: opened.flatMap(one => one.tab.excluding),
		unread: all.filter(mayHoldText),
		skipped: all.filter(one => !mayHoldText(one)),
	};
}

/** Where one of some tabs has gone from an address. Playwright tells of an interruption before it knows the new address. */
function destinationOf(pages: Page[], address: string): Promise<string | undefined> {
	const hasLeft = ({ href }: URL): boolean => href.startsWith("http") && isRedirected(address, href);
	return Promise.any(
		pages.map(async page => {
			await page.waitForURL(hasLeft, { timeout: LEAVE_MS, waitUntil: "commit" });
			return page.url();
		}),
	).catch(() => undefined);
}

export function visitPage(
	target: Target,
	width: number | undefined,
	options: VisitOptions,
): Promise<Visited> {
	const pages: Page[] = [];
	// A page that is closed as it navigates may never say that it has closed. Its context closes it in the end.
	const closeAll = (): Promise<unknown> =>
		Promise.race([
			Promise.allSettled(pages.splice(0).map(page => page.close())),
			delay(CLOSE_MS, null, { ref: false }),
		]);
	return watched(target.name, async onStep => {
		const onState = (state: string): void => {
			onStep();
			options.onState(state);
		};
		let address: string | undefined;
		for (let count = 1; ; count++) {
			try {
				return await readOnce(target, width, pages, { ...options, onState }, address);
			} catch (error) {
				if (!isInterrupted(error)) {
					throw error;
				}
				if (count === MAX_READINGS) {
					refusePage(target.name, `it left or reloaded while it was being read, ${MAX_READINGS} times`);
				}
				address = (await destinationOf(pages, address ?? target.url)) ?? address;
				await closeAll();
			}
		}
	}).finally(closeAll);
}
