// Serves a page that is a file on loopback, as its site's own server would.

import { createReadStream, realpathSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { unescape } from "node:querystring";
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decodeText } from "../common/index.js";
import { readFile } from "../files/index.js";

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

function isInside(folder: string, path: string): boolean {
	const way = relative(folder, path);
	return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Whether a path leads to a file in a folder, with links followed. A name that no file can have leads to none. */
function isFileIn(folder: string, path: string): boolean {
	try {
		return statSync(path).isFile() && isInside(realpathSync(folder), realpathSync(path));
	} catch {
		return false;
	}
}

/** Of a file's folder and those above it, up to the working directory, the nearest that scores the most. */
export function bestFolderAbove(file: string, scoreOf: (folder: string) => number): string {
	const folders = [dirname(resolve(file))];
	while (isInside(".", folders[0]) && relative(".", folders[0]) !== "") {
		folders.unshift(dirname(folders[0]));
	}
	const scores = folders.map(scoreOf);
	return folders[scores.lastIndexOf(Math.max(...scores))];
}

/** The folder that is `/` for a page: the nearest in which most of its `/assets/…` exist, and which its `../` stay inside. */
export function rootOf(page: string): string {
	const references = [
		...decodeText(readFile(page)).matchAll(
			/(?:\b(?:src|href)\s*=|url\s*[(=]|@import)\s*["']?([^"'\s>)?#]+\.\w+)/gi,
		),
	].map(([, path]) => path);
	const isFound = (root: string, path: string): boolean =>
		isFileIn(root, path.startsWith("/") ? join(root, path) : resolve(dirname(page), path));
	return bestFolderAbove(page, root => references.filter(path => isFound(root, path)).length);
}

/** The file for a request. None is outside the root, or hidden. */
export function fileFor(root: string, url: string): string | undefined {
	const path = unescape(url.replace(/[?#].*/, ""));
	const files = /(^|[\\/])\.|\0/.test(path)
		? []
		: [join(root, path), join(root, path, "index.html"), join(root, `${path}.html`)];
	return files.find(file => isFileIn(root, file));
}

export async function serve(root: string): Promise<Server> {
	const server = createServer(({ url = "/", headers, socket }, response) => {
		// A site elsewhere can point a name of its own at this machine, and would then be served too.
		if (headers.host !== `127.0.0.1:${socket.localPort}`) {
			response.writeHead(403).end();
			return;
		}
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
