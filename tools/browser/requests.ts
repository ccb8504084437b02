// Follows a page's requests: which are under way, and what it asked for and did not get.

import type { Page, Request, Response } from "playwright-core";
import type { Omission } from "../design/index.js";
import { withoutCredentials } from "./landing.js";

/** A page has loaded once it has asked for nothing for this long. */
const QUIET_MS = 400;
/** How long to wait for that. A page that polls never comes to rest. */
const BUSY_MS = 3000;
/** How long to wait for one request for data or for a script. */
const DATA_MS = 10_000;
const POLL_MS = 25;

export interface Failure {
	url: string;
	/** Playwright's word for what was asked for, such as `stylesheet` or `xhr`. */
	type: string;
	isPending?: boolean;
}

export interface Requests {
	/** What the document that is now open did not get. */
	failures(): Failure[];
	/** The last address that the page itself was sent to, redirects too. */
	lastNavigation(): string | undefined;
	/** The status of the last answer to the page itself. */
	status(): number;
	isServiceWorkerBlocked(): boolean;
	/** The answer that brought a stylesheet. */
	stylesheet(url: string): Response | undefined;
	/** Waits until the page has what it asked for, or has had long enough. */
	quiet(): Promise<void>;
}

const isData = (type: string): boolean => type === "fetch" || type === "xhr";

export function requestsOf(page: Page): Requests {
	const pending = new Map<Request, number>();
	const stylesheets = new Map<string, Response>();
	let failures: Failure[] = [];
	let [lastAt, isWorkerBlocked] = [Date.now(), false];
	let navigation: string | undefined;
	let lastStatus = 200;
	const isOfPage = (request: Request): boolean =>
		request.isNavigationRequest() && !request.serviceWorker() && request.frame() === page.mainFrame();
	const failureOf = (request: Request): Failure => ({ url: request.url(), type: request.resourceType() });
	const awaited = (): Request[] =>
		[...pending.keys()].filter(
			request => isData(request.resourceType()) || request.resourceType() === "script",
		);
	function end(request: Request): void {
		lastAt = pending.delete(request) ? Date.now() : lastAt;
	}

	page.on("request", request => {
		if (isOfPage(request)) {
			[failures, navigation] = [[], request.url()];
			pending.clear();
		}
		if (!["eventsource", "media"].includes(request.resourceType())) {
			pending.set(request, Date.now());
		}
	});
	page.on("requestfinished", end);
	page.on("requestfailed", request => {
		end(request);
		failures.push(...(request.failure()?.errorText === "net::ERR_ABORTED" ? [] : [failureOf(request)]));
	});
	page.on("response", response => {
		const [request, status] = [response.request(), response.status()];
		lastStatus = isOfPage(request) ? status : lastStatus;
		if (request.resourceType() === "stylesheet" && response.ok()) {
			stylesheets.set(request.url(), response);
		}
		// An app learns from a 401 or a 403 that nobody is signed in.
		if (status >= 400 && !(isData(request.resourceType()) && [401, 403].includes(status))) {
			failures.push(failureOf(request));
		}
		// A stream never ends, and a body that the page leaves unread is never finished.
		if (status >= 400 || status === 204 || /event-stream/.test(response.headers()["content-type"] ?? "")) {
			end(request);
		}
	});
	page.on("console", message => {
		isWorkerBlocked ||= message.text().startsWith("Service Worker registration blocked");
	});

	let overdue: Request[] = [];
	return {
		failures: () => [
			...failures,
			...overdue
				.filter(request => pending.has(request))
				.map(request => ({ ...failureOf(request), isPending: true })),
		],
		lastNavigation: () => navigation,
		status: () => lastStatus,
		isServiceWorkerBlocked: () => isWorkerBlocked,
		stylesheet: url => stylesheets.get(url),
		async quiet(): Promise<void> {
			const start = Date.now();
			const isFresh = (request: Request): boolean => !overdue.includes(request);
			const isEarly = (request: Request): boolean => (pending.get(request) as number) - start < BUSY_MS;
			const isBusy = (): boolean => [...pending.keys()].some(isFresh) || Date.now() - lastAt < QUIET_MS;
			const waited = (): number => Date.now() - start;
			while (waited() < BUSY_MS ? isBusy() : waited() < DATA_MS && awaited().filter(isFresh).some(isEarly)) {
				await page.waitForTimeout(POLL_MS);
			}
			overdue = [...overdue, ...awaited().filter(isFresh).filter(isEarly)];
		},
	};
}

/** What to tell of a failure. A font or an icon that is missing changes no colour, and gives nothing. */
export function omissionOfFailure({ url, type, isPending }: Failure, hosts: string[]): Omission[] {
	const { hostname, origin, pathname } = new URL(withoutCredentials(url));
	const isAllowed = hosts.includes(hostname);
	const fault = isPending
		? `had no answer in ${DATA_MS / 1000} s`
		: isAllowed
			? "did not load"
			: `was not fetched. Add --allow ${hostname}`;
	const path = [isAllowed ? pathname : origin + pathname];
	return isData(type) || ["stylesheet", "script", "image"].includes(type)
		? [
				{
					kind: isData(type) ? "run-time" : "unreadable",
					path,
					reason: `the page's ${isData(type) ? "data" : type} ${fault}`,
				},
			]
		: [];
}
