// Every request of the browser passes through here: which hosts it may reach, and who gets the credentials.

import { unescape } from "node:querystring";
import type { Browser, BrowserContextOptions } from "playwright-core";

/** What a request to one of the pages' own origins may carry. */
export interface Access {
	headers: Record<string, string>;
	credentials: { username: string; password: string } | undefined;
}

export interface Network {
	hosts: string[];
	/** Gives nothing for an origin that is no page's. */
	accessOf(origin: string): Access | undefined;
	/** The stylesheets to serve in place of those at some URLs. */
	replacements: ReadonlyMap<string, string>;
}

/** @param address A URL of the origin, which may hold a name and a password. */
export function accessTo(
	address: string,
	{ extraHTTPHeaders = {}, httpCredentials }: BrowserContextOptions,
): Access {
	const { origin, username, password } = new URL(address);
	const credentials = username
		? { username: unescape(username), password: unescape(password) }
		: [httpCredentials ?? []].flat().find(one => new URL(one.origin ?? origin).origin === origin);
	return {
		headers: extraHTTPHeaders,
		credentials: credentials && { username: credentials.username, password: credentials.password },
	};
}

function inLowerCase(headers: Record<string, string>): Record<string, string> {
	return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
}

/**
 * Playwright's own routes and options would not do. They do not see a redirect, so its headers would follow one to another
 * origin, and they leave a password prompt unanswered, which holds a page up for good.
 */
export async function guardNetwork(
	browser: Browser,
	{ hosts, accessOf, replacements }: Network,
): Promise<void> {
	const session = await browser.newBrowserCDPSession();
	const answered = new Set<string>();
	// A page may have been closed before the answer reaches it.
	const ignore = (): void => {};

	session.on("Fetch.requestPaused", ({ requestId, request }) => {
		const { hostname, origin } = new URL(request.url);
		if (!hosts.includes(hostname)) {
			session.send("Fetch.failRequest", { requestId, errorReason: "BlockedByClient" }).catch(ignore);
			return;
		}
		const css = replacements.get(request.url);
		if (css !== undefined) {
			const responseHeaders = [
				{ name: "content-type", value: "text/css; charset=utf-8" },
				{ name: "access-control-allow-origin", value: "*" },
			];
			session
				.send("Fetch.fulfillRequest", {
					requestId,
					responseCode: 200,
					responseHeaders,
					body: Buffer.from(css).toString("base64"),
				})
				.catch(ignore);
			return;
		}
		const added = inLowerCase(accessOf(origin)?.headers ?? {});
		const headers = Object.entries({ ...inLowerCase(request.headers), ...added }).map(([name, value]) => ({
			name,
			value,
		}));
		session
			.send("Fetch.continueRequest", { requestId, ...(Object.keys(added).length > 0 && { headers }) })
			.catch(ignore);
	});
	session.on("Fetch.authRequired", ({ requestId, request }) => {
		// A second challenge means that the password was wrong.
		const credentials = answered.has(requestId)
			? undefined
			: accessOf(new URL(request.url).origin)?.credentials;
		answered.add(requestId);
		const response = credentials ? "ProvideCredentials" : "CancelAuth";
		session
			.send("Fetch.continueWithAuth", { requestId, authChallengeResponse: { response, ...credentials } })
			.catch(ignore);
	});
	await session.send("Fetch.enable", { handleAuthRequests: true, patterns: [{ urlPattern: "http*" }] });
}
