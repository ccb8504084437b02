import { expect } from "chai";
import { arrive, requireSound, setUp } from "../../../build/tools/browser/load.js";
import { requestsOf } from "../../../build/tools/browser/requests.js";
import { ORIGIN, usePage } from "../../helpers/inPage.js";

const pageOf = html => `<!doctype html>${html}<p>Text</p>`;
const refresh = content => pageOf(`<meta http-equiv="Refresh" content="${content}">`);
const linking = (href, more = "") => `<link rel="stylesheet" href="${href}" ${more}>`;
const FILES = {
	"/b": pageOf(""),
	"/login": pageOf('<input type="password">'),
	"/back": refresh("9; url=a"),
	"/good.css": "p{color:red}",
	"/empty.css": "",
	"/imports.css": '@import "gone.css";',
	"/plain": { body: "p{color:red}", contentType: "text/plain" },
	"/html": { body: "<p></p>{} p{color:red}", contentType: "text/html" },
	"http://other.localhost/": pageOf(""),
};

describe("the loading of a page", () => {
	const browser = usePage();

	/** Where the browser ends when it is asked for `/a`, or why it refuses. */
	async function endOf(answer, setup) {
		await browser.show("", { ...FILES, "/a": answer });
		const { page } = browser;
		const url = `${ORIGIN}/a`;
		const visit = {
			page,
			requests: { ...requestsOf(page), quiet() {} },
			name: "a",
			url,
			hosts: ["localhost"],
		};
		try {
			await arrive(visit, url);
			await (setup && setUp(visit, setup));
			await requireSound(visit);
			return page.url().replace(ORIGIN, "");
		} catch ({ code, message }) {
			expect(code, message).to.equal("HELMLAB_CANNOT_READ");
			return message.replace("Cannot read a: ", "");
		}
	}

	for (const [answer, expected] of [
		[refresh("30; URL='b'"), "/b"],
		[refresh("31; url=b"), "/a"],
		[refresh("9; url=a"), "/a"],
		[refresh("9"), "/a"],
		[pageOf('<script>setTimeout(() => (location = "b"), 300)</script>'), "/b"],
		[pageOf(`${"word ".repeat(41)}<script>setTimeout(() => (location = "b"), 4900)</script>`), "/a"],
		[{ status: 400, body: "Bad" }, "the server answered 400"],
		[refresh("9; url=gone"), "it leads to /gone, where the server answered 404"],
		[
			refresh("9; url=http://other.localhost/"),
			"it leads to other.localhost, which is not allowed. Add --allow other.localhost",
		],
		[refresh("9; url=login"), "it leads to the sign-in form at /login. Sign in with --setup"],
		[FILES["/login"], "/a"],
		[
			pageOf(
				linking("good.css") +
					linking("empty.css") +
					linking("gone.css", "disabled") +
					linking("http://127.0.0.1/gone.css"),
			),
			"/a",
		],
		[pageOf(linking("gone.css")), "its stylesheet /gone.css did not load"],
		[pageOf(linking("imports.css")), "its stylesheet /gone.css did not load"],
		[pageOf('<style>@import "gone.css";</style>'), "its stylesheet /gone.css did not load"],
		[pageOf(linking("plain")), "its stylesheet /plain was served as text/plain"],
		[`${linking("plain")}Quirks`, "/a"],
		[`${linking("html")}Quirks`, "its stylesheet /html was served as text/html"],
		[
			pageOf(linking("good.css", `integrity="sha256-${"A".repeat(43)}="`)),
			"its stylesheet /good.css does not match its integrity",
		],
	]) {
		it(`ends with "${expected}" for ${JSON.stringify(answer).replace("<!doctype html>", "").slice(0, 90)}`, async () =>
			expect(await endOf(answer)).to.equal(expected));
	}

	it("gives up on pages that lead to each other", async () => {
		expect(await endOf(refresh("9; url=back"))).to.equal("it sent its visitor on 10 times");
	});

	it("stays where a setup leads, unless that began at a sign-in", async () => {
		const toB = page => page.evaluate("sessionStorage.isIn = 1").then(() => page.goto(`${ORIGIN}/b`));
		expect(await endOf(pageOf('<script>sessionStorage.isIn || (location = "login")</script>'), toB)).to.equal(
			"/a",
		);
		expect(await endOf(pageOf(""), toB)).to.equal("/b");
	});

	it("tells why a setup failed", async () =>
		expect(await endOf(pageOf(""), () => Promise.reject(new Error("no such user")))).to.equal(
			"--setup failed: no such user",
		));
});
