// The options of `--page`.

import { relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { isPageURL, withoutCredentials, type PagesOptions } from "../../browser/index.js";
import { allFilesFor, readFile, statOf } from "../../files/index.js";
import { pathArgument, type Terminal, type Values } from "../command.js";
import { pathsOf } from "../read/tokenFiles.js";
import { isReport } from "./html.js";

const [MIN_WIDTH, MAX_WIDTH] = [100, 10_000];

function refuse(message: string): never {
	throw coded("HELMLAB_INVALID_ARGUMENT", new Error(message));
}

async function setupOf(given: string): Promise<Pick<PagesOptions, "setup" | "context">> {
	const module = await import(pathToFileURL(resolve(pathArgument(given))).href).catch((error: Error) => {
		throw coded(
			"HELMLAB_CANNOT_READ",
			new Error(`Cannot read ${given}: ${statOf(pathArgument(given)) ? error.message : "no such file"}`),
		);
	});
	// A CommonJS module's exports are all in its default one.
	const { default: setup, context } = module.default?.context ? { ...module.default } : module;
	if (context !== undefined && (typeof context !== "object" || context === null)) {
		refuse(`The context of ${given} must be an object of Playwright's options, and is ${show(context)}`);
	}
	if (setup === undefined ? !context : typeof setup !== "function") {
		refuse(`${given} must have a function as its default export, or export a context`);
	}
	return { setup, context: context ?? {} };
}

function widthOf(text: string): number {
	const width = Number(/^(\d+)(px)?$/.exec(text)?.[1]);
	return width >= MIN_WIDTH && width <= MAX_WIDTH
		? width
		: refuse(`--width must be a whole number of pixels from ${MIN_WIDTH} to ${MAX_WIDTH}, not ${show(text)}`);
}

/** The pages in a folder or a glob, without our own reports. There is no list for the path of one file. */
function pagesFor(path: string): string[] | undefined {
	const isPage = (file: string): boolean =>
		/\.x?html?$/i.test(file) && !isReport(readFile(file).toString("utf8", 0, 200));
	return statOf(path)?.isFile() ? undefined : allFilesFor(path).filter(isPage);
}

export async function pagesOptionsOf(
	values: Values,
	terminal: Terminal,
	notes: Set<string>,
): Promise<Omit<PagesOptions, "hasSource">> {
	const { page = [], allow = [], width = [], exclude = [], setup } = values;
	const urls = page.filter(isPageURL);
	const [badURL, badHost] = [
		urls.find(url => !URL.canParse(url)),
		allow.find(host => !/^[\w.-]+$/.test(host)),
	];
	if (badURL !== undefined) {
		// A password with a slash in it is what makes many an address no URL.
		refuse(`${show(badURL.replace(/\/\/.*@/, "//"))} is not a URL`);
	}
	if (badHost !== undefined) {
		refuse(`${show(withoutCredentials(badHost))} is not the name of a host, such as cdn.example.com`);
	}
	const paths = page
		.filter(one => !isPageURL(one))
		.map(one => (one.startsWith("file:") ? fileURLToPath(one) : one));
	const nameOf = (path: string): string => relative(".", path).replaceAll(sep, "/");
	const named = new Set(paths.map(path => nameOf(pathArgument(path))));
	const files = [...new Set(pathsOf(paths, values, pagesFor).map(nameOf))];
	return {
		pages: [
			...files.map(address => ({ address, isNamed: named.has(address) })),
			...urls.map(address => ({ address, isNamed: true })),
		],
		widths: [...new Set(width.map(widthOf))],
		excluded: exclude,
		allow: allow.map(host => host.toLowerCase()),
		...(setup === undefined ? { setup, context: {} } : await setupOf(setup)),
		onProgress: text => terminal.progress?.(text),
		onNote: note => notes.add(note),
	};
}
