import { expect } from "chai";
import "colorjs-helmlab";
import { usePages } from "../../../build/tools/browser/pages.js";
import { pageLedger } from "../../../build/tools/check/sources/page/ledger.js";
import { requireChromium } from "../../helpers/browser.js";
import { pageWith, siteWith } from "../../helpers/site.js";

const typed = (type, text) => (_, response) => response.writeHead(200, { "content-type": type }).end(text);
const ledger = () => pageLedger({ textRatio: 4.5, ignore: [] }, true);

/** Reads some paths of a site. Returns what `use` makes of that, with no origin in it, and what was said meanwhile. */
async function visited(answers, paths, options, use = read => read(ledger())) {
	const origin = await siteWith(answers);
	const said = [];
	const say = text => said.push(text.replace(origin, ""));
	const pages = paths.map(path => ({ address: origin + path, isNamed: true }));
	const defaults = { widths: [], excluded: [], allow: [], context: {}, onProgress: say, onNote: say };
	const result = await usePages({ ...defaults, pages, ...options }, read => use(read, origin));
	const json = JSON.stringify(result, (_, value) =>
		value instanceof Map || value instanceof Set ? [...value] : value,
	);
	return { ...JSON.parse(json.replaceAll(origin, "")), said };
}

const atRest = readings =>
	readings.map(({ page, width, name, texts }) => [page, width, name, texts[0].colors].join(" "));
const linesOf = omissions =>
	omissions.map(({ kind, file, path, reason }) => `${kind} ${file} ${path}: ${reason}`);

describe("a run over some pages", () => {
	requireChromium();

	it("reads each width on each device, with the stylesheets and their maps, and again with a trial", async () => {
		const css =
			"@media (max-width:500px){h1{color:#555}} @media (prefers-color-scheme:dark){h1{color:#666}} /*# sourceMappingURL=a.map */";
		const answers = {
			"/": pageWith('<link rel="stylesheet" href="/css/a.css"><b class="text-a ad"></b>'),
			"/css/a.css": typed("text/css", css),
			"/css/a.map": typed("application/json", "{}"),
		};
		const options = { widths: [600, 400], excluded: [".ad", ".none"], hasSource: true };
		const { first, tried, said } = await visited(answers, ["/"], options, async (read, origin) => ({
			first: await read(ledger()),
			tried: await read(ledger(), [[{ kind: "file", url: `${origin}/css/a.css`, text: "h1{color:#222}" }]]),
		}));
		expect(atRest(first.readings)).to.deep.equal([
			"/ 600 light #111111,#ffffff",
			"/ 600 dark #666666,#ffffff",
			"/ 400 light #555555,#ffffff",
			"/ 400 dark #666666,#ffffff",
		]);
		expect(first).to.deep.include({
			sheets: [["/css/a.css", { text: css, map: "{}" }]],
			classLists: ["text-a ad"],
			unread: [],
			skipped: [],
			faults: [],
		});
		expect(first.matched.map(({ value }) => value)).to.include("rgb(85, 85, 85)");
		expect(atRest(tried.readings)).to.deep.equal([
			"/ 600 light #222222,#ffffff",
			"/ 400 light #222222,#ffffff",
		]);
		expect(tried.served.map(({ value }) => value))
			.to.include("rgb(34, 34, 34)")
			.and.not.include("rgb(85, 85, 85)");
		expect(said.filter(text => text.includes("--exclude"))[0]).to.equal(
			'--exclude ".none" matches nothing on the pages',
		);
		expect(said).to.include.members([
			"Reading / (loading)",
			"Reading / (dark)",
			"Trying the fixes on / (light)",
			"",
		]);
	});

	it("reads a page whose text is hidden in one state alone", async () => {
		const html = "<!doctype html><style>p:hover{visibility:hidden}</style><p>Text</p>";
		const { faults, readings } = await visited({ "/": typed("text/html", html) }, ["/"]);
		expect([faults, atRest(readings)[0]]).to.deep.equal([[], "/  light #000000,#ffffff"]);
	});

	it("tells a page that was not read from a part that was not, and from what was assumed", async () => {
		const app = pageWith(
			'<img src="/gone.png"><script>fetch("/data"); navigator.serviceWorker.register("/w.js")</script>',
		);
		const answers = {
			"/a": { to: "/a/" },
			"/a/": app,
			"/b": { to: "/c" },
			"/c": app,
			"/empty": '<input hidden value="a"><svg></svg><script src="/app.js"></script>',
		};
		const { faults, unread, skipped } = await visited(answers, ["/a", "/b", "/empty"]);
		expect(faults).to.deep.equal([
			"Cannot read /empty: it shows no text, and the page's script /app.js did not load",
		]);
		expect(linesOf(unread)).to.deep.equal([
			"run-time /a /data: the page's data did not load",
			"not-chosen /b /b: it leads to /c, which was read in its place",
		]);
		expect(linesOf(skipped).map(line => line.split(",")[0])).to.deep.equal([
			"assumed /a /a: it leads to /a/",
			"unreadable /a /gone.png: the page's image did not load",
			"assumed /a /a: its service worker was blocked",
			"assumed /b /b: its service worker was blocked",
		]);
	});

	it("reads the page that another leaves for while it is being read", async () => {
		const answers = {
			"/a": pageWith('<div style="height:2000px"></div><script>onscroll = () => (location = "b")</script>'),
			"/b": pageWith("", "h1{color:#555}"),
		};
		const { readings, unread } = await visited(answers, ["/a"]);
		expect([readings[0].texts[0].colors[0], ...linesOf(unread)]).to.deep.equal([
			"#555555",
			"not-chosen /a /a: it leads to /b, which was read in its place",
		]);
	});

	it("refuses a page that reloads whenever it is read", async () => {
		const page = pageWith(
			'<div style="height:2000px"></div><script>onscroll = () => location.replace("a")</script>',
		);
		const { message } = await visited({ "/a": page }, ["/a"]).catch(thrown => thrown);
		expect(message).to.contain("it left or reloaded while it was being read, 3 times");
	});

	it("runs one setup at a time, and gives its headers to the page's origin alone", async () => {
		const keys = [];
		const noting = (name, answer) => (request, response) => {
			keys.push(`${name} ${request.headers["x-key"]}`);
			typed("text/html", answer)(request, response);
		};
		const other = await siteWith({ "/": noting("other", "") });
		const steps = [];
		async function setup(page) {
			steps.push("start");
			await page.waitForTimeout(500);
			steps.push("end");
		}
		const context = { extraHTTPHeaders: { "x-key": "key" } };
		await visited({ "/": noting("own", pageWith(`<img src="${other}/">`)) }, ["/"], { setup, context });
		expect([`${steps}`, `${[...new Set(keys)]}`]).to.deep.equal([
			"start,end,start,end",
			"own key,other undefined",
		]);
	});

	for (const [options, code, message] of [
		[{}, "CANNOT_READ", /^Cannot read \S+: the server answered 404$/],
		[{ excluded: [".ad", "p["] }, "INVALID_ARGUMENT", /"p\[" is none/],
	]) {
		it(`refuses with ${message.source}`, async () => {
			const error = await visited({}, ["/"], options).catch(thrown => thrown);
			expect(error.message).to.match(message);
			expect(error.code).to.equal(`HELMLAB_${code}`);
		});
	}
});
