// Serves a page that is a file on loopback, as its site's own server would.

import { createReadStream } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { unescape } from "node:querystring";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { decodeText } from "../common/index.js";
import { readFile, statOf } from "../files/index.js";

/** A browser tells pictures and fonts by their content, but not these. */
const TYPES: Record<string, string | undefined> = {
	".html": "text/html",
	".htm": "text/html",
	".xhtml": "application/xhtml+xml",
	".css": "text/css",
	".js": "text/javascript",
	".mjs": "text/javascript",
	".json": "application/json",
	".svg": "image/svg+xml",
	".wasm": "application/wasm",
};

/** The folder that is `/` for a page: the nearest in which most of its `/assets/…` exist, and which its `../` stay inside. */
export function rootOf(page: string): string {
	const references = [
		...decodeText(readFile(page)).matchAll(
			/(?:\b(?:src|href)\s*=|url\(|@import)\s*["']?([^"'\s>)?#]+\.\w+)/gi,
		),
	].map(([, path]) => path);
	const folders = [dirname(resolve(page))];
	while (dirname(folders[0]) !== folders[0]) {
		folders.unshift(dirname(folders[0]));
	}
	const isFound = (root: string, path: string): boolean => {
		const file = path.startsWith("/") ? join(root, path) : resolve(dirname(page), path);
		return !relative(root, file).startsWith("..") && statOf(file) !== undefined;
	};
	const scores = folders.map(
		root => references.filter(path => path.length < 200 && isFound(root, path)).length,
	);
	return folders[scores.lastIndexOf(Math.max(...scores))];
}

/** The file for a request. None is outside the root, or hidden. */
function fileFor(root: string, url: string): string | undefined {
	const path = unescape(new URL(url, "http://localhost").pathname);
	const files = /(^|[\\/])\.|\0/.test(path)
		? []
		: [join(root, path), join(root, path, "index.html"), join(root, `${path}.html`)];
	return files.find(file => statOf(file)?.isFile());
}

export async function serve(root: string): Promise<Server> {
	const server = createServer(({ url = "/" }, response) => {
		const file = fileFor(root, url);
		response.writeHead(file ? 200 : 404, {
			"content-type": TYPES[extname(file ?? "").toLowerCase()] ?? "application/octet-stream",
		});
		if (file) {
			createReadStream(file)
				.on("error", () => response.destroy())
				.pipe(response);
		} else {
			response.end();
		}
	});
	await new Promise<void>((done, fail) => server.on("error", fail).listen(0, "127.0.0.1", done));
	return server;
}

/** An `index.html` goes by its folder, since an app's router knows no other name for it. */
export function urlOf(page: string, root: string, server: Server): string {
	const path = relative(root, page).split(sep).map(encodeURIComponent).join("/");
	return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path.replace(/(^|\/)index\.html$/, "$1")}`;
}
