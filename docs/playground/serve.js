// Builds the playground and serves it on this machine alone: npm run playground -- --port 8000
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, sep } from "node:path";
import { parseArgs } from "node:util";
import { buildPlayground } from "./build.js";

const TYPES = {
	".html": "text/html; charset=utf-8",
	".css": "text/css; charset=utf-8",
	".js": "text/javascript; charset=utf-8",
	".svg": "image/svg+xml",
	".png": "image/png",
};

const { port } = parseArgs({
	options: { port: { type: "string", default: process.env.PORT ?? "4173" } },
}).values;
const folder = await buildPlayground();
const files = new Set(readdirSync(folder, { recursive: true }).map(path => path.replaceAll(sep, "/")));

const server = createServer((request, response) => {
	const name = request.url.split("?")[0].slice(1) || "index.html";
	if (files.has(name) && extname(name) in TYPES) {
		response.writeHead(200, { "Content-Type": TYPES[extname(name)] }).end(readFileSync(`${folder}/${name}`));
	} else {
		response.writeHead(404).end("Not found");
	}
});
server.on("error", error => {
	console.error(`${error.message}. Choose another port with --port`);
	process.exitCode = 1;
});
server.listen(Number(port), "127.0.0.1", () =>
	console.log(`The playground is at http://127.0.0.1:${server.address().port}/`),
);
