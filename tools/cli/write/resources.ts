import { lineEndOf } from "./encoding.js";

/** The comment that follows each colour that we write. */
const OUR_COMMENT = String.raw`[ \t]*<!-- HCT: hue [^>]*-->`;
/**
 * The parts of a resource file that matter: text that only looks like markup, such as a comment; a colour, as
 * `<color>` or as `<item type="color">`; and the root's end tag. An XML parser is not used, since every other byte
 * must stay as it is.
 */
const PIECES = new RegExp(
	[
		String.raw`<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>`,
		String.raw`(?<indent>(?:\r?\n)?[ \t]*)(?<element><(?<tag>color|item(?=[^>]*\stype\s*=\s*["']color["']))(?=[^>]*\sname\s*=\s*["'](?<name>[^"']*))\s[^>]*?(?:/>|>[^]*?</\k<tag>\s*>))(?<comment>${OUR_COMMENT})?`,
		String.raw`(?<close></resources\s*>)|(?<empty><resources\b[^>]*?)/>`,
	].join("|"),
	"g",
);

/** The markup of each colour in a resource file that we have made, by name. */
export function resourcesIn(xml: string): Map<string, string> {
	return new Map(
		[...xml.matchAll(PIECES)].flatMap(({ groups }) =>
			groups?.name === undefined ? [] : [[groups.name, groups.element + groups.comment]],
		),
	);
}

/**
 * An app's resource file with our colours in it: each in place of the one with its name, or else at the end.
 *
 * @param dropped Names to take out, if it was we who wrote them.
 */
export function withResources(
	xml: string,
	ours: string,
	dropped: string[],
	refuse: (why: string) => never,
): string {
	const colors = resourcesIn(ours);
	const left = new Map(colors);
	const lineEnd = lineEndOf(xml);
	const indent = /^[ \t]+(?=<)/m.exec(xml)?.[0] ?? "    ";
	let isClosed = false;

	const result = xml.replace(PIECES, (whole: string, ...rest): string => {
		const groups: Record<string, string | undefined> = rest.at(-1);
		const { name, close, empty } = groups;
		if (name !== undefined) {
			left.delete(name);
			const isStale = groups.comment !== undefined && dropped.includes(name);
			return colors.has(name) ? `${groups.indent}${colors.get(name)}` : isStale ? "" : whole;
		}
		if (close === undefined && empty === undefined) {
			return whole;
		}
		isClosed = true;
		const lines = [...left.values()].map(markup => indent + markup + lineEnd).join("");
		const startsLine = xml[rest.at(-3) - 1] === "\n";
		if (lines === "") {
			return whole;
		}
		return close ? (startsLine ? "" : lineEnd) + lines + close : `${empty}>${lineEnd}${lines}</resources>`;
	});
	return isClosed ? result : refuse("it is not a whole Android resource file");
}
