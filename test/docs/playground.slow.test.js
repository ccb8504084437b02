import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { theme } from "colorjs-helmlab/design";
import { useBrowser } from "../helpers/browser.js";
import { ROOT } from "../helpers/project.js";

describe("the playground", () => {
	const browser = useBrowser();
	const [requests, errors] = [[], []];
	let server, address;

	before(async () => {
		server = spawn(process.execPath, ["docs/playground/serve.js", "--port", "0"], { cwd: ROOT });
		address = /http\S+/.exec(await once(server.stdout, "data"))[0];
		browser.page.on("request", request => requests.push(request.url()));
		browser.page.on("pageerror", error => errors.push(error.message));
	});
	after(() => server?.kill());

	async function open(state = {}, width = 1280) {
		await browser.page.setViewportSize({ width, height: 800 });
		await browser.page.goto(`${address}?${new URLSearchParams(state)}`);
		await browser.page.waitForSelector("canvas");
		return browser.page;
	}

	for (const [state, width] of [
		[{}, 1280],
		[{ brand: "#fffc00" }, 320],
		[{ brand: "red", contrast: "AAA" }, 375],
		[{ brand: "oops" }, 800],
	]) {
		it(`has no axe-core violation, and no sideways scroll, for ${JSON.stringify(state)} at ${width} px`, async () => {
			const page = await open(state, width);
			await page.click("summary");
			const { violations } = await browser.axe();
			expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
			expect(await page.evaluate("document.documentElement.scrollWidth")).to.be.at.most(width);
		});
	}

	it("works by keyboard, and keeps its state in the address", async () => {
		const page = await open();
		await page.keyboard.press("Tab");
		await page.keyboard.type("0f766e");
		for (const key of ["Tab", "Tab", "ArrowDown", "Tab", "ArrowDown"]) {
			await page.keyboard.press(key);
		}
		await page.waitForURL(/brand=0f766e&contrast=AAA&vision=protan/);
		await page.reload();
		expect(await page.inputValue("#export")).to.contain(
			theme("#0f766e", { contrast: "AAA" }).tokens.shadcn().slice(0, 400),
		);
		expect(await page.locator("#scales").getAttribute("style")).to.contain("#protan");
		await page.locator("#copy").press("Enter");
		await page.waitForSelector("#copied:not(:empty)");
	});

	it("keeps the address's text as text", async () => {
		const markup = '"><img id="planted" src="x">';
		const page = await open({ brand: markup, from: markup, format: "constructor", vision: markup });
		expect(await page.textContent("#error")).to.contain(markup);
		expect(await page.locator("#planted").count()).to.equal(0);
		expect(await page.inputValue("#export")).to.contain("--primary:");
	});

	it("has made no request elsewhere, and thrown no error", () => {
		expect(requests).not.to.have.length(0);
		expect(requests.filter(url => !url.startsWith(address))).to.deep.equal([]);
		expect(errors).to.deep.equal([]);
	});
});
