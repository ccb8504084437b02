import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import Color from "colorjs.io";
import jpeg from "jpeg-js";
import { chartPalette, radixScale, scale, theme } from "colorjs-helmlab/design";
import { useBrowser } from "../helpers/browser.js";
import { printedBy } from "../helpers/cli.js";
import { hex } from "../helpers/colors.js";
import { ROOT } from "../helpers/project.js";

describe("the playground", () => {
	const browser = useBrowser();
	const [requests, errors] = [[], []];
	let server, address;
	let complaints = "";

	before(async () => {
		server = spawn(process.execPath, ["docs/playground/serve.js", "--port", "0"], { cwd: ROOT });
		server.stderr.on("data", text => (complaints += text));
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
		[{ brand: "oops" }, 800],
		[{ view: "palette", color: "promo=f5a000" }, 390],
		[{ view: "spaces", vision: "deutan", from: "#a6caf6" }, 320],
	]) {
		it(`has no axe-core violation, and no sideways scroll, for ${JSON.stringify(state)} at ${width} px`, async () => {
			const page = await open(state, width);
			expect(await violations()).to.deep.equal([]);
			for (const part of ["html", "main", "aside"]) {
				expect(await page.$eval(part, node => node.scrollWidth - node.clientWidth), part).to.equal(0);
			}
			if (await page.isEnabled("#open-export")) {
				await page.click("#open-export");
				expect(await violations()).to.deep.equal([]);
			}
		});
	}

	it("works by keyboard, and keeps its state in the address", async () => {
		const page = await open();
		for (let i = 0; i < 7; i++) {
			await page.keyboard.press("Tab");
		}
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
		expect(await page.textContent("#problem-brand")).to.contain(markup);
		expect(await page.locator("#planted").count()).to.equal(0);
		await open({ format: "constructor", view: "constructor", vision: markup, series: "99" });
		await page.click("#open-export");
		expect(await page.inputValue("#export")).to.contain("--primary:");
	});

	it("starts with no warning from the bundler", () => expect(complaints).to.equal(""));

	it("offers a logo's own colours, once each", async () => {
		const page = await open();
		const ring = '<circle cx="8" cy="8" r="5.3" fill="none" stroke="#0d9488" stroke-width="0.9"/>';
		for (const [size, shapes, colors] of [
			[
				90,
				'<circle cx="6" cy="6" r="5" fill="#e11d48"/><path d="M3 15 9 4 15 14z" fill="#111"/>',
				["#e11d48", "#111111"],
			],
			[200, '<path d="M3 15 9 4 15 14z" fill="#16a34a"/>', ["#16a34a"]],
			[16, ring, ["#0d9488"]],
		]) {
			const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 16 16">${shapes}</svg>`;
			await page.setInputFiles("#picture", {
				name: `${size}.svg`,
				mimeType: "image/svg+xml",
				buffer: Buffer.from(svg),
			});
			await page.waitForSelector(`#picture-status:has-text("${size}.svg")`);
			const offered = await page.$$eval("#offers button", buttons =>
				buttons.map(({ title }) => title.split(" ")[1]),
			);
			expect(offered).to.have.length(colors.length);
			// A thin stroke has no opaque pixel, so its colour has been rounded.
			colors.forEach(color =>
				expect(Math.min(...offered.map(one => Color.deltaE2000(one, color)))).to.be.below(0.5),
			);
		}
	});

	for (const [field, text, message] of [
		["brand", "#2563e", "is not a colour"],
		["brand", " ", "Give a colour"],
		["brand", "oklch(60 0.2 260)", "Its lightness, 60, is far outside 0 to 1"],
		["info", "#2563eb80", "must be opaque"],
		["added-0", "blu", "is not a colour"],
		["name-1", "promo", 'Another colour is called "promo"'],
		["name-1", "primary", "primary"],
	]) {
		it(`shows and exports nothing while ${field} says "${text}", at 390 px and from its link too`, async () => {
			const page = await open(
				[
					["color", "promo=red"],
					["color", "sale=teal"],
				],
				390,
			);
			await page.locator(`#field-${field}`).selectText();
			await page.keyboard.type(text);
			const isInSight = message =>
				message.evaluate(node => {
					const { left, top, bottom } = node.getBoundingClientRect();
					return [top + 2, bottom - 2].every(y => globalThis.document.elementFromPoint(left + 2, y) === node);
				});
			expect(await isInSight(page.locator(`#problem-${field}`))).to.equal(true);
			await page.keyboard.press("Tab");
			for (const step of [() => {}, () => page.reload()]) {
				await step();
				expect(await page.textContent(`#problem-${field}`)).to.contain(message);
				expect([await page.isDisabled("#open-export"), await page.isVisible("#interfaces")]).to.deep.equal([
					true,
					false,
				]);
			}
			await page.click("#to-problem");
			await page.keyboard.press("ControlOrMeta+a");
			await page.keyboard.type("navy");
			expect([await page.isDisabled("#open-export"), await page.isVisible("#interfaces")]).to.deep.equal([
				false,
				true,
			]);
		});
	}

	it("walks Back and Forward through finished changes and views", async () => {
		const page = await open();
		const where = async () =>
			`${await page.inputValue("#field-brand")} ${await page.getAttribute("[aria-current=true]", "value")}`;
		await page.locator("#field-brand").selectText();
		await page.keyboard.type("#38bdf8");
		await page.click("nav [value=checks]");
		await page.click("#warnings button:has-text('Darken')");
		const darkened = await where();
		await page.click("#reset");
		for (const expected of [darkened, "#38bdf8 checks", "#38bdf8 components", "#4f46e5 components"]) {
			await page.goBack();
			expect(await where()).to.equal(expected);
		}
		await page.goForward();
		expect(await where()).to.equal("#38bdf8 components");
	});

	it("reads an address that was typed by hand", async () => {
		const { page } = browser;
		await page.goto(`${address}?adjust-brand=false&brand=#2563eb&accent=#0d9488`);
		const values = [
			page.inputValue("#field-brand"),
			page.inputValue("#field-accent"),
			page.isChecked("[name=adjust-brand]"),
		];
		expect(await Promise.all(values)).to.deep.equal(["#2563eb", "#0d9488", false]);
	});

	it("says when an export cannot hold a wide theme", async () => {
		const page = await open({ brand: "color(display-p3 0 0.6 0)", gamut: "p3" });
		await page.click("#open-export");
		expect(await page.textContent("#loss")).to.equal("");
		for (const [name, value] of [
			["notation", "hex"],
			["format", "android"],
		]) {
			await page.selectOption(`[name=${name}]`, value);
			expect(await page.textContent("#loss")).to.contain("holds only sRGB");
		}
	});

	it("compares two colours in words, as the diff command does, and names the seam", async () => {
		const page = await open({ view: "spaces", from: "#2563eb", to: "#2563eb33" });
		const [, figure] = /helmlabBroad +(\S+)/.exec(printedBy("diff 2563eb 2563eb33"));
		expect(await page.textContent("#verdict")).to.equal(`Different at a glance: ${figure}`);
		expect(await page.isVisible("#seam")).to.equal(false);
		await page.click("#samples :text('The seam')");
		expect(await page.textContent("#verdict")).to.contain("They look the same");
		expect(await page.isVisible("#seam")).to.equal(true);
	});

	const shownIn = id =>
		browser.page.$$eval(`#${id} .swatch`, all => all.map(({ title }) => title.split(": ")[1]));

	it("shows the chosen scale in both modes, solid and translucent, and copies a row", async () => {
		const page = await open({ brand: "teal", view: "palette" });
		const options = [false, true].flatMap(translucent =>
			["light", "dark"].map(mode => ({ mode, translucent })),
		);
		for (const curve of ["ui", "contrast", "even", "radix"]) {
			await page.selectOption("[name=scale]", curve);
			const make = one => (curve === "radix" ? radixScale("teal", one) : scale("teal", { curve, ...one }));
			expect(await shownIn("brand-scales")).to.deep.equal(
				options.flatMap(one => Object.values(make(one)).map(hex)),
			);
		}
		await page.click("#brand-scales .row-name >> nth=1");
		expect((await clipboard()).split("\n"))
			.to.have.length(13)
			.and.include("--brand-9: #008080;");
	});

	it("shows the brand's chart colours, for the theme's backgrounds", async () => {
		const page = await open({ view: "palette", series: "4" });
		await page.fill("#field-brand", "teal");
		await page.waitForSelector("#charts .swatch[title$='#008080']");
		const [background, darkBackground] = ["light", "dark"].map(mode => hex(theme("teal")[mode].background));
		const { light, dark } = chartPalette(4, { include: ["teal"], background, darkBackground });
		expect(await shownIn("charts")).to.deep.equal([...light, ...dark].map(hex));
	});

	it("copies a P3 swatch as its label has it", async () => {
		const page = await open({ brand: "color(display-p3 0 0.6 0.1)", gamut: "p3", view: "palette" });
		await page.click(".swatch.own");
		expect(await clipboard()).to.equal("color(display-p3 0 0.6 0.1)");
		expect(await page.textContent(".swatch.own")).to.contain("0 0.6 0.1");
	});

	it("opens in the dark from an address that was shared so", async () => {
		const page = await open({}, 390);
		await page.click("#modes [value=dark]");
		await page.goto(page.url());
		expect([await page.isVisible(".app.dark"), await page.isVisible(".app.light")]).to.deep.equal([
			true,
			false,
		]);
	});

	it("still exports with a typo under Spaces, and sees no seam at black", async () => {
		const page = await open({ view: "spaces", from: "black", to: "navy" });
		expect(await page.isVisible("#seam")).to.equal(false);
		await page.fill("#field-to", "nvay");
		expect(await page.textContent("#problem-to")).to.contain("is not a colour");
		expect(await page.isEnabled("#open-export")).to.equal(true);
	});

	it("shows a JPEG logo's colours once each, or an error, in sight on a phone", async () => {
		const data = Buffer.alloc(4 * 99 * 99, 255);
		for (let i = 0; i < 99 * 99; i++) {
			data.set(Math.hypot((i % 99) - 45, i / 99 - 50) < 30 ? [225, 29, 72] : [], 4 * i);
		}
		for (const [name, buffer, shown] of [
			["a.txt", Buffer.from("text"), "#picture-status"],
			["a.jpg", jpeg.encode({ data, width: 99, height: 99 }, 60).data, "#offers button"],
		]) {
			const page = await open({}, 390);
			await page.setInputFiles("#picture", { name, mimeType: "image/jpeg", buffer });
			await page.waitForSelector(`#picture-status:has-text("${name}")`);
			const isInSight = await page.$eval(shown, node => {
				const { left, top, bottom } = node.getBoundingClientRect();
				return [top + 4, bottom - 4].every(y => globalThis.document.elementFromPoint(left + 8, y) === node);
			});
			expect(isInSight, name).to.equal(true);
		}
		const offered = await browser.page.$$eval("#offers button", all =>
			all.map(({ title }) => title.split(" ")[1]),
		);
		for (const ink of ["white", "#e11d48"]) {
			expect(
				offered.filter(one => Color.deltaE2000(one, ink) < 9),
				`${offered}`,
			).to.have.length(1);
		}
	});

	it("has the licence that its manual links to", async () => {
		await browser.page.goto(`${address}manual/README.html`);
		await browser.page.click("a:text-is('MIT')");
		expect(await browser.page.textContent("body")).to.contain("Permission is hereby granted");
	});

	it("links to pages and headings that its manual has", async () => {
		const page = await open();
		const links = await page.$$eval("a", all => all.map(({ href }) => href));
		expect(links).not.to.have.length(0);
		for (const link of links) {
			expect((await page.goto(link)).status(), link).to.equal(200);
			expect(await page.locator(new URL(link).hash || "h1").count(), link).to.equal(1);
		}
	});

	it("has Export five tabs away, and on a phone the dark theme and the ratios on the first screen", async () => {
		const page = await open({}, 390);
		for (const key of [...Array(5).fill("Tab"), "Enter"]) {
			await page.keyboard.press(key);
		}
		expect(await page.isVisible("#export")).to.equal(true);
		await page.keyboard.press("Escape");
		await page.click("#modes [value=dark]");
		expect((await page.locator(".app.dark").boundingBox()).y).to.be.below(300);
		await page.click("nav [value=checks]");
		const { x, width } = await page.locator("#checks td").nth(2).boundingBox();
		expect(x + width).to.be.below(390);
	});

	it("has made no request elsewhere, and thrown no error", () => {
		expect(requests).not.to.have.length(0);
		expect(requests.filter(url => !url.startsWith(address))).to.deep.equal([]);
		expect(errors).to.deep.equal([]);
	});
});
