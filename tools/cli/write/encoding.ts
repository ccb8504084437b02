import { encodingOf } from "../../common/index.js";

/**
 * Puts `addition` into a file through `edit`, in the file's own encoding and line ends. `edit` is handed a character
 * for each byte, or for each unit of UTF-16, so that even bytes which are no valid text come back as they were.
 */
export function edited(
	file: Buffer,
	addition: string,
	edit: (old: string, addition: string) => string,
): Buffer {
	const encoding = file.length % 2 === 0 ? encodingOf(file) : "utf-8";
	const inOrder = (bytes: Buffer): Buffer => (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes);
	const units = encoding === "utf-8" ? "latin1" : "utf16le";
	const added = encoding === "utf-8" ? Buffer.from(addition).toString("latin1") : addition;
	return inOrder(Buffer.from(edit(inOrder(file).toString(units), added), units));
}

/** The line end that a text's first line has. */
export function lineEndOf(text: string): string {
	return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** Text in the encoding of a file, with the file's byte-order mark if it has one. */
export function encodedLike(file: Buffer, text: string): Buffer {
	const encoding = encodingOf(file);
	const hasMark = new TextDecoder(encoding, { ignoreBOM: true })
		.decode(file.subarray(0, 4))
		.startsWith("\uFEFF");
	const bytes = Buffer.from(hasMark ? `\uFEFF${text}` : text, encoding === "utf-8" ? "utf8" : "utf16le");
	return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
