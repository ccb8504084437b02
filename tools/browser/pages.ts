// The way into this room: a browser and servers for some pages, which can be read as often as a fix needs.

import type { Server } from "node:http";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { codeOf } from "../../support/errors.js";
import type { PageEvidence, PageReading, ServedDeclaration, Trial } from "../check/index.js";
import { memoized, uniqueBy } from "../common/index.js";
import type { Mode, Omission } from "../design/index.js";
import { load, refusePage } from "./load.js";
import { axeSource, launch } from "./peers.js";
import { readPage, type PageOptions } from "./readPage.js";
import { rootOf, serve, urlOf } from "./serve.js";
import { themeSwitchesIn } from "./states.js";

export interface PagesOptions {
	/** Each a URL or the path of a file. */
	pages: string[];
	/** The hosts that the pages may load from, beside their own and this machine. */
	allow: string[];
	setup: ((page: Page) => unknown) | undefined;
	onProgress(text: string): void;
}

export type ReadPages = (trials?: Trial[]) => Promise<PageEvidence>;

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
/** The longest that a page may take over its setup, or over one state. */
const STEP_MS = 120_000;

export function isPageURL(page: string): boolean {
	return /^https?:\/\//i.test(page);
}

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

async function contextFor(browser: Browser, colorScheme: Mode, hosts: string[]): Promise<BrowserContext> {
	const context = await browser.newContext({
		colorScheme,
		bypassCSP: true,
		serviceWorkers: "block",
		acceptDownloads: false,
	});
	await context.route(
		({ hostname }) => !hosts.includes(hostname),
		route => route.abort(),
	);
	return context;
}

function readerOf(
	browser: Browser,
	urls: Map<string, string>,
	hosts: string[],
	{ setup, onProgress }: PagesOptions,
	axe: string,
): ReadPages {
	const served = new Map<string, ServedDeclaration>();
	const intern = (declaration: ServedDeclaration): ServedDeclaration =>
		memoized(() => declaration, served)(JSON.stringify(declaration)) as ServedDeclaration;
	const switchesIn = memoized(themeSwitchesIn);

	return async (trials = []) => {
		const [readings, skipped]: [PageReading[], Omission[]] = [[], []];
		const knownOf = memoized<string, PageOptions["known"]>(() => new Map());
		for (const device of ["light", "dark"] as const) {
			const context = await contextFor(browser, device, hosts);
			for (const [name, url] of urls) {
				await watched(name, async onStep => {
					const onState = (state: string): void => {
						onStep();
						onProgress(`${trials.length > 0 ? "Trying the fixes on" : "Reading"} ${name} (${state})`);
					};
					onState("loading");
					const { page, skipped: missing } = await load(context, name, url, hosts);
					await Promise.resolve(page)
						.then(setup)
						.catch(error => refusePage(name, `--setup failed: ${error?.message ?? error}`));
					const own = await readPage(page, {
						name,
						device,
						trials,
						axe,
						intern,
						switchesIn,
						known: knownOf(name),
						onState,
					});
					if (own[0].texts.length === 0) {
						refusePage(name, "it shows no text");
					}
					const frames = page
						.frames()
						.slice(1)
						.map((frame): Omission => ({
							kind: "unsupported",
							path: [frame.name() || "iframe"],
							reason: "a frame is not read. Give it a --page of its own",
							file: name,
						}));
					readings.push(...own);
					skipped.push(...missing, ...frames);
					await page.close();
				});
			}
			await context.close();
		}
		return {
			readings,
			served: [...served.values()],
			skipped: uniqueBy(skipped, ({ path, reason }) => path + reason),
		};
	};
}

/** Starts a browser for some pages, and closes it once `use` is done. */
export async function usePages<T>(options: PagesOptions, use: (read: ReadPages) => Promise<T>): Promise<T> {
	const axe = axeSource();
	const hosts = [
		...new Set([
			...LOOPBACK,
			...options.allow,
			...options.pages.filter(isPageURL).map(page => new URL(page).hostname),
		]),
	];
	const servers = new Map<string, Server>();
	const urls = new Map<string, string>();
	let browser: Browser | undefined;
	try {
		for (const page of options.pages) {
			const root = isPageURL(page) ? undefined : rootOf(page);
			if (root !== undefined && !servers.has(root)) {
				servers.set(root, await serve(root));
			}
			urls.set(page, root === undefined ? page : urlOf(page, root, servers.get(root) as Server));
		}
		browser = await launch(hosts.map(host => host.replace(/[[\]]/g, "")));
		return await use(readerOf(browser, urls, hosts, options, axe));
	} finally {
		options.onProgress("");
		await browser?.close();
		servers.forEach(server => server.close().closeAllConnections());
	}
}
