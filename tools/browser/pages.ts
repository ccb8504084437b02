// The way into this room: a browser and servers for some pages, which can be read as often as a fix needs.

import { createHash } from "node:crypto";
import type { Server } from "node:http";
import { availableParallelism } from "node:os";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { coded } from "../../support/errors.js";
import { show } from "../../support/show.js";
import type { PageEvidence, PageLedger, ServedDeclaration, Trial } from "../check/index.js";
import { memoized, uniqueBy } from "../common/index.js";
import type { Mode } from "../design/index.js";
import { watchPage } from "./inPage/watch.js";
import { isRedirected, routeOf, shownFrom } from "./landing.js";
import { accessTo, guardNetwork, type Access } from "./network.js";
import { axeSource, launch } from "./peers.js";
import { catalogOf } from "./readFrame.js";
import { isPageURL, siteOf, type Fetcher, type GivenPage, type Site, type Target } from "./site.js";
import { themeSwitchesIn, type ThemeSwitch } from "./themes.js";
import { visitPage, type Visited } from "./visit.js";

export interface PagesOptions {
	pages: GivenPage[];
	/** The widths to read each page at. With none, it is read at the context's own. */
	widths: number[];
	/** Selectors for the parts to leave out. */
	excluded: string[];
	/** The hosts that the pages may load from, beside their own and this machine. */
	allow: string[];
	setup: ((page: Page) => unknown) | undefined;
	context: BrowserContextOptions;
	hasSource: boolean;
	onProgress(text: string): void;
	onNote(text: string): void;
}

/** Reads every page into a ledger. */
export type ReadPages = (ledger: PageLedger, trials?: Trial[][]) => Promise<PageEvidence>;

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
/** Each page has two tabs. One more page than the cores can serve fills the time that the others spend waiting. */
const PAGES_AT_ONCE = Math.min(Math.floor(availableParallelism() / 2) + 1, 4);

/** Runs a few pieces of work at a time, and yields their results in order. */
export async function* sideBySide<T, R>(
	items: T[],
	atOnce: number,
	work: (item: T) => Promise<R>,
): AsyncGenerator<R> {
	const started = items.slice(0, atOnce).map(work);
	for (let next = atOnce; started.length > 0; next++) {
		const result = await (started.shift() as Promise<R>);
		started.push(...items.slice(next, next + 1).map(work));
		yield result;
	}
}

/** Returns a function that runs each piece of work after the one before has ended. */
function queue(): (work: () => Promise<void>) => Promise<void> {
	let last: Promise<unknown> = Promise.resolve();
	return work => {
		const done = last.then(work);
		last = done.catch(() => {});
		return done;
	};
}

/** Two named pages that land on one address are one page, and the other was not read. */
export function sharedLandings(landings: { target: Target; landed: string }[]): string[] {
	const named = landings.filter(({ target }) => target.isNamed);
	return named.flatMap(({ target: { name, url }, landed }) => {
		const other = named.find(
			one => routeOf(one.target.url) !== routeOf(url) && !isRedirected(one.landed, landed),
		);
		return other && routeOf(url) !== routeOf(landed)
			? `Cannot read ${name}: it leads to ${shownFrom(url, landed)}, and so does ${other.target.name}`
			: [];
	});
}

interface Run {
	browser: Browser;
	site: Site;
	axe: string;
	hosts: string[];
	replacements: Map<string, string>;
}

/** The user's options for a context, without the credentials, which `guardNetwork` gives out. */
function withoutAccess(options: BrowserContextOptions): BrowserContextOptions {
	return Object.fromEntries(
		Object.entries(options).filter(([name]) => !["extraHTTPHeaders", "httpCredentials"].includes(name)),
	);
}

async function contextFor(
	browser: Browser,
	given: BrowserContextOptions,
	colorScheme: Mode,
): Promise<BrowserContext> {
	const context = await browser.newContext({
		serviceWorkers: "block",
		...withoutAccess(given),
		colorScheme,
		bypassCSP: true,
		acceptDownloads: false,
	});
	await context.addInitScript(watchPage);
	return context;
}

function readerOf({ browser, site, axe, hosts, replacements }: Run, options: PagesOptions): ReadPages {
	const { setup, excluded, hasSource, onProgress } = options;
	const catalog = catalogOf();
	const known = new Map<string, ThemeSwitch[]>();
	const switchesIn = (css: string): ThemeSwitch[] =>
		memoized(() => themeSwitchesIn(css), known)(createHash("sha1").update(css).digest("hex"));
	const widths = options.widths.length > 0 ? options.widths : [undefined];
	const visits = site.targets.flatMap(target => widths.map(width => ({ target, width })));

	return async (ledger, trials = []) => {
		replacements.clear();
		trials.flat().forEach(trial => trial.kind === "file" && replacements.set(trial.url, trial.text));
		const sheets: PageEvidence["sheets"] = new Map();
		// The catalog also has the declarations of earlier readings, before or after some trial.
		const served = new Set<ServedDeclaration>();
		const onServed = (all: ServedDeclaration[]): void => all.forEach(one => served.add(one));
		const hasSheet = (url: string): boolean => sheets.has(url);
		const [matched, classLists] = [new Set<ServedDeclaration>(), new Set<string>()];
		const contexts = {
			light: await contextFor(browser, options.context, "light"),
			dark: await contextFor(browser, options.context, "dark"),
		};
		const inTurn = setup ? queue() : (work: () => Promise<void>): Promise<void> => work();
		async function visit({ target, width }: (typeof visits)[number]): Promise<[Target, Visited | Error]> {
			const onState = (state: string): void =>
				onProgress(`${trials.length > 0 ? "Trying the fixes on" : "Reading"} ${target.name} (${state})`);
			const all = {
				hasSource,
				hasSheet,
				onServed,
				axe,
				excluded,
				trials,
				catalog,
				switchesIn,
				hosts,
				setup,
				contexts,
				inTurn,
				onState,
			};
			return [target, await visitPage(target, width, all).catch((error: Error) => error)];
		}

		const [unread, skipped] = [true, false].map(isUnread =>
			site.skipped.filter(({ kind }) => (kind !== "assumed") === isUnread),
		);
		const [faults, landings]: [string[], Parameters<typeof sharedLandings>[0]] = [[], []];
		const idle = new Set(excluded);
		for await (const [target, visited] of sideBySide(visits, PAGES_AT_ONCE, visit)) {
			if (visited instanceof Error) {
				faults.push(visited.message);
				continue;
			}
			ledger.add(visited.readings);
			landings.push({ target, landed: visited.landed });
			unread.push(...visited.unread);
			skipped.push(...visited.skipped);
			visited.sheets.forEach((sheet, url) => sheets.set(url, sheet));
			visited.matched.forEach(declaration => matched.add(declaration));
			visited.classLists.forEach(names => classLists.add(names));
			visited.excluding.forEach(selector => idle.delete(selector));
		}
		await Promise.allSettled(Object.values(contexts).map(context => context.close()));
		if (landings.length === 0 && trials.length === 0) {
			throw coded("HELMLAB_CANNOT_READ", new Error(faults[0] ?? "--page gave no page to read"));
		}
		idle.forEach(selector => options.onNote(`--exclude ${show(selector)} matches nothing on the pages`));
		return {
			...ledger.close(),
			served: [...served],
			sheets,
			matched,
			classLists,
			unread: uniqueBy(
				unread,
				({ kind, path, reason, file }) => `${path} ${reason} ${kind === "run-time" ? "" : file}`,
			),
			skipped: uniqueBy(skipped, ({ path, reason }) => path + reason),
			faults: [...new Set([...faults, ...sharedLandings(landings)])],
		};
	};
}

/** Fetches a sitemap as the browser would, with the user's session and certificate. */
async function fetchWith(
	browser: Browser,
	url: string,
	given: BrowserContextOptions,
	{ headers, credentials }: Access,
): ReturnType<Fetcher> {
	const { request } = await browser.newContext({
		...withoutAccess(given),
		...(credentials && { httpCredentials: credentials }),
	});
	return request.get(url, { headers, maxRedirects: 0 });
}

async function requireSelectors(browser: Browser, selectors: string[]): Promise<void> {
	const page = await browser.newPage();
	const bad = await page.evaluate(all => all.find(one => !CSS.supports(`selector(:not(${one}))`)), selectors);
	await page.close();
	if (bad !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(`--exclude takes a CSS selector, and ${show(bad)} is none`),
		);
	}
}

/** Starts a browser for some pages, and closes it once `use` is done. */
export async function usePages<T>(options: PagesOptions, use: (read: ReadPages) => Promise<T>): Promise<T> {
	const axe = axeSource();
	const urls = options.pages
		.filter(({ address }) => isPageURL(address))
		.map(({ address }) => new URL(address));
	const hosts = [...new Set([...LOOPBACK, ...options.allow, ...urls.map(({ hostname }) => hostname)])];
	const accessOf = (origin: string): Access =>
		accessTo(urls.find(url => url.origin === origin && url.username)?.href ?? origin, options.context);
	const servers: Server[] = [];
	const browser = await launch(
		hosts.map(host => host.replace(/[[\]]/g, "")),
		options.onNote,
	);
	try {
		await (options.excluded.length > 0 && requireSelectors(browser, options.excluded));
		const site = await siteOf(
			options.pages,
			url => fetchWith(browser, url, options.context, accessOf(new URL(url).origin)),
			servers,
		);
		const origins = new Set(site.targets.map(({ url }) => new URL(url).origin));
		const replacements = new Map<string, string>();
		await guardNetwork(browser, {
			replacements,
			hosts,
			accessOf: origin => (origins.has(origin) ? accessOf(origin) : undefined),
		});
		return await use(readerOf({ browser, site, axe, hosts, replacements }, options));
	} finally {
		options.onProgress("");
		await browser.close();
		servers.forEach(server => server.close().closeAllConnections());
	}
}
