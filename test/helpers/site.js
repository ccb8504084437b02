// Small sites on this machine, for the tests that read pages.
import { createServer } from "node:http";
import { expect } from "chai";
import { cliWithPages, put } from "./cli.js";

/** Starts a server, and returns its port. */
export async function listening(answer, make = createServer) {
	const server = make(answer);
	await new Promise(done => server.listen(0, "127.0.0.1", done));
	return server.unref().address().port;
}

export const pageWith = (body, css = "") =>
	`<!doctype html><meta charset="utf-8"><style>body{background:#fff;color:#111} ${css}</style><h1>Heading</h1>${body}`;

/** Serves some paths, and returns the origin. An answer is HTML, `{ to }` for a redirect, or a function of the request and the response. */
export async function siteWith(answers) {
	const port = await listening((request, response) => {
		const answer = answers[request.url];
		if (typeof answer === "function") {
			answer(request, response);
		} else if (answer?.to) {
			response.writeHead(302, { location: answer.to }).end();
		} else {
			response.writeHead(answer === undefined ? 404 : 200, { "content-type": "text/html" }).end(answer);
		}
	});
	return `http://127.0.0.1:${port}`;
}

/** Runs `check --json`. `lines` has each finding's severity and colours. */
export async function checked(flags) {
	const { status, stdout, stderr } = await cliWithPages(`check --json ${flags}`);
	const result = JSON.parse(stdout || expect.fail(stderr));
	const lines = result.findings.map(({ severity, colors }) => `${severity} ${colors.join(" on ")}`);
	return { ...result, status, stderr, lines };
}

export function checkedPage(body, css, flags = "") {
	put({ "a.html": pageWith(body, css) });
	return checked(`--page a.html${flags}`);
}
