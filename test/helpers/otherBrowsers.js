// Firefox and WebKit, each on one file, in a network namespace of its own, so that they can reach nothing.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { scratchFolder } from "./project.js";

const onPath = names =>
	process.env.PATH.split(delimiter)
		.flatMap(folder => names.map(name => join(folder, name)))
		.find(existsSync);
const miniBrowser = () =>
	(existsSync("/usr/lib") ? readdirSync("/usr/lib") : [])
		.flatMap(folder => ["4.1", "4.0"].map(version => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`))
		.find(existsSync);

/** For each browser, the command that opens a URL and prints its console, if it is installed. */
export const OTHER_BROWSERS = {
	Firefox(profile) {
		const path = onPath(["firefox-esr", "firefox"]);
		writeFileSync(join(profile, "user.js"), 'user_pref("devtools.console.stdout.content", true);');
		return path && [path, "--headless", "--profile", profile];
	},
	WebKit: () =>
		onPath(["xvfb-run"]) &&
		miniBrowser() && ["xvfb-run", "-a", miniBrowser(), "--enable-write-console-messages-to-stdout=true"],
};

/** What some JavaScript gives in a page, as a list of texts. Returns `undefined` if the browser cannot be run here. */
export async function evaluateIn(name, html, expression) {
	const folder = scratchFolder();
	const command = OTHER_BROWSERS[name](folder);
	if (!command || spawnSync("unshare", ["-rn", "true"]).status !== 0) {
		return undefined;
	}
	writeFileSync(
		join(folder, "page.html"),
		`${html}<script>for (const line of ${expression}) console.log("<<" + line + ">>"); console.log("<<>>")</script>`,
	);
	const env = { ...process.env, HOME: folder, WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1" };
	const browser = spawn(
		"sh",
		["-c", 'exec unshare -rn "$@" 2>&1', "sh", ...command, `file://${folder}/page.html`],
		{
			env,
			detached: true,
			stdio: ["ignore", "pipe", "ignore"],
		},
	);
	const stop = () => process.kill(-browser.pid, "SIGTERM");
	const timer = setTimeout(stop, 100_000);
	const lines = [];
	for await (const line of createInterface({ input: browser.stdout })) {
		const [, text] = /<<(.*)>>/.exec(line) ?? [];
		if (text === "") {
			stop();
			break;
		}
		lines.push(...(text ? [text] : []));
	}
	clearTimeout(timer);
	return lines;
}
