import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { fileFor, rootOf, serve } from "../../../build/tools/browser/serve.js";
import { siteOf } from "../../../build/tools/browser/site.js";
import { pathsInSitemap } from "../../../build/tools/browser/sitemap.js";
import { itOnPOSIX, put, useFolder } from "../../helpers/cli.js";

describe("the server of a page that is a file", () => {
	useFolder();

	for (const [reference, root] of [
		["a.css", "dist/blog"],
		["/assets/a.css", "dist"],
		["../../src/a.css", "."],
		["https://example.com/a.css", "dist/blog"],
		[import.meta.filename, "dist/blog"],
		[`/${"x".repeat(280)}.png`, "dist/blog"],
	]) {
		it(`has its root at ${root} for ${reference.slice(-25)}`, () => {
			put({
				"dist/blog/a.css": "",
				"dist/assets/a.css": "",
				"src/a.css": "",
				"dist/blog/a.html": `<link href="${reference}">`,
			});
			expect(rootOf("dist/blog/a.html")).to.equal(resolve(root));
		});
	}

	it("stays in the page's own folder, if that is outside the working directory", () => {
		put({ "here/a": "", "there/a.css": "", "there/blog/a.html": '<link href="/a.css">' });
		process.chdir("here");
		expect(rootOf("../there/blog/a.html")).to.equal(resolve("../there/blog"));
	});

	itOnPOSIX("serves nothing outside its root, and nothing hidden", () => {
		put({ "dist/a.html": "", "dist/.env": "", "secret.txt": "" });
		symlinkSync("../secret.txt", "dist/link.txt");
		symlinkSync("a.html", "dist/alias.html");
		const urls = [
			"/a?x",
			"/alias.html",
			"/link.txt",
			"/../secret.txt",
			"/%2e%2e/secret.txt",
			"/.env",
			"//",
			`/${"x".repeat(300)}`,
		];
		expect(urls.filter(url => fileFor("dist", url))).to.deep.equal(["/a?x", "/alias.html"]);
	});

	it("answers only to its own name", async () => {
		put({ "a.html": "" });
		const server = await serve(".");
		const { port } = server.address();
		const statusFor = host =>
			new Promise(done =>
				get({ host: "127.0.0.1", port, path: "/a.html", headers: { host }, agent: false }, ({ statusCode }) =>
					done(statusCode),
				),
			);
		expect([await statusFor(`127.0.0.1:${port}`), await statusFor(`site.test:${port}`)]).to.deep.equal([
			200, 403,
		]);
		server.close().closeAllConnections();
	});
});

describe("a sitemap", () => {
	useFolder();
	const urlset = paths =>
		`<urlset>${paths.map(path => `<url><loc>https://example.com${path}</loc></url>`).join("")}</urlset>`;
	const pathsIn = files => pathsInSitemap("map", async (path = "") => Buffer.from(files[path]));
	const failureOf = promise => promise.then(expect.fail, error => error.message);

	it("gives each page once, as its path", async () => {
		const xml = `<?xml version="1.0"?><urlset xmlns="x"><!-- <loc>/no</loc> --><url><loc> https://a.test/a?b=1&amp;c=&#50; </loc>
			<image:image><image:loc>https://a.test/p.png</image:loc></image:image></url>
			<url><loc><![CDATA[https://a.test//b.test/é]]></loc></url><url><loc>http://a.test/a?b=1&amp;c=2</loc></url></urlset>`;
		expect(await pathsIn({ "": xml })).to.deep.equal(["/a?b=1&c=2", "/b.test/%C3%A9"]);
	});

	it("follows an index, also to zipped files and back to itself", async () => {
		const index =
			"<sitemapindex><loc>https://a.test/a.xml.gz</loc><loc>https://a.test/i.xml</loc></sitemapindex>";
		expect(
			await pathsIn({ "": index, "/i.xml": index, "/a.xml.gz": gzipSync(urlset(["/a"])) }),
		).to.deep.equal(["/a"]);
	});

	it("is refused if it is none, or is empty", async () => {
		expect(await failureOf(pathsIn({ "": "<html>" }))).to.contain("it is no sitemap");
		expect(await failureOf(pathsIn({ "": "<urlset/>" }))).to.contain("it lists no page");
	});

	it("gives 500 pages on its own origin, and counts the rest", async () => {
		const paths = ["/a.pdf", ...Array.from({ length: 502 }, (_, i) => `/${i}`)];
		const answer = async () => ({
			ok: () => true,
			headers: () => ({}),
			body: async () => Buffer.from(urlset(paths)),
		});
		const { targets, skipped } = await siteOf(
			[{ address: "http://ann:secret@localhost:1/sitemap.xml" }],
			answer,
			[],
		);
		expect([targets.length, targets[0].name]).to.deep.equal([500, "http://localhost:1/0"]);
		expect(skipped.map(({ kind }) => kind)).to.deep.equal(["assumed", "not-chosen", "not-chosen"]);
	});

	it("finds the files of a site that is published under a base, and counts one that is missing", async () => {
		put({
			"dist/sitemap.xml": urlset(["/docs/", "/docs/a", "/docs/gone"]),
			"dist/index.html": "",
			"dist/a.html": "",
		});
		const servers = [];
		const { targets, skipped } = await siteOf([{ address: "dist/sitemap.xml" }], undefined, servers);
		servers.forEach(server => server.close());
		expect(targets.map(({ name }) => name)).to.deep.equal(["dist/index.html", "dist/a.html"]);
		expect(skipped.map(({ path }) => path)).to.deep.equal([["/docs/gone"]]);
	});
});
