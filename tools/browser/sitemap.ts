// The pages of a sitemap, in the format of sitemaps.org.

import { gunzipSync } from "node:zlib";
import { decodeText } from "../common/index.js";
import { refusePage } from "./load.js";

/** The most pages that are read from one sitemap, with those of its index. */
export const MAX_SITEMAP_PAGES = 500;
/** The most files that one index may lead to. */
const MAX_SITEMAPS = 100;
/** The protocol's own limit on a file. */
const MAX_BYTES = 50 * 2 ** 20;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function isSitemap(page: string): boolean {
	return /\.xml(\.gz)?$/i.test(/^https?:/i.test(page) ? page.replace(/[?#].*/, "") : page);
}

function decodeXML(text: string): string {
	const [, data] = /^<!\[CDATA\[([^]*)\]\]>$/.exec(text) ?? [];
	return (
		data?.trim() ??
		text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code: string, name: string) =>
			code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
		)
	);
}

/** The addresses of one file, each as its path and query, since they are read on another origin than they name. */
function entriesOf(bytes: Buffer, name: string): { isIndex: boolean; paths: string[] } {
	const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
	const xml = decodeText(isZipped ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes).replace(
		/<!--[^]*?-->/g,
		"",
	);
	const [, prefix = "", root] = /<(\w+:)?(urlset|sitemapindex)[\s>/]/.exec(xml) ?? [];
	if (!root) {
		refusePage(name, "it is no sitemap, since it has neither <urlset> nor <sitemapindex>");
	}
	const paths = [...xml.matchAll(new RegExp(`<${prefix}loc>([^]*?)</${prefix}loc>`, "g"))].map(([, text]) => {
		const address = decodeXML(text.trim());
		const { pathname, search } = URL.canParse(address, "http://localhost")
			? new URL(address, "http://localhost")
			: refusePage(name, `${JSON.stringify(address)} is not a URL`);
		// Two slashes would be taken for the start of a host.
		return pathname.replace(/^\/+/, "/") + search;
	});
	return { isIndex: root === "sitemapindex", paths };
}

/** @param read Gives the bytes of the sitemap, or with a path, those of a file that its index names. */
export async function pathsInSitemap(
	name: string,
	read: (path?: string) => Promise<Buffer>,
): Promise<string[]> {
	const [files, pages] = [new Set<string | undefined>([undefined]), new Set<string>()];
	for (const file of files) {
		const { isIndex, paths } = entriesOf(await read(file), file ? `${file}, of ${name}` : name);
		paths.forEach(path => (isIndex ? files : pages).add(path));
		if (files.size > MAX_SITEMAPS + 1) {
			refusePage(name, `its index has more than the limit of ${MAX_SITEMAPS} sitemaps`);
		}
	}
	return pages.size > 0 ? [...pages] : refusePage(name, "it lists no page");
}
