import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { useBrowser } from "../helpers/browser.js";
import { printedBy } from "../helpers/cli.js";
import { ROOT } from "../helpers/project.js";

describe("the playground", () => {
	const browser = useBrowser();
	const [requests, errors] = [[], []];
	let server, address;

	before(async () => {
		server = spawn(process.execPath, ["docs/playground/serve.js", "--port", "0"], { cwd: ROOT });
		address = /http\S+/.exec(await once(server.stdout, "data"))[0];
		await browser.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
		browser.page.on("request", request => requests.push(request.url()));
		browser.page.on("pageerror", error => errors.push(error.message));
	});
	after(() => server?.kill());

	async function open(state = {}, width = 1280) {
		await browser.page.setViewportSize({ width, height: 800 });
		await browser.page.goto(`${address}?${new URLSearchParams(state)}`);
		await browser.page.waitForSelector("[aria-current=true]");
		return browser.page;
	}

	const violations = async () =>
		(await browser.axe()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
	const clipboard = () => browser.page.evaluate("navigator.clipboard.readText()");

	it("offers the colours of a chosen or dropped image as the brand", async () => {
		const page = await open();
		await page.setInputFiles("#picture", `${ROOT}/docs/images/logo.png`);
		await page.click("#offers button");
		expect(await page.inputValue("#field-brand")).to.equal("#0d9488");
		expect(await violations()).to.deep.equal([]);

		const drop = async (text, type) => {
			const dataTransfer = await page.evaluateHandle(
				([content, options]) => {
					const transfer = new globalThis.DataTransfer();
					transfer.items.add(new globalThis.File([content], "a", options));
					return transfer;
				},
				[text, { type }],
			);
			await page.dispatchEvent("main", "drop", { dataTransfer });
		};
		await drop(
			'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="5" height="5" fill="#c026d3"/></svg>',
			"image/svg+xml",
		);
		await page.click("#offers button[title*=c026d3]");
		expect(await page.inputValue("#field-brand")).to.equal("#c026d3");
		await drop("no image", "text/plain");
		await page.waitForSelector("#picture-status:has-text('not an image')");
	});

	for (const [state, width] of [
		[{}, 1280],
		[{ brand: "#fffc00" }, 320],
		[{ brand: "red", contrast: "AAA", view: "checks" }, 375],
		[{ brand: "oops", view: "palette", color: "promo=f5a000" }, 800],
		[{ view: "spaces", vision: "deutan" }, 320],
	]) {
		it(`has no axe-core violation, and no sideways scroll, for ${JSON.stringify(state)} at ${width} px`, async () => {
			const page = await open(state, width);
			expect(await violations()).to.deep.equal([]);
			for (const part of ["html", "main", "aside"]) {
				expect(await page.$eval(part, node => node.scrollWidth - node.clientWidth), part).to.equal(0);
			}
			await page.click("#open-export");
			expect(await violations()).to.deep.equal([]);
		});
	}

	it("works by keyboard, and keeps its state in the address", async () => {
		const page = await open();
		await page.keyboard.press("Tab");
		await page.keyboard.type("0f766e");
		for (const key of ["Tab", "Tab", "ArrowDown", "Tab", "Space"]) {
			await page.keyboard.press(key);
		}
		await page.locator("#add").press("Enter");
		await page.waitForURL(/brand=0f766e&contrast=AAA&adjust-brand=on&color=promo/);
		await page.reload();
		await page.locator("#open-export").press("Enter");
		await page.locator("#copy-command").press("Enter");
		expect(await clipboard()).to.equal(
			"npx colorjs-helmlab theme 0f766e --contrast AAA --adjust-brand --color promo=f5a000 --format shadcn",
		);
	});

	it("exports what its command prints", async () => {
		for (const state of [
			{ success: "teal" },
			{ format: "css", dark: "light-dark", gamut: "p3" },
			{ format: "tailwind", dark: "class", notation: "p3" },
			{ format: "android-night" },
			{ format: "swift", notation: "hex" },
			{ format: "json" },
		]) {
			const page = await open(state);
			await page.click("#open-export");
			await page.click("#copy");
			// Chromium and Node differ in the last digits of JSON's coordinates.
			const rounded = text => text.replace(/\.\d{10,}/g, digits => digits.slice(0, 8));
			const printed = printedBy((await page.textContent("#command")).split(" ").slice(2));
			expect(rounded(await clipboard())).to.equal(rounded(printed));
		}
	});

	it("shows each warning in the card that it is about, and settles it in one click", async () => {
		for (const [brand, card, field] of [
			["2563eb", "buttons", "adjust-brand"],
			["b91c1c", "alerts", "destructive"],
			["38bdf8", "form", "brand"],
		]) {
			const page = await open({ brand });
			const warnings = page.locator(`.light [data-warnings=${card}] .warning`);
			await warnings.locator("button").first().click();
			expect(await warnings.count()).to.equal(0);
			await page.waitForURL(url => ![null, brand].includes(url.searchParams.get(field)));
		}
	});

	it("marks the brand's step, and copies a swatch", async () => {
		const page = await open({ brand: "e11d48", view: "palette" });
		await page.click(".swatch.own");
		expect(await clipboard()).to.equal("#e11d48");
	});

	it("keeps the address's text as text", async () => {
		const markup = '"><img id="planted" src="x">';
		const page = await open({
			brand: markup,
			from: markup,
			color: markup,
			format: "constructor",
			view: "constructor",
			vision: markup,
		});
		expect(await page.textContent("#error")).to.contain(markup);
		expect(await page.locator("#planted").count()).to.equal(0);
		await page.click("#open-export");
		expect(await page.inputValue("#export")).to.contain("--primary:");
	});

	it("has made no request elsewhere, and thrown no error", () => {
		expect(requests).not.to.have.length(0);
		expect(requests.filter(url => !url.startsWith(address))).to.deep.equal([]);
		expect(errors).to.deep.equal([]);
	});
});
