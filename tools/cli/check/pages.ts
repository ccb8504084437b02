// The options of `--page`.

import { relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { isPageURL, type PagesOptions } from "../../browser/index.js";
import { allFilesFor, readFile, statOf } from "../../files/index.js";
import { pathArgument, type Terminal, type Values } from "../command.js";
import { pathsOf } from "../read/tokenFiles.js";
import { isReport } from "./html.js";

async function setupOf(given: string): Promise<PagesOptions["setup"]> {
	const module = await import(pathToFileURL(resolve(pathArgument(given))).href).catch((error: Error) => {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${given}: ${statOf(pathArgument(given)) ? error.message : "no such file"}`),
		);
	});
	if (typeof module.default !== "function") {
		throw coded("HELMLAB_INVALID_ARGUMENT", new Error(`${given} must have a function as its default export`));
	}
	return module.default;
}

/** The pages in a folder or a glob, without our own reports. There is no list for the path of one file. */
function pagesFor(path: string): string[] | undefined {
	const isPage = (file: string): boolean =>
		/\.x?html?$/i.test(file) && !isReport(readFile(file).toString("utf8", 0, 200));
	return statOf(path)?.isFile() ? undefined : allFilesFor(path).filter(isPage);
}

export async function pagesOptionsOf(values: Values, terminal: Terminal): Promise<PagesOptions> {
	const { page = [], allow = [], setup } = values;
	const urls = page.filter(isPageURL);
	const bad = urls.find(url => !URL.canParse(url)) ?? allow.find(host => !/^[\w.-]+$/.test(host));
	if (bad !== undefined) {
		throw coded(
			"HELMLAB_INVALID_ARGUMENT",
			new Error(
				`${show(bad)} is not ${urls.includes(bad) ? "a URL" : "the name of a host, such as cdn.example.com"}`,
			),
		);
	}
	const paths = page
		.filter(one => !isPageURL(one))
		.map(one => (one.startsWith("file:") ? fileURLToPath(one) : one));
	const files = pathsOf(paths, values, pagesFor).map(path => relative(".", path).replaceAll(sep, "/"));
	return {
		pages: [...new Set([...files, ...urls])],
		allow: allow.map(host => host.toLowerCase()),
		setup: setup === undefined ? undefined : await setupOf(setup),
		onProgress: text => terminal.progress?.(text),
	};
}
