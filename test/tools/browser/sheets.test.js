import { EventEmitter } from "node:events";
import { expect } from "chai";
import { sheetsOf } from "../../../build/tools/browser/sheets.js";

const URL = "http://a.test/a.css?key=1";
const GONE = new Error("gone");
const answer = async text => (text === GONE ? Promise.reject(text) : text);

/** @param all Each stylesheet's header, with the text that DevTools has, and the one that the page received. */
function read(...all) {
	const session = Object.assign(new EventEmitter(), {
		async send(method, { styleSheetId: place } = {}) {
			if (method === "CSS.enable") {
				all.forEach((one, styleSheetId) =>
					session.emit("CSS.styleSheetAdded", { header: { sourceURL: URL, styleSheetId, ...one } }),
				);
			}
			return place === undefined ? {} : { text: await answer(all[place].inDevTools) };
		},
	});
	const { received } = all[0];
	const requests = {
		stylesheet: url => (url === URL && received !== undefined ? { text: () => answer(received) } : undefined),
	};
	return sheetsOf(session, requests, []);
}

describe("the text of a page's stylesheet", () => {
	for (const [what, received, inDevTools, expected] of [
		["what the page received, though the server now refuses", "a{}", "", "a{}"],
		["what the page received, though the server now gives a sign-in form", "a{}", "<form>", "a{}"],
		["empty for an empty file", "", "", ""],
		["DevTools' for one from the cache", undefined, "a{}", "a{}"],
		["DevTools' if the answer was not kept", GONE, "a{}", "a{}"],
		["empty for one that did not load", undefined, GONE, ""],
	]) {
		it(`is ${what}`, async () =>
			expect(await read({ received, inDevTools })).to.deep.equal({
				sheets: new Map([[URL, expected]]),
				lost: [],
			}));
	}

	it("is counted as lost if neither has it", async () =>
		expect(await read({ received: GONE, inDevTools: "" })).to.deep.equal({
			sheets: new Map(),
			lost: ["http://a.test/a.css"],
		}));

	it("is joined for those in the page, without ours", async () => {
		const { sheets } = await read(
			{ isInline: true, inDevTools: "a{}" },
			{ isConstructed: true, inDevTools: "@layer helmlab {}" },
			{ isConstructed: true, inDevTools: "b{}" },
		);
		expect([...sheets]).to.deep.equal([["", "\na{}\nb{}"]]);
	});
});
