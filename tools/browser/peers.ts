// playwright-core, axe-core and a browser are the user's to install. Nothing else in the package loads them.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";
import type { Browser, BrowserType, LaunchOptions } from "playwright-core";
import { coded } from "../../support/errors.js";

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

/** Earlier versions cannot read some colours, such as `oklch(0.7 0 none)`, and pass over their texts. */
const OLDEST_AXE = [4, 14];

export function requireAxeVersion(version: string): void {
	const [major, minor] = version.split(".").map(Number);
	if ((major - OLDEST_AXE[0] || minor - OLDEST_AXE[1]) < 0) {
		const message = `--page needs axe-core ${OLDEST_AXE.join(".")} or later, and found ${version}. Run: npm install --save-dev axe-core@latest`;
		throw coded("HELMLAB_UNSUPPORTED_VERSION", new Error(message));
	}
}

export function axeSource(): string {
	requireAxeVersion(JSON.parse(readFileSync(pathOfPeer("axe-core/package.json"), "utf8")).version);
	return readFileSync(pathOfPeer("axe-core/axe.min.js"), "utf8");
}

/** Starts the browser that `CHROMIUM` names, or else the first that the machine has. It can look up no host but `hosts`. */
export async function launch(hosts: string[], onNote: (note: string) => void): Promise<Browser> {
	const { chromium } = createRequire(import.meta.url)(pathOfPeer("playwright-core")) as {
		chromium: BrowserType;
	};
	const { CHROMIUM, PATH = "" } = process.env;
	const onPath = PATH.split(delimiter).flatMap(folder => BROWSER_NAMES.map(name => join(folder, name)));
	const ways: LaunchOptions[] = CHROMIUM
		? [{ executablePath: CHROMIUM }]
		: [
				...onPath.filter(existsSync).map(executablePath => ({ executablePath })),
				{ channel: "chrome" },
				{ channel: "msedge" },
				{},
			];
	const args = [
		// A tile that is drawn again only in part may differ at curved edges, and those pixels would pass for letters.
		"--disable-partial-raster",
		"--disable-quic",
		// WebRTC sends UDP to any address, with no look-up. Browsers differ in which of the two flags they know.
		"--webrtc-ip-handling-policy=disable_non_proxied_udp",
		"--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
		`--host-resolver-rules=MAP * ~NOTFOUND, ${hosts.map(host => `EXCLUDE ${host}`).join(", ")}`,
	];
	const faults: string[] = [];
	const isRoot = process.getuid?.() === 0;
	for (const way of ways) {
		try {
			const sandboxed = isRoot
				? undefined
				: await chromium.launch({ ...way, args, chromiumSandbox: true }).catch(() => {});
			const browser = sandboxed ?? (await chromium.launch({ ...way, args }));
			if (!sandboxed) {
				onNote(
					`Chromium's sandbox is off, since it cannot start ${isRoot ? "as root" : "on this machine"}. Read only pages that you trust`,
				);
			}
			return browser;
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
