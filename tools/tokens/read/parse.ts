import JSON5 from "json5";
import { coded } from "../../../support/errors.js";
import { show } from "../../../support/show.js";
import { decodeText, isComponentPath, stylesOfComponent } from "../../common/index.js";

/** A token file as text, as bytes, or parsed. */
export type TokenFile = string | Uint8Array | ArrayBuffer | object;

export type JSONObject = Record<string, unknown>;

export function isObject(value: unknown): value is JSONObject {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `value[key]`, unless that is inherited, as `constructor` is. */
export function member(value: unknown, key: string): unknown {
	return typeof value === "object" && value && Object.hasOwn(value, key)
		? (value as JSONObject)[key]
		: undefined;
}

function decode(file: ArrayBufferView | ArrayBuffer, name: string): string {
	const bytes = ArrayBuffer.isView(file)
		? new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
		: new Uint8Array(file);
	try {
		return decodeText(bytes, true);
	} catch (cause) {
		throw coded(
			"HELMLAB_SYNTAX",
			new TypeError(`${name} is neither UTF-8 nor UTF-16. Save it as UTF-8`, { cause }),
		);
	}
}

function parse(text: string, name: string): unknown {
	try {
		// Most files are plain JSON, which this reads many times as fast.
		return JSON.parse(text);
	} catch {
		try {
			return JSON5.parse(text);
		} catch (cause) {
			throw coded(
				"HELMLAB_SYNTAX",
				new SyntaxError(`${name} is not JSON or JSON5: ${(cause as Error).message.replace("JSON5: ", "")}`, {
					cause,
				}),
			);
		}
	}
}

/** The largest token file. The most colours allowed take about half of this in our own JSON. */
const MAX_BYTES = 100_000_000;

export function checkSize(bytes: number, name: string, limit = MAX_BYTES): void {
	if (bytes > limit) {
		throw coded("HELMLAB_LIMIT", new RangeError(`${name} is over the limit of ${limit / 1e6} MB`));
	}
}

const MAX_STYLESHEET_BYTES = 20_000_000;

/** A file that holds CSS. It is parsed later, together with any others. */
export class StylesheetText {
	constructor(readonly text: string) {}
}

/** The text that each parsed file came from, for finding a token's line. */
export const TEXTS = new WeakMap<object, string>();

function isCSS(text: string, name: string): boolean {
	if (/\.(json[5c]?|tokens|s?css|less|p(ost)?css)$/i.test(name)) {
		return /ss$/i.test(name);
	}
	// A selector may start with a bracket, as an array does, but not with a brace.
	const start = text.replace(/^(\s+|\/\*[^]*?\*\/|\/\/.*)+/, "");
	const hasRule = start.includes("{") && /--[\w-]{1,200}\s*:|^[.:@]|[{;\s]color\s*:/.test(start);
	return !/^(\{|\[\s*[{\]])/.test(start) && (hasRule || /^@(import|use|charset|layer)\b/.test(start));
}

function parseText(text: string, name: string): unknown {
	if (isComponentPath(name) || isCSS(text, name)) {
		checkSize(text.length, name, MAX_STYLESHEET_BYTES);
		return new StylesheetText(isComponentPath(name) ? stylesOfComponent(text) : text);
	}
	const content = parse(text, name);
	if (isObject(content)) {
		TEXTS.set(content, text);
	}
	return content;
}

/** The text of an imported stylesheet, or of a package's manifest. */
export function stylesheetTextOf(file: TokenFile, name: string): string {
	const isBytes = ArrayBuffer.isView(file) || file instanceof ArrayBuffer;
	if (file instanceof Promise) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`${name} is a promise. Wait for it first`));
	}
	const text = isBytes ? decode(file, name) : typeof file === "string" ? file : JSON.stringify(file);
	checkSize(text.length, name, MAX_STYLESHEET_BYTES);
	return text.replace(/^\uFEFF/, "");
}

/** @param name What to call the file in an error. */
export function parseContent(file: TokenFile, name: string): unknown {
	const isBytes = ArrayBuffer.isView(file) || file instanceof ArrayBuffer;
	checkSize(isBytes ? file.byteLength : typeof file === "string" ? file.length : 0, name);
	const source = isBytes ? decode(file, name) : file;
	const content = typeof source === "string" ? parseText(source.replace(/^\uFEFF/, ""), name) : source;
	if (content instanceof Promise) {
		throw coded("HELMLAB_INVALID_ARGUMENT", new TypeError(`${name} is a promise. Wait for it first`));
	}
	return content;
}

export function asTokenObject(content: unknown, name: string): JSONObject {
	if (!isObject(content)) {
		throw coded(
			"HELMLAB_INVALID_TOKEN",
			new TypeError(
				`${name} must hold an object of tokens, not ${Array.isArray(content) ? "an array" : show(content)}`,
			),
		);
	}
	return content;
}

/** How deep a value, or other tools' data, may nest. It is copied and written by recursion. */
const MAX_DATA_DEPTH = 100;

export function isTooDeep(data: unknown, depth = 0): boolean {
	return (
		typeof data === "object" &&
		data !== null &&
		(depth > MAX_DATA_DEPTH || Object.values(data).some(child => isTooDeep(child, depth + 1)))
	);
}

function unescape(text: string): string {
	try {
		return decodeURIComponent(text);
	} catch {
		// The text is not percent-encoded after all, as with a name such as "50%".
		return text;
	}
}

/** The steps of a JSON Pointer such as `#/a/b~1c`, and the file before its `#`. */
export function parsePointer(reference: string): { file: string; steps: string[] } {
	const [file, ...rest] = reference.split("#");
	const fragment = rest.join("#").replace(/^\//, "");
	const steps = fragment === "" ? [] : fragment.split("/").map(unescape);
	return { file: unescape(file), steps: steps.map(step => step.replaceAll("~1", "/").replaceAll("~0", "~")) };
}
