import { EventEmitter } from "node:events";
import { expect } from "chai";
import { guardNetwork } from "../../../build/tools/browser/network.js";

const credentials = { username: "ann", password: "secret" };

/** A stand-in for the browser's DevTools session. Returns a function from an event to the guard's one answer. */
async function guarded() {
	const sent = [];
	const session = Object.assign(new EventEmitter(), { send: async (...call) => sent.push(call) });
	await guardNetwork(
		{ newBrowserCDPSession: async () => session },
		{
			hosts: ["own.test", "cdn.test"],
			accessOf: origin =>
				origin === "http://own.test" ? { headers: { "X-Key": "key" }, credentials } : undefined,
			replacements: new Map([
				["http://own.test/a.css", "é{}"],
				["http://own.test/empty.css", ""],
			]),
		},
	);
	expect(sent.splice(0)).to.deep.equal([
		["Fetch.enable", { handleAuthRequests: true, patterns: [{ urlPattern: "http*" }] }],
	]);
	return (event, url, id = "1") => {
		session.emit(`Fetch.${event}`, {
			requestId: id,
			request: { url, headers: { Accept: "*", "x-key": "old" } },
		});
		expect(sent).to.have.length(1);
		const [method, { requestId, ...answer }] = sent.pop();
		expect(requestId).to.equal(id);
		return [method.replace("Fetch.", ""), answer];
	};
}

describe("the guard on the network", () => {
	const headers = [
		{ name: "accept", value: "*" },
		{ name: "x-key", value: "key" },
	];
	const responseHeaders = [
		{ name: "content-type", value: "text/css; charset=utf-8" },
		{ name: "access-control-allow-origin", value: "*" },
	];
	for (const [url, ...expected] of [
		["http://own.test/", "continueRequest", { headers }],
		["http://own.test:81/", "continueRequest", {}],
		["https://own.test/", "continueRequest", {}],
		["http://cdn.test/", "continueRequest", {}],
		["http://own.test.other.test/", "failRequest", { errorReason: "BlockedByClient" }],
		["http://own.test/a.css", "fulfillRequest", { responseCode: 200, responseHeaders, body: "w6l7fQ==" }],
		["http://own.test/empty.css", "fulfillRequest", { responseCode: 200, responseHeaders, body: "" }],
	]) {
		it(`answers ${url} with ${expected[0]}`, async () =>
			expect((await guarded())("requestPaused", url)).to.deep.equal(expected));
	}

	it("gives a password once for each request, to the page's own origin only", async () => {
		const ask = await guarded();
		const [given, refused] = [
			{ response: "ProvideCredentials", ...credentials },
			{ response: "CancelAuth" },
		].map(authChallengeResponse => ["continueWithAuth", { authChallengeResponse }]);
		const challenges = [
			["own", "1"],
			["own", "1"],
			["own", "2"],
			["cdn", "3"],
		];
		expect(challenges.map(([host, id]) => ask("authRequired", `http://${host}.test/`, id))).to.deep.equal([
			given,
			refused,
			given,
			refused,
		]);
	});
});
