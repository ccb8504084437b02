// Finds the declarations that a colour comes from, by letting the browser's own cascade carry their numbers.
//
// Beside `color: var(--ink)`, number 7, we set `--helmlab-color: 7 var(--helmlab--ink,)`, and beside `--ink: #333`,
// number 2, `--helmlab--ink: 2`. An element that gets its colour from those two then has the marker `7 2`.

import type { PlainColorObject } from "colorjs.io";
import { literalColorOf, sidesOf, type PagePaint, type ServedDeclaration } from "../check/index.js";
import { closureOf, groupBy } from "../common/index.js";
import { bytesOf } from "../design/index.js";
import { colorOfText } from "../stylesheet/index.js";

const KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;
/** A value that passes a token on as it is: `var(--a)`, `var(--a, #fff)` or `hsl(var(--a))`. */
const PASSED_ON = /^var\([^]*\)$|^(rgb|hsl|oklch)a?\(var\([^()]*\)\)$/;

const isToken = ({ property }: ServedDeclaration): boolean => property.startsWith("--");

export function tokensIn({ value }: Pick<ServedDeclaration, "value">): string[] {
	return value.match(/(?<=var\(\s*)--[^\s,()]+/g) ?? [];
}

/** The `var()`s of a value, each for its token's marker, and with their fallbacks. */
function referencesIn(value: string): string {
	const closers: string[] = [];
	const parts = [...value.matchAll(/var\(\s*(--[^\s,()]+)|[()]/g)].map(([part, name]) => {
		if (part === ")") {
			return closers.pop() ?? "";
		}
		closers.push(name ? ")" : "");
		return name ? ` var(--helmlab${name},` : "";
	});
	return parts.join("") + closers.join("");
}

function markerOf(declaration: ServedDeclaration, id: number): string {
	const { property, value } = declaration;
	if (isToken(declaration)) {
		return KEYWORD.test(value) ? value : id + referencesIn(value);
	}
	const isInherited = property !== "background-color" && /^(inherit|unset|currentcolor)$/i.test(value);
	// After a slash, the page adds the marker of the colour that `currentcolor` stands for.
	return isInherited ? "initial" : id + referencesIn(value) + (/currentcolor/i.test(value) ? " /" : "");
}

/** The markers for the paints among some declarations, and for the tokens that those use. */
export function markersOf(
	served: ServedDeclaration[],
	idOf: (declaration: ServedDeclaration) => number,
): [place: number, name: string, value: string][] {
	const byName = groupBy(served, ({ property }) => property);
	const paints = served.filter(one => !isToken(one));
	const used = closureOf(paints.flatMap(tokensIn), name => (byName.get(name) ?? []).flatMap(tokensIn));
	return served.flatMap((one, place) =>
		isToken(one) && !used.has(one.property)
			? []
			: [[place, `--helmlab${isToken(one) ? "" : "-"}${one.property}`, markerOf(one, idOf(one))]],
	);
}

/** The colour that a declaration holds, if it has a painted colour's channels. A mix with `transparent` keeps those. */
function literalLike({ value }: ServedDeclaration, painted: PlainColorObject): PlainColorObject | undefined {
	const bytes = bytesOf(painted);
	return sidesOf(value)
		.map(literalColorOf)
		.find(color => color?.alpha && bytesOf(color).every((byte, i) => Math.abs(byte - bytes[i]) <= 1));
}

/**
 * The declarations that a colour follows, the widest first.
 *
 * @param inputs What its marker names: the rule's declaration, and then each token after the declaration that uses it.
 */
export function followedBy(color: string, inputs: ServedDeclaration[]): PagePaint["from"] {
	const [painted, [rule]] = [colorOfText(color), inputs];
	// The browser's own rules have no markers, and may have won.
	if (!painted || !rule || (literalColorOf(rule.value) && !literalLike(rule, painted))) {
		return [];
	}
	const source = inputs.findIndex(one => isToken(one) && literalLike(one, painted));
	const path = source < 0 ? [rule] : [inputs[source]];
	for (const user of inputs.slice(0, Math.max(source, 0)).reverse()) {
		if (tokensIn(user).includes(path[path.length - 1].property)) {
			path.push(user);
		}
	}
	const fade = (painted.alpha ?? 1) / (literalLike(path[0], painted)?.alpha ?? 1);
	const passesOn = ({ value }: ServedDeclaration): boolean => PASSED_ON.test(value);
	return path.flatMap((declaration, i) => {
		if (path.slice(i + 1).every(passesOn)) {
			return { declaration, share: 1 };
		}
		// The fade is a later declaration's work only if none up to this one can have done it.
		return path.slice(1, i + 1).every(passesOn) ? { declaration, share: Math.round(1000 * fade) / 1000 } : [];
	});
}
