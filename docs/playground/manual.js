// Renders the manual as HTML beside the playground, so that its links work wherever it is served.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const STYLE = `body { max-width: 900px; margin: auto; padding: 16px; font: 16px/1.5 system-ui } img { max-width: 100% }
pre, table { display: block; overflow-x: auto } pre { padding: 12px; background: #f4f4f5; tab-size: 2 } th, td { padding: 4px 12px 4px 0; text-align: left; vertical-align: top }`;

const markdown = new MarkdownIt({ html: true });
// A heading gets the id that GitHub gives it.
markdown.renderer.rules.heading_open = (tokens, i) =>
	`<${tokens[i].tag} id="${tokens[i + 1].content
		.toLowerCase()
		.replace(/[^\w -]/g, "")
		.replaceAll(" ", "-")}">`;

function pageOf(text) {
	const body = markdown
		.render(text)
		.replace(/(href="(?!https:)[^"]*)\.md/g, "$1.html")
		.replace(/(href="[./]*LICENSE)"/g, '$1.html"');
	return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Helmlab manual</title><style>${STYLE}</style>${body}`;
}

export function writeManual(folder) {
	mkdirSync(folder, { recursive: true });
	writeFileSync(
		join(folder, "LICENSE.html"),
		pageOf(`# Licence\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8")}`),
	);
	const docs = readdirSync(join(ROOT, "docs"), { recursive: true }).filter(
		path => !path.startsWith("playground"),
	);
	for (const path of [
		"README.md",
		"CHANGELOG.md",
		"CONTRIBUTING.md",
		...docs.map(one => join("docs", one)),
	]) {
		const [source, target] = [join(ROOT, path), join(folder, path.replace(/\.md$/, ".html"))];
		mkdirSync(dirname(target), { recursive: true });
		if (extname(path) === ".md") {
			writeFileSync(target, pageOf(readFileSync(source, "utf8")));
		} else if ([".png", ".svg"].includes(extname(path))) {
			cpSync(source, target);
		}
	}
}
