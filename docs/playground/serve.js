// Builds the playground and serves it on this machine alone: npm run playground -- --port 8000
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { parseArgs } from "node:util";
import { buildPlayground, FILES } from "./build.js";

const { port } = parseArgs({
	options: { port: { type: "string", default: process.env.PORT ?? "4173" } },
}).values;
const folder = await buildPlayground();

const server = createServer((request, response) => {
	const name = request.url.split("?")[0].slice(1) || "index.html";
	if (Object.hasOwn(FILES, name)) {
		response
			.writeHead(200, { "Content-Type": `${FILES[name]}; charset=utf-8` })
			.end(readFileSync(`${folder}/${name}`));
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
