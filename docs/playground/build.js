import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import tailwind from "@tailwindcss/postcss";
import { theme } from "colorjs-helmlab/design";
import { build } from "esbuild";
import postcss from "postcss";
import { writeManual } from "./manual.js";

const here = name => fileURLToPath(new URL(name, import.meta.url));

/** The preview's classes, compiled by Tailwind against our own export, as in a user's app. The page sets the values. */
async function previewStyles() {
	const [names] = /@theme inline \{[^}]*\}/.exec(theme("blue").tokens.shadcn());
	const source = readFileSync(here("preview.css"), "utf8") + names;
	return (await postcss([tailwind()]).process(source, { from: here("preview.css") })).css;
}

/** Bundles the page, with the package's own build, into a folder that any static host can serve. */
export async function buildPlayground(folder = here("dist")) {
	await build({
		entryPoints: [here("main.ts")],
		outdir: folder,
		bundle: true,
		minify: true,
		format: "esm",
		loader: { ".html": "text" },
	});
	["index.html", "style.css"].forEach(name => cpSync(here(name), `${folder}/${name}`));
	writeFileSync(`${folder}/preview.css`, await previewStyles());
	writeManual(`${folder}/manual`);
	return folder;
}
