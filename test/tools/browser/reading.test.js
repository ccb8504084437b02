import { expect } from "chai";
import "colorjs-helmlab";
import { accessTo } from "../../../build/tools/browser/network.js";
import {
	isRedirected,
	routeOf,
	shownFrom,
	withoutCredentials,
} from "../../../build/tools/browser/landing.js";
import { followedBy, markersOf } from "../../../build/tools/browser/markers.js";
import { sharedLandings, sideBySide } from "../../../build/tools/browser/pages.js";
import { requireAxeVersion } from "../../../build/tools/browser/peers.js";
import { measuredBy } from "../../../build/tools/browser/pixels.js";
import { omissionOfFailure } from "../../../build/tools/browser/requests.js";
import { markedNodes, nodesIn } from "../../../build/tools/browser/states.js";
import { addTexts, scenesFor } from "../../../build/tools/browser/tab.js";
import { pageLedger } from "../../../build/tools/check/sources/page/ledger.js";

const at = path => `http://a.test${path}`;
const declarationsOf = css =>
	css.split(";").map(text => ({ property: text.split(":")[0], value: text.split(":")[1] }));

describe("where a page lands", () => {
	for (const [landed, isMoved, isElsewhere] of [
		["/a#top", false, false],
		["/a/", true, false],
		["/a/index.html?x=1", true, false],
		["/a#/", false, false],
		["/a#/login", true, true],
		["/login", true, true],
	]) {
		it(`is ${landed} for /a`, () =>
			expect([isRedirected(at("/a"), at(landed)), routeOf(at("/a")) !== routeOf(at(landed))]).to.deep.equal([
				isMoved,
				isElsewhere,
			]));
	}

	for (const [landed, shown] of [
		["http://site.test/b?c", "/b?c"],
		["http://me:secret@site.test/b", "/b"],
		["http://site.test:81/b", "http://site.test:81/b"],
		["https://me:secret@other.test/b", "https://other.test/b"],
	]) {
		it(`is shown as ${shown} for ${landed}`, () =>
			expect(shownFrom("http://site.test/a", landed)).to.equal(shown));
	}

	it("is a fault only if two named pages share it", () => {
		const landing = (path, landed, isNamed = true) => ({
			target: { name: path, url: at(path), isNamed },
			landed: at(landed),
		});
		expect(sharedLandings([landing("/a", "/c"), landing("/c", "/c")])).to.deep.equal([
			"Cannot read /a: it leads to /c, and so does /c",
		]);
		expect(
			sharedLandings([
				landing("/a", "/c", false),
				landing("/c", "/c"),
				landing("/c/", "/c"),
				landing("/b", "/d"),
			]),
		).to.deep.equal([]);
	});
});

describe("credentials", () => {
	it("are cut from an address", () =>
		expect(["http://ann:a@b@a.test/x@y", "a@b.html"].map(withoutCredentials)).to.deep.equal([
			"http://a.test/x@y",
			"a@b.html",
		]));

	it("are tied to one origin", () => {
		const given = { extraHTTPHeaders: { key: "1" }, httpCredentials: { username: "bo", password: "x" } };
		expect(accessTo("http://ann:a%20b@a.test/", given)).to.deep.equal({
			headers: { key: "1" },
			credentials: { username: "ann", password: "a b" },
		});
		expect(accessTo(at("/"), given).credentials.username).to.equal("bo");
		expect(
			accessTo(at("/"), { httpCredentials: { username: "bo", origin: "http://b.test" } }).credentials,
		).to.equal(undefined);
	});
});

describe("markers", () => {
	it("mirror each var() that a paint can reach", () => {
		const served = declarationsOf(
			"--a:var(--b, rgb(0 0 0));--b:#000;--c:1px;--b:initial;color:hsl(var(--a) / var(--o, var(--b)));color:inherit",
		);
		expect(markersOf(served, one => served.indexOf(one))).to.deep.equal([
			[0, "--helmlab--a", "0 var(--helmlab--b,)"],
			[1, "--helmlab--b", "1"],
			[3, "--helmlab--b", "initial"],
			[4, "--helmlab-color", "4 var(--helmlab--a,) var(--helmlab--o, var(--helmlab--b,))"],
			[5, "--helmlab-color", "initial"],
		]);
	});

	for (const [color, css, expected] of [
		["rgb(9, 9, 9)", "color:var(--a);--a:var(--b);--b:#090909", "--b 1,--a 1,color 1"],
		[
			"rgba(9, 9, 9, 0.5)",
			"color:rgb(var(--a) / var(--o));--a:var(--b);--b:9 9 9;--o:.5",
			"--b 0.5,--a 0.5,color 1",
		],
		[
			"rgba(9, 9, 9, 0.5)",
			"color:var(--a);--a:color-mix(in srgb, var(--b), transparent);--b:#090909",
			"--b 0.5,--a 1,color 1",
		],
		["rgb(9, 9, 9)", "color:light-dark(var(--a), var(--b));--a:#fff;--b:#090909", "--b 1,color 1"],
		["rgb(9, 9, 9)", "color:color-mix(in srgb, var(--a), #000);--a:#121212", "color 1"],
		["rgb(0, 0, 238)", "color:#090909", ""],
	]) {
		it(`lead from ${color} to ${expected || "nothing"} in ${css}`, () =>
			expect(
				`${followedBy(color, declarationsOf(css)).map(({ declaration, share }) => `${declaration.property} ${share}`)}`,
			).to.equal(expected));
	}
});

describe("a text's pixels", () => {
	const [WHITE, GRAY] = [
		[255, 255, 255],
		[118, 118, 118],
	];
	const measured = (sample, fields) =>
		measuredBy(sample && { ink: "#000", ...sample }, {
			needsPixels: "undecided",
			opacity: 1,
			text: { opacity: 1 },
			...fields,
		});

	it("give the worst ground, in doubt", () =>
		expect(measured({ under: [GRAY, WHITE] })).to.deep.include({
			colors: ["#000000", "#767676"],
			grounds: ["#767676", "#ffffff"],
			doubt: "by the worst pixels under it",
		}));
	it("are certain on one colour, if axe-core never looked", () =>
		expect(
			[[WHITE], [GRAY, WHITE]].map(under => !measured({ under }, { needsPixels: "unseen" }).doubt),
		).to.deep.equal([true, false]));
	it("fade with the text", () =>
		expect(measured({ under: [WHITE] }, { text: { opacity: 0.2 } }).colors[0]).to.equal("#cccccc"));
	it("overrule axe-core only if a filter changes them", () => {
		const [same, faded] = [[0, 0, 0], GRAY].map(painted =>
			measured(
				{ under: [WHITE], painted },
				{ needsPixels: "filtered", colors: ["#000000", "#ffffff"], ratio: 21 },
			),
		);
		expect([same.doubt, faded.colors[0], faded.doubt]).to.deep.equal([
			undefined,
			"#767676",
			"by its pixels, under a filter",
		]);
	});
	it("may show nothing", () => {
		expect(measured({ under: [] }).unmeasured).to.equal("hidden");
		expect(measured({ under: [WHITE], ink: "transparent" }).doubt).to.contain("gradient");
		expect(measured(null).doubt).to.contain("too many");
	});
});

describe("the ledger", () => {
	const paint = { color: "#000", opacity: 1, from: [], inputs: [] };
	const text = (selector, ratio, fields) => ({
		selector,
		kind: "text",
		text: paint,
		fills: [],
		opacity: 1,
		...(ratio && { ratio, colors: [`${ratio}`, ""] }),
		...fields,
	});
	const readings = [
		{
			state: "rest",
			texts: [
				text("a", 9),
				text("b", 9),
				text("c", 9),
				text("d"),
				text("e", 0, { unmeasured: "hidden" }),
				text("f", 0, { unmeasured: "hidden" }),
				text("g", 0, { kind: "icon" }),
			],
		},
		{ state: "hover", texts: [text("c", 2), text("f", 9), text("a", 2, { isUnreal: true })] },
	];
	const closedAfter = (pages, keepsAll) => {
		const ledger = pageLedger({ textRatio: 4.5, ignore: [] }, keepsAll);
		Array.from({ length: pages }, () => ledger.add(readings));
		return ledger.close();
	};

	it("ends each text once, by its worst state", () =>
		expect(closedAfter(1).tally).to.deep.equal({
			passed: 3,
			failed: 1,
			unchecked: 1,
			exempt: 0,
			hidden: 1,
			excluded: 0,
		}));
	it("keeps of a later page only what fails or is new, unless a fix needs all", () => {
		expect(
			closedAfter(9)
				.readings.at(-2)
				.texts.map(({ selector }) => selector),
		).to.deep.equal(["c", "d"]);
		expect(closedAfter(9, true).readings.at(-2).texts).to.have.length(7);
	});
	it("takes a text as it shows the most", () => {
		const known = new Map();
		addTexts(known, [
			text("a", 0, { unmeasured: "hidden" }),
			text("a", 2, { opacity: 0.3 }),
			text("a", 8),
			text("a", 9),
			text("a", 3, { opacity: 0.5 }),
		]);
		expect(known.get("a").map(({ ratio }) => ratio)).to.deep.equal([8, 9]);
	});
});

describe("the reading of pages", () => {
	it("keeps their order, with a few at a time", async () => {
		let [open, most] = [0, 0];
		const results = [];
		const work = async item => {
			most = Math.max(most, ++open);
			await new Promise(done => setTimeout(done, item));
			open--;
			return item;
		};
		for await (const result of sideBySide([9, 1, 5, 1, 2], 2, work)) {
			results.push(result);
		}
		expect([results, most]).to.deep.equal([[9, 1, 5, 1, 2], 2]);
	});

	it("has a scene for what any frame needs", () =>
		expect(
			scenesFor([{ isDialog: true }, { areDetailsOpen: true }]).map(scene => `${Object.values(scene)}`),
		).to.deep.equal(["true,false", "false,false", "true,true", "false,true"]));

	it("hovers three levels, through frames and shadow roots", () => {
		const node = (nodeId, depth, fields) => ({
			nodeId,
			attributes: ["id", "data-helmlab-hover", "data-helmlab-hover", `${depth}`],
			...fields,
		});
		const root = node(1, 1, { shadowRoots: [node(2, 3)], contentDocument: { children: [node(3, 4)] } });
		expect([...markedNodes(nodesIn(root), "hover")]).to.deep.equal([
			[1, [1]],
			[3, [2, 3]],
		]);
	});

	for (const [failure, expected] of [
		[{ url: at("/a.js"), type: "script" }, "unreadable /a.js the page's script did not load"],
		[
			{ url: "http://b.test/d?key=1", type: "xhr" },
			"run-time http://b.test/d the page's data was not fetched. Add --allow b.test",
		],
		[{ url: at("/d"), type: "fetch", isPending: true }, "run-time /d the page's data had no answer in 10 s"],
		[{ url: at("/a.woff"), type: "font" }, ""],
	]) {
		it(`tells of ${failure.url}`, () =>
			expect(
				`${omissionOfFailure(failure, ["a.test"]).map(({ kind, path, reason }) => `${kind} ${path} ${reason}`)}`,
			).to.equal(expected));
	}

	it("needs axe-core 4.14", () => {
		expect(() => requireAxeVersion("4.12.3")).to.throw("4.14 or later, and found 4.12.3");
		["4.14.0", "5.0.0"].forEach(version => expect(() => requireAxeVersion(version)).not.to.throw());
	});
});
