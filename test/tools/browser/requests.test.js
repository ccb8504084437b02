import { EventEmitter } from "node:events";
import { mock } from "node:test";
import { expect } from "chai";
import { requestsOf } from "../../../build/tools/browser/requests.js";

/** A stand-in for a page, on a clock that only its own waiting moves. */
function fakePage() {
	let now = 0;
	const due = [];
	mock.method(Date, "now", () => now);
	const page = Object.assign(new EventEmitter(), {
		mainFrame: () => "main",
		async waitForTimeout(ms) {
			now += ms;
			due.filter(({ at }) => at <= now && at > now - ms).forEach(({ act }) => act());
		},
	});
	const requests = requestsOf(page);
	const at = (time, act) => (time > now ? due.push({ at: time, act }) : act());

	/** Makes a request at `start`, which ends at `end`, with an `error` or a `status`. */
	function ask(
		type,
		{
			start = 0,
			end = start,
			status = 200,
			error,
			contentType,
			frame = "main",
			url = type,
			isRead = true,
		} = {},
	) {
		const request = {
			url: () => url,
			resourceType: () => type,
			isNavigationRequest: () => type === "document",
			serviceWorker: () => null,
			frame: () => frame,
			failure: () => ({ errorText: error }),
		};
		at(start, () => page.emit("request", request));
		at(end, () => {
			if (error) {
				page.emit("requestfailed", request);
				return;
			}
			page.emit("response", {
				request: () => request,
				status: () => status,
				headers: () => ({ "content-type": contentType }),
			});
			if (isRead) {
				page.emit("requestfinished", request);
			}
		});
	}
	async function waited() {
		const start = now;
		await requests.quiet();
		return now - start;
	}
	const failures = () =>
		`${requests.failures().map(({ url, isPending }) => (isPending ? `${url} pending` : url))}`;
	return { page, requests, ask, waited, failures };
}

describe("the requests of a page", () => {
	afterEach(() => mock.restoreAll());

	for (const [type, request, ms, failed] of [
		["image", { end: 1000 }, 1400, ""],
		["image", { end: Infinity }, 3000, ""],
		["media", { end: Infinity }, 400, ""],
		["eventsource", { end: Infinity }, 400, ""],
		["xhr", { end: 5000 }, 5000, ""],
		["fetch", { end: Infinity }, 10_000, "fetch pending"],
		["script", { end: Infinity }, 10_000, "script pending"],
		["fetch", { isRead: false, contentType: "text/event-stream" }, 400, ""],
		["fetch", { isRead: false, status: 204 }, 400, ""],
		["fetch", { isRead: false, status: 400 }, 400, "fetch"],
		["fetch", { status: 401 }, 400, ""],
		["xhr", { status: 403 }, 400, ""],
		["image", { status: 403 }, 400, "image"],
		["script", { end: 100, error: "net::ERR_FAILED" }, 500, "script"],
		["script", { error: "net::ERR_ABORTED" }, 400, ""],
	]) {
		it(`end after ${ms} ms for ${type} with ${Object.entries(request).join(" ")}`, async () => {
			const { ask, waited, failures } = fakePage();
			ask(type, request);
			expect([await waited(), failures()]).to.deep.equal([ms, failed]);
		});
	}

	it("are not waited for twice, and may still end", async () => {
		const { page, ask, waited, failures } = fakePage();
		ask("fetch", { end: 20_000 });
		expect([await waited(), await waited(), failures()]).to.deep.equal([10_000, 0, "fetch pending"]);
		await page.waitForTimeout(10_000);
		expect(failures()).to.equal("");
	});

	it("are not waited for as a page polls", async () => {
		const { ask, waited, failures } = fakePage();
		Array.from({ length: 60 }, (_, i) => ask("fetch", { start: 200 * i, end: 200 * i + 300 }));
		expect([await waited(), failures()]).to.deep.equal([3100, ""]);
	});

	it("begin anew with each document of the page, and with none of a frame", async () => {
		const { requests, ask, waited, failures } = fakePage();
		expect(requests.status()).to.equal(200);
		ask("script", { status: 404 });
		ask("fetch", { end: Infinity });
		ask("document", { url: "page", status: 201 });
		ask("document", { url: "frame", frame: "inner", status: 500 });
		expect([await waited(), failures(), requests.lastNavigation(), requests.status()]).to.deep.equal([
			400,
			"frame",
			"page",
			201,
		]);
	});

	it("tell of a service worker that was blocked", () => {
		const { page, requests } = fakePage();
		const answers = ["Hello", "Service Worker registration blocked by Playwright", "Bye"].map(text => {
			page.emit("console", { text: () => text });
			return requests.isServiceWorkerBlocked();
		});
		expect(answers).to.deep.equal([false, true, true]);
	});
});
