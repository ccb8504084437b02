// Opens a page, and refuses one that is not the page that was asked for, or did not come whole.

import type { Page } from "playwright-core";
import { coded } from "../../support/errors.js";
import { isRedirected, routeOf, shownFrom } from "./landing.js";
import type { Requests } from "./requests.js";

const LOAD_MS = 30_000;
/** How long a page may take to show its first text, once its requests have ended. */
const TEXT_MS = 3000;
/** How many times a page may send its visitor on. */
const MAX_NAVIGATIONS = 10;

export interface Visit {
	page: Page;
	requests: Requests;
	/** The URL or the path, as it was given. */
	name: string;
	url: string;
	hosts: string[];
}

export function refusePage(name: string, why: string): never {
	throw coded("HELMLAB_CANNOT_READ", new Error(`Cannot read ${name}: ${why}`));
}

export const BLOCKED_WORKER =
	'service worker was blocked, since its requests cannot be checked against --allow. Put serviceWorkers: "allow" in the context of --setup';

/** Whether Playwright failed because the page went elsewhere meanwhile. */
export function isInterrupted(error: unknown): boolean {
	return /context was destroyed|interrupted by another navigation|context with specified id|net::ERR_ABORTED/.test(
		`${error}`,
	);
}

/** Refuses a page that ends at a blocked host, or in an error. */
function requireAnswer({ requests, name, url, hosts }: Visit): void {
	const target = requests.lastNavigation() ?? url;
	const { hostname } = new URL(target);
	if (target.startsWith("http") && !hosts.includes(hostname)) {
		refusePage(name, `it leads to ${hostname}, which is not allowed. Add --allow ${hostname}`);
	}
	if (requests.status() >= 400) {
		const way = isRedirected(url, target) ? `it leads to ${shownFrom(url, target)}, where ` : "";
		refusePage(name, `${way}the server answered ${requests.status()}`);
	}
}

/** The address that a `<meta http-equiv=refresh>` leads to. It runs in the page. */
function refreshOfPage(): string | undefined {
	const content = document
		.querySelector("meta[http-equiv=refresh i]:not(noscript *)")
		?.getAttribute("content");
	const [, delay, target] = /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(content ?? "") ?? [];
	// A page that leaves after minutes is a real one, whose session runs out.
	return target && Number(delay) <= 30 ? new URL(target, location.href).href : undefined;
}

/** A page with next to no text, such as "Redirecting…", is likely to be waiting for a timer. It runs in the page. */
async function waitIfStub(): Promise<void> {
	const wait = helmlabWatch.timersDueAt - performance.now();
	if (wait > 0 && (document.body?.innerText.length ?? 0) < 200) {
		await new Promise(done => setTimeout(done, wait + 50));
	}
}

/** Goes to an address, if one is given, and then follows the page until it stays where it is. */
export async function arrive(visit: Visit, address?: string): Promise<void> {
	const { page, requests, name } = visit;
	let next = address;
	for (let count = 0; count < MAX_NAVIGATIONS; count++) {
		try {
			await (next === undefined
				? page.waitForLoadState("load", { timeout: LOAD_MS })
				: page.goto(next, { timeout: LOAD_MS }));
			const loaded = requests.lastNavigation();
			await page.evaluate(waitIfStub);
			await requests.quiet();
			requireAnswer(visit);
			next = await page.evaluate(refreshOfPage);
			if ((next === undefined || next === page.url()) && loaded === requests.lastNavigation()) {
				return;
			}
		} catch (error) {
			requireAnswer(visit);
			if (!isInterrupted(error)) {
				throw error;
			}
			next = undefined;
		}
	}
	refusePage(name, `it sent its visitor on ${MAX_NAVIGATIONS} times`);
}

/** Runs the user's setup. If it signs in and leaves the browser on a third page, the first is asked for again. */
export async function setUp(visit: Visit, setup: (page: Page) => unknown): Promise<void> {
	const { page, name, url } = visit;
	const before = page.url();
	await Promise.resolve(page)
		.then(setup)
		.catch(error => refusePage(name, `--setup failed: ${error?.message ?? error}`));
	await arrive(visit);
	if (new Set([url, before, page.url()].map(routeOf)).size === 3) {
		await arrive(visit, url);
	}
}

/** The first of the page's own stylesheets that the browser did not apply, and why. It runs in the page. */
async function unappliedStylesheet(): Promise<string | undefined> {
	const links = [
		...document.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet i][href]:not([disabled], [href=''])"),
	];
	const rulesOf = (sheet: CSSStyleSheet | null): CSSRule[] => {
		try {
			return [...(sheet?.cssRules ?? [])];
		} catch {
			// A stylesheet that was refused does not give its rules.
			return [];
		}
	};
	const sheets = links.map(({ href, sheet, integrity }) => ({ href, sheet, integrity }));
	const importsOf = (sheet: CSSStyleSheet | null): typeof sheets =>
		rulesOf(sheet)
			.filter(rule => rule instanceof CSSImportRule)
			.map(({ href, styleSheet }) => ({
				href: new URL(href, sheet?.href ?? location.href).href,
				sheet: styleSheet,
				integrity: "",
			}));
	sheets.push(...[...document.styleSheets].filter(({ href }) => !href).flatMap(importsOf));
	for (const { href, sheet, integrity } of sheets) {
		sheets.push(...importsOf(sheet));
		const { origin, pathname } = new URL(href);
		if (origin !== location.origin) {
			continue;
		}
		// A page with no doctype takes anything for CSS, so HTML may give it a rule or two.
		const isSuspect = rulesOf(sheet).length === 0 || document.compatMode === "BackCompat";
		const response = isSuspect ? await fetch(href).catch(() => undefined) : undefined;
		const type = response?.headers.get("content-type")?.split(";")[0] ?? "text/css";
		const isApplied = rulesOf(sheet).length > 0;
		if (isSuspect && !response?.ok) {
			return `${pathname} did not load`;
		}
		if (type !== "text/css" && (!isApplied || type === "text/html")) {
			return `${pathname} was served as ${type}`;
		}
		if (integrity && !isApplied) {
			return `${pathname} does not match its integrity`;
		}
	}
	return undefined;
}

/** Refuses a page whose reading would say nothing of the one that was asked for. */
export async function requireSound({ page, requests, name, url }: Visit): Promise<void> {
	if (page.url().startsWith("chrome-error:")) {
		refusePage(name, `it leads to ${shownFrom(url, requests.lastNavigation() ?? url)}, which did not load`);
	}
	await page
		.waitForFunction(
			() => document.body?.innerText.trim() || document.querySelector(":not(:defined), iframe, svg, input"),
			null,
			{ timeout: TEXT_MS },
		)
		.catch(() => {});
	const signIn = page.locator(
		"input:is([type=password], [autocomplete~=username], [autocomplete~=current-password]):visible",
	);
	if (routeOf(url) !== routeOf(page.url()) && (await signIn.count()) > 0) {
		refusePage(name, `it leads to the sign-in form at ${shownFrom(url, page.url())}. Sign in with --setup`);
	}
	const fault = await page.evaluate(unappliedStylesheet);
	if (fault) {
		refusePage(name, `its stylesheet ${fault}`);
	}
}
