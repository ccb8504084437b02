// Opens a page, and refuses one that did not come whole.

import type { BrowserContext, Page } from "playwright-core";
import { coded } from "../../support/errors.js";
import type { Omission } from "../design/index.js";

const LOAD_MS = 30_000;
/** How long to wait for the requests that follow `load`. A page that polls never comes to rest. */
const IDLE_MS = 3000;

export interface Loaded {
	page: Page;
	/** What the page asked for and did not get. */
	skipped: Omission[];
}

export function refusePage(name: string, why: string): never {
	throw coded("HELMLAB_CANNOT_READ", new Error(`Cannot read ${name}: ${why}`));
}

export async function load(
	context: BrowserContext,
	name: string,
	url: string,
	hosts: string[],
): Promise<Loaded> {
	const page = await context.newPage();
	const skipped: Omission[] = [];
	const missingStyles: string[] = [];
	function note(address: string, type: string): void {
		const { hostname, origin, pathname } = new URL(address);
		const isAllowed = hosts.includes(hostname);
		if (type === "stylesheet" && origin === new URL(url).origin) {
			missingStyles.push(pathname);
		} else if (["stylesheet", "script", "image", "document"].includes(type)) {
			const reason = isAllowed
				? `the page's ${type} did not load`
				: `the page's ${type} was not fetched. Add --allow ${hostname}`;
			skipped.push({
				kind: "unreadable",
				path: [isAllowed ? pathname : origin + pathname],
				reason,
				file: name,
			});
		}
	}
	page.on(
		"requestfailed",
		request =>
			request.failure()?.errorText !== "net::ERR_ABORTED" && note(request.url(), request.resourceType()),
	);
	page.on(
		"response",
		response => response.status() >= 400 && note(response.url(), response.request().resourceType()),
	);

	const response = await page.goto(url, { timeout: LOAD_MS });
	await page.waitForLoadState("networkidle", { timeout: IDLE_MS }).catch(() => {});
	if (response && !response.ok()) {
		refusePage(name, `the server answered ${response.status()}`);
	}
	if (missingStyles.length > 0) {
		refusePage(name, `its stylesheet ${missingStyles[0]} did not load`);
	}
	return { page, skipped };
}
