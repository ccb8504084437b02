import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = name => fileURLToPath(new URL(name, import.meta.url));

export const FILES = { "index.html": "text/html", "style.css": "text/css", "main.js": "text/javascript" };

/** Bundles the page, with the package's own build, into a folder that any static host can serve. */
export async function buildPlayground(folder = here("dist")) {
	await build({ entryPoints: [here("main.js")], outdir: folder, bundle: true, minify: true, format: "esm" });
	["index.html", "style.css"].forEach(name => cpSync(here(name), `${folder}/${name}`));
	return folder;
}
