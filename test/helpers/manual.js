import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { installed, project, ROOT, tarball } from "./project.js";

export const PAGES = [
	"README.md",
	"CONTRIBUTING.md",
	"CHANGELOG.md",
	...readdirSync(join(ROOT, "docs"), { recursive: true })
		.filter(name => name.endsWith(".md"))
		.map(name => `docs/${name.replaceAll(sep, "/")}`),
];

export const textOfPage = path => readFileSync(join(ROOT, path), "utf8");

export function blocksOf(page) {
	return [...textOfPage(page).matchAll(/^```(\w+)(?: title="(.*?)")?\n(.*?)^```/gms)].map(
		([, language, title, code]) => ({ language, title, code }),
	);
}

/** A project with all that the manual tells a reader to install. */
export function readersProject() {
	const lines = PAGES.flatMap(blocksOf).flatMap(
		({ code }) => code.match(/(?<=^npm install )[^&#\n]+$/gm) ?? [],
	);
	const names = new Set(lines.flatMap(line => line.split(" ")).filter(word => !word.startsWith("-")));
	return project(...[...names].map(name => (name === "colorjs-helmlab" ? tarball() : installed(name))));
}

/** What a command shows on a terminal, without the folder's own path. */
export function shownBy(command, cwd) {
	const env = Object.fromEntries(
		Object.entries(process.env).filter(([name]) => !/^npm_|^INIT_CWD$/.test(name)),
	);
	// With --no, npx fails rather than fetch a package that is missing.
	const script = `exec 2>&1; ${command.replace(/^npx /, "npx --no -- ")}`;
	return (
		spawnSync("sh", ["-c", script], {
			cwd,
			env: { ...env, NO_COLOR: "1" },
			encoding: "utf8",
		})
			.stdout.replaceAll(`${cwd}/`, "")
			// Whether Chromium's sandbox can start depends on the machine.
			.replace(/^Chromium's sandbox is off.*\n/m, "")
	);
}

export function save({ title, code }, folder) {
	mkdirSync(dirname(join(folder, title)), { recursive: true });
	writeFileSync(join(folder, title), code);
}

/** For each line of a program that ends in `// → text`: that text, and what the line gives. */
export function resultsOf(program, type, cwd) {
	const shown = [];
	const source = program.replace(/^(.+); \/\/ → (.*)$/gm, (_, code, value) => {
		shown.push(value);
		return `console.log("→", String(${code}));`;
	});
	const output = execFileSync(process.execPath, [`--input-type=${type}`, "--eval", source], {
		cwd,
		encoding: "utf8",
		stdio: "pipe",
	});
	return { shown, given: output.match(/(?<=^→ ).*/gm) ?? [] };
}
