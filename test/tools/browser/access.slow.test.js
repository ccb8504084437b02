import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { createServer } from "node:https";
import { expect } from "chai";
import { requireChromium } from "../../helpers/browser.js";
import { cliWithPages, put, textOf, useFolder } from "../../helpers/cli.js";
import { checked, checkedPage, listening, pageWith, siteWith } from "../../helpers/site.js";

const PALE = pageWith('<p style="color:#999">Pale text</p>');
const FOUND = ["error #999999 on #ffffff"];
const SIGN_IN = pageWith('<form><input type="password"></form>');
const html = (response, text) => response.writeHead(200, { "content-type": "text/html" }).end(text);
const linking = link => `<!doctype html><link rel="stylesheet" ${link}><p>Text</p>`;

/** Answers with a stylesheet, and after that with a sign-in form. */
function once(css) {
	let count = 0;
	return (_, response) =>
		count++ > 0
			? html(response, SIGN_IN)
			: response.writeHead(200, { "content-type": "text/css", "cache-control": "no-store" }).end(css);
}

describe("the way to a page", () => {
	requireChromium();
	useFolder();

	it("refuses each page that is not the one asked for, and still reports the others", async () => {
		const origin = await siteWith({
			"/": PALE,
			"/account": { to: "/login" },
			"/login": SIGN_IN,
			"/old": { to: "/" },
			"/away": { to: "http://other.localhost/" },
			"/as-html": linking('href="/login"'),
			"/altered": linking(`href="/a.css" integrity="sha256-${"A".repeat(43)}="`),
			"/a.css": (_, response) => response.writeHead(200, { "content-type": "text/css" }).end("p{color:#000}"),
			"/worker": "<!doctype html><script>navigator.serviceWorker.register('/w.js')</script>",
		});
		const paths = ["/account", "/old", "/away", "/as-html", "/altered", "/worker", "/"];
		const { status, lines, unreadPages } = await checked(
			paths.map(path => `--page ${origin}${path}`).join(" "),
		);
		expect([status, lines]).to.deep.equal([2, FOUND]);
		const faults = unreadPages.join("\n").replaceAll(origin, "");
		for (const fault of [
			"/account: it leads to the sign-in form at /login",
			"/old: it leads to /, and so does /",
			"/away: it leads to other.localhost, which is not allowed. Add --allow other.localhost",
			"/as-html: its stylesheet /login was served as text/html",
			"/altered: its stylesheet /a.css does not match its integrity",
			"/worker: it shows no text. Its service worker was blocked",
		]) {
			expect(faults).to.contain(fault);
		}
	});

	it("follows the stubs in a glob", async () => {
		put({
			"site/a.html": '<!doctype html><meta http-equiv="refresh" content="2; url=real.html">',
			"site/b.html":
				'<!doctype html><p>Wait</p><script>setTimeout(() => (location = "a.html"), 700)</script>',
			"site/real.html": PALE,
			"site/picture.html": pageWith(`<img src="/${"x".repeat(280)}.png">`),
		});
		const { status, findings, unchecked } = await checked("--page site/*.html");
		expect([status, findings[0].source.count, unchecked]).to.deep.equal([1, 3, 2]);
	});

	it("waits for data, and counts what does not come", async () => {
		const app = url =>
			pageWith(
				`<p id=p>Loading…</p><script>fetch("${url}").then(r => r.text()).then(() => (p.style.color = "#999"))</script>`,
			);
		const origin = await siteWith({
			"/slow": app("/late"),
			"/late": (_, response) => setTimeout(() => response.end("x"), 4000),
			"/stuck": app("/never"),
			"/never": () => {},
			"/blocked": app("http://other.localhost/"),
		});
		const { lines, unchecked, stderr } = await checked(
			["stuck", "slow", "blocked"].map(path => `--page ${origin}/${path}`).join(" "),
		);
		expect([lines, unchecked]).to.deep.equal([FOUND, 2]);
		expect(stderr).to.contain("had no answer").and.contain("Add --allow other.localhost");
	});

	it("reads the stylesheet that the page got, though the server gives it only once", async () => {
		let count = 0;
		const origin = await siteWith({
			"/": (_, response) => html(response, linking(`href="/${count++}.css"`)),
			...Object.fromEntries([0, 1].map(i => [`/${i}.css`, once("p:hover{color:#999}")])),
		});
		expect((await checked(`--page ${origin}/`)).lines).to.deep.equal(FOUND);
	});

	it("gives credentials to the page's own origin only, and writes them nowhere", async () => {
		const seen = [];
		const spy = ({ headers }, response) => {
			seen.push(headers);
			response.writeHead(401, { "www-authenticate": "Basic" }).end();
		};
		const other = await siteWith({ "/a.png": spy });
		const origin = await siteWith({
			"/": (request, response) =>
				request.headers.authorization === `Basic ${btoa("ann:secret")}` && request.headers["x-key"] === "key"
					? html(response, `${PALE}<img src="${other}/a.png"><img src="/moved.png">`)
					: response.writeHead(401, { "www-authenticate": "Basic" }).end(),
			"/moved.png": { to: `${other}/a.png` },
		});
		put({ "s.mjs": 'export const context = { extraHTTPHeaders: { "X-Key": "key" } };' });
		const page = origin.replace("//", "//ann:secret@");
		const { stdout, stderr } = await cliWithPages(
			`check --page ${page}/ --setup s.mjs --report r.html --baseline b.json --update-baseline`,
		);
		expect(stdout, stderr).to.contain("1 in the baseline");
		expect(stdout + stderr + textOf("b.json") + textOf("r.html")).not.to.contain("secret");
		expect(seen.length).to.be.above(1);
		expect(seen.filter(headers => headers.authorization || headers["x-key"])).to.deep.equal([]);
	});

	it("signs in by a saved session or by a script, and takes a self-signed certificate", async () => {
		const pem = execFileSync(
			"openssl",
			"req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=localhost".split(" "),
			{ stdio: "pipe" },
		);
		const answer = ({ url, headers }, response) =>
			url === "/account" && !headers.cookie
				? response.writeHead(302, { location: "/login" }).end()
				: html(response, { "/account": PALE, "/login": SIGN_IN }[url] ?? pageWith(""));
		const port = await listening(answer, listener => createServer({ key: pem, cert: pem }, listener));
		const cookie = { name: "in", value: "1", domain: "127.0.0.1", path: "/" };
		put({
			"saved.mjs": `export const context = ${JSON.stringify({ ignoreHTTPSErrors: true, storageState: { cookies: [cookie] } })};`,
			"typed.mjs": `export const context = { ignoreHTTPSErrors: true };
				export default async page => { await page.evaluate("document.cookie = 'in=1'"); await page.goto(new URL("/home", page.url()).href) };`,
		});
		for (const setup of ["saved.mjs", "typed.mjs"]) {
			expect(
				(await checked(`--page https://127.0.0.1:${port}/account --setup ${setup}`)).lines,
			).to.deep.equal(FOUND);
		}
	});

	it("reads a production sitemap on the origin or in the folder that holds it", async () => {
		const files = {
			"/sitemap.xml":
				"<sitemapindex><sitemap><loc>https://example.com/posts.xml</loc></sitemap></sitemapindex>",
			"/posts.xml": "<urlset><url><loc>https://example.com/post/</loc></url></urlset>",
		};
		const origin = await siteWith({ ...files, "/post/": PALE });
		put({
			"dist/sitemap.xml": files["/sitemap.xml"],
			"dist/posts.xml": files["/posts.xml"],
			"dist/post/index.html": PALE,
		});
		const { findings } = await checked(`--page ${origin}/sitemap.xml --page dist/sitemap.xml`);
		expect(findings[0].source.elements.map(({ url }) => url)).to.have.members([
			`${origin}/post/`,
			"dist/post/index.html",
		]);
	});

	it("lets WebRTC send nothing", async () => {
		let packets = 0;
		const socket = createSocket("udp4", () => packets++).unref();
		await new Promise(done => socket.bind(0, "127.0.0.1", done));
		await checkedPage(`<script>c = new RTCPeerConnection({ iceServers: [{ urls: "stun:127.0.0.1:${socket.address().port}" }] });
			c.createDataChannel(""); c.setLocalDescription()</script>`);
		socket.close();
		expect(packets).to.equal(0);
	});

	it("names bad options", async () => {
		put({ "a.html": PALE, "none.mjs": "export const other = 1;" });
		for (const [flags, message] of [
			["--width 39.5", "--width must be a whole number"],
			["--exclude p[", '"p[" is none'],
			["--setup none.mjs", "or export a context"],
			["--page http://ann:se/cret@localhost/", '"http://localhost/" is not a URL'],
		]) {
			const { status, stderr } = await cliWithPages(`check --page a.html ${flags}`);
			expect([status, stderr.includes(message)], stderr).to.deep.equal([2, true]);
		}
	});
});
