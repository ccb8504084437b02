// playwright-core, axe-core and a browser are the user's to install. Nothing else in the package loads them.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";
import type { Browser, BrowserType, LaunchOptions } from "playwright-core";
import { coded } from "../../support/errors.js";
import { statOf } from "../files/index.js";

const BROWSER_NAMES = [
	"chromium",
	"chromium-browser",
	"google-chrome",
	"google-chrome-stable",
	"microsoft-edge",
];

/** A peer is looked for beside this package and then beside the project, since `npx` may keep this package elsewhere. */
function pathOfPeer(name: string): string {
	for (const from of [import.meta.url, resolve("package.json")]) {
		try {
			return createRequire(from).resolve(name);
		} catch {
			// It may be in the next place.
		}
	}
	throw coded(
		"HELMLAB_CANNOT_READ",
		new Error(
			"--page needs playwright-core and axe-core. Run: npm install --save-dev playwright-core axe-core",
		),
	);
}

export function axeSource(): string {
	return readFileSync(pathOfPeer("axe-core/axe.min.js"), "utf8");
}

/** Starts the browser that `CHROMIUM` names, or else the first that the machine has. It can look up no host but `hosts`. */
export async function launch(hosts: string[]): Promise<Browser> {
	const { chromium } = createRequire(import.meta.url)(pathOfPeer("playwright-core")) as {
		chromium: BrowserType;
	};
	const { CHROMIUM, PATH = "" } = process.env;
	const onPath = PATH.split(delimiter).flatMap(folder => BROWSER_NAMES.map(name => join(folder, name)));
	const ways: LaunchOptions[] = CHROMIUM
		? [{ executablePath: CHROMIUM }]
		: [
				...onPath.filter(path => statOf(path)).map(executablePath => ({ executablePath })),
				{ channel: "chrome" },
				{ channel: "msedge" },
				{},
			];
	const args = [
		"--disable-quic",
		`--host-resolver-rules=MAP * ~NOTFOUND, ${hosts.map(host => `EXCLUDE ${host}`).join(", ")}`,
	];
	const faults: string[] = [];
	for (const way of ways) {
		try {
			return await chromium.launch({ ...way, args });
		} catch (error) {
			faults.push(`${way.executablePath} did not start (${(error as Error).message.split("\n")[0]})`);
		}
	}
	const fault = ways[0].executablePath ? faults[0] : "--page found no browser";
	throw coded(
		"HELMLAB_CANNOT_READ",
		new Error(`${fault}. Install Chrome, Edge or Chromium, or set CHROMIUM to its path`),
	);
}
