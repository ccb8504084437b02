// From what `--page` was given to the addresses to open: files get a server, and sitemaps give their pages.

import type { Server } from "node:http";
import { relative, sep } from "node:path";
import type { APIRequestContext } from "playwright-core";
import { memoized, uniqueBy } from "../common/index.js";
import type { Omission } from "../design/index.js";
import { readFile } from "../files/index.js";
import { withoutCredentials } from "./landing.js";
import { refusePage } from "./load.js";
import { bestFolderAbove, fileFor, rootOf, serve, urlOf } from "./serve.js";
import { isSitemap, MAX_SITEMAP_PAGES, pathsInSitemap } from "./sitemap.js";

export interface GivenPage {
	/** A URL, which may hold a name and a password, or the path of a file. */
	address: string;
	/** Whether it was named by itself, and not found by a glob or in a sitemap. */
	isNamed: boolean;
}

export interface Target {
	/** The URL or the path, as findings name it. */
	name: string;
	url: string;
	isNamed: boolean;
}

export interface Site {
	targets: Target[];
	/** The pages that are past a sitemap's limit, or are no pages. */
	skipped: Omission[];
}

/** Fetches from a page's own origin, with its credentials. */
export type Fetcher = (url: string) => ReturnType<APIRequestContext["get"]>;

const MAX_REDIRECTS = 10;
const NO_PAGE =
	/\.(pdf|xml|txt|json|zip|gz|png|jpe?g|gif|webp|avif|svg|mp[34]|webm|docx?|xlsx?|pptx?|csv)(\?|$)/i;

export function isPageURL(page: string): boolean {
	return /^https?:\/\//i.test(page);
}

/** A redirect is followed on the same origin, like the sitemap's own addresses. */
async function bytesAt(url: string, get: Fetcher): Promise<Buffer> {
	let next = new URL(url);
	for (let count = 0; count < MAX_REDIRECTS; count++) {
		const response = await get(next.href).catch((error: Error) =>
			refusePage(url, error.message.split("\n")[0].replace(/^\w+\.\w+: /, "")),
		);
		const { location } = response.headers();
		if (response.ok()) {
			return response.body();
		}
		if (!location) {
			refusePage(url, `the server answered ${response.status()}`);
		}
		const { pathname, search } = new URL(location, next);
		next = new URL(next.origin + pathname + search);
	}
	return refusePage(url, `it redirects more than ${MAX_REDIRECTS} times`);
}

/**
 * Returns a function that gives the file for a path of a sitemap. A site that is published under a base, as in
 * `/docs/intro`, has no folder for that base in its build, so the base with which most paths are found is dropped.
 */
function filesOf(sitemap: string, paths: string[]): (path: string) => string | undefined {
	const tailOf = (path: string, base: number): string =>
		`/${path
			.split("/")
			.slice(base + 1)
			.join("/")}`;
	const found = (root: string, base: number): number =>
		paths.filter(path => fileFor(root, tailOf(path, base))).length;
	const root = bestFolderAbove(sitemap, folder => found(folder, 0));
	const bases = [0, 1, 2].filter(
		base => new Set(paths.map(path => `${path.split("/", base + 1)}`)).size === 1,
	);
	const [base] = bases.sort((one, two) => found(root, two) - found(root, one));
	return path => {
		const file = fileFor(root, tailOf(path, base));
		return file && relative(".", file).replaceAll(sep, "/");
	};
}

/** A sitemap's paths, each with its URL on the origin that served it, or for a file, with its own file if there is one. */
async function pagesInSitemap(
	name: string,
	get: Fetcher,
): Promise<{ path: string; address: string | undefined }[]> {
	if (isPageURL(name)) {
		const { origin } = new URL(name);
		const paths = await pathsInSitemap(name, path => bytesAt(path ? origin + path : name, get));
		return paths.map(path => ({ path, address: origin + path }));
	}
	const partAt = (path: string): string =>
		filesOf(name, [path])(path) ?? refusePage(name, `its ${path} is not beside it`);
	const paths = await pathsInSitemap(name, async path => readFile(path ? partAt(path) : name));
	const fileAt = filesOf(name, paths);
	return paths.map(path => ({ path, address: fileAt(path) }));
}

function whyUnread(
	{ path, address }: { path: string; address: string | undefined },
	read: number,
): Pick<Omission, "kind" | "reason"> | undefined {
	if (NO_PAGE.test(path)) {
		return { kind: "assumed", reason: "by its name, it is no page" };
	}
	if (address === undefined) {
		return { kind: "unreadable", reason: "the sitemap's folder has no file for it" };
	}
	const reason = `only the first ${MAX_SITEMAP_PAGES} pages of a sitemap are read`;
	return read < MAX_SITEMAP_PAGES ? undefined : { kind: "not-chosen", reason };
}

/** @param servers Is given each server that is started, to be closed by the caller. */
export async function siteOf(pages: GivenPage[], get: Fetcher, servers: Server[]): Promise<Site> {
	const found: GivenPage[] = [];
	const skipped: Omission[] = [];
	for (const page of pages) {
		const name = withoutCredentials(page.address);
		found.push(...(isSitemap(name) ? [] : [{ ...page, address: name }]));
		const start = found.length;
		for (const listed of isSitemap(name) ? await pagesInSitemap(name, get) : []) {
			const why = whyUnread(listed, found.length - start);
			if (why) {
				skipped.push({ ...why, path: [listed.path], file: name });
			} else {
				found.push({ address: listed.address as string, isNamed: false });
			}
		}
	}
	const serverFor = memoized(async (root: string) => servers[servers.push(await serve(root)) - 1]);
	const targets: Target[] = [];
	for (const { address: name, isNamed } of uniqueBy(found, ({ address }) => address)) {
		const root = isPageURL(name) ? undefined : rootOf(name);
		targets.push({
			name,
			isNamed,
			url: root === undefined ? name : urlOf(name, root, await serverFor(root)),
		});
	}
	return { targets, skipped };
}
